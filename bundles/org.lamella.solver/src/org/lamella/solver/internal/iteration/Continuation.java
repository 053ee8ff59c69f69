package org.lamella.solver.internal.iteration;

import java.util.List;
import org.lamella.solver.internal.network.NetworkState;

/**
 * The last resort for a stack on which every {@link Attempt} has stalled. It solves a softened
 * stack ({@link NetworkState#soften}), and follows that solution while the softening shrinks to 0.
 * Only the solution of the true stack is accepted.
 */
final class Continuation {
  /** The strategies for the softest stack, which has no solution to start from. */
  private static final List<Attempt> FIRST =
      List.of(Attempt.QUICK, Attempt.DAMPED, Attempt.UNBOUNDED);

  /** The strategies that may reach a solution far away. Here each starts from the last one. */
  private static final List<Attempt> PATIENT =
      List.of(Attempt.COLD_START, Attempt.UNBOUNDED, Attempt.PICARD);

  /** The tolerance of the softened stacks, which serve only as starting points. */
  private static final double ROUGH_TOLERANCE = 1e-6;

  /** A smaller softening is far below the least conductivity and absorptance, so 0 comes next. */
  private static final double NEGLIGIBLE = 1e-17;

  /** Each stage lowers the softening by a stride, in powers of ten. */
  private static final double FIRST_STRIDE = 0.5;

  private static final double MAX_STRIDE = 3;
  private static final double MIN_STRIDE = 0.004;

  /** A stride grows by this factor after a success, and is halved after a failure. */
  private static final double GROWTH = 1.5;

  private static final int MAX_STAGES = 150;

  /** Runs one attempt on the state, and returns whether it converged. */
  interface Iteration {
    boolean converges(Attempt attempt, WarmStart guess, double tolerance);
  }

  private final NetworkState state;
  private final Iteration iteration;

  Continuation(NetworkState state, Iteration iteration) {
    this.state = state;
    this.iteration = iteration;
  }

  /** Returns whether the true stack was solved. The state is left without softening. */
  boolean solve(double tolerance) {
    state.soften(1);
    boolean solved =
        FIRST.stream().anyMatch(attempt -> iteration.converges(attempt, null, ROUGH_TOLERANCE))
            && follow(tolerance);
    state.soften(0);
    return solved;
  }

  private boolean follow(double tolerance) {
    WarmStart reached = new WarmStart(state);
    double softening = 1;
    double stride = FIRST_STRIDE;
    for (int stage = 0; stage < MAX_STAGES; stage++) {
      // Where the solution turns back, no stride is short enough, so a patient attempt jumps over.
      boolean jumps = stride < MIN_STRIDE;
      stride = jumps ? FIRST_STRIDE : stride;
      double next = softening * Math.pow(10, -stride);
      boolean last = next < NEGLIGIBLE;
      state.soften(last ? 0 : next);
      double allowed = last ? tolerance : ROUGH_TOLERANCE;
      if (jumps
          ? jump(reached, allowed)
          : iteration.converges(Attempt.WARM_START, reached, allowed)) {
        if (last) {
          return true;
        }
        softening = next;
        reached = new WarmStart(state);
        stride = Math.min(MAX_STRIDE, GROWTH * stride);
      } else if (jumps) {
        return false;
      } else {
        stride /= 2;
      }
    }
    return false;
  }

  private boolean jump(WarmStart from, double tolerance) {
    return PATIENT.stream().anyMatch(attempt -> iteration.converges(attempt, from, tolerance));
  }
}
