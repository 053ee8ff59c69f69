package org.lamella.core.internal.study.simulate;

import org.lamella.solver.internal.time.Sample;

/** Finds the time from which one row stays close to its steady temperature. */
final class StageTracker {
  /** Close means within this fraction of both the steady temperature and the whole change. */
  private static final double BAND = 0.05;

  private final int row;
  private final double steadyTemperature;
  private double startTemperature;
  private Sample previous;
  private double targetTime = Double.NaN;

  /**
   * Takes a row, counted from 1, and its steady temperature in K, which is NaN if there is none.
   */
  StageTracker(int row, double steadyTemperature) {
    this.row = row;
    this.steadyTemperature = steadyTemperature;
  }

  /** Takes the next time step. */
  void add(Sample sample) {
    if (previous == null) {
      startTemperature = sample.temperature(row);
    }
    double distance = distance(sample);
    if (!(distance <= 1)) {
      targetTime = Double.NaN;
    } else if (Double.isNaN(targetTime)) {
      // The distance decays about exponentially, so its logarithm is interpolated.
      double before = previous == null ? 1 : distance(previous);
      targetTime =
          RunTracker.interpolate(previous, sample, Math.log(before) / Math.log(before / distance));
    }
    previous = sample;
  }

  /** The distance from the steady temperature, as a multiple of the allowed distance. */
  private double distance(Sample sample) {
    return Math.abs(
        (sample.temperature(row) - steadyTemperature) / (targetTemperature() - steadyTemperature));
  }

  int row() {
    return row;
  }

  double steadyTemperature() {
    return steadyTemperature;
  }

  /** The edge of the band around the steady temperature, on the side where the row started. */
  double targetTemperature() {
    double change = startTemperature - steadyTemperature;
    return steadyTemperature
        + Math.copySign(BAND * Math.min(steadyTemperature, Math.abs(change)), change);
  }

  /** The time in s at which the row reached its target; NaN while the row is outside the band. */
  double targetTime() {
    return targetTime;
  }
}
