package org.lamella.solver.internal.roots;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Inverts a rising function with the Brent solver of Commons Math. */
public final class Roots {
  private static final double RELATIVE_ACCURACY = 1e-15;

  /** Brent's method needs at most about the square of the number of bisections. */
  private static final int MAX_EVALUATIONS = 10_000;

  private Roots() {}

  /**
   * Returns the x from {@code low} to {@code high} at which a rising function reaches the target.
   * If the target lies beyond the function's values there, the nearer end is returned.
   *
   * @param accuracy the absolute error allowed in x
   */
  public static double whereReaches(
      DoubleUnaryOperator rising, double target, double low, double high, double accuracy) {
    double atLow = rising.applyAsDouble(low);
    if (!(atLow < target)) {
      return low;
    }
    double atHigh = rising.applyAsDouble(high);
    if (atHigh <= target || high <= low) {
      return high;
    } else if (!Double.isFinite(atHigh - atLow)) {
      return Double.NaN;
    }
    // The solver multiplies function values to compare their signs, so tiny ones must be scaled.
    double range = atHigh - atLow;
    return new BrentSolver(RELATIVE_ACCURACY, accuracy, 0)
        .solve(MAX_EVALUATIONS, x -> (rising.applyAsDouble(x) - target) / range, low, high);
  }
}
