package org.lamella.core.study;

import java.util.Optional;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.core.internal.study.preset.DefaultRanges;
import org.lamella.core.internal.study.preset.DefaultStudies;
import org.lamella.core.internal.study.preset.ReadyCurves;
import org.lamella.core.internal.study.preset.ReadySimulations;
import org.lamella.model.Design;
import org.lamella.model.Part;
import org.lamella.model.Study;
import org.lamella.model.Variable;
import org.lamella.model.property.Address;
import org.lamella.solver.InputException;

/** Ready-made studies, with their properties and ranges taken from the design. */
public enum Preset {
  /** Heat flux against the count of a blanket. */
  LAYER_COUNT("Flux against layer count"),
  /** Heat flux from high vacuum to atmospheric pressure, on logarithmic axes. */
  PRESSURE("Flux against pressure"),
  /** Apparent and radiative conductivity and radiative flux against the thickness of a powder. */
  THICKNESS_EFFECT("Thickness effect"),
  /** A sweep of the property that most likely matters. */
  SWEEP("Sweep"),
  /** An optimisation for the lowest heat leak. */
  OPTIMIZATION("Optimisation"),
  /** A fit of the property that is least well known; it still needs its tests. */
  FIT("Fit to tests"),
  /** An uncertainty study of the inputs that are usually least well known. */
  UNCERTAINTY("Uncertainty"),
  /**
   * The heat that reaches the inner wall against the place of a cooled shield among the reflectors.
   *
   * @since 1.1
   */
  SHIELD_POSITION("Best place for the shield"),
  /**
   * A simulation that starts warm, with the cooling on. A hot design starts from its steady state
   * instead, with the heating off.
   *
   * @since 1.1
   */
  COOL_DOWN("Cool-down"),
  /**
   * A simulation from the steady state, with the tank empty and all cooling off.
   *
   * @since 1.1
   */
  WARM_UP("Warm-up with the cooling off"),
  /**
   * A simulation in which air fills the vacuum space and circulates in its gaps.
   *
   * @since 1.1
   */
  LOSS_OF_VACUUM("Loss of vacuum"),
  /**
   * A simulation of three low orbits, each with 54 minutes of sunlight and 36 of shadow.
   *
   * @since 1.1
   */
  SUN_AND_ECLIPSE("Sun and eclipse");

  private final String label;

  Preset(String label) {
    this.label = label;
  }

  /**
   * Whether it is a ready-made curve, and not a start for a study of one kind.
   *
   * @since 1.1
   */
  public boolean isCurve() {
    return switch (this) {
      case LAYER_COUNT, PRESSURE, THICKNESS_EFFECT, SHIELD_POSITION -> true;
      case SWEEP, OPTIMIZATION, FIT, UNCERTAINTY -> false;
      case COOL_DOWN, WARM_UP, LOSS_OF_VACUUM, SUN_AND_ECLIPSE -> false;
    };
  }

  /**
   * Whether it is a ready-made simulation.
   *
   * @since 1.1
   */
  public boolean isSimulation() {
    return switch (this) {
      case COOL_DOWN, WARM_UP, LOSS_OF_VACUUM, SUN_AND_ECLIPSE -> true;
      case LAYER_COUNT, PRESSURE, THICKNESS_EFFECT, SHIELD_POSITION -> false;
      case SWEEP, OPTIMIZATION, FIT, UNCERTAINTY -> false;
    };
  }

  /** Its name in a menu, and that of the study. */
  public String label() {
    return label;
  }

  /**
   * A new study that is not yet in the design. The design's parts must have ids, as loaded ones do.
   *
   * @throws InputException if the design lacks what a ready-made study is about
   */
  public Study create(Design design) {
    ReadyCurves curves = new ReadyCurves(design);
    DefaultStudies suggestions = new DefaultStudies(design);
    Study study =
        switch (this) {
          case LAYER_COUNT -> curves.layerCount();
          case PRESSURE -> curves.pressure();
          case THICKNESS_EFFECT -> curves.thicknessEffect();
          case SHIELD_POSITION -> curves.shieldPosition();
          case SWEEP -> suggestions.sweep();
          case OPTIMIZATION -> suggestions.optimization();
          case FIT -> suggestions.fit();
          case UNCERTAINTY -> suggestions.uncertainty();
          case COOL_DOWN -> new ReadySimulations(design).coolDown();
          case WARM_UP -> new ReadySimulations(design).warmUp();
          case LOSS_OF_VACUUM -> new ReadySimulations(design).lossOfVacuum();
          case SUN_AND_ECLIPSE -> new ReadySimulations(design).sunAndEclipse();
        };
    study.setName(label);
    return study;
  }

  /** A variable for the address, with a range about its present value that suits the study. */
  public static Variable variable(Study study, Address address) {
    double ratio =
        switch (StudyKind.of(study)) {
          case SWEEP, OPTIMIZATION, SIMULATION -> 2;
          case FIT -> 10;
          case UNCERTAINTY -> 1.25;
        };
    return DefaultRanges.around(address, ratio);
  }

  /**
   * A variable that moves a shield through the blankets beside it; empty if the part is no such
   * shield.
   *
   * @since 1.1
   */
  public static Optional<Variable> position(Part shield) {
    return DefaultRanges.positions(shield);
  }
}
