package org.lamella.io.internal.present.chart;

import java.util.stream.DoubleStream;

/**
 * An interval along an axis, in pixels or in plot coordinates (the value, or its logarithm on a
 * logarithmic axis).
 */
public record AxisInterval(double from, double to) {
  /** Differences below this fraction of a value are rounding errors, and are not magnified. */
  private static final double FLAT = 1e-9;

  /**
   * A non-empty interval around the finite values, widened at each end by the margin as a fraction
   * of its length.
   */
  static AxisInterval around(DoubleStream values, double margin) {
    var seen = values.filter(Double::isFinite).summaryStatistics();
    if (seen.getCount() == 0) {
      return new AxisInterval(0, 1);
    }
    double low = seen.getMin();
    double high = seen.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= FLAT * size || size < 1e-290) {
      double half = size < 1e-290 ? 1 : 0.05 * size;
      return new AxisInterval(low - half, high + half);
    }
    return new AxisInterval(low - margin * (high - low), high + margin * (high - low));
  }

  /** Its length. */
  public double length() {
    return to - from;
  }

  /** The position at a fraction of the length. */
  public double at(double share) {
    return from + share * length();
  }

  /** The inverse of {@link #at}. */
  public double share(double place) {
    return (place - from) / length();
  }

  boolean contains(double place) {
    double slack = 1e-9 * length();
    return place >= from - slack && place <= to + slack;
  }

  double clamp(double place) {
    return Math.max(from, Math.min(to, place));
  }

  /**
   * Positions items of the given sizes inside the interval, in order and without overlap.
   *
   * <p>The centres c minimise Σ (c_i − anchor_i)² subject to c_i+1 − c_i ≥ (size_i + size_i+1) / 2.
   * Subtracting the cumulative sizes turns this into isotonic regression, which is solved by
   * pooling adjacent violators.
   */
  public double[] spread(double[] anchors, double[] sizes) {
    int count = anchors.length;
    double[] offsets = new double[count];
    double[] means = new double[count];
    int[] members = new int[count];
    int pools = 0;
    double total = 0;
    for (int i = 0; i < count; i++) {
      offsets[i] = total + sizes[i] / 2;
      total += sizes[i];
      means[pools] = anchors[i] - offsets[i];
      members[pools++] = 1;
      while (pools > 1 && means[pools - 1] < means[pools - 2]) {
        int top = --pools;
        int size = members[top - 1] + members[top];
        means[top - 1] = (means[top - 1] * members[top - 1] + means[top] * members[top]) / size;
        members[top - 1] = size;
      }
    }
    AxisInterval starts = new AxisInterval(from, to - total);
    double[] places = new double[count];
    for (int pool = 0, i = 0; pool < pools; pool++) {
      for (int n = 0; n < members[pool]; n++, i++) {
        places[i] = starts.clamp(means[pool]) + offsets[i];
      }
    }
    return places;
  }
}
