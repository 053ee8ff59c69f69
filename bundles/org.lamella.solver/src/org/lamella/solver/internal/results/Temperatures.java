package org.lamella.solver.internal.results;

import org.lamella.solver.Blanket;
import org.lamella.solver.Planck;
import org.lamella.solver.internal.iteration.Newton;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.network.RadiationSite;
import org.lamella.solver.internal.network.ScreenRadiator;
import org.lamella.solver.internal.refinement.ResultVector;

/**
 * The temperatures to report: those of the finest mesh, shifted in each row so that its faces have
 * their extrapolated values. In K, and NaN where undefined.
 */
final class Temperatures {
  private final NetworkState state;
  private final Newton newton;
  private final double[] shifted;

  Temperatures(Newton newton, ResultVector extrapolated, ResultVector onFinestMesh) {
    this.newton = newton;
    state = newton.state();
    NetworkGrid grid = state.grid();
    shifted = new double[grid.size()];
    double before = 0;
    for (int r = 0; r < grid.rowCount(); r++) {
      GridRow row = grid.row(r);
      double after = extrapolated.face(r) - onFinestMesh.face(r);
      after = Double.isNaN(after) ? 0 : after;
      double from = grid.coordinate(row.innerNode());
      for (int k = row.innerNode() + 1; k < row.outerNode(); k++) {
        double part = (grid.coordinate(k) - from) / (grid.coordinate(row.outerNode()) - from);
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

  /**
   * The temperature for an offset, clamped so that rounding and extrapolation cannot make it
   * unphysical.
   */
  double ofOffset(double offset) {
    return bounded(state.reference() + offset);
  }

  double brightness(RadiationSite site) {
    return newton.isDefined(site.first()) ? bounded(state.brightness(site)) : Double.NaN;
  }

  /**
   * The temperature of a face. In vacuum there is no material, so it is the brightness temperature.
   */
  double face(int node, RadiationSite site) {
    return newton.isDefined(node) ? at(node) : brightness(site);
  }

  /** The temperature of a row's outer face; of its last foil, if that face is in vacuum. */
  double outermost(GridRow row) {
    if (row.layer() instanceof Blanket && !newton.isDefined(row.outerNode())) {
      for (int r = row.outer().radiator() - 1; r >= row.inner().radiator(); r--) {
        if (state.grid().radiator(r) instanceof ScreenRadiator foil) {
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
