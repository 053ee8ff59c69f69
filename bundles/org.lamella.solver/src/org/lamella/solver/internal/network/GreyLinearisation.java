package org.lamella.solver.internal.network;

import java.util.Arrays;

/** With one band, the Jacobian is solved directly. */
final class GreyLinearisation implements Linearisation {
  private final State state;

  GreyLinearisation(State state) {
    this.state = state;
  }

  @Override
  public void prepare() {
    state.balances[0].matrix.factorise();
  }

  @Override
  public boolean step() {
    Balance balance = state.balances[0];
    Arrays.fill(balance.change, 0, state.grid.size, 0);
    balance.matrix.solve(balance.heat, balance.change);
    return true;
  }

  @Override
  public double heatInto(int node) {
    return state.balances[0].heat[node];
  }

  @Override
  public double derivative(int of, int by) {
    double[] heat = new double[state.grid.size];
    double[] change = new double[heat.length];
    change[by] = 1;
    state.balances[0].matrix.solve(heat, change);
    if (of != by) {
      return heat[of];
    }
    // What the others gain: the node's own figure is a small difference if its link is stiff.
    double sum = 0;
    for (int k = 0; k < heat.length; k++) {
      sum -= state.grid.isFixed[k] && k != by ? heat[k] : 0;
    }
    return sum;
  }

  @Override
  public boolean[] cutOff() {
    return state.balances[0].matrix.cutOff();
  }
}
