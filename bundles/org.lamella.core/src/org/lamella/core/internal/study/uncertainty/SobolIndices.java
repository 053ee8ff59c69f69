package org.lamella.core.internal.study.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Spread;

/**
 * Ranks the inputs by the share of the result's variance that each causes alone, which is its
 * first-order Sobol index.
 *
 * <p>The result y is fitted by least squares as y₀ + Σ fᵢ(uᵢ). Here uᵢ is the quantile of input i,
 * and fᵢ is a sum of Legendre polynomials in 2uᵢ − 1. The index is Var(fᵢ) / (Σ Var(fⱼ) + V), where
 * V is the variance that the fit leaves unexplained. This gives stable shares from few samples,
 * even for an effect that is not monotonic.
 */
final class SobolIndices {
  private static final int DEGREE = 5;
  private static final int SAMPLES_PER_TERM = 10;

  /**
   * Caps the multiplications in the normal equations; the shares gain nothing from more samples.
   */
  private static final double EFFORT = 2e8;

  private SobolIndices() {}

  /** Largest share first. The values are in the order of the samples, NaN where one failed. */
  static List<Spread.Influence> rank(
      List<Factor> factors, Sampler sampler, double[] values, double mean) {
    int count = factors.size();
    int degree = Math.max(1, Math.min(DEGREE, values.length / SAMPLES_PER_TERM / count));
    int terms = count * degree + 1;
    int samples =
        (int)
            Math.min(
                values.length,
                Math.min(200_000, Math.max(SAMPLES_PER_TERM * terms, EFFORT / terms / terms)));
    double[][] covariance = covariance(sampler, values, samples, mean, count, degree);
    int last = terms - 1;
    RealMatrix inputs = new Array2DRowRealMatrix(covariance).getSubMatrix(0, last - 1, 0, last - 1);
    RealVector withResult = new ArrayRealVector(covariance[last], 0, last);
    RealVector weights = new SingularValueDecomposition(inputs).getSolver().solve(withResult);
    double total = Math.max(0, covariance[last][last] - weights.dotProduct(withResult));
    double[] variances = new double[count];
    for (int i = 0; i < count; i++) {
      int from = i * degree;
      RealVector own = weights.getSubVector(from, degree);
      boolean fixed = factors.get(i).from() == factors.get(i).to();
      variances[i] =
          fixed
              ? 0
              : own.dotProduct(
                  inputs
                      .getSubMatrix(from, from + degree - 1, from, from + degree - 1)
                      .operate(own));
      total += variances[i];
    }
    boolean known = samples > terms && total > 1e-20 * mean * mean;
    List<Spread.Influence> ranked = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double correlation =
          withResult.getEntry(i * degree)
              / Math.sqrt(covariance[i * degree][i * degree] * covariance[last][last]);
      ranked.add(
          new Spread.Influence(
              i, known ? variances[i] / total : Double.NaN, known ? correlation : Double.NaN));
    }
    ranked.sort(Comparator.comparingDouble(Spread.Influence::share).reversed());
    return List.copyOf(ranked);
  }

  /**
   * The covariance matrix of the polynomials of every input, with the result in the last row and
   * column.
   */
  private static double[][] covariance(
      Sampler sampler, double[] values, int samples, double mean, int count, int degree) {
    int terms = count * degree + 1;
    double[][] products = new double[terms][terms];
    double[] sums = new double[terms];
    double[] row = new double[terms];
    int used = 0;
    for (int sample = 0; sample < samples; sample++) {
      if (Double.isNaN(values[sample])) {
        continue;
      }
      double[] quantiles = sampler.quantiles(sample);
      for (int i = 0; i < count; i++) {
        legendre(2 * quantiles[i] - 1, row, i * degree, degree);
      }
      row[terms - 1] = values[sample] - mean;
      used++;
      for (int i = 0; i < terms; i++) {
        sums[i] += row[i];
        for (int j = 0; j <= i; j++) {
          products[i][j] += row[i] * row[j];
        }
      }
    }
    double n = Math.max(1, used);
    for (int i = 0; i < terms; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] = products[i][j] / n - sums[i] / n * sums[j] / n;
        products[j][i] = products[i][j];
      }
    }
    return products;
  }

  private static void legendre(double x, double[] into, int offset, int degree) {
    double before = 1;
    double here = x;
    for (int n = 1; n <= degree; n++) {
      into[offset + n - 1] = here;
      double next = ((2 * n + 1) * x * here - n * before) / (n + 1);
      before = here;
      here = next;
    }
  }
}
