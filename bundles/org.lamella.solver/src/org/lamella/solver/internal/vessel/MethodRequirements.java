package org.lamella.solver.internal.vessel;

import java.util.Optional;
import org.lamella.solver.Bridge;
import org.lamella.solver.Finding;
import org.lamella.solver.Fittings;
import org.lamella.solver.Gap;
import org.lamella.solver.Place;
import org.lamella.solver.Problem;
import org.lamella.solver.Shape;
import org.lamella.solver.internal.Layers;

/**
 * Finds the features of a problem that a simple method cannot handle, and builds the error for
 * them.
 */
public final class MethodRequirements {
  private static final String USE_CHAIN = "Use chain.";

  private MethodRequirements() {}

  /** The first feature that a method for insulation layers alone would ignore. */
  public static Optional<Finding> wholeVessel(String method, Problem problem) {
    if (problem.geometry().shape() == Shape.CONVEX) {
      return refusal(
          Place.ofRow(1).withField("shape"), method + " cannot solve a tank with heads or a box.");
    }
    for (int i = 0; i < problem.layers().size(); i++) {
      if (problem.layers().get(i) instanceof Gap gap && gap.naturalConvection()) {
        return refusal(
            Place.ofRow(i + 1).withField("natural_convection"),
            method + " cannot include natural convection.");
      }
    }
    return coupling(method, problem);
  }

  /** The first load or cooler that affects a temperature, as an error for the named method. */
  public static Optional<Finding> coupling(String method, Problem problem) {
    Fittings fittings = problem.fittings();
    if (!fittings.coolers().isEmpty()) {
      return refusal(
          Place.ofRow(fittings.coolers().keySet().iterator().next()).withField("cooler"),
          method + " cannot find the temperature of a row with a cooler.");
    }
    if (!fittings.vapourCooled().isEmpty()) {
      return refusal(
          Place.ofRow(fittings.vapourCooled().keySet().iterator().next()).withField("cooling"),
          method + " cannot cool a shield by vapour.");
    }
    for (Bridge bridge : fittings.bridges()) {
      if (bridge.kind() == Bridge.Kind.NECK) {
        return refusal(
            bridge.place().withField("cooling"), method + " cannot cool a support by vapour.");
      }
      int row = isFree(problem, bridge.innerRow()) ? bridge.innerRow() : bridge.outerRow();
      if (isFree(problem, row)) {
        return refusal(
            bridge.place(),
            method
                + " cannot include this load in the heat balance of row "
                + row
                + ", whose temperature is not fixed.");
      }
    }
    return Optional.empty();
  }

  /** Whether a shield or a support is cooled by vapour. */
  public static boolean coolsByVapour(Fittings fittings) {
    boolean cools = !fittings.vapourCooled().isEmpty();
    for (Bridge bridge : fittings.bridges()) {
      cools |= bridge.kind() == Bridge.Kind.NECK;
    }
    return cools;
  }

  private static boolean isFree(Problem problem, int row) {
    return row != Bridge.NO_ROW && Double.isNaN(Layers.fixedTemperature(problem, row));
  }

  private static Optional<Finding> refusal(Place place, String cause) {
    return Optional.of(Finding.error(place, cause, USE_CHAIN));
  }
}
