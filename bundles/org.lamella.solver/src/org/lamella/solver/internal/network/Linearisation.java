package org.lamella.solver.internal.network;

/** The Jacobian of a whole {@link State}, ready to solve with. */
interface Linearisation {
  /** Factorises the Jacobians that the state has just assembled. */
  void prepare();

  /**
   * Finds the Newton step, and leaves it in each balance's {@code change}; the temperatures' step
   * is in the first one's.
   *
   * @return whether the step is accurate
   */
  boolean step();

  /** The heat into a fixed node after that step. */
  double heatInto(int node);

  /** The derivative of the heat into one fixed node by the temperature of another, or itself. */
  double derivative(int of, int by);

  /** For each unknown, whether it is linked to no fixed temperature; null if all are linked. */
  boolean[] cutOff();
}
