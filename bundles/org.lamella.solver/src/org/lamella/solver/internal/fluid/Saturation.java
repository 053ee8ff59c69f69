package org.lamella.solver.internal.fluid;

/**
 * A liquid and its vapour in equilibrium.
 *
 * @param pressure in Pa
 * @param temperature in K
 * @param liquidDensity in kg/m³
 * @param vapourDensity in kg/m³
 * @param liquidEnthalpy in J/kg
 * @param vapourEnthalpy in J/kg, with the same reference
 */
public record Saturation(
    double pressure,
    double temperature,
    double liquidDensity,
    double vapourDensity,
    double liquidEnthalpy,
    double vapourEnthalpy) {
  /** The latent heat of vaporisation in J/kg. */
  public double latentHeat() {
    return vapourEnthalpy - liquidEnthalpy;
  }

  /**
   * The fraction of the evaporated mass that leaves the tank. The rest fills the space that the
   * liquid has left.
   */
  public double ventedShare() {
    return 1 - vapourDensity / liquidDensity;
  }

  /** The liquid's internal energy in J/kg: u = h − p/ρ. */
  public double liquidEnergy() {
    return liquidEnthalpy - pressure / liquidDensity;
  }

  /** The vapour's internal energy in J/kg. */
  public double vapourEnergy() {
    return vapourEnthalpy - pressure / vapourDensity;
  }
}
