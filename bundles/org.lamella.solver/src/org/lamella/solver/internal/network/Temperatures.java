package org.lamella.solver.internal.network;

/**
 * The temperatures to report: those of the finest mesh, shifted in each row so that its faces have
 * their extrapolated values. In K, and NaN where undefined.
 */
final class Temperatures {
  final State state;
  private final Newton newton;
  private final double[] shifted;

  Temperatures(Refinement refinement, Reading best, Reading fine) {
    state = refinement.state;
    newton = refinement.newton;
    Grid grid = state.grid;
    shifted = new double[grid.size];
    double before = 0;
    for (Row row : grid.rows) {
      double after = best.face(row.number - 1) - fine.face(row.number - 1);
      after = Double.isNaN(after) ? 0 : after;
      double from = grid.mark[row.innerNode];
      for (int k = row.innerNode + 1; k < row.outerNode; k++) {
        double part = (grid.mark[k] - from) / (grid.mark[row.outerNode] - from);
        shifted[k] = state.offset[k] + before + part * (after - before);
      }
      shifted[row.outerNode] = state.offset[row.outerNode] + after;
      before = after;
    }
    state.emit();
  }

  /** The temperature of a node. */
  double at(int node) {
    if (state.grid.isFixed[node]) {
      return state.grid.given[node];
    }
    return newton.isDefined(node) ? ofOffset(shifted[node]) : Double.NaN;
  }

  /** Rounding and extrapolation may not carry a value beyond the bounds that physics sets. */
  double ofOffset(double offset) {
    return bounded(state.reference + offset);
  }

  double brightness(Site site) {
    return brightness(site.first(), site.streams());
  }

  double brightness(int first, Streams streams) {
    return newton.isDefined(first) ? bounded(state.brightness(first, streams)) : Double.NaN;
  }

  /** The temperature of a face; in vacuum, that which a speck of grey dust would have there. */
  double face(int node, Site site) {
    return newton.isDefined(node) ? at(node) : brightness(site);
  }

  private double bounded(double temperature) {
    return state.heated
        ? Math.max(0, temperature)
        : Math.max(state.reference, Math.min(state.highest, temperature));
  }
}
