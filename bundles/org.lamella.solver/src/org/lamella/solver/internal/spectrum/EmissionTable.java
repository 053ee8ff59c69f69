package org.lamella.solver.internal.spectrum;

import java.util.Arrays;
import org.lamella.solver.Planck;

/**
 * Each band's fraction of σT⁴ as a function of temperature. Its logarithm is tabulated against ln T
 * on demand, and read by cubic Hermite interpolation. The cost per node therefore does not depend
 * on the number of wavelength samples.
 */
final class EmissionTable {
  /** The smallest fraction of any band, so that every band stays coupled to the temperature. */
  private static final double FLOOR = 1e-20;

  private final WavelengthSamples samples;
  private final int[] bandOfSample;
  private final int count;
  private final double first;
  private final double step;

  /** For each temperature: ln(fraction) of every band, then its derivative by the table's index. */
  private final double[][] columns;

  EmissionTable(
      WavelengthSamples samples,
      int[] bandOfSample,
      int count,
      double coldest,
      double hottest,
      double step) {
    this.samples = samples;
    this.bandOfSample = bandOfSample;
    this.count = count;
    this.step = step;
    first = Math.log(coldest);
    columns = new double[(int) Math.ceil((Math.log(hottest) - first) / step) + 1][];
  }

  /** Planck's law per unit of ln λ, x⁴/(eˣ − 1) with x = C2/(λT). Multiply by 15σT⁴/π⁴ for W/m². */
  static double density(double x) {
    return x * x * x * bernoulli(x);
  }

  /** x / (eˣ − 1). */
  private static double bernoulli(double x) {
    if (x < 1e-3) {
      return 1 - x * (0.5 - x / 12);
    }
    return x > 200 ? 0 : x / (Math.exp(x) - 1);
  }

  /** Fills in each band's fraction of σT⁴ and of 4σT³. Beyond the table they are constant. */
  void fractions(double temperature, double[] ofEmission, double[] ofSlope) {
    double index = (Math.log(temperature) - first) / step;
    double clamped = Math.max(0, Math.min(columns.length - 1, index));
    int below = Math.min((int) clamped, columns.length - 2);
    double[] low = column(below);
    double[] high = column(below + 1);
    double t = clamped - below;
    double toLogSlope = clamped == index ? 1 / (4 * step) : 0;
    for (int b = 0; b < count; b++) {
      double rise = high[b] - low[b];
      double linear = low[count + b];
      double square = 3 * rise - 2 * linear - high[count + b];
      double cube = linear + high[count + b] - 2 * rise;
      ofEmission[b] = Math.exp(low[b] + t * (linear + t * (square + t * cube)));
      double slope = linear + t * (2 * square + 3 * t * cube);
      ofSlope[b] = ofEmission[b] * Math.max(0.1, 1 + slope * toLogSlope);
    }
  }

  /** Each band's fraction of σT⁴, summed over the samples with no interpolation. */
  double[] exactFractions(double temperature) {
    double[] logarithms = columnAt(temperature);
    double[] fractions = new double[count];
    Arrays.setAll(fractions, b -> Math.exp(logarithms[b]));
    return fractions;
  }

  private double[] column(int index) {
    if (columns[index] == null) {
      columns[index] = columnAt(Math.exp(first + index * step));
    }
    return columns[index];
  }

  private double[] columnAt(double temperature) {
    double[] column = new double[2 * count];
    double reduced = Planck.C2 / temperature;
    for (int i = 0; i < bandOfSample.length; i++) {
      double x = reduced / samples.wavelength(i);
      double ratio = bernoulli(x);
      double part = samples.width(i) * x * x * x * ratio;
      column[bandOfSample[i]] += part;
      column[count + bandOfSample[i]] += part * (x + ratio - 4);
    }
    double total = 0;
    double totalSlope = 0;
    for (int b = 0; b < count; b++) {
      total += column[b];
      totalSlope += column[count + b];
    }
    for (int b = 0; b < count; b++) {
      double part = column[b] + FLOOR * total;
      column[b] = Math.log(part / total);
      column[count + b] = step * (column[count + b] / part - totalSlope / total);
    }
    return column;
  }
}
