package org.lamella.solver.internal.network;

import org.lamella.solver.Layer;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;
import org.lamella.solver.internal.Layers;
import org.lamella.solver.internal.vessel.FittingBalance;

/**
 * What is known about a stack's temperatures before it is solved, in K.
 *
 * @param lowest the lowest given temperature: of a row, the end of a support, or a cooler with no
 *     load. It is the reference for all others
 * @param highest the highest given temperature
 * @param heated whether heat inputs or fittings can take a row outside that range
 * @param typical an estimate of the highest temperature that will be reached; always above 0
 */
public record TemperatureRange(double lowest, double highest, boolean heated, double typical) {
  /** A rise in temperature of more than this, in K, is treated as having no steady state. */
  public static final double HOTTEST = 1e5;

  /** A stack at 0 K still needs a scale for its steps, in K. */
  private static final double LEAST_TYPICAL = 1e-3;

  /** The floor as a share of the typical temperature; its emission is 1e-20 of the typical. */
  private static final double FLOOR = 1e-5;

  /** The range of a stack, with the fittings that are in its balance; those may be null. */
  public static TemperatureRange of(Problem problem, FittingBalance fittings) {
    double lowest = fittings == null ? Double.POSITIVE_INFINITY : fittings.lowestTemperature();
    double highest = fittings == null ? 0 : fittings.highestTemperature();
    double input = fittings == null ? 0 : fittings.fixedPower() / problem.fittings().area();
    for (Layer layer : problem.layers()) {
      input += Math.abs(Layers.heatInput(layer));
      double fixed = Layers.fixedTemperature(layer);
      lowest = fixed < lowest ? fixed : lowest;
      highest = fixed > highest ? fixed : highest;
    }
    double typical = Math.max(LEAST_TYPICAL, Math.max(highest, Planck.temperature(input)));
    boolean heated = input > 0 || fittings != null && highest > lowest;
    return new TemperatureRange(lowest, highest, heated, typical);
  }

  /** Returns this range, updated with the highest temperature that a solve has reached. */
  public TemperatureRange reaching(double hottest) {
    return new TemperatureRange(
        lowest, highest, heated, Math.max(LEAST_TYPICAL, Math.max(highest, hottest)));
  }

  /** The highest minus the lowest temperature, in K. */
  public double span() {
    return highest - lowest;
  }

  /**
   * A very low temperature in K. Slopes are never evaluated below it, because the slope of σT⁴ is 0
   * at 0 K.
   */
  public double floor() {
    return FLOOR * typical;
  }
}
