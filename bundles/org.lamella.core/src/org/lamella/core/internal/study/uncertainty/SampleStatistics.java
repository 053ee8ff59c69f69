package org.lamella.core.internal.study.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.lamella.core.study.Response;
import org.lamella.core.study.Spread;

/** The mean, standard deviation and percentiles of one result. */
record SampleStatistics(
    Response response,
    int known,
    double mean,
    double standardDeviation,
    List<Double> percentiles,
    double nominal)
    implements Spread.Figures {
  /** Sorts the values; those that are NaN are left out. */
  static SampleStatistics of(Response response, double[] values, double nominal) {
    SummaryStatistics summary = new SummaryStatistics();
    Arrays.stream(values).filter(Double::isFinite).forEach(summary::addValue);
    int known = (int) summary.getN();
    Arrays.sort(values);
    return new SampleStatistics(
        response,
        known,
        summary.getMean(),
        summary.getStandardDeviation(),
        IntStream.rangeClosed(0, 100).mapToObj(p -> percentile(values, known, p / 100.0)).toList(),
        nominal);
  }

  @Override
  public double percentile(int perCent) {
    return percentiles.get(perCent);
  }

  /** Counts the sorted values in {@code count} equal bins between the smallest and the largest. */
  List<Integer> histogram(double[] sorted, int count) {
    double low = percentile(0);
    double high = percentile(100);
    int[] bins = new int[high > low ? count : 1];
    for (int i = 0; i < known; i++) {
      bins[
          high > low ? Math.min(count - 1, (int) ((sorted[i] - low) / (high - low) * count)) : 0]++;
    }
    return Arrays.stream(bins).boxed().toList();
  }

  /**
   * Interpolates linearly among the first {@code count} sorted values, as a spreadsheet does. The
   * Percentile class of Commons Math would copy all the samples for each call.
   */
  static double percentile(double[] sorted, int count, double fraction) {
    if (count == 0) {
      return Double.NaN;
    }
    double place = fraction * (count - 1);
    int below = (int) place;
    return sorted[below]
        + (place - below) * (sorted[Math.min(count - 1, below + 1)] - sorted[below]);
  }
}
