package org.lamella.core.internal.study.fit;

import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.lamella.core.study.Factor;
import org.lamella.model.quantity.Numbers;

/**
 * What the tests of a fit support: the digits of each value, and its uncertainty factor. Both use
 * its standard error with the other values held, since at the tests' conditions the errors of
 * correlated values cancel.
 */
final class FitPrecision {
  /** The scatter that is assumed before any test, with the weight of one test. */
  private static final double USUAL_SCATTER = 0.1;

  /** The ends of a factor lie at this many standard deviations. */
  private static final double COVERAGE = 2;

  /** The factor of a value of which the tests say nothing. With none, it would pass as fitted. */
  private static final double WIDEST = 10;

  private static final int MOST_DIGITS = 6;

  private final List<Factor> factors;
  private final double[] values;
  private final double scatter;
  private final double pooledScatter;
  private final int readings;

  /** For each value, the norm of the relative changes of the tests per relative change of it. */
  private final double[] sensitivities;

  /** The scatter is NaN with no test to spare. */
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
   * The factor for the value's own error and for the scatter of one more specimen, which the values
   * carry together; empty for a count.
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
