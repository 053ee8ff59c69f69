package org.lamella.solver.internal.cooler;

import java.math.BigDecimal;
import java.math.MathContext;
import org.lamella.solver.CapacityMap.Measured;

/**
 * A point of a capacity map, or a direction in it: loads in W and temperatures in K. Stage 0 is the
 * first stage, and stage 1 the second.
 */
record MapPoint(double q1, double q2, double t1, double t2) {
  private static final MathContext DIGITS = new MathContext(6);

  static MapPoint of(Measured point) {
    return new MapPoint(
        point.firstLoad(), point.secondLoad(), point.firstTemperature(), point.secondTemperature());
  }

  /** The direction in which only one stage changes. */
  static MapPoint along(int stage, double load, double temperature) {
    return stage == 0
        ? new MapPoint(load, 0, temperature, 0)
        : new MapPoint(0, load, 0, temperature);
  }

  double load(int stage) {
    return stage == 0 ? q1 : q2;
  }

  double temperature(int stage) {
    return stage == 0 ? t1 : t2;
  }

  MapPoint minus(MapPoint other) {
    return new MapPoint(q1 - other.q1, q2 - other.q2, t1 - other.t1, t2 - other.t2);
  }

  MapPoint scaled(double first, double second) {
    return new MapPoint(first * q1, second * q2, t1, t2);
  }

  /** The point as a message names it. */
  String describe() {
    return text(q1) + " W and " + text(q2) + " W (" + text(t1) + " K and " + text(t2) + " K)";
  }

  /** A number with enough digits to tell a load from a limit close to it. */
  static String text(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
