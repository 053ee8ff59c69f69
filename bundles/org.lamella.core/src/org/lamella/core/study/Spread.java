package org.lamella.core.study;

import java.util.List;
import java.util.Optional;
import org.lamella.core.Result;
import org.lamella.solver.Finding;

/**
 * The result of an uncertainty study: the distribution of a result, in SI and with its sign.
 *
 * @param factors what was sampled
 * @param samples how many were drawn
 * @param failed how many of them had no answer and are left out
 * @param seed the seed of the random numbers
 * @param mean of the {@link #response}
 * @param standardDeviation of the {@link #response}
 * @param percentiles 101 values, from the least (0 %) to the greatest (100 %)
 * @param histogram the samples in equal bins from the least value to the greatest
 * @param influences one for each factor, the largest share first
 * @param nominal the design with every factor in the middle of its range
 * @param band the temperature profile, from the first 1,000 samples; empty if the method has none
 * @param warnings those of the samples, each kind once
 * @param results the response, then the other results that the design has; since 1.1
 * @param current the design as it stands; empty if it has no answer; since 1.1
 */
public record Spread(
    List<Factor> factors,
    int samples,
    int failed,
    long seed,
    double mean,
    double standardDeviation,
    List<Double> percentiles,
    List<Integer> histogram,
    List<Influence> influences,
    Result nominal,
    List<Station> band,
    List<Finding> warnings,
    List<Figures> results,
    Optional<Case> current)
    implements Outcome {
  /** The spread of the heat flux alone. */
  public Spread(
      List<Factor> factors,
      int samples,
      int failed,
      long seed,
      double mean,
      double standardDeviation,
      List<Double> percentiles,
      List<Integer> histogram,
      List<Influence> influences,
      Result nominal,
      List<Station> band,
      List<Finding> warnings) {
    this(
        factors,
        samples,
        failed,
        seed,
        mean,
        standardDeviation,
        percentiles,
        histogram,
        influences,
        nominal,
        band,
        warnings,
        List.of(),
        Optional.empty());
  }

  /**
   * The distribution of one result, in SI. All results but the first use only the first 100,000
   * samples.
   *
   * @noimplement Later releases may add methods.
   * @since 1.1
   */
  public interface Figures {
    /** Which result. */
    Response response();

    /** Its mean. */
    double mean();

    /** Its standard deviation. */
    double standardDeviation();

    /** The value that so many per cent of the samples stay below, 0 to 100. */
    double percentile(int perCent);

    /** Its value with every factor in the middle of its range. */
    double nominal();
  }

  /**
   * How much one input matters. Both numbers are NaN where the result does not vary.
   *
   * @param factor its index among the factors
   * @param share of the variance that it causes alone, 0 to 1; the remainder is due to interactions
   * @param correlation of the result with its quantile, −1 to 1
   */
  public record Influence(int factor, double share, double correlation) {}

  /**
   * The temperature in K at one place of the nominal profile.
   *
   * @param position from the inner wall in m
   * @param row the row that it lies in, from 1
   * @param nominal in the nominal design
   * @param low the 5th percentile
   * @param high the 95th percentile
   */
  public record Station(double position, int row, double nominal, double low, double high) {}

  /**
   * The result that the figures, the histogram and the influences are of: the heat flux, unless the
   * study asks for another.
   *
   * @since 1.1
   */
  public Response response() {
    return results.isEmpty() ? Response.of(Metric.HEAT_FLUX) : results.get(0).response();
  }

  /** The value that so many per cent of the samples stay below, 0 to 100. */
  public double percentile(int perCent) {
    return percentiles.get(perCent);
  }

  @Override
  public String method() {
    return nominal.solution().method();
  }
}
