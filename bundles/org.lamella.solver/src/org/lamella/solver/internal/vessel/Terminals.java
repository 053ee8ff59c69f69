package org.lamella.solver.internal.vessel;

import java.util.Arrays;
import java.util.BitSet;
import org.lamella.solver.Bridge;
import org.lamella.solver.Fittings;
import org.lamella.solver.Problem;
import org.lamella.solver.internal.Layers;
import org.lamella.solver.internal.Memory;

/**
 * The two boundaries and the rows that fittings touch, from the inside out, with the heat that the
 * fittings bring to each in W and its derivatives.
 */
final class Terminals {
  private final int[] rows;
  private final boolean[] port;
  private final double[] offset;
  private final double[] heat;
  private final double[] byVent;
  private final double[][] slope;
  private double reference;

  Terminals(Problem problem) {
    Fittings fittings = problem.fittings();
    BitSet touched = new BitSet();
    for (Bridge bridge : fittings.bridges()) {
      touched.set(bridge.innerRow());
      touched.set(bridge.outerRow());
    }
    for (int row : fittings.coolers().keySet()) {
      touched.set(row);
    }
    for (int row : fittings.vapourCooled().keySet()) {
      touched.set(row);
    }
    touched.clear(Bridge.NO_ROW);
    BitSet all = (BitSet) touched.clone();
    all.set(1);
    all.set(problem.layers().size());
    int size = all.cardinality();
    Memory.require(4L * Double.BYTES * size * size);
    rows = new int[size];
    port = new boolean[size];
    for (int i = 0, row = 1; i < size; i++, row = all.nextSetBit(row + 1)) {
      rows[i] = row;
      port[i] = touched.get(row) && Double.isNaN(Layers.fixedTemperature(problem, row));
    }
    offset = new double[size];
    heat = new double[size];
    byVent = new double[size];
    slope = new double[size][];
    for (int i = 0; i < size; i++) {
      slope[i] = new double[size];
    }
  }

  int size() {
    return rows.length;
  }

  int row(int terminal) {
    return rows[terminal];
  }

  /** The terminal of a row; negative for {@link Bridge#NO_ROW}. */
  int of(int row) {
    return Arrays.binarySearch(rows, row);
  }

  boolean isPort(int terminal) {
    return port[terminal];
  }

  /** Sets new temperatures, as offsets from a reference in K, and clears the heat flows. */
  void reset(double newReference, double[] offsets) {
    reference = newReference;
    System.arraycopy(offsets, 0, offset, 0, offset.length);
    Arrays.fill(heat, 0);
    Arrays.fill(byVent, 0);
    for (double[] row : slope) {
      Arrays.fill(row, 0);
    }
  }

  double temperature(int terminal) {
    return reference + offset[terminal];
  }

  /** How much warmer a bridge's outer end is than its inner, in K; NaN for a plain power. */
  double rise(Bridge bridge) {
    int outer = of(bridge.outerRow());
    return (outer < 0 ? bridge.outerTemperature() - reference : offset[outer])
        - offset[of(bridge.innerRow())];
  }

  double heat(int terminal) {
    return heat[terminal];
  }

  /** The derivative of the heat into one terminal by the temperature of another. */
  double slope(int into, int by) {
    return slope[into][by];
  }

  /** The derivative of the heat into a terminal by the vented flow. */
  double byVent(int terminal) {
    return byVent[terminal];
  }

  /**
   * Adds heat into a terminal, and its derivative by the vented flow. A negative terminal is
   * ignored.
   */
  void add(int into, double watts, double byVented) {
    if (into >= 0) {
      heat[into] += watts;
      byVent[into] += byVented;
    }
  }

  void addSlope(int into, int by, double value) {
    if (into >= 0 && by >= 0) {
      slope[into][by] += value;
    }
  }
}
