package org.lamella.core.study;

import java.util.List;
import org.lamella.core.Result;
import org.lamella.solver.Finding;

/**
 * Properties fitted to tests, in SI.
 *
 * @param factors what was fitted
 * @param estimates one for each factor
 * @param conditions the numbers that the tests set, each with the range that they cover
 * @param points one for each measurement; a test may have several
 * @param scatter the relative standard deviation of a test about the fit; NaN if there are only as
 *     many measurements as fitted values
 * @param result the design at its own conditions, with the fitted values
 * @param changes the fitted values, as they go into the design
 * @param warnings values that the tests cannot tell apart or that end on a bound, and the method's
 * @param current the design at its own conditions with the fitted values, as one point for each
 *     measured result. Its row is 0 and its measured value is NaN; since 1.2
 */
public record FitResult(
    List<Factor> factors,
    List<Estimate> estimates,
    List<Factor> conditions,
    List<Point> points,
    double scatter,
    Result result,
    List<Change> changes,
    List<Finding> warnings,
    List<Point> current)
    implements Outcome {
  /** Creates a result without the points of the current design. */
  public FitResult(
      List<Factor> factors,
      List<Estimate> estimates,
      List<Factor> conditions,
      List<Point> points,
      double scatter,
      Result result,
      List<Change> changes,
      List<Finding> warnings) {
    this(factors, estimates, conditions, points, scatter, result, changes, warnings, List.of());
  }

  /**
   * One fitted value.
   *
   * @param value the best estimate
   * @param standardError NaN if the tests do not determine the value, or there are only as many
   *     measurements as fitted values
   * @param onBound whether it ends on an end of its range
   * @param correlations with each of the estimates, itself included
   */
  public record Estimate(
      double value, double standardError, boolean onBound, List<Double> correlations) {}

  /**
   * One measurement beside the fitted model.
   *
   * @param row its row in the table of tests, from 1
   * @param name may be empty
   * @param conditions one value for each of the fit's conditions
   * @param response what it measured, in the unit that was typed; since 1.1
   * @param measured as given
   * @param model a magnitude, unless some test gives a negative heat
   */
  public record Point(
      int row,
      String name,
      List<Double> conditions,
      Response response,
      double measured,
      double model) {
    /** A measurement of the whole design. */
    public Point(
        int row,
        String name,
        List<Double> conditions,
        Metric metric,
        double measured,
        double model) {
      this(row, name, conditions, Response.of(metric), measured, model);
    }

    /** The kind of result that it measured. */
    public Metric metric() {
      return response.metric();
    }

    /** (model − measured) / |measured|. */
    public double residual() {
      return (model - measured) / Math.abs(measured);
    }
  }

  @Override
  public String method() {
    return result.solution().method();
  }
}
