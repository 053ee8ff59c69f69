package org.lamella.solver.internal.vessel;

import org.lamella.solver.Coefficient;

/** Steps through the linear pieces of a curve in order of increasing x, without searching. */
final class CurveCursor {
  private final Coefficient curve;
  private final boolean extrapolates;

  /** The index of the first point beyond the current piece. */
  private int next;

  private double x;
  private double y;
  private double slope;

  /**
   * Starts on the piece just above an x. Beyond its ends the curve is linear if {@code
   * extrapolates} is true, and constant otherwise.
   */
  CurveCursor(Coefficient curve, boolean extrapolates, double from) {
    this.curve = curve;
    this.extrapolates = extrapolates;
    y = curve.min();
    advanceTo(from);
  }

  /** Moves to the piece just above a value of x that is no lower than the last. */
  void advanceTo(double to) {
    int size = curve.size();
    if (size == 0) {
      return;
    }
    while (next < size && curve.x(next) <= to) {
      next++;
    }
    x = curve.x(Math.max(0, next - 1));
    y = curve.y(Math.max(0, next - 1));
    int end = Math.max(1, Math.min(size - 1, next));
    slope =
        end == next && next < size || extrapolates
            ? (curve.y(end) - curve.y(end - 1)) / (curve.x(end) - curve.x(end - 1))
            : 0;
  }

  /** Where the piece ends. */
  double end() {
    return next < curve.size() ? curve.x(next) : Double.POSITIVE_INFINITY;
  }

  /** The value on the piece. */
  double at(double where) {
    return y + slope * (where - x);
  }

  double slope() {
    return slope;
  }
}
