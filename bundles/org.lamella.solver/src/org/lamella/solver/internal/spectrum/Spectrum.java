package org.lamella.solver.internal.spectrum;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Attenuation;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Planck;

/** The spectrum of one stack, which it divides into {@link Bands} at successively finer levels. */
public final class Spectrum {
  /** Piecewise constant curves get one band per interval, up to this number of intervals. */
  private static final int MAX_INTERVAL_BANDS = 40;

  private static final int FIRST_GROUPS = 6;

  /** C2/(λT) at the ends of the range. Less than 1e-9 of the emission lies beyond them. */
  private static final double SHORT_END = 60;

  private static final double LONG_END = 2e-3;

  private final SpectralCurves curves;
  private final double coldest;
  private final double hottest;
  private final double tolerance;
  private final WavelengthSamples samples;
  private final double[] weight;
  private final List<Bands> levels = new ArrayList<>();
  private WavelengthGrouping grouping;

  private Spectrum(SpectralCurves curves, double coldest, double hottest, double tolerance) {
    this.curves = curves;
    this.coldest = coldest;
    this.hottest = hottest;
    this.tolerance = tolerance;
    samples =
        new WavelengthSamples(curves, shortest(), Planck.C2 / (LONG_END * coldest), tolerance);
    weight = new double[samples.count()];
    // The weight is mainly the net black-body exchange between the hottest and the coldest
    // temperature, plus small terms for the emission of the colder layers.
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
   * @param last the spectrum of the previous case, which is reused if it matches; or null
   */
  public static Spectrum of(
      SpectralCurves curves, double low, double high, double tolerance, Spectrum last) {
    double hottest = Math.exp(Math.ceil(8 * Math.log(high) + 1e-9) / 8);
    double coldest = Math.exp(Math.floor(8 * Math.log(Math.max(low, hottest / 1000))) / 8);
    boolean matches =
        last != null
            && last.hottest == hottest
            && last.coldest == coldest
            && last.tolerance == tolerance
            && last.curves.equals(curves);
    return matches ? last : new Spectrum(curves, coldest, hottest, tolerance);
  }

  /** The bands of a level from 0; each level has twice as many, until they are exact. */
  public Bands bands(int level) {
    while (levels.size() <= level) {
      Bands plain = levels.isEmpty() ? intervalBands() : null;
      if (plain == null) {
        if (grouping == null) {
          grouping = new WavelengthGrouping(features(), importance());
        }
        grouping.splitTo(FIRST_GROUPS << levels.size());
        plain = new Bands(this, grouping.membership(), grouping.count(), grouping.isUniform());
      }
      levels.add(plain);
    }
    return levels.get(level);
  }

  /** Returns the mean attenuation of a medium at a temperature in K, weighted by ∂(emission)/∂T. */
  public MeanAttenuation meanAttenuation(Attenuation medium, double temperature) {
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
    return new MeanAttenuation(1 / depth, absorption);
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

  WavelengthSamples samples() {
    return samples;
  }

  double[] weight() {
    return weight;
  }

  double shortest() {
    return Planck.C2 / (SHORT_END * hottest);
  }

  EmissionTable table(int[] bandOfSample, int count) {
    return new EmissionTable(
        samples, bandOfSample, count, coldest / 8, 2 * hottest, WavelengthSamples.step(tolerance));
  }

  /** Each sample's share of ∂(emission)/∂T. */
  private double[] slopeShares(double temperature) {
    double clamped = Math.max(coldest / 8, temperature);
    double[] share = new double[samples.count()];
    double total = 0;
    for (int i = 0; i < share.length; i++) {
      double x = Planck.C2 / (samples.wavelength(i) * clamped);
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
  double[] opticalThickness(SpectralCurves.SpectralMedium slab) {
    double[] extinction = samples.values(slab.attenuation().extinction());
    double[] albedo = samples.values(slab.attenuation().albedo());
    double[] asymmetry = samples.values(slab.attenuation().asymmetry());
    double[] thickness = new double[samples.count()];
    for (int i = 0; i < thickness.length; i++) {
      thickness[i] = slab.thickness() * extinction[i] * (1 - albedo[i] * asymmetry[i]);
    }
    return thickness;
  }

  /** One band for each interval in which all curves are constant; null if there are too many. */
  private Bands intervalBands() {
    List<Coefficient> all = new ArrayList<>(curves.surfaces());
    for (SpectralCurves.SpectralMedium slab : curves.slabs()) {
      all.addAll(SpectralCurves.of(slab.attenuation()));
    }
    int[] bandOfSample = new int[samples.count()];
    for (Coefficient curve : all) {
      double[] values = samples.values(curve);
      for (int i = 1; i < bandOfSample.length; i++) {
        bandOfSample[i] |= values[i] == values[i - 1] ? 0 : 1;
      }
    }
    for (int i = 1; i < bandOfSample.length; i++) {
      bandOfSample[i] += bandOfSample[i - 1];
    }
    int count = bandOfSample[bandOfSample.length - 1] + 1;
    return count > MAX_INTERVAL_BANDS ? null : new Bands(this, bandOfSample, count, true);
  }

  /**
   * The coordinates in which samples are grouped. They are scaled so that equal distances have
   * about equal effects on the heat flux.
   */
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
    for (SpectralCurves.SpectralMedium slab : curves.slabs()) {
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

  /**
   * The weight of each sample, increased where a medium is transparent and passes the most
   * radiation.
   */
  private double[] importance() {
    double[] importance = weight.clone();
    for (SpectralCurves.SpectralMedium slab : curves.slabs()) {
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
