package org.lamella.solver.internal.time;

/**
 * The heat that a stack exchanges: flows in W, or their integrals over time in J.
 *
 * @param inner into the inner wall, through the insulation and the loads
 * @param gained the same, but only while it is positive: what evaporates a cryogen
 * @param outer from the outer boundary, into the insulation and the loads
 * @param net into all that stores heat, from the fixed rows, heat inputs, loads and cooling
 * @param largest the magnitude of the net or of the largest that any row takes or gives: a scale
 *     for errors
 * @param cooling what the cooler of each row removes; empty if there are no coolers. Never changed
 */
public record Exchange(
    double inner, double gained, double outer, double net, double largest, double[] cooling) {
  static final Exchange NONE = new Exchange(0, 0, 0, 0, 0, new double[0]);

  /** What the cooler of a row (from 1) removes; 0 if the row has none. */
  public double cooling(int row) {
    return row <= cooling.length ? cooling[row - 1] : 0;
  }

  /** This plus a multiple of another. */
  Exchange plus(double factor, Exchange other) {
    double[] sum = new double[Math.max(cooling.length, other.cooling.length)];
    for (int row = 1; row <= sum.length; row++) {
      sum[row - 1] = cooling(row) + factor * other.cooling(row);
    }
    return new Exchange(
        inner + factor * other.inner,
        gained + factor * other.gained,
        outer + factor * other.outer,
        net + factor * other.net,
        largest + factor * other.largest,
        sum);
  }
}
