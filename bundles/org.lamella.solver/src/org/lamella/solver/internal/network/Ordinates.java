package org.lamella.solver.internal.network;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** The angular part of the even-parity discrete-ordinates equations. */
final class Ordinates {
  private static final Map<Integer, Streams> RULES = new ConcurrentHashMap<>();

  private Ordinates() {}

  /** The double-Gauss rule with so many directions in each hemisphere. */
  static Streams streams(int count) {
    return RULES.computeIfAbsent(count, Ordinates::doubleGauss);
  }

  private static Streams doubleGauss(int count) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(count, 0, 1);
    double[] cosine = new double[count];
    double[] weight = new double[count];
    for (int m = 0; m < count; m++) {
      cosine[m] = rule.getPoint(m);
      weight[m] = rule.getWeight(m);
    }
    return new Streams(cosine, weight);
  }

  /**
   * Henyey-Greenstein scattering with delta-M scaling: the Legendre moments gˡ that the rule cannot
   * hold go into a peak, forward or backward as g is.
   */
  static Coupling coupling(Streams streams, double albedo, double asymmetry) {
    int count = streams.count;
    double oddPeak = Math.pow(asymmetry, 2 * count - 1);
    double[][] odd = new double[count][count];
    double[] scatter = new double[count * count];
    double[] legendre = new double[count];
    double[] before = new double[count];
    Arrays.fill(legendre, 1);
    double moment = 1;
    for (int l = 0; l < 2 * count - 1; l++, moment *= asymmetry) {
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
