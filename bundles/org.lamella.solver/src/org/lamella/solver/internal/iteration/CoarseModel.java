package org.lamella.solver.internal.iteration;

import java.util.Arrays;
import org.lamella.solver.internal.Memory;
import org.lamella.solver.internal.linear.LinkMatrix;
import org.lamella.solver.internal.network.ConductionLink;
import org.lamella.solver.internal.network.MediumRadiator;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;

/**
 * The preconditioner for GMRES. It is the Jacobian with the streams of each site merged into one,
 * and the bands merged into a few clusters of similar optical thickness. That is small enough to
 * solve directly.
 */
final class CoarseModel {
  private static final int MAX_CLUSTERS = 6;

  /**
   * Below this optical thickness a medium is nearly transparent, so its bands need not be told
   * apart.
   */
  private static final double CLEAR = 0.3;

  private final NetworkState state;
  private final NetworkGrid grid;
  private final LinkMatrix matrix = new LinkMatrix();
  private final int[] cluster;
  private final int clusters;

  /** The coarse index of each fine unknown. For a stream, it is the index in the first cluster. */
  private final int[] coarseIndex;

  private final int[] start;
  private final boolean[] held;
  private final double[] heat;
  private final double[] change;

  CoarseModel(NetworkState state) {
    this.state = state;
    grid = state.grid();
    cluster = new int[state.bandCount()];
    clusters = assignClusters();
    coarseIndex = new int[grid.size()];
    int size = 0;
    for (int k = 0, site = 0; k < grid.size(); ) {
      int end = grid.isNode(k) ? k + 1 : grid.site(site++).last() + 1;
      Arrays.fill(coarseIndex, k, end, size);
      size += grid.isNode(k) ? 1 : clusters;
      k = end;
    }
    int[] reach = new int[size];
    held = new boolean[size];
    for (int k = 0; k < grid.size(); k++) {
      int last = grid.reach(k);
      reach[coarseIndex[k]] = coarseIndex[last] + (grid.isNode(last) ? 0 : clusters - 1);
      held[coarseIndex[k]] = grid.isHeld(k);
    }
    start = new int[size + 1];
    for (int k = 0, furthest = 0; k < size; k++) {
      furthest = Math.max(furthest, reach[k]);
      start[k + 1] = start[k] + furthest - k;
    }
    Memory.require(32L * start[size]);
    heat = new double[size];
    change = new double[size];
  }

  /** Collapses the bands' Jacobians, which must not have been factorised yet. */
  void prepare() {
    matrix.reset(heat.length, start, held);
    int[] target = new int[grid.size()];
    double[] total = new double[grid.size()];
    double[] share = new double[grid.size()];
    for (int c = 0; c < clusters; c++) {
      for (int k = 0; k < grid.size(); k++) {
        target[k] = coarseIndex[k] + (grid.isNode(k) ? 0 : c);
        total[k] = 0;
      }
      for (int b = 0; b < cluster.length; b++) {
        for (int i = 0; cluster[b] == c && i < grid.nodeCount(); i++) {
          total[grid.node(i)] += state.balance(b).slope(grid.node(i));
        }
      }
      for (int b = 0; b < cluster.length; b++) {
        if (cluster[b] == c) {
          for (int k = 0; k < grid.size(); k++) {
            share[k] = grid.isNode(k) ? state.balance(b).slope(k) / total[k] : share[k - 1];
          }
          state.balance(b).matrix().collapseInto(matrix, target, share);
        }
      }
    }
    for (int i = 0; i < grid.storeCount(); i++) {
      matrix.addSink(coarseIndex[grid.store(i).node()], grid.store(i).slope());
    }
    for (int i = 0; i < grid.conductorCount(); i++) {
      ConductionLink conductor = grid.conductor(i);
      conductor.addTo(matrix, coarseIndex[conductor.inner()], coarseIndex[conductor.outer()]);
    }
    matrix.factorise();
  }

  /**
   * Returns the temperature changes in K that balance the given net heat into each node, in W/m².
   * On return, the entries of the held nodes give the heat that they receive after those changes.
   */
  double[] solve(double[] nodeHeat) {
    Arrays.fill(heat, 0);
    Arrays.fill(change, 0);
    for (int i = 0; i < nodeHeat.length; i++) {
      heat[coarseIndex[grid.node(i)]] = nodeHeat[i];
    }
    matrix.solve(heat, change);
    double[] nodeChange = new double[nodeHeat.length];
    for (int i = 0; i < nodeHeat.length; i++) {
      nodeChange[i] = change[coarseIndex[grid.node(i)]];
      nodeHeat[i] = heat[coarseIndex[grid.node(i)]];
    }
    return nodeChange;
  }

  /** See {@link Linearisation#isolated}. */
  boolean[] isolated() {
    boolean[] coarse = matrix.isolated();
    if (coarse == null) {
      return null;
    }
    boolean[] fine = new boolean[grid.size()];
    for (int k = 0; k < fine.length; k++) {
      fine[k] = coarse[coarseIndex[k]];
      for (int c = 1; c < clusters && !grid.isNode(k); c++) {
        fine[k] &= coarse[coarseIndex[k] + c];
      }
    }
    return fine;
  }

  private int assignClusters() {
    if (cluster.length <= MAX_CLUSTERS) {
      Arrays.setAll(cluster, b -> b);
      return cluster.length;
    }
    double[] key = new double[cluster.length];
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int b = 0; b < key.length; b++) {
      for (int r = 0; r < grid.rowCount(); r++) {
        MediumRadiator slab = grid.row(r).slab();
        key[b] += slab == null ? 0 : Math.log(CLEAR + slab.opticalThickness(state, b, true));
      }
      least = Math.min(least, key[b]);
      most = Math.max(most, key[b]);
    }
    int count = (int) Math.min(MAX_CLUSTERS, 1 + (most - least));
    for (int b = 0; b < key.length; b++) {
      cluster[b] = (int) (count * (key[b] - least) / (most - least + 1e-6));
    }
    return count;
  }
}
