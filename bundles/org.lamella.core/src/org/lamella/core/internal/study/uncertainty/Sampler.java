package org.lamella.core.internal.study.uncertainty;

import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.special.Erf;
import org.lamella.core.internal.study.run.FactorValues;
import org.lamella.core.internal.study.run.StudySetup;
import org.lamella.core.study.Factor;
import org.lamella.model.Distribution;

/**
 * Draws the samples of an uncertainty study by applying each inverse distribution function to a
 * uniform quantile u. Each sample has its own seed, so any thread can draw it.
 *
 * <p>A normal distribution is truncated at ±3 standard deviations, so its standard score is z = √2
 * erf⁻¹((2u − 1) erf(3/√2)).
 */
final class Sampler {
  /** The ends of a normal range lie at this many standard deviations, where it is cut off. */
  private static final double SIGMAS = 3;

  /** The 95th percentile of the normal distribution, in standard deviations. */
  private static final double NINE_IN_TEN = 1.645;

  private final List<Factor> factors;

  /**
   * The distribution of each factor, or null if the factors are {@linkplain #ofMultiples
   * multipliers}.
   */
  private final List<Distribution> shapes;

  private final long base;

  Sampler(List<Factor> factors, List<Distribution> shapes, long seed) {
    this.factors = factors;
    this.shapes = shapes;
    this.base = new SplittableRandom(seed).nextLong();
  }

  /**
   * Samples multipliers that have a median of 1 and are log-normal on each side of it. A multiplier
   * is m^(|z|/1.645), where m is the lower end for z below 0 and otherwise the upper end. About 90
   * % lie between the ends.
   */
  static Sampler ofMultiples(List<Factor> factors, long seed) {
    return new Sampler(factors, null, seed);
  }

  /** The middle of every range, or 1 for multipliers. */
  double[] middle() {
    return shapes == null
        ? factors.stream().mapToDouble(factor -> 1).toArray()
        : StudySetup.point(factors, 0.5);
  }

  /** The quantile u of each factor in a sample, from 0 to 1. */
  double[] quantiles(int sample) {
    SplittableRandom random = new SplittableRandom(base + sample);
    double[] quantiles = new double[factors.size()];
    for (int i = 0; i < quantiles.length; i++) {
      quantiles[i] = random.nextDouble();
    }
    return quantiles;
  }

  double[] values(int sample) {
    double[] values = quantiles(sample);
    for (int i = 0; i < values.length; i++) {
      values[i] = value(i, values[i]);
    }
    return values;
  }

  double value(int index, double quantile) {
    Factor factor = factors.get(index);
    if (shapes == null) {
      double sigmas = sigmas(quantile);
      return Math.pow(sigmas < 0 ? factor.from() : factor.to(), Math.abs(sigmas) / NINE_IN_TEN);
    }
    double fraction =
        switch (shapes.get(index)) {
          case UNIFORM -> quantile;
          case TRIANGULAR ->
              quantile < 0.5 ? Math.sqrt(quantile / 2) : 1 - Math.sqrt((1 - quantile) / 2);
          case NORMAL -> 0.5 + sigmas(quantile) / (2 * SIGMAS);
        };
    if (!factor.isWhole()) {
      return FactorValues.at(factor, fraction);
    }
    // Each whole number takes the span up to the next, so that the ends are as likely as the rest.
    double end = factor.to() + 1;
    double value =
        factor.logarithmic()
            ? factor.from() * Math.pow(end / factor.from(), fraction)
            : factor.from() + (end - factor.from()) * fraction;
    return Math.max(factor.from(), Math.min(factor.to(), Math.floor(value)));
  }

  private static double sigmas(double quantile) {
    return Math.sqrt(2) * Erf.erfInv((2 * quantile - 1) * Erf.erf(SIGMAS / Math.sqrt(2)));
  }
}
