package org.lamella.solver.internal.results;

import org.lamella.solver.Attenuation;
import org.lamella.solver.FaceResult;
import org.lamella.solver.Medium;
import org.lamella.solver.Planck;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.spectrum.MeanAttenuation;

/**
 * The boundary layer at one face of an optically thick medium, in which the material and the
 * radiation reach the same temperature. The formulas are linearised at the face's temperature T. In
 * them, k is the conductivity in W/(m K), n the refractive index, and κ_a and κ_t are the
 * absorption and transport coefficients in 1/m.
 */
final class RelaxationLayer {
  /** 8σT³n², the conductance of a black surface in W/(m² K). */
  private final double blackConductance;

  /** β² = k / (k + R), with the radiative conductivity R = 16σT³n² / 3κ_t. */
  private final double conductedShare;

  /** β √(κ_a / κ_t). */
  private final double absorbing;

  /** The thickness of the layer in m: b = ℓβ, with ℓ = 2 / (3 √(κ_a κ_t)). */
  private final double thickness;

  RelaxationLayer(GridRow row, MeanProperties means, double temperature) {
    Attenuation medium = ((Medium) row.layer()).attenuation();
    MeanAttenuation mean = means.attenuation(medium, temperature);
    double index = medium.refractiveIndex();
    double conductivity = row.law().conductivity(temperature);
    blackConductance = 8 * Planck.SIGMA * temperature * temperature * temperature * index * index;
    // κ_t is kept out of the denominators, so that a transparent medium gives finite limits.
    double sum = 1.5 * mean.transport() * conductivity + blackConductance;
    conductedShare =
        conductivity == 0
            ? 0
            : blackConductance == 0 ? 1 : 1.5 * mean.transport() * conductivity / sum;
    absorbing = conductivity == 0 ? 0 : Math.sqrt(1.5 * mean.absorption() * conductivity / sum);
    thickness = conductivity == 0 ? 0 : Math.sqrt(conductivity / (1.5 * mean.absorption() * sum));
  }

  /**
   * A face that touches a surface of emissivity ε. Its conductance in W/(m² K) is Z = 8σT³n² (e + β
   * √(κ_a/κ_t)) / (1 − β²)², with e = ε / (2 − ε).
   */
  FaceResult coveredFace(double emissivity, double flux) {
    double radiated = 1 - conductedShare;
    double conductance =
        radiated == 0
            ? Double.POSITIVE_INFINITY
            : blackConductance
                * (emissivity / (2 - emissivity) + absorbing)
                / (radiated * radiated);
    return new FaceResult(thickness, conductance, flux == 0 ? 0 : flux / conductance);
  }

  /**
   * A face with no surface. Its temperature jump is (1 − β²) times the excess of the brightness
   * temperature over the material's temperature.
   */
  FaceResult openFace(double excess, double flux) {
    double jump = Math.copySign((1 - conductedShare) * excess, flux);
    return new FaceResult(thickness, flux == 0 ? Double.NaN : flux / jump, jump);
  }
}
