package org.lamella.solver.internal.spectrum;

import java.util.Optional;
import org.lamella.solver.Planck;

/**
 * Each band's fraction of σT⁴ as a Chebyshev series in ln T, f_b = Σ c_bk T_k(x), where x runs from
 * −1 to 1 over a range of temperatures. All bands share the same few terms, so a sum over hundreds
 * of bands becomes a sum over those terms.
 */
public final class FractionSeries {
  private static final int FIRST_TERMS = 4;
  private static final int MAX_TERMS = 48;

  /** The error of a fraction is divided by the fraction plus this. */
  private static final double SMALL_FRACTION = 1e-3;

  private final double coldest;
  private final double hottest;
  private final double middle;
  private final double halfWidth;
  private final int terms;

  /** By band, then by term. */
  private final double[][] coefficients;

  private FractionSeries(Bands bands, double coldest, double hottest, int terms) {
    this.coldest = coldest;
    this.hottest = hottest;
    this.terms = terms;
    middle = Math.log(hottest * coldest) / 2;
    halfWidth = Math.log(hottest / coldest) / 2;
    coefficients = new double[bands.count()][terms];
    for (int point = 0; point < terms; point++) {
      double angle = Math.PI * (point + 0.5) / terms;
      double[] fractions = fractions(bands, angle);
      for (int k = 0; k < terms; k++) {
        double weight = (k == 0 ? 1 : 2) * Math.cos(k * angle) / terms;
        for (int b = 0; b < fractions.length; b++) {
          coefficients[b][k] += weight * fractions[b];
        }
      }
    }
  }

  /**
   * The shortest series that meets a relative tolerance between two temperatures in K. It is empty
   * if the range is too wide for any.
   */
  public static Optional<FractionSeries> of(
      Bands bands, double coldest, double hottest, double tolerance) {
    for (int terms = FIRST_TERMS; coldest > 0 && terms <= MAX_TERMS; terms += 1 + terms / 8) {
      FractionSeries series = new FractionSeries(bands, coldest, hottest, terms);
      if (series.error(bands) <= tolerance) {
        return Optional.of(series);
      }
    }
    return Optional.empty();
  }

  /** The number of terms. */
  public int terms() {
    return terms;
  }

  /** The coefficients of a band, which must not be changed. */
  public double[] coefficients(int band) {
    return coefficients[band];
  }

  /** Whether the series holds at a temperature in K. */
  public boolean covers(double temperature) {
    return coldest <= temperature && temperature <= hottest;
  }

  /**
   * Fills in σT⁴ T_k(x) of each term in W/m², and its derivative by T. Beyond the range, the
   * fractions are constant.
   */
  public void emit(double temperature, double[] emission, double[] slope) {
    double x = Math.max(-1, Math.min(1, (Math.log(temperature) - middle) / halfWidth));
    double perLog = covers(temperature) ? 1 / halfWidth : 0;
    double perKelvin = Planck.SIGMA * temperature * temperature * temperature;
    // The recurrence T_(k+1) = 2x T_k − T_(k−1) and its derivative start from T_(−1) = x.
    double value = 1;
    double before = x;
    double rate = 0;
    double rateBefore = 1;
    for (int k = 0; k < terms; k++) {
      emission[k] = perKelvin * temperature * value;
      slope[k] = perKelvin * (4 * value + perLog * rate);
      double next = 2 * x * value - before;
      double nextRate = 2 * value + 2 * x * rate - rateBefore;
      before = value;
      value = next;
      rateBefore = rate;
      rate = nextRate;
    }
  }

  /** The largest error midway between the points of the fit and at both ends, where it peaks. */
  private double error(Bands bands) {
    double largest = 0;
    for (int point = 0; point <= terms; point++) {
      double angle = Math.PI * point / terms;
      double[] fractions = fractions(bands, angle);
      double[] sums = new double[fractions.length];
      for (int k = 0; k < terms; k++) {
        double term = Math.cos(k * angle);
        for (int b = 0; b < sums.length; b++) {
          sums[b] += coefficients[b][k] * term;
        }
      }
      for (int b = 0; b < sums.length; b++) {
        largest =
            Math.max(largest, Math.abs(sums[b] - fractions[b]) / (fractions[b] + SMALL_FRACTION));
      }
    }
    return largest;
  }

  /** The true fractions at x = cos(angle). */
  private double[] fractions(Bands bands, double angle) {
    return bands.exactFractions(Math.exp(middle + halfWidth * Math.cos(angle)));
  }
}
