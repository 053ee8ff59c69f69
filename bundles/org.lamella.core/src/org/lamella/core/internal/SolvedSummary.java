package org.lamella.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Budget;
import org.lamella.core.Stack;
import org.lamella.solver.Finding;
import org.lamella.solver.Summary;

/**
 * The main results of a solved stack, without its profile. A study keeps only this for each case,
 * and a full result builds on it.
 *
 * @param warnings the method's and the budget's, each with the id and name of its part
 */
public record SolvedSummary(Summary summary, Budget budget, List<Finding> warnings) {
  /** Completes the solver's summary of the given stack. */
  public static SolvedSummary of(Stack stack, Summary summary) {
    List<Finding> warnings = new ArrayList<>();
    for (Finding warning : summary.warnings()) {
      warnings.add(stack.locate(warning));
    }
    Budget budget = stack.budget(summary);
    for (Finding warning : budget.warnings()) {
      warnings.add(stack.locate(warning));
    }
    if (!Double.isNaN(summary.surfaceTemperature())) {
      Moisture.addWarnings(
          StackInternals.parts(stack).get(stack.rows().size() - 1), summary, warnings);
    }
    return new SolvedSummary(summary, budget, List.copyOf(warnings));
  }
}
