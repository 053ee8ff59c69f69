package org.lamella.benchmarks;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.lamella.solver.Attenuation;
import org.lamella.solver.Medium;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;

/**
 * Koniorczyk and Zmywaczyk's method for a grey slab between black walls: a sweep of the discrete
 * ordinates alternates with finite differences for the temperature. To be fair to it, it has flat
 * arrays, double-Gauss angles, second-order differences, and an emission that is linearised in the
 * conduction step so that it converges.
 */
final class SourceIteration {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  private final int streams;
  private final int cells;
  private final double cold;
  private final double hot;
  private final double thickness;
  private final double conductivity;
  private final double absorption;
  private final double extinction;

  /** The first half of the directions point outward. The weights add up to 1. */
  private final double[] cosine;

  private final double[] weight;
  private final double[] scatter;
  private final double width;
  private final double[] temperature;

  /** π times the mean intensity of each cell in each direction, and its source. */
  private final double[] intensity;

  private final double[] source;
  private final double[] factor;

  SourceIteration(Problem problem, int streamsEachWay, int cells) {
    Medium medium = (Medium) problem.layers().get(1);
    Attenuation optics = medium.attenuation();
    this.cells = cells;
    streams = 2 * streamsEachWay;
    cold = problem.innerTemperature();
    hot = problem.outerTemperature();
    thickness = medium.thickness();
    conductivity = medium.conductivity().min();
    double scattering = optics.extinction().min() * optics.albedo().min();
    absorption = optics.extinction().min() - scattering;
    extinction = absorption + scattering;
    cosine = new double[streams];
    weight = new double[streams];
    GaussIntegrator rule = RULES.legendre(streamsEachWay, 0, 1);
    for (int m = 0; m < streams; m++) {
      cosine[m] = rule.getPoint(m % streamsEachWay) * (m < streamsEachWay ? 1 : -1);
      weight[m] = rule.getWeight(m % streamsEachWay) / 2;
    }
    scatter = phaseMatrix(scattering, optics.asymmetry().min());
    width = thickness / cells;
    temperature = new double[cells];
    intensity = new double[cells * streams];
    source = new double[cells * streams];
    factor = new double[cells];
    for (int j = 0; j < cells; j++) {
      temperature[j] = cold + (hot - cold) * (j + 0.5) / cells;
      Arrays.fill(intensity, j * streams, (j + 1) * streams, Planck.emission(temperature[j]));
    }
  }

  /** Makes one round, and returns the heat flux as its mean over the slab, which converges best. */
  double iterate() {
    for (int j = 0; j < cells; j++) {
      double emitted = absorption * Planck.emission(temperature[j]);
      for (int m = 0; m < streams; m++) {
        double sum = emitted;
        for (int n = 0; n < streams; n++) {
          sum += scatter[m * streams + n] * intensity[j * streams + n];
        }
        source[j * streams + m] = sum;
      }
    }
    double flux = conductivity * (hot - cold);
    for (int m = 0; m < streams; m++) {
      double entering = Planck.emission(cosine[m] > 0 ? cold : hot);
      for (int i = 0; i < cells; i++) {
        int j = cosine[m] > 0 ? i : cells - 1 - i;
        double path = width / (2 * Math.abs(cosine[m]));
        double mean = (entering + path * source[j * streams + m]) / (1 + path * extinction);
        intensity[j * streams + m] = mean;
        entering = 2 * mean - entering;
        flux -= 4 * weight[m] * cosine[m] * mean * width;
      }
    }
    conduct();
    return flux / thickness;
  }

  /** Solves k T″ = 4κ_a (σT⁴ − G) with G as it is, by the Thomas algorithm. */
  private void conduct() {
    double before = 2 * conductivity / width;
    for (int j = 0; j < cells; j++) {
      double after = (j + 1 < cells ? 1 : 2) * conductivity / width;
      double arriving = 0;
      for (int m = 0; m < streams; m++) {
        arriving += weight[m] * intensity[j * streams + m];
      }
      double emission = Planck.emission(temperature[j]);
      double volume = 4 * absorption * width;
      double pivot =
          before * (1 - (j > 0 ? factor[j - 1] : 0))
              + after
              + volume * 4 * emission / temperature[j];
      factor[j] = after / pivot;
      temperature[j] =
          (volume * (arriving + 3 * emission) + before * (j > 0 ? temperature[j - 1] : cold))
              / pivot;
      before = after;
    }
    for (int j = cells - 1; j >= 0; j--) {
      temperature[j] += factor[j] * (j + 1 < cells ? temperature[j + 1] : hot);
    }
  }

  private double[] phaseMatrix(double scattering, double asymmetry) {
    double[] matrix = new double[streams * streams];
    double[] legendre = new double[streams];
    double[] before = new double[streams];
    Arrays.fill(legendre, 1);
    for (int l = 0; l < streams; l++) {
      double term = scattering * (2 * l + 1) * Math.pow(asymmetry, l);
      for (int i = 0; i < matrix.length; i++) {
        matrix[i] += term * legendre[i / streams] * legendre[i % streams] * weight[i % streams];
      }
      for (int m = 0; m < streams; m++) {
        double next = ((2 * l + 1) * cosine[m] * legendre[m] - l * before[m]) / (l + 1);
        before[m] = legendre[m];
        legendre[m] = next;
      }
    }
    return matrix;
  }
}
