package org.lamella.solver;

/**
 * The radiative properties of a medium, such as a powder or fibre. Each coefficient is a constant,
 * or a curve against the local temperature or the spectrum.
 *
 * @param extinction in 1/m, 0 or more
 * @param albedo the fraction of the extinction that is scattering, 0 to 1
 * @param asymmetry the Henyey-Greenstein g, −1 to 1
 * @param refractiveIndex more than 0
 */
public record Attenuation(
    Coefficient extinction, Coefficient albedo, Coefficient asymmetry, double refractiveIndex) {
  /** Rejects values outside their ranges. */
  public Attenuation {
    Require.atLeast("extinction", extinction.min(), 0);
    Require.between("albedo", albedo, 0, 1);
    Require.between("asymmetry", asymmetry, -1, 1);
    Require.positive("refractive_index", refractiveIndex);
  }

  /** A grey medium with a refractive index of 1. */
  public static Attenuation grey(double extinction, double albedo, double asymmetry) {
    return new Attenuation(
        Coefficient.constant(extinction),
        Coefficient.constant(albedo),
        Coefficient.constant(asymmetry),
        1);
  }

  /** Whether any coefficient is a curve against the spectrum. */
  public boolean isSpectral() {
    return extinction.isSpectral() || albedo.isSpectral() || asymmetry.isSpectral();
  }
}
