package org.lamella.solver.internal.time;

/** The coefficients of the Runge-Kutta method that {@link Integrator} uses. */
final class ButcherTableau {
  /** The diagonal weight: the root of 6γ³ − 18γ² + 9γ − 1 that makes the method A-stable. */
  static final double GAMMA = 0.435866521508459;

  /**
   * The weights a_sj of the earlier stages j in each implicit stage s. Stage 0 is the start of the
   * step.
   */
  static final double[][] WEIGHTS = {
    {GAMMA},
    {(6 * GAMMA - 4 * GAMMA * GAMMA - 1) / (4 * GAMMA), (1 - 2 * GAMMA) / (4 * GAMMA)},
    {
      (6 * GAMMA - 1) / (12 * GAMMA),
      -1 / ((24 * GAMMA - 12) * GAMMA),
      (6 * GAMMA - 6 * GAMMA * GAMMA - 1) / (6 * GAMMA - 3)
    }
  };

  private ButcherTableau() {}
}
