package org.lamella.solver.internal.results;

import java.util.HashMap;
import java.util.Map;
import org.lamella.solver.Attenuation;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Optics;
import org.lamella.solver.internal.spectrum.MeanAttenuation;
import org.lamella.solver.internal.spectrum.Spectrum;

/** Grey equivalents of a stack's properties at a temperature, weighted by ∂(emission)/∂T. */
final class MeanProperties {
  /**
   * The step in ln T at which spectral means are cached, because a blanket needs one for each
   * reflector.
   */
  private static final double STEP = 0.02;

  private record Key(Coefficient curve, int index) {}

  private final Spectrum spectrum;
  private final Map<Key, Double> known = new HashMap<>();

  /** Averages over the given spectrum, which is null if the stack is grey. */
  MeanProperties(Spectrum spectrum) {
    this.spectrum = spectrum;
  }

  /** An emissivity or a transmittance. */
  double surface(Coefficient curve, double temperature) {
    if (!curve.isSpectral()) {
      return curve.at(temperature);
    }
    double index = Math.log(Math.max(temperature, 1e-3)) / STEP;
    int below = (int) Math.floor(index);
    double low = tabulated(curve, below);
    return low + (index - below) * (tabulated(curve, below + 1) - low);
  }

  /**
   * The grey-body parameter A + 2D, with A the mean absorptance of the faces and D the
   * transmittance.
   */
  double greyBodyParameter(Optics optics, double temperature) {
    double absorbed =
        surface(optics.innerEmissivity(), temperature)
            + surface(optics.outerEmissivity(), temperature);
    return absorbed / 2 + 2 * surface(optics.transmittance(), temperature);
  }

  /** The grey equivalent of a medium's attenuation at a temperature in K. */
  MeanAttenuation attenuation(Attenuation medium, double temperature) {
    if (medium.isSpectral()) {
      return spectrum.meanAttenuation(medium, temperature);
    }
    double extinction = medium.extinction().at(temperature);
    double albedo = medium.albedo().at(temperature);
    return new MeanAttenuation(
        extinction * (1 - albedo * medium.asymmetry().at(temperature)), extinction * (1 - albedo));
  }

  private double tabulated(Coefficient curve, int index) {
    return known.computeIfAbsent(
        new Key(curve, index), key -> spectrum.mean(curve, Math.exp(index * STEP)));
  }
}
