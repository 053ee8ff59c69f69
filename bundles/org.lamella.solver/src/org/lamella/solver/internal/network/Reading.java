package org.lamella.solver.internal.network;

/**
 * The results that have the same meaning on every mesh, so that they can be compared and
 * extrapolated. Temperatures are counted from the state's reference, and are NaN where undefined.
 */
final class Reading {
  private final int rows;

  /** For each row its heat, face and middle; then the flux's two derivatives. */
  private final double[] values;

  private Reading(int rows, double[] values) {
    this.rows = rows;
    this.values = values;
  }

  /** Reads a solved state; with slopes only if both boundaries are fixed. */
  static Reading of(State state, Newton newton, boolean slopes) {
    Grid grid = state.grid;
    int rows = grid.rows.size();
    double[] values = new double[3 * rows + 2];
    for (int r = 0; r < rows; r++) {
      Row row = grid.rows.get(r);
      int node = row.outerNode;
      values[r] = newton.heatOutOf(row);
      values[rows + r] = newton.isDefined(node) ? state.offset[node] : Double.NaN;
      if (row.slab != null) {
        int above = row.slab.node[row.slab.node.length / 2];
        int below = row.slab.node[row.slab.node.length / 2 - 1];
        values[2 * rows + r] =
            newton.isDefined(above) ? (state.offset[above] + state.offset[below]) / 2 : Double.NaN;
      }
    }
    if (slopes) {
      values[3 * rows] = newton.linearisation().derivative(0, 0);
      values[3 * rows + 1] =
          newton.linearisation().derivative(0, grid.rows.get(rows - 1).outerNode);
    }
    return new Reading(rows, values);
  }

  /** The heat that the row with this index takes out of the stack, per area of the inner wall. */
  double heat(int row) {
    return values[row];
  }

  /** The temperature of a row's outer face. */
  double face(int row) {
    return values[rows + row];
  }

  /** The temperature at a medium's mid-depth. */
  double middle(int row) {
    return values[2 * rows + row];
  }

  double byInner() {
    return values[3 * rows];
  }

  double byOuter() {
    return values[3 * rows + 1];
  }

  /** The largest heat that any row takes or gives. */
  double largestHeat() {
    double largest = 0;
    for (int r = 0; r < rows; r++) {
      largest = Math.max(largest, Math.abs(values[r]));
    }
    return largest;
  }

  /** Richardson's extrapolation, from this and the reading on a mesh of half as many cells. */
  Reading extrapolated(Reading coarser) {
    return plus(1.0 / 3, plus(-1, coarser));
  }

  /** This plus a multiple of another reading; null counts as 0. */
  Reading plus(double factor, Reading other) {
    if (other == null) {
      return this;
    }
    double[] sum = new double[values.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = values[i] + factor * other.values[i];
    }
    return new Reading(rows, sum);
  }

  /**
   * The largest relative difference from another reading: in the heat flux, the derivatives and the
   * temperature difference of the boundaries and, times a weight, in any temperature.
   */
  double distance(Reading other, double reference, double temperatureWeight) {
    double range = 0;
    for (int i = rows; i < 2 * rows; i++) {
      range = Math.abs(values[i]) > range ? Math.abs(values[i]) : range;
    }
    // A flux that is the small difference of larger ones is measured against a part of those.
    double largest = relative(0, other, Math.abs(values[0]) + 1e-7 * largestHeat());
    largest = Math.max(largest, relative(rows - 1, other, largestHeat()));
    largest = Math.max(largest, relative(rows, other, range));
    largest = Math.max(largest, relative(2 * rows - 1, other, range));
    for (int i = 3 * rows; i < values.length; i++) {
      largest =
          Math.max(largest, relative(i, other, Math.abs(values[i]) + 1e-3 * Math.abs(byInner())));
    }
    for (int i = rows; i < 3 * rows; i++) {
      double size = Math.abs(reference + values[i]) + 0.02 * range + 1e-3;
      largest = Math.max(largest, temperatureWeight * relative(i, other, size));
    }
    return largest;
  }

  private double relative(int index, Reading other, double size) {
    double difference = Math.abs(values[index] - other.values[index]);
    return difference > 0 && size > 0 ? difference / size : 0;
  }
}
