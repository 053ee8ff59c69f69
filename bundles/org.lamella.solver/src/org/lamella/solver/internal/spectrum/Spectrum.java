package org.lamella.solver.internal.spectrum;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Attenuation;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Planck;

/** The spectrum of one stack, which it divides into ever more {@link Bands}. */
public final class Spectrum {
  /** Curves that are constant in so few stretches get one band for each. */
  private static final int MAX_PLAIN_BANDS = 40;

  private static final int FIRST_GROUPS = 6;

  /** C2/(λT) at the ends of the range. Less than 1e-9 of the emission lies beyond them. */
  private static final double SHORT_END = 60;

  private static final double LONG_END = 2e-3;

  private final Curves curves;
  private final double coldest;
  private final double hottest;
  private final double tolerance;
  private final Samples samples;
  private final double[] weight;
  private final List<Bands> levels = new ArrayList<>();
  private Grouping grouping;

  private Spectrum(Curves curves, double coldest, double hottest, double tolerance) {
    this.curves = curves;
    this.coldest = coldest;
    this.hottest = hottest;
    this.tolerance = tolerance;
    samples = new Samples(curves, shortest(), Planck.C2 / (LONG_END * coldest), tolerance);
    weight = new double[samples.count()];
    // Mostly the radiation that the ends exchange, with a little for the cold layers' own.
    double middle = Math.sqrt(coldest * hottest);
    double returned = Planck.emission(coldest) / Planck.emission(hottest);
    for (int i = 0; i < weight.length; i++) {
      double x = Planck.C2 / samples.wavelength(i);
      double cold = EmissionTable.density(x / coldest);
      double exchanged = (EmissionTable.density(x / hottest) - returned * cold) / (1 - returned);
      double density = exchanged + 0.02 * EmissionTable.density(x / middle) + 0.005 * cold;
      weight[i] = samples.width(i) * Math.max(density, 1e-20);
    }
  }

  /**
   * The spectrum for curves and a range of temperatures in K. The range is rounded outwards, so
   * that the bands seldom change with it.
   *
   * @param last the spectrum of the case before, which is returned if it serves; or null
   */
  public static Spectrum of(
      Curves curves, double low, double high, double tolerance, Spectrum last) {
    double hottest = Math.exp(Math.ceil(8 * Math.log(high) + 1e-9) / 8);
    double coldest = Math.exp(Math.floor(8 * Math.log(Math.max(low, hottest / 1000))) / 8);
    boolean serves =
        last != null
            && last.hottest == hottest
            && last.coldest == coldest
            && last.tolerance == tolerance
            && last.curves.equals(curves);
    return serves ? last : new Spectrum(curves, coldest, hottest, tolerance);
  }

  /** The bands of a level from 0; each level has twice as many, until they are exact. */
  public Bands bands(int level) {
    while (levels.size() <= level) {
      Bands plain = levels.isEmpty() ? plainBands() : null;
      if (plain == null) {
        if (grouping == null) {
          grouping = new Grouping(features(), importance());
        }
        grouping.splitTo(FIRST_GROUPS << levels.size());
        plain = new Bands(this, grouping.membership(), grouping.count(), grouping.isUniform());
      }
      levels.add(plain);
    }
    return levels.get(level);
  }

  /** The means of a medium's κ_t (Rosseland's) and κ_a, weighted by ∂(emission)/∂T, in 1/m. */
  public double[] meanAttenuation(Attenuation medium, double temperature) {
    double[] share = slopeShares(temperature);
    double depth = 0;
    double absorption = 0;
    for (int i = 0; i < share.length; i++) {
      double at = samples.wavelength(i);
      double extinction = medium.extinction().at(at, temperature);
      double albedo = medium.albedo().at(at, temperature);
      if (share[i] > 0) {
        depth += share[i] / (extinction * (1 - albedo * medium.asymmetry().at(at, temperature)));
      }
      absorption += share[i] * extinction * (1 - albedo);
    }
    return new double[] {1 / depth, absorption};
  }

  /** The mean of a surface's curve, weighted by ∂(emission)/∂T. */
  public double mean(Coefficient curve, double temperature) {
    double[] share = slopeShares(temperature);
    double[] values = samples.values(curve);
    double sum = 0;
    for (int i = 0; i < share.length; i++) {
      sum += share[i] * values[i];
    }
    return sum;
  }

  Samples samples() {
    return samples;
  }

  double[] weight() {
    return weight;
  }

  double shortest() {
    return Planck.C2 / (SHORT_END * hottest);
  }

  EmissionTable table(int[] member, int count) {
    return new EmissionTable(
        samples, member, count, coldest / 8, 2 * hottest, Samples.step(tolerance));
  }

  /** Each sample's share of ∂(emission)/∂T. */
  private double[] slopeShares(double temperature) {
    double held = Math.max(coldest / 8, temperature);
    double[] share = new double[samples.count()];
    double total = 0;
    for (int i = 0; i < share.length; i++) {
      double x = Planck.C2 / (samples.wavelength(i) * held);
      double density = EmissionTable.density(x);
      share[i] = samples.width(i) * density * (x + density / (x * x * x));
      total += share[i];
    }
    for (int i = 0; i < share.length; i++) {
      share[i] /= total;
    }
    return share;
  }

  /** The optical thickness κ_t d of a slab at each sample. */
  double[] opticalThickness(Curves.Slab slab) {
    double[] extinction = samples.values(slab.attenuation().extinction());
    double[] albedo = samples.values(slab.attenuation().albedo());
    double[] asymmetry = samples.values(slab.attenuation().asymmetry());
    double[] thickness = new double[samples.count()];
    for (int i = 0; i < thickness.length; i++) {
      thickness[i] = slab.thickness() * extinction[i] * (1 - albedo[i] * asymmetry[i]);
    }
    return thickness;
  }

  /** One band for each stretch in which nothing changes; null if there are too many. */
  private Bands plainBands() {
    List<Coefficient> all = new ArrayList<>(curves.surfaces());
    for (Curves.Slab slab : curves.slabs()) {
      all.addAll(Curves.of(slab.attenuation()));
    }
    int[] member = new int[samples.count()];
    for (Coefficient curve : all) {
      double[] values = samples.values(curve);
      for (int i = 1; i < member.length; i++) {
        member[i] |= values[i] == values[i - 1] ? 0 : 1;
      }
    }
    for (int i = 1; i < member.length; i++) {
      member[i] += member[i - 1];
    }
    int count = member[member.length - 1] + 1;
    return count > MAX_PLAIN_BANDS ? null : new Bands(this, member, count, true);
  }

  /** Measures in which a like distance means a like change in the heat flux. */
  private float[][] features() {
    List<float[]> features = new ArrayList<>();
    int count = samples.count();
    for (Coefficient surface : curves.surfaces()) {
      double[] values = samples.values(surface);
      float[] feature = new float[count];
      for (int i = 0; i < count; i++) {
        feature[i] = (float) Math.log(values[i] + 1e-3);
      }
      features.add(feature);
    }
    for (Curves.Slab slab : curves.slabs()) {
      double[] thickness = opticalThickness(slab);
      double[] extinction = samples.values(slab.attenuation().extinction());
      double[] albedo = samples.values(slab.attenuation().albedo());
      double[] asymmetry = samples.values(slab.attenuation().asymmetry());
      float[][] own = new float[3][count];
      for (int i = 0; i < count; i++) {
        own[0][i] = (float) Math.log(thickness[i] + 0.3);
        own[1][i] =
            (float) (0.6 * Math.log(slab.thickness() * extinction[i] * (1 - albedo[i]) + 0.003));
        own[2][i] = (float) (0.2 * albedo[i] * asymmetry[i]);
      }
      features.addAll(List.of(own));
    }
    return features.toArray(new float[0][]);
  }

  /** The weight, raised in the windows, since they carry most of the radiation. */
  private double[] importance() {
    double[] importance = weight.clone();
    for (Curves.Slab slab : curves.slabs()) {
      double[] thickness = opticalThickness(slab);
      double total = 0;
      double passed = 0;
      for (int i = 0; i < weight.length; i++) {
        total += weight[i];
        passed += weight[i] / (1 + thickness[i]);
      }
      for (int i = 0; i < weight.length; i++) {
        importance[i] += 2 * weight[i] / (1 + thickness[i]) * total / passed;
      }
    }
    return importance;
  }
}
