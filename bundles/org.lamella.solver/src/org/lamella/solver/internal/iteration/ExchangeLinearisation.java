package org.lamella.solver.internal.iteration;

import org.lamella.solver.internal.linear.LinkMatrix;
import org.lamella.solver.internal.linear.Vectors;
import org.lamella.solver.internal.network.HeatStore;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.network.RadiationExchange;

/**
 * The linear system of a stack whose radiation is a {@link RadiationExchange}. Only the nodes are
 * unknown, and their full Jacobian is factorised directly.
 */
final class ExchangeLinearisation implements Linearisation {
  private final NetworkState state;
  private final NetworkGrid grid;
  private final NewtonStep step;
  private final LinkMatrix matrix = new LinkMatrix();

  /** The net heat into each node before the step, and into each held node after it. */
  private double[] residual;

  private double[] heat;
  private double[] noChange = new double[0];

  ExchangeLinearisation(NetworkState state, NewtonStep step) {
    this.state = state;
    this.step = step;
    grid = state.grid();
  }

  @Override
  public void prepare() {
    int nodes = grid.nodeCount();
    int[] start = new int[nodes + 1];
    boolean[] held = new boolean[nodes];
    residual = new double[nodes];
    for (int i = 0; i < nodes; i++) {
      int node = grid.node(i);
      start[i + 1] = start[i] + nodes - 1 - i;
      held[i] = grid.isHeld(node);
      residual[i] = grid.isFixed(node) ? 0 : grid.given(node);
    }
    matrix.reset(nodes, start, held);
    state.exchange().addTo(state, residual, matrix);
    noChange = Vectors.atLeast(noChange, grid.size());
    for (int i = 0; i < grid.conductorCount(); i++) {
      double flow = grid.conductor(i).flow(noChange);
      residual[i] += flow;
      residual[i + 1] -= flow;
      grid.conductor(i).addTo(matrix, i, i + 1);
    }
    for (int i = 0; i < grid.storeCount(); i++) {
      HeatStore store = grid.store(i);
      int at = grid.indexOf(store.node());
      residual[at] -= store.flow(0);
      matrix.addSink(at, store.slope());
    }
    matrix.factorise();
  }

  @Override
  public boolean step(int[] held, double[] changes) {
    double[] change = new double[residual.length];
    for (int i = 0; i < held.length; i++) {
      change[grid.indexOf(held[i])] = changes[i];
    }
    heat = residual.clone();
    matrix.solve(heat, change);
    spread(change, step.temperatures());
    return true;
  }

  @Override
  public double heatInto(int node) {
    return heat[grid.indexOf(node)];
  }

  @Override
  public UnitResponse respond(int warmedNode) {
    double[] response = new double[residual.length];
    double[] change = new double[residual.length];
    change[grid.indexOf(warmedNode)] = 1;
    matrix.solve(response, change);
    double stored = UnitResponse.stored(grid, spread(change, new double[grid.size()]));
    return new UnitResponse(warmedNode, spread(response, new double[grid.size()]), stored);
  }

  @Override
  public boolean[] isolated() {
    boolean[] byNode = matrix.isolated();
    if (byNode == null) {
      return null;
    }
    boolean[] byUnknown = new boolean[grid.size()];
    for (int i = 0; i < byNode.length; i++) {
      byUnknown[grid.node(i)] = byNode[i];
    }
    return byUnknown;
  }

  private double[] spread(double[] byNode, double[] byUnknown) {
    for (int i = 0; i < byNode.length; i++) {
      byUnknown[grid.node(i)] = byNode[i];
    }
    return byUnknown;
  }
}
