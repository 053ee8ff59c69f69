package org.lamella.solver.internal.results;

import org.lamella.solver.internal.iteration.Newton;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.NetworkGrid;

/** The change in the heat flux across a row due to the heat that it stores; 0 in a steady state. */
final class StoredHeat {
  /**
   * For each node, the heat flow in W/m² into its heat capacity and those of all nodes inside it.
   */
  private final double[] upTo;

  private double passed;

  /** For a solved state, just outside the inner wall. */
  StoredHeat(Newton newton) {
    NetworkGrid grid = newton.state().grid();
    upTo = new double[grid.nodeCount()];
    for (int i = 0; i < grid.storeCount(); i++) {
      upTo[grid.indexOf(grid.store(i).node())] = newton.flow(grid.store(i));
    }
    for (int i = 1; i < upTo.length; i++) {
      upTo[i] += upTo[i - 1];
    }
    passed = upTo[0];
  }

  /** Moves on to the outer face of a row. */
  void pass(GridRow row) {
    passed = upTo[row.outer().conductor()];
  }

  /** The heat flow stored between the current face and the conductor with this index, in W/m². */
  double before(int conductor) {
    return upTo[conductor] - passed;
  }
}
