package org.lamella.core.internal.study.fit;

import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.lamella.core.study.Factor;
import org.lamella.model.quantity.Numbers;

/**
 * Decides how many digits of each fitted value to keep, and its uncertainty factor.
 *
 * <p>The sensitivity of the tests to the value xⱼ is gⱼ = |xⱼ| ‖∂r/∂xⱼ‖, where r are the residuals.
 * With the scatter s, its relative standard error is s / gⱼ. This treats the other values as fixed,
 * because the errors of correlated values cancel at the tested conditions.
 *
 * <p>A few tests can agree by chance, so the uncertainty factor uses the pooled scatter sₚ² = (ν s²
 * + s₀²) / (ν + 1). Here ν is the number of measurements minus the number of fitted values, and s₀
 * is {@link #USUAL_SCATTER}.
 */
final class FitPrecision {
  /** The scatter that is assumed before any test, with the weight of one test. */
  private static final double USUAL_SCATTER = 0.1;

  /** The ends of a factor lie at this many standard deviations. */
  private static final double COVERAGE = 2;

  /**
   * The largest uncertainty factor, which is also given to a value that the tests do not determine.
   */
  private static final double WIDEST = 10;

  private static final int MOST_DIGITS = 6;

  private final List<Factor> factors;
  private final double[] values;
  private final double scatter;
  private final double pooledScatter;
  private final int readings;

  /** The sensitivity g of each value. */
  private final double[] sensitivities;

  /** The scatter is NaN if there are only as many measurements as fitted values. */
  FitPrecision(List<Factor> factors, double[] values, RealMatrix slopes, double scatter) {
    this.factors = factors;
    this.values = values;
    readings = slopes.getRowDimension();
    int freedom = Double.isNaN(scatter) ? 0 : readings - values.length;
    double squares = freedom == 0 ? 0 : freedom * scatter * scatter;
    pooledScatter = Math.sqrt((squares + USUAL_SCATTER * USUAL_SCATTER) / (freedom + 1));
    this.scatter = freedom == 0 ? pooledScatter : scatter;
    sensitivities = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      sensitivities[i] = slopes.getColumnVector(i).getNorm() * Math.abs(values[i]);
    }
  }

  /** The value, with a last digit that is worth at most half its standard error. */
  String text(int i) {
    Factor factor = factors.get(i);
    double error = scatter / sensitivities[i] * Math.abs(values[i]) / factor.unit().factor();
    double size = Math.abs(factor.unit().fromSi(values[i]));
    double digits = Math.floor(Math.log10(size)) - Math.floor(Math.log10(error / 2)) + 1;
    return factor.text(values[i], Math.max(2, Math.min(MOST_DIGITS, (int) digits)));
  }

  /**
   * The uncertainty factor exp(2 sₚ √(1/gⱼ² + n/Σg²)) for n measurements, or empty text for a
   * count. The first term is the error of the value. The second is the scatter of a new specimen,
   * which all the fitted values share.
   */
  String factor(int i) {
    double all = 0;
    for (double sensitivity : sensitivities) {
      all += sensitivity * sensitivity / readings;
    }
    double own = 1 / (sensitivities[i] * sensitivities[i]);
    double factor = Math.exp(COVERAGE * pooledScatter * Math.sqrt(own + 1 / all));
    double excess = (factor < WIDEST ? factor : WIDEST) - 1;
    return factors.get(i).isWhole()
        ? ""
        : Numbers.brief(1 + Double.parseDouble(Numbers.brief(excess, 2)), MOST_DIGITS);
  }
}
