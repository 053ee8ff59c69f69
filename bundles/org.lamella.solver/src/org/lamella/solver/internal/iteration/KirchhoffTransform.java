package org.lamella.solver.internal.iteration;

import java.util.function.DoubleUnaryOperator;
import org.lamella.solver.Planck;
import org.lamella.solver.internal.network.ConductionLink;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.roots.Roots;

/**
 * Takes a node's Newton step in the variable u = cT + rT⁴ instead of T (Kirchhoff's transform). The
 * weights c and r are set by how strongly the node conducts and radiates. The move ΔT solves u(T +
 * ΔT) − u(T) = u′(T) × step, which is exact for pure conduction and for pure radiation, down to 0
 * K.
 */
final class KirchhoffTransform {
  /**
   * Below this multiple of {@link NetworkState#floor}, a node may cool faster, to reach 0 K in few
   * moves.
   */
  static final double NEAR_ZERO = 100;

  /** For a smaller relative step, three terms of the series for the inverse of u are enough. */
  private static final double SMALL_STEP = 0.01;

  /** The Newton steps needed to invert u, starting from an upper bound within a factor of 2. */
  private static final int INVERSION_STEPS = 5;

  /**
   * A move keeps at least this fraction of the temperature, because the slope of T⁴ vanishes at 0
   * K.
   */
  private static final double MIN_REMAINING = 0.05;

  private static final double MIN_REMAINING_NEAR_ZERO = 1e-4;

  /** The accuracy of a move along curves, as a fraction of the temperature. */
  private static final double MOVE_ACCURACY = 1e-16;

  private final NetworkState state;
  private final NetworkGrid grid;

  KirchhoffTransform(NetworkState state) {
    this.state = state;
    grid = state.grid();
  }

  /** Returns the move in K for a node's temperature and Newton step, both in K. */
  double move(int node, double temperature, double step) {
    double radiative = state.radiative(node);
    double share = radiative > 0 ? radiative / (radiative + state.conductive(node)) : 0;
    if (Math.abs(step) < SMALL_STEP * temperature && temperature > state.floor()) {
      double curve = share * step / temperature;
      return step * (1 - 1.5 * curve + 4.5 * curve * curve - curve * step / temperature);
    }
    double unit = Math.max(temperature, state.floor());
    double now = temperature / unit;
    double target = (1 - share) * now + share * now * now * now * now / 4 + step / unit;
    double x = 0;
    if (target > 0) {
      x = Math.min(target / (1 - share), Math.sqrt(Math.sqrt(4 * target / share)));
      for (int i = 0; i < INVERSION_STEPS; i++) {
        x -=
            ((1 - share) * x + share * x * x * x * x / 4 - target)
                / (1 - share + share * x * x * x);
      }
    }
    double left = temperature > NEAR_ZERO * state.floor() ? MIN_REMAINING : MIN_REMAINING_NEAR_ZERO;
    return Math.max(x * unit, temperature * left) - temperature;
  }

  /** As {@link #move}, with ∫k dT in place of cT, for a conductivity that changes sharply. */
  double moveAlongCurves(int index, double temperature, double step, double ceiling) {
    int node = grid.node(index);
    ConductionLink before = index == 0 ? null : grid.conductor(index - 1);
    ConductionLink after = index == grid.conductorCount() ? null : grid.conductor(index);
    if ((before == null || !before.hasCurve()) && (after == null || !after.hasCurve())) {
      return move(node, temperature, step);
    }
    double unit = Math.max(temperature, state.floor());
    double radiative = state.radiative(node) / (4 * Planck.SIGMA * unit * unit * unit);
    double target = (state.conductive(node) + state.radiative(node)) * step;
    double low = step > 0 ? 0 : (MIN_REMAINING - 1) * temperature;
    double high = step > 0 ? ceiling - temperature : 0;
    DoubleUnaryOperator heatChange =
        move -> {
          double to = temperature + move;
          return state.conductive(node) * move
              + radiative * (Planck.emission(to) - Planck.emission(temperature))
              + (before == null ? 0 : before.nonlinearPart(temperature, to))
              + (after == null ? 0 : after.nonlinearPart(temperature, to));
        };
    return Roots.whereReaches(heatChange, target, low, high, MOVE_ACCURACY * unit);
  }
}
