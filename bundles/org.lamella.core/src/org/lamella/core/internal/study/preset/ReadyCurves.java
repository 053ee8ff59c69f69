package org.lamella.core.internal.study.preset;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lamella.core.internal.study.input.BlanketSequence;
import org.lamella.core.internal.study.input.StudyErrors;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Layer;
import org.lamella.model.Medium;
import org.lamella.model.Part;
import org.lamella.model.Screen;
import org.lamella.model.Study;
import org.lamella.model.Sweep;
import org.lamella.model.SweepPlot;
import org.lamella.model.Variable;
import org.lamella.model.property.Address;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;

/** Makes the sweeps that need no more than a design. */
public final class ReadyCurves {
  private static final LamellaFactory FACTORY = LamellaFactory.eINSTANCE;

  private final Design design;

  public ReadyCurves(Design design) {
    this.design = design;
  }

  public Study layerCount() {
    Address count =
        need(DefaultRanges.thickest(design, DefaultRanges::hasLayers, Property.COUNT), "a blanket");
    Sweep sweep = FACTORY.createSweep();
    sweep.getVariables().add(DefaultRanges.counts(count));
    return sweep;
  }

  /**
   * A sweep of the pressure from high vacuum to one atmosphere. It uses the design's unit if both
   * ends are round numbers in it.
   */
  public Study pressure() {
    Address pressure =
        need(VacuumSpace.mainPressure(design), "a gap, blanket, powder or fibre with a gas");
    Unit own = DefaultRanges.unit(pressure);
    double decades = Math.log10(own.factor());
    Unit unit = Math.abs(decades - Math.rint(decades)) < 1e-9 ? own : Dimension.PRESSURE.baseUnit();
    Variable variable = VacuumSpace.widen(Variables.of(pressure), pressure);
    variable.setFrom(unit.brief(1e-4, 3));
    variable.setTo(unit.brief(1e5, 3));
    variable.setLogarithmic(true);
    variable.setSteps(46);
    Sweep sweep = FACTORY.createSweep();
    sweep.getVariables().add(variable);
    return sweep;
  }

  /** A sweep of the thickness, over optical thicknesses from 0.1 to 1,000. */
  public Study thicknessEffect() {
    Address thickness =
        need(
            DefaultRanges.thickest(design, layer -> layer instanceof Medium, Property.THICKNESS),
            "a layer of powder or fibre");
    Part medium = thickness.part();
    double extinction = DefaultRanges.typical(new Address(medium, Property.EXTINCTION));
    if (Double.isNaN(extinction)) {
      extinction =
          DefaultRanges.typical(new Address(medium, Property.SPECIFIC_EXTINCTION))
              * DefaultRanges.typical(new Address(medium, Property.DENSITY));
    }
    double path = extinction > 0 ? Math.pow(10, Math.rint(-Math.log10(extinction))) : 1e-3;
    Variable variable = DefaultRanges.between(thickness, path / 10, path * 1000);
    variable.setLogarithmic(true);
    variable.setSteps(41);
    Sweep sweep = FACTORY.createSweep();
    sweep.setPlot(SweepPlot.THICKNESS_EFFECT);
    sweep.getVariables().add(variable);
    return sweep;
  }

  /**
   * A sweep of the position of a shield beside a blanket. It moves the innermost vapour-cooled
   * shield, or else another cooled one.
   */
  public Study shieldPosition() {
    List<Layer> shields =
        Stream.of(Property.COOLING, Property.COOLER, Property.TEMPERATURE)
            .flatMap(
                cooled ->
                    design.getLayers().stream()
                        .filter(layer -> layer instanceof Screen && Parts.isSet(layer, cooled)))
            .toList();
    if (shields.isEmpty()) {
      throw StudyErrors.badInput(
          "This curve needs a cooled shield, and the design has none.",
          "Add a shield with vapour cooling beside the blanket.");
    }
    Sweep sweep = FACTORY.createSweep();
    sweep
        .getVariables()
        .add(
            shields.stream()
                .flatMap(shield -> DefaultRanges.positions(shield).stream())
                .findFirst()
                .orElseThrow(() -> BlanketSequence.cannotMove(shields.get(0))));
    return sweep;
  }

  private static Address need(Optional<Address> found, String what) {
    return found.orElseThrow(
        () -> StudyErrors.badInput("This curve needs " + what + ", and the design has none.", ""));
  }
}
