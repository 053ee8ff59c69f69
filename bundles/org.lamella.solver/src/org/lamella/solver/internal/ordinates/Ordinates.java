package org.lamella.solver.internal.ordinates;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** The angular part of the even-parity discrete-ordinates equations. */
public final class Ordinates {
  private static final Map<List<Integer>, Streams> RULES = new ConcurrentHashMap<>();

  private Ordinates() {}

  /**
   * Returns the directions of a Gauss rule on each hemisphere, in the variable t with μ = t^power.
   * A power of 1 gives the double-Gauss rule. A higher power puts more directions at grazing
   * angles, which are the only ones at which an optically thin medium absorbs much.
   */
  public static Streams streams(int count, int power) {
    return RULES.computeIfAbsent(List.of(count, power), key -> rule(count, power));
  }

  private static Streams rule(int count, int power) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(count, 0, 1);
    double[] cosine = new double[count];
    double[] weight = new double[count];
    for (int m = 0; m < count; m++) {
      cosine[m] = Math.pow(rule.getPoint(m), power);
      weight[m] = rule.getWeight(m) * power * cosine[m] / rule.getPoint(m);
    }
    return new Streams(cosine, weight, (2 * count / power - 2) | 1);
  }

  /**
   * Calculates the coupling for Henyey-Greenstein scattering, p(μ, μ′) = Σ (2l + 1) gˡ P_l(μ)
   * P_l(μ′), with delta-M scaling. The Legendre moments gˡ that the rule cannot integrate are
   * lumped into a peak, which points forward if g is positive and backward otherwise. The even
   * moments give the scatter matrix, and the odd ones the transport matrix.
   */
  static Coupling coupling(Streams streams, double albedo, double asymmetry) {
    int count = streams.count;
    double oddPeak = Math.pow(asymmetry, streams.degree);
    double[][] odd = new double[count][count];
    double[] scatter = new double[count * count];
    double[] legendre = new double[count];
    double[] before = new double[count];
    Arrays.fill(legendre, 1);
    double moment = 1;
    for (int l = 0; l < streams.degree; l++, moment *= asymmetry) {
      double term = (2 * l + 1) * (moment - (l % 2 == 0 ? Math.abs(oddPeak) : oddPeak));
      for (int m = 0; m < count; m++) {
        for (int n = 0; n < count; n++) {
          double part = term * legendre[m] * legendre[n] * streams.weight[n];
          if (l % 2 == 0) {
            scatter[m * count + n] += 4 * streams.weight[m] * part;
          } else {
            odd[m][n] -= albedo * part;
          }
        }
      }
      for (int m = 0; m < count; m++) {
        double next = ((2 * l + 1) * streams.cosine[m] * legendre[m] - l * before[m]) / (l + 1);
        before[m] = legendre[m];
        legendre[m] = next;
      }
    }
    for (int m = 0; m < count; m++) {
      odd[m][m] += 1 - albedo * oddPeak;
    }
    RealMatrix inverse =
        new LUDecomposition(new Array2DRowRealMatrix(odd, false), 0).getSolver().getInverse();
    double[] transport = new double[count * count];
    for (int m = 0; m < count; m++) {
      double factor = 2 * streams.fluxWeight[m] * (1 - albedo * asymmetry);
      for (int n = 0; n < count; n++) {
        transport[m * count + n] = factor * inverse.getEntry(m, n) * streams.cosine[n];
      }
    }
    return new Coupling(albedo, asymmetry, transport, scatter);
  }
}
