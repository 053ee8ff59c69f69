package org.lamella.solver.internal.linear;

import java.util.Arrays;

/**
 * The Jacobian of a network that conserves energy. Entry (i, j) is ∂Q_i/∂x_j, where Q_i is the net
 * heat into unknown i. What one unknown loses another gains, so each column adds up to 0, apart
 * from heat that leaves the network through a <em>sink</em> such as a heat capacity. An unknown is
 * <em>held</em> if its value is prescribed, and <em>free</em> otherwise.
 *
 * <p>The matrix is banded, and is stored and factorised within its envelope, so time and memory
 * grow linearly with its size. Commons Math has no banded solver.
 *
 * <p>The diagonal is never stored. Each pivot is calculated as p_k = sink_k + Σ_(i &gt; k) a_ik,
 * which needs no subtraction (the elimination of Grassmann, Taksar and Heyman). Conductances that
 * differ by 20 orders of magnitude therefore lose no digits, and an isolated part of the network
 * gives a pivot of exactly 0.
 */
public final class LinkMatrix {
  /** A smaller pivot counts as 0, because its inverse could overflow. */
  private static final double SMALLEST_PIVOT = 1e-290;

  /** The bandwidth of an MLI blanket. Such rows are eliminated without a loop, which is faster. */
  private static final int NARROW = 2;

  private int size;
  private int[] start;
  private boolean[] held;
  private double[] upper = new double[0];
  private double[] lower = new double[0];

  /**
   * During factorisation, the conductance from each column to sinks and held unknowns. Afterwards
   * the column's pivot, inverted if the unknown is free.
   */
  private double[] pivot = new double[0];

  /** Holds 1 for each unknown that has a sink; null if none has. */
  private double[] hasSink;

  private boolean isolated;

  /**
   * Empties the matrix.
   *
   * @param newStart the envelope: unknown k is linked to at most the next start[k + 1] − start[k]
   *     unknowns
   * @param newHeld the unknowns whose values are given
   */
  public void reset(int newSize, int[] newStart, boolean[] newHeld) {
    size = newSize;
    start = newStart;
    held = newHeld;
    upper = Vectors.zeroed(upper, start[size]);
    lower = Vectors.zeroed(lower, start[size]);
    pivot = Vectors.zeroed(pivot, size);
    hasSink = null;
  }

  /** Adds to entries (low, high) and (high, low), where low &lt; high. */
  public void addPair(int low, int high, double byHigh, double byLow) {
    int at = start[low] + high - low - 1;
    upper[at] += byHigh;
    lower[at] += byLow;
  }

  /** Adds to one entry; the diagonal follows from the others. */
  public void add(int row, int column, double value) {
    if (row < column) {
      upper[start[row] + column - row - 1] += value;
    } else if (row > column) {
      lower[start[column] + row - column - 1] += value;
    }
  }

  /** One entry off the diagonal, before factorising. */
  public double get(int row, int column) {
    int low = Math.min(row, column);
    int at = start[low] + Math.abs(row - column) - 1;
    return at >= start[low + 1] ? 0 : row < column ? upper[at] : lower[at];
  }

  /**
   * Adds a sink: the heat that leaves the network grows by {@code rate} per unit of this unknown.
   */
  public void addSink(int unknown, double rate) {
    if (rate != 0) {
      hasSink = hasSink == null ? new double[size] : hasSink;
      hasSink[unknown] = 1;
      pivot[unknown] += rate;
    }
  }

  /**
   * Adds this matrix, which must not be factorised yet, to a coarser one with fewer unknowns.
   *
   * @param target the index of each unknown in the coarse matrix
   * @param share for each free unknown, its share of the value of that coarse unknown
   */
  public void collapseInto(LinkMatrix coarse, int[] target, double[] share) {
    for (int k = 0; k < size; k++) {
      for (int at = start[k], j = k + 1; at < start[k + 1]; at++, j++) {
        if (target[k] != target[j] && (upper[at] != 0 || lower[at] != 0)) {
          // With different shares in the two directions, a stiff link would pump heat one way.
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

  /** Replaces the entries by their LU factors. */
  public void factorise() {
    isolated = false;
    double[] up = upper;
    double[] low = lower;
    for (int k = 0; k < size; k++) {
      int from = start[k];
      int to = start[k + 1];
      double sink = pivot[k];
      if (to - from == NARROW && !held[k] && eliminateNarrow(k)) {
        continue;
      }
      double sum = sink;
      for (int at = from; at < to; at++) {
        sum += low[at];
      }
      if (held[k] || Math.abs(sum) < SMALLEST_PIVOT) {
        isolated |= !held[k];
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
        pivot[j] += sink * across;
        for (int next = at + 1, into = start[j]; next < to; next++, into++) {
          up[into] += down * up[next];
          low[into] += across * low[next];
        }
      }
    }
  }

  /** One step of {@link #factorise} for a row with two entries. Returns false if the pivot is 0. */
  private boolean eliminateNarrow(int k) {
    int at = start[k];
    double sink = pivot[k];
    double sum = sink + lower[at] + lower[at + 1];
    if (Math.abs(sum) < SMALLEST_PIVOT) {
      return false;
    }
    double inverse = 1 / sum;
    double across = upper[at] * inverse;
    pivot[k] = inverse;
    pivot[k + 1] += sink * across;
    pivot[k + 2] += sink * (upper[at + 1] * inverse);
    upper[at + 2] += lower[at] * inverse * upper[at + 1];
    lower[at + 2] += across * lower[at + 1];
    return true;
  }

  /**
   * Marks the unknowns with no path to a held unknown or a sink. Returns null if there are none.
   */
  public boolean[] isolated() {
    if (!isolated) {
      return null;
    }
    double[] change = new double[size];
    Arrays.fill(change, 1);
    solve(hasSink == null ? new double[size] : hasSink.clone(), change);
    boolean[] unmoved = new boolean[size];
    for (int k = 0; k < size; k++) {
      unmoved[k] = change[k] == 0;
    }
    return unmoved;
  }

  /**
   * Solves J Δx = −Q for the free unknowns, so that the net heat into each of them becomes 0.
   *
   * @param heat on entry, the net heat Q into each unknown; on return, the heat into each held
   *     unknown after the change
   * @param change on entry, the Δx of each held unknown; on return, the Δx of all unknowns
   */
  public void solve(double[] heat, double[] change) {
    solveFrom(0, heat, change);
  }

  /**
   * As {@link #solve}, for the unknowns from the first on. Those before it count as having no net
   * heat and, if they are held, no change.
   */
  public void solveFrom(int first, double[] heat, double[] change) {
    for (int k = first; k < size; k++) {
      double value = held[k] ? change[k] : heat[k] * pivot[k];
      int from = start[k];
      int width = start[k + 1] - from;
      if (width > NARROW) {
        for (int i = 0; i < width; i++) {
          heat[k + 1 + i] += lower[from + i] * value;
        }
      } else if (width > 0) {
        heat[k + 1] += lower[from] * value;
        if (width > 1) {
          heat[k + 2] += lower[from + 1] * value;
        }
      }
    }
    for (int k = size - 1; k >= first; k--) {
      double sum = heat[k];
      int from = start[k];
      int width = start[k + 1] - from;
      if (width > NARROW) {
        for (int i = width - 1; i >= 0; i--) {
          sum += upper[from + i] * change[k + 1 + i];
        }
      } else if (width > 0) {
        sum += width > 1 ? upper[from + 1] * change[k + 2] : 0;
        sum += upper[from] * change[k + 1];
      }
      if (held[k]) {
        heat[k] = sum - pivot[k] * change[k];
      } else {
        change[k] = sum * pivot[k];
      }
    }
  }
}
