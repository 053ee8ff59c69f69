package org.lamella.solver.internal.results;

import org.lamella.solver.Blanket;
import org.lamella.solver.Planck;
import org.lamella.solver.internal.iteration.Newton;
import org.lamella.solver.internal.network.Foil;
import org.lamella.solver.internal.network.Grid;
import org.lamella.solver.internal.network.Row;
import org.lamella.solver.internal.network.Site;
import org.lamella.solver.internal.network.State;
import org.lamella.solver.internal.refinement.ResultVector;

/**
 * The temperatures to report: those of the finest mesh, shifted in each row so that its faces have
 * their extrapolated values. In K, and NaN where undefined.
 */
final class Temperatures {
  private final State state;
  private final Newton newton;
  private final double[] shifted;

  Temperatures(Newton newton, ResultVector best, ResultVector fine) {
    this.newton = newton;
    state = newton.state();
    Grid grid = state.grid();
    shifted = new double[grid.size()];
    double before = 0;
    for (int r = 0; r < grid.rowCount(); r++) {
      Row row = grid.row(r);
      double after = best.face(r) - fine.face(r);
      after = Double.isNaN(after) ? 0 : after;
      double from = grid.mark(row.innerNode());
      for (int k = row.innerNode() + 1; k < row.outerNode(); k++) {
        double part = (grid.mark(k) - from) / (grid.mark(row.outerNode()) - from);
        shifted[k] = state.offset(k) + before + part * (after - before);
      }
      shifted[row.outerNode()] = state.offset(row.outerNode()) + after;
      before = after;
    }
    state.emit();
  }

  /** The temperature of a node. */
  double at(int node) {
    if (state.grid().isFixed(node)) {
      return state.grid().given(node);
    }
    return newton.isDefined(node) ? ofOffset(shifted[node]) : Double.NaN;
  }

  /** Rounding and extrapolation may not carry a value beyond the bounds that physics sets. */
  double ofOffset(double offset) {
    return bounded(state.reference() + offset);
  }

  double brightness(Site site) {
    return newton.isDefined(site.first()) ? bounded(state.brightness(site)) : Double.NaN;
  }

  /** The temperature of a face; in vacuum, that which a speck of grey dust would have there. */
  double face(int node, Site site) {
    return newton.isDefined(node) ? at(node) : brightness(site);
  }

  /** The temperature of a row's outer face; of its last screen, if that face is in vacuum. */
  double outermost(Row row) {
    if (row.layer() instanceof Blanket && !newton.isDefined(row.outerNode())) {
      for (int r = row.outer().radiator() - 1; r >= row.inner().radiator(); r--) {
        if (state.grid().radiator(r) instanceof Foil foil) {
          return at(foil.node());
        }
      }
    }
    return row.ownsNode() ? at(row.outerNode()) : face(row.outerNode(), row.outer().site());
  }

  private double bounded(double temperature) {
    return state.range().heated()
        ? Math.max(0, temperature)
        : Math.max(state.reference(), Math.min(state.range().highest(), temperature));
  }

  /** The brightness temperature of the mean potential, or the one of the two that is defined. */
  static double meanBrightness(double a, double b) {
    if (a == b || Double.isNaN(a + b)) {
      return Double.isNaN(a) ? b : a;
    }
    return Planck.temperature((Planck.emission(a) + Planck.emission(b)) / 2);
  }
}
