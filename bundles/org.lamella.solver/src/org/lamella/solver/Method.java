package org.lamella.solver;

import java.util.Optional;

/** One way to solve a stack. A method holds no state, so any thread can use it. */
public interface Method {
  /** The name on the command line, such as {@code chain}. */
  String id();

  /** A description in one line. */
  String description();

  /**
   * Its rank in a comparison: the higher, the more exact. {@code transport} has 100, {@code chain}
   * 80, and printed formulas less than 50.
   */
  int exactness();

  /**
   * The reason why this method cannot solve the problem, naming the row; empty if it can. Code that
   * accepts any method should call {@link Methods#misfit} instead.
   */
  Optional<Finding> misfit(Problem problem);

  /**
   * Whether this method's {@link #misfit} itself checks for convex shapes, natural convection, and
   * fittings that affect a temperature. If not, {@link Methods#misfit} refuses such problems for
   * it.
   *
   * @since 1.1
   */
  default boolean knowsVessels() {
    return false;
  }

  /**
   * Whether this method's {@link #misfit} itself checks for an ambient with {@link OutsideAir}. If
   * not, {@link Methods#misfit} refuses such problems for it.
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
   * @throws java.util.concurrent.CancellationException if the caller cancels it through the
   *     settings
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
