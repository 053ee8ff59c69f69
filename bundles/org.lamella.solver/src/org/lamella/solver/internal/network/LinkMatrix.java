package org.lamella.solver.internal.network;

import java.util.Arrays;

/**
 * The Jacobian of a network that conserves energy: entry (i, j) is ∂(heat into i)/∂x_j, so every
 * column adds up to 0. It is stored and factorised within its envelope, in time and memory linear
 * in its size.
 *
 * <p>The diagonal is never stored. Each pivot is the sum of the rest of its column (Grassmann,
 * Taksar and Heyman's elimination), so conductances that differ by 20 orders of magnitude lose no
 * digits, and a part that is cut off shows as a pivot of exactly 0. Commons Math has no banded
 * solver.
 */
final class LinkMatrix {
  private int size;
  private int[] start;
  private boolean[] held;
  private double[] upper = new double[0];
  private double[] lower = new double[0];

  /**
   * While factorising, a column's leak to held unknowns; afterwards its pivot, inverted if free.
   */
  private double[] pivot = new double[0];

  private boolean cutOff;

  /**
   * Empties the matrix.
   *
   * @param newStart unknown k is linked to none beyond the next start[k + 1] − start[k]
   * @param newHeld the unknowns whose values are given
   */
  void reset(int newSize, int[] newStart, boolean[] newHeld) {
    size = newSize;
    start = newStart;
    held = newHeld;
    upper = zeroed(upper, start[size]);
    lower = zeroed(lower, start[size]);
    pivot = zeroed(pivot, size);
  }

  /** The given array with its first entries set to 0, or a new one if it is too short. */
  static double[] zeroed(double[] array, int length) {
    if (array.length < length) {
      return new double[length];
    }
    Arrays.fill(array, 0, length, 0);
    return array;
  }

  /** Adds to entries (low, high) and (high, low), where low &lt; high. */
  void addPair(int low, int high, double byHigh, double byLow) {
    int at = start[low] + high - low - 1;
    upper[at] += byHigh;
    lower[at] += byLow;
  }

  /** Adds to one entry; the diagonal follows from the others. */
  void add(int row, int column, double value) {
    if (row < column) {
      upper[start[row] + column - row - 1] += value;
    } else if (row > column) {
      lower[start[column] + row - column - 1] += value;
    }
  }

  /**
   * Adds this matrix, not yet factorised, to one with fewer unknowns.
   *
   * @param target each unknown's place there
   * @param share for a free unknown, its share of that place's value
   */
  void collapseInto(LinkMatrix coarse, int[] target, double[] share) {
    for (int k = 0; k < size; k++) {
      for (int at = start[k], j = k + 1; at < start[k + 1]; at++, j++) {
        if (target[k] != target[j] && (upper[at] != 0 || lower[at] != 0)) {
          // One share for both directions keeps a stiff link from acting as a pump.
          double both = share[held[j] ? j : k];
          coarse.addPair(
              target[k],
              target[j],
              held[j] ? upper[at] : both * upper[at],
              held[k] ? lower[at] : both * lower[at]);
        }
      }
    }
  }

  void factorise() {
    cutOff = false;
    double[] up = upper;
    double[] low = lower;
    for (int k = 0; k < size; k++) {
      int from = start[k];
      int to = start[k + 1];
      double leak = pivot[k];
      double sum = leak;
      for (int at = from; at < to; at++) {
        sum += low[at];
      }
      if (held[k] || Math.abs(sum) < 1e-290) {
        cutOff |= !held[k];
        pivot[k] = held[k] ? sum : 0;
        for (int at = from, j = k + 1; at < to; at++, j++) {
          pivot[j] += up[at];
        }
        continue;
      }
      double inverse = 1 / sum;
      pivot[k] = inverse;
      for (int at = from, j = k + 1; at < to; at++, j++) {
        double across = up[at] * inverse;
        double down = low[at] * inverse;
        pivot[j] += leak * across;
        for (int next = at + 1, into = start[j]; next < to; next++, into++) {
          up[into] += down * up[next];
          low[into] += across * low[next];
        }
      }
    }
  }

  /** For each unknown, whether it is linked to no held one; null if all are linked. */
  boolean[] cutOff() {
    if (!cutOff) {
      return null;
    }
    double[] change = new double[size];
    Arrays.fill(change, 1);
    solve(new double[size], change);
    boolean[] unmoved = new boolean[size];
    for (int k = 0; k < size; k++) {
      unmoved[k] = change[k] == 0;
    }
    return unmoved;
  }

  /**
   * Finds the changes that bring the heat into every free unknown to 0.
   *
   * @param heat on entry the heat into each unknown; on return that into each held one, afterwards
   * @param change on entry that of each held unknown; on return that of all
   */
  void solve(double[] heat, double[] change) {
    for (int k = 0; k < size; k++) {
      double value = held[k] ? change[k] : heat[k] * pivot[k];
      for (int at = start[k], j = k + 1, to = start[k + 1]; at < to; at++, j++) {
        heat[j] += lower[at] * value;
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      double sum = heat[k];
      for (int j = k + start[k + 1] - start[k], at = start[k + 1] - 1; j > k; at--, j--) {
        sum += upper[at] * change[j];
      }
      if (held[k]) {
        heat[k] = sum - pivot[k] * change[k];
      } else {
        change[k] = sum * pivot[k];
      }
    }
  }
}
