package org.lamella.solver.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lamella.solver.Attenuation;
import org.lamella.solver.BandFlux;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Medium;

/**
 * A division of the spectrum into bands, within each of which the stack is treated as grey. A band
 * is a set of wavelengths with similar properties, and need not be one continuous interval.
 */
public final class Bands {
  /** The one band of a grey stack. */
  public static final Bands GREY = new Bands(null, null, 1, true);

  private static final int MAX_LISTED = 64;
  private static final int LISTED_PER_DECADE = 16;

  private final Spectrum spectrum;

  /** The band to which each wavelength sample belongs. */
  private final int[] bandOfSample;

  private final int count;
  private final boolean exact;
  private final EmissionTable table;
  private final Map<Coefficient, Coefficient[]> surfaces = new HashMap<>();
  private final Map<SpectralCurves.SpectralMedium, Attenuation[]> slabs = new HashMap<>();

  Bands(Spectrum spectrum, int[] bandOfSample, int count, boolean exact) {
    this.spectrum = spectrum;
    this.bandOfSample = bandOfSample;
    this.count = count;
    this.exact = exact;
    table = count == 1 ? null : spectrum.table(bandOfSample, count);
  }

  /** The number of bands. */
  public int count() {
    return count;
  }

  /** Whether more bands would change nothing. */
  public boolean isExact() {
    return exact;
  }

  /** The spectrum that these bands divide; null for {@link #GREY}. */
  public Spectrum spectrum() {
    return spectrum;
  }

  /** Fills in each band's fraction of σT⁴ and of its derivative. */
  public void fractions(double temperature, double[] ofEmission, double[] ofSlope) {
    if (table == null) {
      ofEmission[0] = 1;
      ofSlope[0] = 1;
    } else {
      table.fractions(temperature, ofEmission, ofSlope);
    }
  }

  /** See {@link EmissionTable#exactFractions}. There must be several bands. */
  double[] exactFractions(double temperature) {
    return table.exactFractions(temperature);
  }

  /** An emissivity or a transmittance in each band. */
  public Coefficient[] of(Coefficient surface) {
    if (!surface.isSpectral()) {
      return means(surface, null);
    }
    Coefficient[] known = surfaces.get(surface);
    if (known == null) {
      known = means(surface, spectrum.weight());
      surfaces.put(surface, known);
    }
    return known;
  }

  /** A medium's attenuation in each band. */
  public Attenuation[] of(Medium medium) {
    if (!medium.attenuation().isSpectral()) {
      Attenuation[] same = new Attenuation[count];
      Arrays.fill(same, medium.attenuation());
      return same;
    }
    return slabs.computeIfAbsent(SpectralCurves.SpectralMedium.of(medium), this::means);
  }

  /**
   * Averages a medium's properties over each band, with the extra weight 1/(1 + τ), where τ is the
   * optical thickness. That gives the Planck mean in a thin layer and the Rosseland mean in a thick
   * one.
   */
  private Attenuation[] means(SpectralCurves.SpectralMedium slab) {
    Attenuation medium = slab.attenuation();
    double[] weight = spectrum.opticalThickness(slab);
    for (int i = 0; i < weight.length; i++) {
      weight[i] = spectrum.weight()[i] / (1 + weight[i]);
    }
    Coefficient[] extinction = means(medium.extinction(), weight);
    multiply(weight, medium.extinction());
    Coefficient[] albedo = means(medium.albedo(), weight);
    multiply(weight, medium.albedo());
    Coefficient[] asymmetry = means(medium.asymmetry(), weight);
    Attenuation[] result = new Attenuation[count];
    for (int b = 0; b < count; b++) {
      result[b] = new Attenuation(extinction[b], albedo[b], asymmetry[b], medium.refractiveIndex());
    }
    return result;
  }

  private void multiply(double[] weight, Coefficient factor) {
    double[] values = spectrum.samples().values(factor);
    for (int i = 0; i < weight.length; i++) {
      weight[i] *= values[i] + 1e-60;
    }
  }

  private Coefficient[] means(Coefficient curve, double[] weight) {
    Coefficient[] result = new Coefficient[count];
    if (!curve.isSpectral()) {
      Arrays.fill(result, curve);
      return result;
    }
    double[] values = spectrum.samples().values(curve);
    double[] sum = new double[count];
    double[] total = new double[count];
    for (int i = 0; i < bandOfSample.length; i++) {
      sum[bandOfSample[i]] += weight[i] * values[i];
      total[bandOfSample[i]] += weight[i];
    }
    for (int b = 0; b < count; b++) {
      result[b] =
          Coefficient.constant(Math.max(curve.min(), Math.min(curve.max(), sum[b] / total[b])));
    }
    return result;
  }

  /**
   * Lists the heat fluxes at the two boundaries by wavelength interval. The flux of a band with
   * several intervals is divided among them in proportion to the black-body exchange between the
   * stack's highest and lowest temperatures.
   */
  public List<BandFlux> byWavelength(double[] inner, double[] outer) {
    List<BandFlux> list = new ArrayList<>();
    if (spectrum == null) {
      return list;
    }
    WavelengthSamples samples = spectrum.samples();
    double[] weight = spectrum.weight();
    double[] total = new double[count];
    double all = 0;
    int stretches = 1;
    for (int i = 0; i < bandOfSample.length; i++) {
      total[bandOfSample[i]] += weight[i];
      all += weight[i];
      stretches += i > 0 && bandOfSample[i] != bandOfSample[i - 1] ? 1 : 0;
    }
    boolean plain = exact && stretches <= MAX_LISTED;
    double edge = spectrum.shortest();
    double from = 0;
    double passed = 0;
    double[] flux = new double[2];
    for (int i = 0; i < bandOfSample.length - 1; i++) {
      flux[0] += inner[bandOfSample[i]] * weight[i] / total[bandOfSample[i]];
      flux[1] += outer[bandOfSample[i]] * weight[i] / total[bandOfSample[i]];
      passed += weight[i] / all;
      edge *= Math.exp(samples.width(i));
      boolean ends =
          plain
              ? bandOfSample[i + 1] != bandOfSample[i]
              : passed > 1e-4
                  && passed < 1 - 1e-3
                  && Math.log10(edge / from) * LISTED_PER_DECADE > 1;
      if (ends) {
        // Round the edge, so that a step at 10 µm is listed as exactly 10 µm.
        double to = Double.parseDouble(Float.toString((float) edge));
        list.add(new BandFlux(from, to, flux[0], flux[1]));
        from = to;
        flux = new double[2];
      }
    }
    int last = bandOfSample.length - 1;
    double share = weight[last] / total[bandOfSample[last]];
    list.add(
        new BandFlux(
            from,
            Double.POSITIVE_INFINITY,
            flux[0] + share * inner[bandOfSample[last]],
            flux[1] + share * outer[bandOfSample[last]]));
    return list;
  }
}
