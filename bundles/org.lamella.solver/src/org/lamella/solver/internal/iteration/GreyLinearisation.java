package org.lamella.solver.internal.iteration;

import java.util.Arrays;
import org.lamella.solver.internal.linear.Vectors;
import org.lamella.solver.internal.network.NetworkState;

/** The linear system of a grey stack. With a single band, the Jacobian is factorised directly. */
final class GreyLinearisation implements Linearisation {
  private final NetworkState state;
  private final NewtonStep step;
  private double[] heat = new double[0];
  private double[] response = new double[0];
  private double[] responseChange = new double[0];

  GreyLinearisation(NetworkState state, NewtonStep step) {
    this.state = state;
    this.step = step;
  }

  @Override
  public void prepare() {
    heat = Vectors.atLeast(heat, state.grid().size());
    state.balance(0).matrix().factorise();
  }

  @Override
  public boolean step(int[] held, double[] changes) {
    double[] change = step.temperatures();
    Arrays.fill(change, 0, state.grid().size(), 0);
    for (int i = 0; i < held.length; i++) {
      change[held[i]] = changes[i];
    }
    state.balance(0).copyHeat(heat);
    state.balance(0).matrix().solve(heat, change);
    return true;
  }

  @Override
  public double heatInto(int node) {
    return heat[node];
  }

  @Override
  public UnitResponse respond(int warmedNode) {
    response = Vectors.zeroed(response, state.grid().size());
    responseChange = Vectors.zeroed(responseChange, state.grid().size());
    responseChange[warmedNode] = 1;
    state.balance(0).matrix().solve(response, responseChange);
    return new UnitResponse(
        warmedNode, response, UnitResponse.stored(state.grid(), responseChange));
  }

  @Override
  public boolean[] isolated() {
    return state.balance(0).matrix().isolated();
  }
}
