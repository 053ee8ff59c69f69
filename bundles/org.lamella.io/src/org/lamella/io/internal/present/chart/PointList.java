package org.lamella.io.internal.present.chart;

import java.util.Arrays;
import org.lamella.io.internal.present.chart.ChartContent.Scale;

/** A growing list of points (x, y, base), which can be trimmed and thinned before it is drawn. */
public final class PointList {
  private double[] xs = new double[64];
  private double[] ys = new double[64];
  private double[] bases = new double[64];
  private int size;

  /** Adds a point. */
  public void add(double x, double y, double base) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
      bases = Arrays.copyOf(bases, 2 * size);
    }
    xs[size] = x;
    ys[size] = y;
    bases[size++] = base;
  }

  /** Adds a point of a line. */
  public void add(double x, double y) {
    add(x, y, y);
  }

  /** The points as a trace. */
  public Trace trace(String name, Trace.Style style, int colour) {
    return new Trace(
        name,
        style,
        colour,
        Arrays.copyOf(xs, size),
        Arrays.copyOf(ys, size),
        Arrays.copyOf(bases, size));
  }

  /**
   * The part of a trace inside the window, in plot coordinates. Lines and areas end exactly at the
   * window's edges, so no clipping is needed. They are thinned to the given number of pixel
   * columns.
   */
  static Trace visible(Trace trace, Scale x, Scale y, AxisInterval window, double columns) {
    PointList cut = new PointList();
    double[] last = {Double.NaN, 0, 0};
    for (int i = 0; i < trace.x().length; i++) {
      double base = y.plotCoordinate(trace.base()[i]);
      double[] next = {x.plotCoordinate(trace.x()[i]), y.plotCoordinate(trace.y()[i]), base};
      if (Double.isNaN(base) && trace.base()[i] <= 0) {
        next[2] = Double.NEGATIVE_INFINITY;
      }
      if (Double.isNaN(next[0] + next[1] + next[2])) {
        next[0] = Double.NaN;
        cut.addGap();
      } else {
        if (!trace.style().isMark()) {
          boolean rising = next[0] > last[0];
          cut.addCrossing(last, next, rising ? window.from() : window.to());
          cut.addCrossing(last, next, rising ? window.to() : window.from());
        }
        if (window.contains(next[0])) {
          cut.add(next[0], next[1], next[2]);
        } else {
          cut.addGap();
        }
      }
      last = next;
    }
    boolean thin = cut.size > 2 * columns && !trace.style().isMark();
    PointList kept = thin ? cut.thinned(window, columns, trace.style().isArea()) : cut;
    return kept.trace(trace.name(), trace.style(), trace.colour());
  }

  private void addGap() {
    if (size > 0 && !Double.isNaN(xs[size - 1])) {
      add(Double.NaN, Double.NaN);
    }
  }

  private void addCrossing(double[] a, double[] b, double edge) {
    if (a[0] < edge != b[0] < edge && !Double.isNaN(a[0])) {
      double share = (edge - a[0]) / (b[0] - a[0]);
      double base = Double.isInfinite(a[2] + b[2]) ? a[2] + b[2] : a[2] + share * (b[2] - a[2]);
      add(edge, a[1] + share * (b[1] - a[1]), base);
    }
  }

  /**
   * Keeps the highest and lowest point in each pixel column, and any gap that is wider than a
   * column.
   */
  private PointList thinned(AxisInterval window, double columns, boolean area) {
    PointList kept = new PointList();
    double width = window.length() / columns;
    int start = 0;
    while (start < size) {
      if (Double.isNaN(xs[start])) {
        if (start + 1 < size && Math.abs(xs[start + 1] - xs[start - 1]) > width) {
          kept.addGap();
        }
        start++;
        continue;
      }
      int low = start;
      int high = start;
      int end = start;
      for (int i = start; i < size && !(Math.abs(xs[i] - xs[start]) > width); i++) {
        if (!Double.isNaN(xs[i])) {
          low = bases[i] < bases[low] ? i : low;
          high = ys[i] > ys[high] ? i : high;
          end = i;
        }
      }
      int previous = -1;
      for (int i : new int[] {start, Math.min(low, high), Math.max(low, high), end}) {
        boolean inner = i != start && i != end;
        if (i != previous && !(area && inner)) {
          kept.add(xs[i], area ? ys[high] : ys[i], area ? bases[low] : bases[i]);
        }
        previous = i;
      }
      start = end + 1;
    }
    return kept;
  }
}
