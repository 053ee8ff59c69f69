package org.lamella.solver.internal.iteration;

import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.NetworkGrid;

/**
 * Where the heat goes when one held node warms by 1 K and all free unknowns follow, in W/(m² K). It
 * is valid only until its {@link Linearisation} is used again.
 *
 * @param warmedNode the node that warms
 * @param heat the heat that each other held node gains, indexed by unknown
 * @param stored the heat that all heat capacities gain
 */
record UnitResponse(int warmedNode, double[] heat, double stored) {
  /**
   * The heat that a held node gains. For the warmed node it is found from what the others gain,
   * because the direct value is a small difference of large numbers if its link is stiff.
   */
  double into(int node, NetworkGrid grid) {
    return node == warmedNode ? -lost(grid, true) : heat[node];
  }

  /** The heat that the warmed node loses to heat capacities, fixed nodes and, optionally, ports. */
  double lost(NetworkGrid grid, boolean toPorts) {
    double sum = stored;
    for (int r = 0; r < grid.rowCount(); r++) {
      GridRow row = grid.row(r);
      int node = row.outerNode();
      if (node != warmedNode
          && (toPorts ? grid.isHeld(node) : grid.isFixed(node))
          && row.ownsNode()) {
        sum += heat[node];
      }
    }
    return sum;
  }

  /** The heat that all heat capacities gain for the given temperature changes. */
  static double stored(NetworkGrid grid, double[] change) {
    double sum = 0;
    for (int i = 0; i < grid.storeCount(); i++) {
      sum += grid.store(i).slope() * change[grid.store(i).node()];
    }
    return sum;
  }
}
