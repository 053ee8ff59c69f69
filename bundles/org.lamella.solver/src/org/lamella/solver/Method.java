package org.lamella.solver;

import java.util.Optional;

/** One way to solve a stack. A method holds no state, so any thread can use it. */
public interface Method {
  /** The name on the command line, such as {@code chain}. */
  String id();

  /** What it is, in one line. */
  String description();

  /**
   * Its rank in a comparison: the higher, the more exact. {@code transport} has 100, {@code chain}
   * 80, and printed formulas less than 50.
   */
  int exactness();

  /**
   * Why this method cannot solve the problem, naming the row; empty if it can. Callers that take
   * any method ask {@link Methods#misfit} instead.
   */
  Optional<Finding> misfit(Problem problem);

  /**
   * Whether its own {@link #misfit} answers for convex shapes, natural convection, and fittings
   * that move a temperature. If not, {@link Methods#misfit} refuses those on its behalf.
   *
   * @since 1.1
   */
  default boolean knowsVessels() {
    return false;
  }

  /**
   * Whether its own {@link #misfit} answers for an ambient with {@link OutsideAir}. If not, {@link
   * Methods#misfit} refuses that on its behalf.
   *
   * @since 1.2
   */
  default boolean knowsOutsideAir() {
    return false;
  }

  /**
   * Solves the problem.
   *
   * @throws InputException if the method does not fit it
   * @throws NoAnswerException if it does not converge, or has no steady state
   * @throws java.util.concurrent.CancellationException if the settings' check says so
   */
  Solution solve(Problem problem, Settings settings);

  /** Solves the problem with {@link Settings#DEFAULT}. */
  default Solution solve(Problem problem) {
    return solve(problem, Settings.DEFAULT);
  }

  /** A solver for many cases in a row, for one thread at a time. */
  default Session session(Settings settings) {
    return problem -> solve(problem, settings).summary();
  }
}
