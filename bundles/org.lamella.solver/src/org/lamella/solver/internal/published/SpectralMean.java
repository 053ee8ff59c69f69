package org.lamella.solver.internal.published;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.lamella.solver.Axis;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Planck;

/**
 * Averages over the spectrum, weighted by ∂f/∂T, where f is Planck's function (the Rosseland
 * weight). It uses Gauss's rule on panels in ln λ whose edges include the points of the curves. If
 * no curve is spectral, a single quadrature node is used.
 */
public final class SpectralMean {
  /** Less than 1e-10 of the weight lies outside these values of C2/(λT). */
  private static final double MIN_REDUCED_FREQUENCY = 1e-3;

  private static final double MAX_REDUCED_FREQUENCY = 50;

  private static final int PANELS = 50;
  private static final int SAMPLE_PANELS = 400;

  /** A panel spans at most this ratio of a curve's values, so that 1/κ is smooth on it. */
  private static final double VALUE_RATIO = 1.5;

  private static final double VALUE_FLOOR = 1e-9;
  private static final double EDGE_OFFSET = 1e-9;

  private final double[] wavelengths;
  private final double[] weights;

  /** Prepares the quadrature for a temperature in K, and for functions of the given curves. */
  public SpectralMean(double temperature, Coefficient... curves) {
    boolean spectral = false;
    for (Coefficient curve : curves) {
      spectral |= curve.isSpectral();
    }
    if (!spectral || temperature == 0) {
      wavelengths = new double[] {Double.POSITIVE_INFINITY};
      weights = new double[] {1};
      return;
    }
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(3);
    double[] edges = edges(temperature, PANELS, curves);
    int order = rule.getNumberOfPoints();
    wavelengths = new double[order * (edges.length - 1)];
    weights = new double[wavelengths.length];
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double half = Math.log(edges[i / order + 1] / edges[i / order]) / 2;
      wavelengths[i] = edges[i / order] * Math.exp(half * (1 + rule.getPoint(i % order)));
      weights[i] = half * rule.getWeight(i % order) * weight(wavelengths[i], temperature);
      sum += weights[i];
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= sum;
    }
  }

  /** The mean of a function of the wavelength in m. */
  public double of(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        sum += weights[i] * function.applyAsDouble(wavelengths[i]);
      }
    }
    return sum;
  }

  /** The share of d(σT⁴)/dT per unit of ln λ: (15/4π⁴) x⁵ eˣ/(eˣ − 1)², with x = C2/(λT). */
  public static double weight(double wavelength, double temperature) {
    double x = Planck.C2 / (wavelength * temperature);
    double root = x * x / (2 * Math.PI * Math.PI * Math.sinh(x / 2));
    return 15 * x * root * root / 4;
  }

  /** Rising wavelengths, close enough to draw a weighted curve with straight lines. */
  public static double[] samples(double temperature, Coefficient curve) {
    double[] edges = edges(temperature, SAMPLE_PANELS, curve);
    int stride = 1 + 2 * edges.length / Coefficient.MAX_POINTS;
    DoubleStream.Builder samples = DoubleStream.builder();
    for (int i = 0; i < edges.length; i += stride) {
      double before = edges[i] * (1 - EDGE_OFFSET);
      double after = edges[i] * (1 + EDGE_OFFSET);
      double value = curve.at(after, temperature);
      if (Math.abs(curve.at(before, temperature) - value) > 1e-3 * value) {
        samples.add(before);
      }
      samples.add(after);
    }
    return samples.build().sorted().toArray();
  }

  private static double[] edges(double temperature, int panels, Coefficient... curves) {
    double shortest = Planck.C2 / (MAX_REDUCED_FREQUENCY * temperature);
    double longest = Planck.C2 / (MIN_REDUCED_FREQUENCY * temperature);
    DoubleStream.Builder edges = DoubleStream.builder();
    for (int i = 0; i < panels; i++) {
      edges.add(shortest * Math.pow(longest / shortest, (double) i / panels));
    }
    edges.add(longest);
    for (Coefficient curve : curves) {
      if (curve.isSpectral()) {
        addEdges(curve, edges);
      }
    }
    return edges.build().filter(edge -> edge >= shortest && edge <= longest).sorted().toArray();
  }

  private static void addEdges(Coefficient curve, DoubleStream.Builder edges) {
    boolean inverse = curve.axis() == Axis.WAVENUMBER;
    for (int i = 0; i < curve.size(); i++) {
      edges.add(inverse ? 1 / curve.x(i) : curve.x(i));
      if (i == 0 || curve.x(i) == curve.x(i - 1)) {
        continue;
      }
      double most = Math.max(curve.y(i), curve.y(i - 1));
      double least = Math.max(Math.min(curve.y(i), curve.y(i - 1)), VALUE_FLOOR * most);
      for (double y = most / VALUE_RATIO; y > least; y /= VALUE_RATIO) {
        double part = (y - curve.y(i - 1)) / (curve.y(i) - curve.y(i - 1));
        double x = curve.x(i - 1) + part * (curve.x(i) - curve.x(i - 1));
        edges.add(inverse ? 1 / x : x);
      }
    }
  }
}
