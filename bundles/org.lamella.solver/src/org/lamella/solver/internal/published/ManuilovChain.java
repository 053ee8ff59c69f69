package org.lamella.solver.internal.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lamella.solver.Ambient;
import org.lamella.solver.Blanket;
import org.lamella.solver.Condition;
import org.lamella.solver.Contact;
import org.lamella.solver.Gap;
import org.lamella.solver.GasFill;
import org.lamella.solver.Layer;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Optics;
import org.lamella.solver.Place;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;
import org.lamella.solver.Screen;
import org.lamella.solver.Settings;
import org.lamella.solver.Solution;
import org.lamella.solver.Wall;
import org.lamella.solver.published.Manuilov;

/**
 * Manuilov's chain of resistances for screens in vacuum (eq. 5 and 14). Cooled and heated screens
 * follow eq. 18, and curves against temperature are read at each surface's own.
 */
final class ManuilovChain implements Formula {
  private static final int MOST_PASSES = 2000;
  private static final double SETTLED = 1e-11;

  private final Fit fit;
  private final Problem problem;
  private final List<Surface> surfaces = new ArrayList<>();

  /**
   * A boundary or a screen.
   *
   * @param number in its row, from 1; 0 for a boundary
   */
  record Surface(int row, int number, double position, Optics optics, Condition condition) {}

  ManuilovChain(Fit fit) {
    this.fit = fit;
    problem = fit.problem();
    double position = 0;
    for (int row = 1; row <= problem.layers().size(); row++) {
      Layer layer = problem.layers().get(row - 1);
      add(layer, row, position);
      position += layer.thickness();
    }
    fit.requirePlane();
  }

  private void add(Layer layer, int row, double position) {
    if (row > 1 && isSurface(layer)) {
      fit.require(
          !isSurface(problem.layers().get(row - 2)),
          row,
          "",
          "has no conduction, but this row touches the one before");
    }
    surfaces.addAll(
        switch (layer.type()) {
          case WALL -> List.of(wall((Wall) layer, row, position));
          case AMBIENT -> List.of(ambient((Ambient) layer, row, position));
          case SCREEN -> List.of(screen((Screen) layer, row, position));
          case GAP -> gap((Gap) layer, row);
          case BLANKET -> blanket((Blanket) layer, row, position);
          case MEDIUM, SOLID ->
              throw fit.misfit(row, "", "is for screens in vacuum, but this is a " + layer.kind());
        });
  }

  private Surface wall(Wall wall, int row, double position) {
    fit.requireGrey(wall.emissivity(), row, "emissivity");
    return new Surface(row, 0, position, Optics.opaque(wall.emissivity()), wall.condition());
  }

  private Surface ambient(Ambient ambient, int row, double position) {
    fit.require(
        !ambient.convects(),
        row,
        ambient.air().isPresent() ? "wind" : "convection",
        "has no convection");
    return new Surface(row, 0, position, Optics.grey(1, 0), Condition.fixed(ambient.temperature()));
  }

  private Surface screen(Screen screen, int row, double position) {
    requireMosaic(screen.optics(), row);
    return new Surface(row, 1, position, screen.optics(), screen.condition());
  }

  private List<Surface> gap(Gap gap, int row) {
    requireVacuum(gap.conductivity().max(), gap.gas(), row);
    return List.of();
  }

  private List<Surface> blanket(Blanket blanket, int row, double position) {
    Contact contact = blanket.contact();
    fit.require(
        contact.spacer().isEmpty() || contact.factor() == 0,
        row,
        "spacer",
        "has no conduction, but this blanket has a spacer");
    requireVacuum(contact.factor() * contact.conductivity().max(), blanket.gas(), row);
    requireMosaic(blanket.optics(), row);
    List<Surface> screens = new ArrayList<>();
    for (int number = 1; number <= blanket.count(); number++) {
      double depth = blanket.thickness() * number / (blanket.count() + 1);
      screens.add(new Surface(row, number, position + depth, blanket.optics(), Condition.FREE));
    }
    return screens;
  }

  private static boolean isSurface(Layer layer) {
    return layer instanceof Wall || layer instanceof Screen;
  }

  private void requireVacuum(double conductivity, Optional<GasFill> gas, int row) {
    fit.require(conductivity == 0, row, "conductivity", "has no conduction, but this row conducts");
    fit.require(
        gas.isEmpty() || gas.get().pressure() == 0,
        row,
        "gas",
        "has no conduction, but this row holds gas");
  }

  private void requireMosaic(Optics optics, int row) {
    fit.requireGrey(optics.innerEmissivity(), row, "emissivity");
    fit.requireGrey(optics.outerEmissivity(), row, "emissivity_outer");
    fit.requireGrey(optics.transmittance(), row, "transmittance");
    fit.require(
        optics.transmittance().max() == 0
            || Fit.same(optics.innerEmissivity(), optics.outerEmissivity()),
        row,
        "emissivity_outer",
        "needs like faces on a screen that passes radiation");
  }

  @Override
  public Solution solve(Settings settings) {
    Condition[] conditions = new Condition[surfaces.size()];
    double coldest = Double.POSITIVE_INFINITY;
    double warmest = 0;
    for (int i = 0; i < conditions.length; i++) {
      conditions[i] = surfaces.get(i).condition();
      if (conditions[i].isFixed()) {
        coldest = Math.min(coldest, conditions[i].temperature());
        warmest = Math.max(warmest, conditions[i].temperature());
      }
    }
    Ladder ladder = new Ladder(conditions);
    double[] guesses = new double[conditions.length];
    for (int i = 0; i < guesses.length; i++) {
      guesses[i] = conditions[i].isFixed() ? conditions[i].temperature() : warmest;
    }
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      settings.checkCancelled();
      for (int i = 0; i < guesses.length; i++) {
        setArms(ladder, i, guesses[i]);
      }
      ladder.solve(Planck.emission(coldest));
      // Shorter steps calm the swings that a steep curve causes.
      if (relax(ladder, guesses, 1 / (1 + pass / 30.0)) < SETTLED) {
        return new ManuilovResults(fit, surfaces, ladder).solution();
      }
    }
    throw new NoAnswerException(
        Place.NOWHERE,
        "The manuilov method did not converge with these curves against temperature.",
        Fit.USE_CHAIN);
  }

  /** Moves the guesses towards the ladder's temperatures; returns the largest relative gap. */
  private static double relax(Ladder ladder, double[] guesses, double step) {
    double largest = 0;
    for (int i = 0; i < guesses.length; i++) {
      double temperature = Planck.temperature(ladder.emission(i));
      if (Double.isFinite(temperature)) {
        largest = Math.max(largest, Math.abs(temperature - guesses[i]) / (1 + temperature));
        guesses[i] += step * (temperature - guesses[i]);
      }
    }
    return largest;
  }

  /** Eq. 18 as a star: M̃ + 1/2 to each side, and (M_s − M̃)/2 to the material. */
  private void setArms(Ladder ladder, int node, double temperature) {
    Optics optics = surfaces.get(node).optics();
    double inner = optics.innerEmissivity().at(temperature);
    double passed = optics.transmittance().at(temperature);
    if (passed == 0) {
      ladder.setArms(
          node,
          Manuilov.surfaceResistance(inner),
          Manuilov.surfaceResistance(optics.outerEmissivity().at(temperature)),
          0);
    } else {
      double arm = Manuilov.screenResistance(inner, passed) / 2;
      double symmetric = 1 / Manuilov.symmetricParameter(inner, passed) - 0.5;
      ladder.setArms(
          node, arm, arm, inner == 0 ? Double.POSITIVE_INFINITY : Math.max(0, symmetric - arm) / 2);
    }
  }
}
