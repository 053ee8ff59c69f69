package org.lamella.solver.internal.spectrum;

import org.lamella.solver.Planck;

/**
 * Each band's fraction of σT⁴ against temperature. Its logarithm is tabulated against ln T as
 * needed, and read by cubic Hermite interpolation, so a node costs the same however many samples
 * there are.
 */
final class EmissionTable {
  /** Every band keeps this fraction, so that none is cut off from the temperature. */
  private static final double FLOOR = 1e-20;

  private final Samples samples;
  private final int[] member;
  private final int count;
  private final double first;
  private final double step;

  /** For each temperature: ln(fraction) of every band, then its derivative by the table's index. */
  private final double[][] columns;

  EmissionTable(
      Samples samples, int[] member, int count, double coldest, double hottest, double step) {
    this.samples = samples;
    this.member = member;
    this.count = count;
    this.step = step;
    first = Math.log(coldest);
    columns = new double[(int) Math.ceil((Math.log(hottest) - first) / step) + 1][];
  }

  /** The emission per ln(wavelength) at x = C2/(λT), over σT⁴ and but for the factor 15/π⁴. */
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
    double held = Math.max(0, Math.min(columns.length - 1, index));
    int below = Math.min((int) held, columns.length - 2);
    double[] low = column(below);
    double[] high = column(below + 1);
    double t = held - below;
    double toLogSlope = held == index ? 1 / (4 * step) : 0;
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

  private double[] column(int index) {
    if (columns[index] == null) {
      double[] column = new double[2 * count];
      double reduced = Planck.C2 / Math.exp(first + index * step);
      for (int i = 0; i < member.length; i++) {
        double x = reduced / samples.wavelength(i);
        double ratio = bernoulli(x);
        double part = samples.width(i) * x * x * x * ratio;
        column[member[i]] += part;
        column[count + member[i]] += part * (x + ratio - 4);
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
      columns[index] = column;
    }
    return columns[index];
  }
}
