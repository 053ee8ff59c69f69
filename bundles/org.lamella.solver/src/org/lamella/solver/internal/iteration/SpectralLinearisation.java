package org.lamella.solver.internal.iteration;

import java.util.Arrays;
import org.lamella.solver.Settings;
import org.lamella.solver.internal.linear.Gmres;
import org.lamella.solver.internal.linear.Vectors;
import org.lamella.solver.internal.network.ConductionLink;
import org.lamella.solver.internal.network.HeatStore;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;

/**
 * The linear system of a stack with several spectral bands. The bands are coupled only through the
 * temperatures. For given temperatures each band's radiation is solved directly, and the
 * temperatures are found by GMRES, preconditioned with a {@link CoarseModel}. The work therefore
 * grows linearly with the number of bands. The vectors passed to GMRES have one entry per node.
 */
final class SpectralLinearisation implements Linearisation {
  /** The memory limit of the GMRES basis. It sets the number of steps, within the bounds below. */
  private static final int MAX_BASIS_ENTRIES = 8_000_000;

  private static final int MIN_STEPS = 20;
  private static final int MAX_STEPS = 300;

  /**
   * The forcing term of the inexact Newton method. GMRES must reduce the residual to this factor
   * times the relative size of the step, within the bounds below. That keeps the convergence
   * quadratic.
   */
  private static final double FORCING = 0.1;

  private static final double LOOSEST = 1e-3;
  private static final double TIGHTEST = 1e-6;

  /**
   * No later step corrects a derivative, so it is solved to the tightest tolerance that a user can
   * set.
   */
  private static final double DERIVATIVE_REDUCTION = 1e-9;

  /**
   * Steps are divided by T plus this multiple of {@link NetworkState#floor}, which is not 0 even at
   * 0 K.
   */
  private static final double SCALE_FLOORS = 100;

  private final NetworkState state;
  private final NetworkGrid grid;
  private final NewtonStep newtonStep;
  private final Settings settings;
  private final CoarseModel coarse;
  private final double[] heat;
  private final double[] change;

  /** The temperatures by which the steps are measured. */
  private final double[] scale;

  private final double[] heldHeat;
  private boolean accurate;

  SpectralLinearisation(NetworkState state, NewtonStep newtonStep, Settings settings) {
    this.state = state;
    this.newtonStep = newtonStep;
    this.settings = settings;
    grid = state.grid();
    coarse = new CoarseModel(state);
    heat = new double[grid.size()];
    change = new double[grid.size()];
    heldHeat = new double[grid.size()];
    scale = new double[grid.nodeCount()];
  }

  @Override
  public void prepare() {
    coarse.prepare();
    for (int b = 0; b < state.bandCount(); b++) {
      settings.checkCancelled();
      state.balance(b).matrix().factorise();
    }
    for (int i = 0; i < scale.length; i++) {
      scale[i] = state.temperature(grid.node(i)) + SCALE_FLOORS * state.floor();
    }
  }

  @Override
  public boolean step(int[] held, double[] changes) {
    double[] step = new double[scale.length];
    for (int i = 0; i < held.length; i++) {
      step[grid.indexOf(held[i])] = changes[i];
    }
    spread(solve(step, true), heldHeat);
    spread(step, newtonStep.temperatures());
    return accurate;
  }

  @Override
  public double heatInto(int node) {
    return heldHeat[node];
  }

  @Override
  public UnitResponse respond(int warmedNode) {
    double[] step = new double[scale.length];
    step[grid.indexOf(warmedNode)] = 1;
    spread(solve(step, false), heat);
    spread(step, change);
    return new UnitResponse(warmedNode, heat, UnitResponse.stored(grid, change));
  }

  @Override
  public boolean[] isolated() {
    return coarse.isolated();
  }

  private void spread(double[] byNode, double[] byUnknown) {
    for (int i = 0; i < byNode.length; i++) {
      byUnknown[grid.node(i)] = byNode[i];
    }
  }

  /**
   * Takes a step that is given at the held nodes and fills in the free ones. Returns the heat into
   * the held nodes.
   */
  private double[] solve(double[] step, boolean fromResidual) {
    double[] first = relative(coarse.solve(heatAfter(step, fromResidual)));
    double size = Math.sqrt(Vectors.dot(first, first) / first.length);
    double reduction =
        fromResidual ? Math.max(TIGHTEST, Math.min(LOOSEST, FORCING * size)) : DERIVATIVE_REDUCTION;
    double[] found = new double[step.length];
    int steps = Math.max(MIN_STEPS, Math.min(MAX_STEPS, MAX_BASIS_ENTRIES / step.length));
    accurate = Gmres.solve(this::preconditioned, first, found, reduction, steps);
    for (int i = 0; i < step.length; i++) {
      step[i] += found[i] * scale[i];
    }
    // The coarse model passes the remaining residual to the held nodes, so that energy is conserved
    // exactly.
    double[] received = heatAfter(step, fromResidual);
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
    return relative(coarse.solve(heatAfter(step, false)));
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
  private double[] heatAfter(double[] step, boolean fromResidual) {
    settings.checkCancelled();
    double[] sum = new double[step.length];
    for (int b = 0; b < state.bandCount(); b++) {
      double[] into = fromResidual ? newtonStep.band(b) : change;
      if (fromResidual) {
        state.balance(b).copyHeat(heat);
      } else {
        Arrays.fill(heat, 0);
      }
      spread(step, into);
      state.balance(b).matrix().solve(heat, into);
      for (int i = 0; i < step.length; i++) {
        sum[i] += heat[grid.node(i)];
      }
    }
    // Adding one flow to both ends means that a stiff conductor loses no heat to rounding.
    for (int i = 0; i < grid.conductorCount(); i++) {
      ConductionLink conductor = grid.conductor(i);
      double flow =
          fromResidual ? conductor.flow(newtonStep.temperatures()) : conductor.gain(change);
      sum[i] += flow;
      sum[i + 1] -= flow;
    }
    for (int i = 0; i < grid.storeCount(); i++) {
      HeatStore store = grid.store(i);
      int at = grid.indexOf(store.node());
      sum[at] -= fromResidual ? store.flow(step[at]) : store.slope() * step[at];
    }
    return sum;
  }
}
