package org.lamella.core.study;

import java.util.List;
import org.lamella.solver.Finding;

/**
 * What a study found: a {@link SweepResult}, {@link Optimum}, {@link FitResult}, {@link Spread} or
 * {@link History}.
 */
public sealed interface Outcome permits SweepResult, Optimum, FitResult, Spread, History {
  /** What was varied. */
  List<Factor> factors();

  /** The id of the method that solved it. */
  String method();

  /** The warnings of the study, with each kind listed once. */
  List<Finding> warnings();

  /** The values that the study proposes for the design. Only an optimisation or a fit has any. */
  default List<Change> changes() {
    return List.of();
  }
}
