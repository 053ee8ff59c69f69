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
 * A quadrature over ln(wavelength) that follows every curve of a stack: two Gauss points between
 * neighbouring points of the curves, and more where a value changes fast. No sample straddles a
 * step.
 */
final class Samples {
  private static final double GAUSS = 0.5 / Math.sqrt(3);
  private static final int MAX_DEPTH = 24;

  /** A curve, of which ln |value − pole| is the measure of change that matters. */
  private record Watched(Coefficient curve, double pole) {}

  private final List<Watched> watched = new ArrayList<>();
  private final Map<Coefficient, double[]> values = new HashMap<>();
  private final double maxWidth;
  private final double maxRatio;
  private final double slight;
  private final double[] scratch;
  private final double[][] columns;
  private int count;
  private double[] wavelength = new double[512];
  private double[] width = new double[512];

  /**
   * Samples from the shortest to the longest wavelength, with an error well below the tolerance.
   */
  Samples(Curves curves, double shortest, double longest, double tolerance) {
    for (Coefficient surface : curves.surfaces()) {
      watch(surface, -1e-3);
    }
    for (Curves.Slab slab : curves.slabs()) {
      watch(slab.attenuation().extinction(), -0.03 / slab.thickness());
      watch(slab.attenuation().albedo(), 1.003);
      watch(slab.attenuation().asymmetry(), 1.02);
    }
    // The two-point rule errs by about change⁴/180, the midpoint rule by change²/12.
    maxWidth = step(tolerance);
    maxRatio = Math.exp(2 * GAUSS * Math.pow(60 * tolerance, 0.25));
    slight = 0.5 * Math.sqrt(tolerance);
    scratch = new double[2 * watched.size()];
    columns = new double[watched.size()][wavelength.length];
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
      values.put(watched.get(c).curve(), columns[c]);
    }
  }

  /** The step in ln(wavelength) or ln(temperature) that resolves Planck's law to the tolerance. */
  static double step(double tolerance) {
    return Math.min(0.125, Math.pow(tolerance, 0.25));
  }

  int count() {
    return count;
  }

  /** In m; it rises with the index. */
  double wavelength(int sample) {
    return wavelength[sample];
  }

  /** The quadrature weight, in ln(wavelength). The samples' widths tile the range. */
  double width(int sample) {
    return width[sample];
  }

  /** A coefficient at every sample. One that is not spectral counts with its middle value. */
  double[] values(Coefficient curve) {
    double[] known = values.get(curve);
    if (known == null) {
      known = new double[count];
      Arrays.fill(known, (curve.min() + curve.max()) / 2);
    }
    return known;
  }

  private void watch(Coefficient curve, double pole) {
    if (curve.isSpectral()) {
      watched.add(new Watched(curve, pole));
    }
  }

  private double[] breaks(double shortest, double longest) {
    long points = 1;
    for (Watched one : watched) {
      points += one.curve().size();
    }
    Memory.require(16 * points);
    double[] breaks = new double[(int) points];
    int found = 0;
    for (Watched one : watched) {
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
      Watched one = watched.get(c);
      scratch[2 * c] = one.curve().at(first, 0);
      scratch[2 * c + 1] = one.curve().at(second, 0);
      double change = (scratch[2 * c] - one.pole()) / (scratch[2 * c + 1] - one.pole());
      ratio = change > ratio ? change : 1 > ratio * change ? 1 / change : ratio;
    }
    if (ratio > maxRatio && depth < MAX_DEPTH) {
      sample(centre - span / 4, span / 2, depth + 1);
      sample(centre + span / 4, span / 2, depth + 1);
    } else if (ratio - 1 < slight && span < slight) {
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
