package org.lamella.solver.internal.network;

import java.util.Arrays;
import org.lamella.solver.Settings;

/**
 * With several bands, each band's radiation is solved directly for given temperatures, and the
 * temperatures by GMRES, preconditioned with a {@link CoarseModel}. The work is linear in the
 * bands. Vectors here are indexed as {@link Grid#nodes}.
 */
final class SpectralLinearisation implements Linearisation {
  private static final int MAX_STEPS = 300;
  private static final int MAX_BASIS_ENTRIES = 8_000_000;

  private final State state;
  private final Grid grid;
  private final Settings settings;
  private final CoarseModel coarse;
  private final double[] heat;
  private final double[] change;

  /** The temperatures by which the steps are measured. */
  private final double[] scale;

  private final double[] fixedHeat;
  private boolean accurate;

  SpectralLinearisation(State state, Settings settings) {
    this.state = state;
    this.settings = settings;
    grid = state.grid;
    coarse = new CoarseModel(state);
    heat = new double[grid.size];
    change = new double[grid.size];
    fixedHeat = new double[grid.size];
    scale = new double[grid.nodeCount];
  }

  @Override
  public void prepare() {
    coarse.prepare();
    for (Balance balance : state.balances) {
      settings.checkCancelled();
      balance.matrix.factorise();
    }
    for (int i = 0; i < scale.length; i++) {
      scale[i] = state.temperature(grid.nodes[i]) + 100 * state.floor;
    }
  }

  @Override
  public boolean step() {
    double[] step = new double[scale.length];
    double[] received = solve(step, true);
    for (int i = 0; i < step.length; i++) {
      fixedHeat[grid.nodes[i]] = received[i];
      state.balances[0].change[grid.nodes[i]] = step[i];
    }
    return accurate;
  }

  @Override
  public double heatInto(int node) {
    return fixedHeat[node];
  }

  @Override
  public double derivative(int of, int by) {
    double[] step = new double[scale.length];
    step[Arrays.binarySearch(grid.nodes, 0, step.length, by)] = 1;
    double[] received = solve(step, false);
    double sum = 0;
    for (int i = 0; i < step.length; i++) {
      int node = grid.nodes[i];
      if (grid.isFixed[node] && node != by) {
        sum += of == by ? -received[i] : node == of ? received[i] : 0;
      }
    }
    return sum;
  }

  @Override
  public boolean[] cutOff() {
    return coarse.cutOff();
  }

  /** Completes a step that is given at the fixed nodes, and returns the heat into those. */
  private double[] solve(double[] step, boolean fromResidual) {
    double[] first = relative(coarse.solve(respond(step, fromResidual)));
    double size = Math.sqrt(Gmres.dot(first, first) / first.length);
    // As loose as keeps Newton's method quadratic.
    double reduction = fromResidual ? Math.max(1e-6, Math.min(1e-3, 0.1 * size)) : 1e-9;
    double[] found = new double[step.length];
    int steps = Math.max(20, Math.min(MAX_STEPS, MAX_BASIS_ENTRIES / step.length));
    accurate = Gmres.solve(this::preconditioned, first, found, reduction, steps);
    for (int i = 0; i < step.length; i++) {
      step[i] += found[i] * scale[i];
    }
    // The coarse model leads what is left to the fixed nodes, so that energy is conserved exactly.
    double[] received = respond(step, fromResidual);
    double[] rest = coarse.solve(received);
    for (int i = 0; i < step.length; i++) {
      step[i] += rest[i];
    }
    return received;
  }

  private double[] preconditioned(double[] relativeStep) {
    double[] step = new double[scale.length];
    for (int i = 0; i < step.length; i++) {
      step[i] = -relativeStep[i] * scale[i];
    }
    return relative(coarse.solve(respond(step, false)));
  }

  private double[] relative(double[] step) {
    for (int i = 0; i < step.length; i++) {
      step[i] /= scale[i];
    }
    return step;
  }

  /**
   * The heat into each node after a step of the temperatures, once the radiation has followed it.
   */
  private double[] respond(double[] step, boolean fromResidual) {
    settings.checkCancelled();
    double[] sum = new double[step.length];
    int[] nodes = grid.nodes;
    for (Balance balance : state.balances) {
      double[] into = fromResidual ? balance.change : change;
      if (fromResidual) {
        System.arraycopy(balance.heat, 0, heat, 0, heat.length);
      } else {
        Arrays.fill(heat, 0);
      }
      for (int i = 0; i < step.length; i++) {
        into[nodes[i]] = step[i];
      }
      balance.matrix.solve(heat, into);
      for (int i = 0; i < step.length; i++) {
        sum[i] += heat[nodes[i]];
      }
    }
    // Conductor i joins nodes i and i + 1. Taken as one flow, a stiff one loses no heat to
    // rounding.
    for (int i = 0; i < grid.conductors.size(); i++) {
      Conductor conductor = grid.conductors.get(i);
      double flow =
          fromResidual ? conductor.flow(state.balances[0].change) : conductor.gain(change);
      sum[i] += flow;
      sum[i + 1] -= flow;
    }
    return sum;
  }
}
