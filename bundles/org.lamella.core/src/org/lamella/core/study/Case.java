package org.lamella.core.study;

import java.util.List;
import java.util.Optional;
import org.lamella.core.Budget;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Summary;

/**
 * One case of a study: the varied values, and either the main results in SI or the reason why it
 * failed. It is immutable.
 *
 * @noextend Only Lamella makes cases.
 */
public abstract class Case {
  /**
   * For Lamella's own use.
   *
   * @since 1.1
   */
  protected Case() {}

  /** The index of this case in the study, from 0. */
  public abstract int index();

  /** The SI value of the factor with the given index. */
  public abstract double value(int factor);

  /** The reason why the case failed, or empty if it was solved. */
  public abstract Optional<LamellaException> failure();

  /** The main results of the method, or empty if the case failed. */
  public abstract Optional<Summary> summary();

  /** One of its results, with its sign; NaN if it failed, or if that result is unknown. */
  public abstract double get(Metric metric);

  /**
   * As {@link #get(Metric)}, for any stage too.
   *
   * @since 1.1
   */
  public abstract double get(Response response);

  /**
   * The magnitude of a result, as used by limits and optimisations. If no heat enters, the boil-off
   * is 0 and every time is infinite.
   *
   * @since 1.1
   */
  public double magnitude(Response response) {
    Metric metric = response.metric();
    if ((metric.isBoilOff() || metric.isTime()) && get(Metric.TOTAL_HEAT_FLOW) <= 0) {
      return metric.isTime() ? Double.POSITIVE_INFINITY : 0;
    }
    return Math.abs(get(response));
  }

  /**
   * Its heat budget, with its stages; empty if it failed.
   *
   * @since 1.1
   */
  public abstract Optional<Budget> budget();

  /** The method's warnings on this case. */
  public abstract List<Finding> warnings();

  /** Its point on a thickness-effect curve; empty in any other study. */
  public abstract Optional<ThicknessEffect> thicknessEffect();
}
