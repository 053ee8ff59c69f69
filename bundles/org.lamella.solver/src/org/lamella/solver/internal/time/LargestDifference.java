package org.lamella.solver.internal.time;

import org.lamella.solver.Planck;
import org.lamella.solver.Problem;
import org.lamella.solver.internal.vessel.Flows;

/**
 * Compares two solutions, and keeps the largest relative difference and the row in which it occurs.
 */
final class LargestDifference {
  /** The relative rounding error of a temperature or of its emission. */
  static final double ROUNDING = 1e-13;

  /** Near 0 K, a temperature is measured against itself plus this share of the span. */
  private static final double COLD_SHARE = 1e-3;

  private double largest;
  private int row = 1;

  /** The largest relative difference. */
  double largest() {
    return largest;
  }

  /** Its row, from 1. */
  int row() {
    return row;
  }

  /**
   * Adds a temperature difference, relative to the temperature or to the span, whichever is
   * smaller.
   */
  void addTemperature(int itsRow, double one, double other, double span) {
    add(itsRow, one - other, Math.min(span, one + COLD_SHARE * span), ROUNDING * one);
  }

  /**
   * Adds the heat of both boundaries and of each cooled shield.
   *
   * @param floor in W; added to the scale of each heat flow, because the flow may pass through 0
   * @param noise the rounding error in the heat flows into the heat capacities, in W
   */
  void addHeats(Problem problem, SolvedStage one, SolvedStage other, double floor, double noise) {
    double area = problem.fittings().area();
    double rounding = noise + ROUNDING * area * (Planck.emission(one.hottest()) + one.hottest());
    int last = problem.layers().size();
    for (int at = 1; at <= last; at++) {
      if (at == 1 || at == last || Flows.isCooledScreen(problem, at)) {
        double heat = area * one.reading().heat(at - 1);
        add(at, heat - area * other.reading().heat(at - 1), Math.abs(heat) + floor, rounding);
      }
    }
    double load = one.rates().inner();
    add(1, load - other.rates().inner(), Math.abs(load) + floor, rounding);
  }

  /**
   * Adds a difference after subtracting the rounding error. NaN marks an undefined value, and is
   * ignored.
   */
  void add(int itsRow, double difference, double scale, double rounding) {
    double relative = (Math.abs(difference) - rounding) / scale;
    if (relative > largest) {
      largest = relative;
      row = itsRow;
    }
  }
}
