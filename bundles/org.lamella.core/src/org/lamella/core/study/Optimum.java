package org.lamella.core.study;

import java.util.List;
import java.util.Optional;
import org.lamella.core.Result;
import org.lamella.solver.Finding;

/**
 * The best design that an optimisation found.
 *
 * @param factors what was varied
 * @param objective the kind of result that was made small, or large
 * @param requirements the limits
 * @param feasible whether it meets them all; if not, none was found that does, and this comes
 *     nearest
 * @param best its values and headline results
 * @param result its full solution
 * @param before the design as it was; empty if that had no single value for a factor, or no answer
 * @param changes its values, as they go into the design
 * @param slices for each factor, cases over its range with the others at their best values
 * @param solves the number of cases that were tried
 * @param exhaustive whether every combination of the whole numbers was among them
 * @param response the result that was minimised or maximised; since 1.1
 * @param maximum whether it was made large; since 1.1
 */
public record Optimum(
    List<Factor> factors,
    Metric objective,
    List<Requirement> requirements,
    boolean feasible,
    Case best,
    Result result,
    Optional<Case> before,
    List<Change> changes,
    List<List<Case>> slices,
    int solves,
    boolean exhaustive,
    Response response,
    boolean maximum)
    implements Outcome {
  /** Creates an optimum that minimises a result of the whole design. */
  public Optimum(
      List<Factor> factors,
      Metric objective,
      List<Requirement> requirements,
      boolean feasible,
      Case best,
      Result result,
      Optional<Case> before,
      List<Change> changes,
      List<List<Case>> slices,
      int solves,
      boolean exhaustive) {
    this(
        factors,
        objective,
        requirements,
        feasible,
        best,
        result,
        before,
        changes,
        slices,
        solves,
        exhaustive,
        Response.of(objective),
        false);
  }

  @Override
  public String method() {
    return result.solution().method();
  }

  @Override
  public List<Finding> warnings() {
    return result.warnings();
  }

  /** Whether the case has an answer and meets every requirement. */
  public boolean admits(Case one) {
    return one.failure().isEmpty()
        && requirements.stream().allMatch(limit -> limit.isMetBy(one.magnitude(limit.response())));
  }
}
