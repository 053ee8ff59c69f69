package org.lamella.solver.internal.vessel;

import java.util.Arrays;
import org.lamella.solver.Coefficient;

/**
 * The cooling power of a cryocooler as a function of temperature. The curve is extrapolated down to
 * zero power below its first point, and upward beyond its last. The iteration therefore always
 * finds a balance, which is checked against the real curve afterwards.
 */
public final class Cooler {
  /** A step of the curve becomes a ramp over this share of its temperature, or of 1 K. */
  private static final double RAMP = 1e-6;

  /**
   * The straight piece of the curve that a Newton step is to use.
   *
   * @param lift the cooling power in W on that line, at the current temperature
   * @param slope in W/K
   */
  public record Tangent(double lift, double slope) {}

  private final double[] temperatures;
  private final double[] lifts;

  Cooler(Coefficient curve) {
    int first = 0;
    while (curve.y(first) == 0) {
      first++;
    }
    temperatures = new double[curve.size() - first + 1];
    lifts = new double[temperatures.length];
    temperatures[0] = first > 0 ? curve.x(first - 1) : noLoadTemperature(curve);
    for (int i = 1; i < lifts.length; i++) {
      double least = temperatures[i - 1] + RAMP * (1 + temperatures[i - 1]);
      temperatures[i] = Math.max(curve.x(first + i - 1), least);
      lifts[i] = curve.y(first + i - 1);
    }
  }

  /**
   * The temperature at which the extrapolated first rise of the curve reaches 0 W; at least 0 K.
   */
  private static double noLoadTemperature(Coefficient curve) {
    int next = 1;
    while (curve.y(next) == curve.y(0)) {
      next++;
    }
    double perWatt = (curve.x(next) - curve.x(0)) / (curve.y(next) - curve.y(0));
    return Math.max(0, curve.x(0) - perWatt * curve.y(0));
  }

  /** The cooling power in W at a temperature in K, extrapolated beyond the ends of the curve. */
  public static double lift(Coefficient curve, double temperature) {
    Cooler cooler = new Cooler(curve);
    int found = Arrays.binarySearch(cooler.temperatures, temperature);
    return cooler.tangent(found < 0 ? -found - 2 : found, temperature).lift();
  }

  /** The temperature in K at which the cooling power is 0. */
  double noLoadTemperature() {
    return temperatures[0];
  }

  /**
   * The piece of the curve that intersects the linearised load. With the piece at the current
   * temperature instead, Newton's method could cycle between flat parts of the curve.
   *
   * @param temperature the current temperature in K
   * @param load the load in W at that temperature
   * @param loadDropPerKelvin how much the load decreases as the row warms, in W/K
   */
  public Tangent tangentAtBalance(double temperature, double load, double loadDropPerKelvin) {
    int below = -1;
    for (int above = lifts.length; above - below > 1; ) {
      int middle = (below + above) >>> 1;
      if (load - loadDropPerKelvin * (temperatures[middle] - temperature) >= lifts[middle]) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return tangent(below, temperature);
  }

  /** The piece above a point; for −1, the one below the first. */
  private Tangent tangent(int below, double temperature) {
    if (below < 0) {
      return new Tangent(0, 0);
    }
    int other = below + 1 < lifts.length ? below + 1 : 0;
    double slope = (lifts[other] - lifts[below]) / (temperatures[other] - temperatures[below]);
    return new Tangent(lifts[below] + slope * (temperature - temperatures[below]), slope);
  }
}
