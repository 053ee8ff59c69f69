package org.lamella.solver.internal.iteration;

import java.util.Arrays;
import org.lamella.solver.internal.network.NetworkState;

/** A Newton step: the change of every unknown in each band. */
final class NewtonStep {
  private double[][] change = new double[0][];

  /** Sizes the arrays for a state, and reuses those that are large enough. */
  void fit(NetworkState state) {
    int bands = Math.max(1, state.bandCount());
    if (change.length < bands) {
      change = Arrays.copyOf(change, bands);
    }
    for (int b = 0; b < bands; b++) {
      if (change[b] == null || change[b].length < state.grid().size()) {
        change[b] = new double[state.grid().size()];
      }
    }
  }

  /** The changes in a band, by unknown. */
  double[] band(int band) {
    return change[band];
  }

  /** The changes of the temperatures, by unknown: the first band holds them. */
  double[] temperatures() {
    return change[0];
  }
}
