package org.lamella.core.study;

import java.util.List;
import org.lamella.solver.Finding;

/**
 * What a study found: a {@link SweepResult}, {@link Optimum}, {@link FitResult} or {@link Spread}.
 */
public sealed interface Outcome permits SweepResult, Optimum, FitResult, Spread {
  /** What was varied. */
  List<Factor> factors();

  /** The id of the method that solved it. */
  String method();

  /** What limits the trust in it, each kind once. */
  List<Finding> warnings();

  /** The values that it proposes for the design; none for a sweep or an uncertainty. */
  default List<Change> changes() {
    return List.of();
  }
}
