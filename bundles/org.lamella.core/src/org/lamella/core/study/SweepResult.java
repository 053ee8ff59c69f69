package org.lamella.core.study;

import java.util.List;
import java.util.Optional;
import org.lamella.solver.Finding;

/**
 * The result of a sweep. Its size is limited, however many cases there are.
 *
 * @param plan what was run
 * @param failed the number of cases without an answer
 * @param invalid how many of those had values that are not allowed
 * @param cases every case if there are at most 2,000, else those of the curves
 * @param axis the index of the factor that the curves run along
 * @param curves at most 12 curves of at most 500 cases, spread evenly over the grid
 * @param curveCount the number of curves in the whole grid
 * @param least the case with the smallest magnitude of the plan's headline; empty if all failed
 * @param warnings those of the cases, each kind once, and why cases failed
 * @param greatest as {@code least}, with the largest magnitude; since 1.1
 * @param current the design as it stands, with NaN for a factor that it has no number for; empty if
 *     it has no answer; since 1.1
 */
public record SweepResult(
    SweepPlan plan,
    int failed,
    int invalid,
    List<Case> cases,
    int axis,
    List<List<Case>> curves,
    int curveCount,
    Optional<Case> least,
    List<Finding> warnings,
    Optional<Case> greatest,
    Optional<Case> current)
    implements Outcome {
  /** Creates a result without the greatest case and the current design. */
  public SweepResult(
      SweepPlan plan,
      int failed,
      int invalid,
      List<Case> cases,
      int axis,
      List<List<Case>> curves,
      int curveCount,
      Optional<Case> least,
      List<Finding> warnings) {
    this(
        plan,
        failed,
        invalid,
        cases,
        axis,
        curves,
        curveCount,
        least,
        warnings,
        Optional.empty(),
        Optional.empty());
  }

  @Override
  public List<Factor> factors() {
    return plan.factors();
  }

  @Override
  public String method() {
    return plan.method();
  }
}
