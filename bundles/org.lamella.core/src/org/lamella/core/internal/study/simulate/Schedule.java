package org.lamella.core.internal.study.simulate;

import java.util.Arrays;
import org.lamella.core.internal.time.VaryingConditions;

/**
 * A table of values against time in s. Values are interpolated linearly between its breakpoints,
 * which are the times of its rows. After the last one they stay constant, or repeat. Immutable.
 */
final class Schedule {
  /** The times of the breakpoints. The first is 0, and the last is the period if there is one. */
  private final double[] breakpoints;

  /**
   * The values just before each breakpoint, by breakpoint and column. At a step, {@link #after}
   * differs.
   */
  private final double[][] before;

  private final double[][] after;

  /** The period in s; infinite if the schedule does not repeat. */
  private final double period;

  /**
   * Builds the schedule from rows in order of time. A time may occur twice, which makes a step.
   *
   * @param rows the values by row and column; NaN for an empty cell. Each column has at least one
   *     value
   */
  Schedule(double[] times, double[][] rows, int columns, double period) {
    this.period = period;
    double[] all = new double[times.length + 2];
    int count = 1;
    for (int i = 0; i <= times.length; i++) {
      double time = i < times.length ? times[i] : period;
      if (time > all[count - 1] && Double.isFinite(time)) {
        all[count++] = time;
      }
    }
    breakpoints = Arrays.copyOf(all, count);
    before = new double[count][columns];
    after = new double[count][columns];
    for (int column = 0; column < columns; column++) {
      fillColumn(column, times, rows);
    }
    if (repeats()) {
      after[count - 1] = after[0];
    }
  }

  private void fillColumn(int column, double[] times, double[][] rows) {
    int last = -1;
    int next = nextRowWithValue(rows, column, 0);
    for (int c = 0; c < breakpoints.length; c++) {
      if (next == rows.length || last < 0) {
        before[c][column] = rows[last < 0 ? next : last][column];
      } else {
        double fraction = (breakpoints[c] - times[last]) / (times[next] - times[last]);
        before[c][column] =
            VaryingConditions.interpolate(rows[last][column], rows[next][column], fraction);
      }
      after[c][column] = before[c][column];
      for (;
          next < rows.length && times[next] == breakpoints[c];
          next = nextRowWithValue(rows, column, next + 1)) {
        after[c][column] = rows[next][column];
        last = next;
      }
    }
  }

  /** The index of the first row, at or after the given one, that has a value in the column. */
  private static int nextRowWithValue(double[][] rows, int column, int from) {
    int row = from;
    while (row < rows.length && Double.isNaN(rows[row][column])) {
      row++;
    }
    return row;
  }

  boolean repeats() {
    return Double.isFinite(period);
  }

  /** The time of the last breakpoint: the period, or else the time after which nothing changes. */
  double end() {
    return breakpoints[breakpoints.length - 1];
  }

  /** The shortest interval between two breakpoints; infinite if there is only one. */
  double shortest() {
    double shortest = Double.POSITIVE_INFINITY;
    for (int c = 1; c < breakpoints.length; c++) {
      shortest = Math.min(shortest, breakpoints[c] - breakpoints[c - 1]);
    }
    return shortest;
  }

  /** The minimum or maximum of a column. */
  double extreme(int column, boolean greatest) {
    double sign = greatest ? 1 : -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int c = 0; c < breakpoints.length; c++) {
      most = Math.max(most, Math.max(sign * before[c][column], sign * after[c][column]));
    }
    return sign * most;
  }

  /**
   * The values at a time, or just before it if there is a step. Callers must not change the array.
   */
  double[] at(double time) {
    long index = lastBreakpointUpTo(time);
    if (time == time(index)) {
      return before[
          index > 0 && indexInPeriod(index) == 0 ? breakpoints.length - 1 : indexInPeriod(index)];
    }
    int from = indexInPeriod(index);
    if (from + 1 == breakpoints.length) {
      return after[from];
    }
    double fraction = (time - time(index)) / (time(index + 1) - time(index));
    double[] values = new double[after[from].length];
    for (int i = 0; i < values.length; i++) {
      values[i] = VaryingConditions.interpolate(after[from][i], before[from + 1][i], fraction);
    }
    return values;
  }

  /** The values just after a time. */
  double[] after(double time) {
    long index = lastBreakpointUpTo(time);
    return time == time(index) ? after[indexInPeriod(index)] : at(time);
  }

  /** The time of the first breakpoint after the given time; infinite if there is none. */
  double nextCorner(double time) {
    return time(lastBreakpointUpTo(time) + 1);
  }

  /**
   * The time of a breakpoint. They are numbered consecutively through all periods, so that rounding
   * gives each the same time whenever it is asked for.
   */
  private double time(long index) {
    if (repeats()) {
      long periods = index / (breakpoints.length - 1);
      return periods * period + breakpoints[indexInPeriod(index)];
    }
    return index < breakpoints.length ? breakpoints[(int) index] : Double.POSITIVE_INFINITY;
  }

  private int indexInPeriod(long index) {
    return (int) (repeats() ? index % (breakpoints.length - 1) : index);
  }

  private long lastBreakpointUpTo(double time) {
    long low = 0;
    long high =
        repeats() ? ((long) (time / period) + 2) * (breakpoints.length - 1) : breakpoints.length;
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (time(middle) <= time) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
