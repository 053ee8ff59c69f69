package org.lamella.solver.internal.network;

import org.lamella.solver.Coefficient;

/**
 * Reads a curve over one range of temperature after another. Each link of a stack begins where the
 * last one ended, so one end is known and the other is near, and no search is needed.
 */
final class CurveWalk {
  private Coefficient curve;

  /** The number of the curve's points up to the end of the last range. */
  private int passed;

  private double end;
  private double atStart;
  private double atEnd;

  /** Moves to a range in K, and returns the mean of the curve over it. */
  double mean(Coefficient newCurve, double from, double to) {
    if (newCurve != curve) {
      curve = newCurve;
      passed = 0;
      moveTo(from);
    } else if (from != end) {
      moveTo(from);
    }
    int passedAtStart = passed;
    atStart = atEnd;
    moveTo(to);
    return passed == passedAtStart ? (atStart + atEnd) / 2 : curve.mean(from, to);
  }

  /** The value at the start of the last range. */
  double atStart() {
    return atStart;
  }

  /** The value at its end. */
  double atEnd() {
    return atEnd;
  }

  private void moveTo(double temperature) {
    int size = curve.size();
    int next = passed;
    while (next < size && curve.x(next) <= temperature) {
      next++;
    }
    while (next > 0 && curve.x(next - 1) > temperature) {
      next--;
    }
    passed = next;
    end = temperature;
    if (next == 0 || next == size) {
      atEnd = curve.at(temperature);
    } else {
      double part = (temperature - curve.x(next - 1)) / (curve.x(next) - curve.x(next - 1));
      atEnd = curve.y(next - 1) + part * (curve.y(next) - curve.y(next - 1));
    }
  }
}
