package org.lamella.core.internal.study.fit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.lamella.core.study.Factor;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/**
 * The standard errors of a fit, and warnings about values that the tests determine poorly.
 *
 * <p>With n measurements, p fitted values x, residuals r and the Jacobian J = ∂r/∂x, the scatter is
 * s² = Σr² / (n − p) and the covariance is C = s² (JᵀJ)⁻¹. The standard error of xᵢ is √Cᵢᵢ, and a
 * correlation is Cᵢⱼ / √(Cᵢᵢ Cⱼⱼ). The inverse comes from the singular value decomposition of J
 * with its columns scaled to unit length.
 */
final class FitErrors {
  /** A singular value below this cannot be distinguished from the error of the derivatives. */
  private static final double SINGULAR = 1e-6;

  private static final double HIGH_CORRELATION = 0.95;

  /**
   * A value is poorly determined if its standard error, for a scatter of at least 1 %, exceeds a
   * quarter of the value.
   */
  private static final double LEAST_SCATTER = 0.01;

  private static final double LARGE_RELATIVE_ERROR = 0.25;

  private final List<Factor> factors;
  private final double[] values;
  private final double scatter;
  private final double[] norms;
  private final double[][] inverse;

  FitErrors(List<Factor> factors, double[] values, double[] residuals, RealMatrix slopes) {
    this.factors = factors;
    this.values = values;
    int count = values.length;
    int freedom = residuals.length - count;
    scatter = freedom > 0 ? MathArrays.safeNorm(residuals) / Math.sqrt(freedom) : Double.NaN;
    norms = new double[count];
    RealMatrix scaled = new Array2DRowRealMatrix(residuals.length, count);
    for (int i = 0; i < count; i++) {
      double norm = slopes.getColumnVector(i).getNorm();
      norms[i] = norm * (factors.get(i).to() - factors.get(i).from()) < SINGULAR ? 0 : norm;
      if (norms[i] > 0) {
        scaled.setColumnVector(i, slopes.getColumnVector(i).mapDivide(norm));
      }
    }
    SingularValueDecomposition parts = new SingularValueDecomposition(scaled);
    inverse = new double[count][count];
    for (int k = 0; k < count; k++) {
      double size = Math.max(SINGULAR, parts.getSingularValues()[k]);
      double[] direction = parts.getV().getColumn(k);
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) {
          inverse[i][j] += direction[i] * direction[j] / (size * size);
        }
      }
    }
  }

  /** The relative standard deviation s of one test about the fit, or NaN if n = p. */
  double scatter() {
    return scatter;
  }

  /** The standard error in SI, or NaN if the tests do not determine the value at all. */
  double standardError(int i) {
    return isUndetermined(i) ? Double.NaN : scatter * Math.sqrt(inverse[i][i]) / norms[i];
  }

  double correlation(int i, int j) {
    return norms[i] == 0 || norms[j] == 0
        ? Double.NaN
        : inverse[i][j] / Math.sqrt(inverse[i][i] * inverse[j][j]);
  }

  private boolean isUndetermined(int i) {
    return norms[i] == 0 || inverse[i][i] * SINGULAR * SINGULAR > 1e-2;
  }

  private boolean isPoorlyDetermined(int i) {
    double noise = scatter > LEAST_SCATTER ? scatter : LEAST_SCATTER;
    return isUndetermined(i)
        || noise * Math.sqrt(inverse[i][i]) / norms[i] > LARGE_RELATIVE_ERROR * Math.abs(values[i]);
  }

  List<Finding> warnings() {
    List<Finding> warnings = new ArrayList<>();
    boolean[] named = new boolean[values.length];
    for (int i = 0; i < values.length; i++) {
      for (int j = i + 1; j < values.length; j++) {
        if (Math.abs(correlation(i, j)) > HIGH_CORRELATION
            && (isPoorlyDetermined(i) || isPoorlyDetermined(j))) {
          named[i] = true;
          named[j] = true;
          warnings.add(
              Finding.warning(
                  Place.NOWHERE,
                  "The tests cannot tell "
                      + factors.get(i).key()
                      + " and "
                      + factors.get(j).key()
                      + " apart: their correlation is "
                      + Numbers.rounded(correlation(i, j), 4)
                      + ".",
                  "Fit only one of them, or add tests in which their effects differ, for example at other temperatures."));
        }
      }
    }
    for (int i = 0; i < values.length; i++) {
      Factor factor = factors.get(i);
      Place place = Place.NOWHERE.withField(factor.key());
      if (values[i] <= factor.from() || values[i] >= factor.to()) {
        warnings.add(
            Finding.warning(
                place,
                "The fitted value is at its "
                    + (values[i] <= factor.from() ? "lower" : "upper")
                    + " bound, "
                    + factor.text(values[i], 6)
                    + ", so its standard error is not reliable.",
                "Widen the range, or check whether a heat path is missing from the design."));
      } else if (!named[i] && norms[i] > 0 && isPoorlyDetermined(i)) {
        warnings.add(
            Finding.warning(
                place,
                "The tests determine this value poorly.",
                "Add tests in which it has a larger effect."));
      }
      if (norms[i] == 0) {
        warnings.add(
            Finding.warning(
                place,
                "The tests do not depend on this property, so they cannot determine its value.",
                "Leave it out of the fit."));
      }
    }
    if (Double.isNaN(scatter)) {
      warnings.add(
          Finding.warning(
              Place.NOWHERE,
              "With as many fitted values as tests there are no standard errors.",
              "Add tests."));
    }
    return warnings;
  }
}
