package org.lamella.solver.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lamella.solver.Axis;
import org.lamella.solver.Coefficient;
import org.lamella.solver.internal.Memory;

/**
 * A quadrature over ln λ that resolves every spectral curve of a stack. It has two Gauss points
 * between neighbouring points of the curves, and more where a value changes quickly. No sample
 * straddles a step of a curve.
 */
final class WavelengthSamples {
  private static final double GAUSS = 0.5 / Math.sqrt(3);
  private static final int MAX_DEPTH = 24;

  /**
   * A curve to resolve. Its changes are measured in ln |value − pole|, so it is sampled most finely
   * near the pole, where the heat flux is most sensitive to it.
   */
  private record TrackedCurve(Coefficient curve, double pole) {}

  private final List<TrackedCurve> tracked = new ArrayList<>();
  private final Map<Coefficient, double[]> values = new HashMap<>();
  private final double maxWidth;
  private final double maxRatio;
  private final double midpointLimit;
  private final double[] scratch;
  private final double[][] columns;
  private int count;
  private double[] wavelength = new double[512];
  private double[] width = new double[512];

  /**
   * Samples from the shortest to the longest wavelength, with an error well below the tolerance.
   */
  WavelengthSamples(SpectralCurves curves, double shortest, double longest, double tolerance) {
    for (Coefficient surface : curves.surfaces()) {
      track(surface, -1e-3);
    }
    for (SpectralCurves.SpectralMedium slab : curves.slabs()) {
      track(slab.attenuation().extinction(), -0.03 / slab.thickness());
      track(slab.attenuation().albedo(), 1.003);
      track(slab.attenuation().asymmetry(), 1.02);
    }
    // The two-point rule errs by about change⁴/180, the midpoint rule by change²/12.
    maxWidth = step(tolerance);
    maxRatio = Math.exp(2 * GAUSS * Math.pow(60 * tolerance, 0.25));
    midpointLimit = 0.5 * Math.sqrt(tolerance);
    scratch = new double[2 * tracked.size()];
    columns = new double[tracked.size()][wavelength.length];
    double[] breaks = breaks(shortest, longest);
    double from = Math.log(shortest);
    for (double next : breaks) {
      double to = Math.log(next);
      int parts = (int) Math.ceil((to - from) / maxWidth);
      for (int i = 0; i < parts; i++) {
        sample(from + (to - from) * (i + 0.5) / parts, (to - from) / parts, 0);
      }
      from = to;
    }
    for (int c = 0; c < columns.length; c++) {
      values.put(tracked.get(c).curve(), columns[c]);
    }
  }

  /** The step in ln(wavelength) or ln(temperature) that resolves Planck's law to the tolerance. */
  static double step(double tolerance) {
    return Math.min(0.125, Math.pow(tolerance, 0.25));
  }

  int count() {
    return count;
  }

  /** The wavelength of a sample in m. It increases with the index. */
  double wavelength(int sample) {
    return wavelength[sample];
  }

  /** The quadrature weight, in ln(wavelength). The samples' widths tile the range. */
  double width(int sample) {
    return width[sample];
  }

  /**
   * A coefficient's value at every sample. For one that is not spectral, the middle of its range.
   */
  double[] values(Coefficient curve) {
    double[] known = values.get(curve);
    if (known == null) {
      known = new double[count];
      Arrays.fill(known, (curve.min() + curve.max()) / 2);
    }
    return known;
  }

  private void track(Coefficient curve, double pole) {
    if (curve.isSpectral()) {
      tracked.add(new TrackedCurve(curve, pole));
    }
  }

  private double[] breaks(double shortest, double longest) {
    long points = 1;
    for (TrackedCurve one : tracked) {
      points += one.curve().size();
    }
    Memory.require(16 * points);
    double[] breaks = new double[(int) points];
    int found = 0;
    for (TrackedCurve one : tracked) {
      Coefficient curve = one.curve();
      for (int i = 0; i < curve.size(); i++) {
        double at = curve.axis() == Axis.WAVELENGTH ? curve.x(i) : 1 / curve.x(i);
        if (at > shortest && at < longest) {
          breaks[found++] = at;
        }
      }
    }
    breaks[found++] = longest;
    Arrays.sort(breaks, 0, found);
    return Arrays.copyOf(breaks, found);
  }

  private void sample(double centre, double span, int depth) {
    double first = Math.exp(centre - GAUSS * span);
    double second = Math.exp(centre + GAUSS * span);
    double ratio = 1;
    for (int c = 0; c < columns.length; c++) {
      TrackedCurve one = tracked.get(c);
      scratch[2 * c] = one.curve().at(first, 0);
      scratch[2 * c + 1] = one.curve().at(second, 0);
      double change = (scratch[2 * c] - one.pole()) / (scratch[2 * c + 1] - one.pole());
      ratio = change > ratio ? change : 1 > ratio * change ? 1 / change : ratio;
    }
    if (ratio > maxRatio && depth < MAX_DEPTH) {
      sample(centre - span / 4, span / 2, depth + 1);
      sample(centre + span / 4, span / 2, depth + 1);
    } else if (ratio - 1 < midpointLimit && span < midpointLimit) {
      add((first + second) / 2, span, 0.5);
    } else {
      add(first, span / 2, 0);
      add(second, span / 2, 1);
    }
  }

  private void add(double at, double span, double towardsSecond) {
    if (count == wavelength.length) {
      int room = count + count / 2;
      Memory.require(20L * room * (columns.length + 3));
      wavelength = Arrays.copyOf(wavelength, room);
      width = Arrays.copyOf(width, room);
      for (int c = 0; c < columns.length; c++) {
        columns[c] = Arrays.copyOf(columns[c], room);
      }
    }
    for (int c = 0; c < columns.length; c++) {
      columns[c][count] = scratch[2 * c] + towardsSecond * (scratch[2 * c + 1] - scratch[2 * c]);
    }
    wavelength[count] = at;
    width[count++] = span;
  }
}
