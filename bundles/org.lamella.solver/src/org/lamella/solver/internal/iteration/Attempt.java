package org.lamella.solver.internal.iteration;

import java.util.List;

/**
 * The iteration strategies, in the order in which {@link Newton} tries them. A strategy may begin
 * with frozen coefficients (Picard's iteration). The Jacobian then leaves out how the properties
 * change with temperature, which converges slowly but from a poor start too.
 */
public enum Attempt {
  /** Starts from the previous solution. */
  WARM_START(Start.GUESS, 20, 0, 0, StepLimiter.Moves.TRANSFORMED),
  /** Starts from a uniform high temperature. This solves nearly every stack. */
  QUICK(Start.HOT, 20, 6, 0.2, StepLimiter.Moves.TRANSFORMED),
  /**
   * Uses a trust region. This is needed where tightly coupled nodes are moved by different amounts
   * because their transforms differ, or where a node sits on a kink of a property curve.
   */
  DAMPED(Start.HOT, 300, 4, 0.2, StepLimiter.Moves.TRUST_REGION),
  /** Lets the temperatures leave the range of the fixed ones on the way to the solution. */
  UNBOUNDED(Start.HOT, 600, 300, 1e-3, StepLimiter.Moves.UNBOUNDED),
  /** Keeps the coefficients frozen for longest, for very steep property curves. */
  PICARD(Start.HOT, 600, 400, 1e-5, StepLimiter.Moves.LINEAR),
  /** Starts cold. This is needed where the absorptance of a surface falls to 0 as it warms. */
  COLD_START(Start.COLD, 600, 0, 0, StepLimiter.Moves.TRUST_REGION);

  /** All strategies, in order. */
  public static final List<Attempt> ALL = List.of(values());

  /** Where the temperatures start. */
  enum Start {
    GUESS,
    HOT,
    COLD
  }

  final Start start;
  final int iterations;

  /** The coefficients stay frozen for at most this number of iterations. */
  final int frozenIterations;

  /** They are released earlier once the largest relative step has fallen to this value. */
  final double frozenAbove;

  final StepLimiter.Moves moves;

  Attempt(
      Start start,
      int iterations,
      int frozenIterations,
      double frozenAbove,
      StepLimiter.Moves moves) {
    this.start = start;
    this.iterations = iterations;
    this.frozenIterations = frozenIterations;
    this.frozenAbove = frozenAbove;
    this.moves = moves;
  }
}
