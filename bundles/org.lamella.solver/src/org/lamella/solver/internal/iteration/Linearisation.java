package org.lamella.solver.internal.iteration;

import org.lamella.solver.internal.network.NetworkState;

/** The Jacobian of the insulation in a {@link NetworkState}, and the linear solves that use it. */
interface Linearisation {
  /** Factorises the Jacobians that the state has just assembled. */
  void prepare();

  /**
   * Finds the Newton step of the free unknowns, and leaves it in the {@link NewtonStep}.
   *
   * @param held the held nodes whose temperatures change
   * @param changes the change of each, in K
   * @return whether the step is accurate
   */
  boolean step(int[] held, double[] changes);

  /** The heat into a held node after that step, in W/m². */
  double heatInto(int node);

  /** The response to warming one held node by 1 K. The Newton step is not changed. */
  UnitResponse respond(int warmedNode);

  /** Marks the unknowns with no path to a held node or a heat capacity; null if there are none. */
  boolean[] isolated();
}
