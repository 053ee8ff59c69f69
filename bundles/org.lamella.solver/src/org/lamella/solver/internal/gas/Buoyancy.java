package org.lamella.solver.internal.gas;

import org.lamella.solver.Coefficient;
import org.lamella.solver.GasFill;

/** Natural convection of a gas between a warm and a cold face. */
public final class Buoyancy {
  private static final double GRAVITY = 9.80665;

  /**
   * The factor in Nu = 0.0605 Ra^⅓. It is an estimate, based on the correlation for tall vertical
   * cavities.
   */
  private static final double CAVITY = 0.0605;

  /** The lowest temperature in K used for the ideal-gas density, which would be infinite at 0 K. */
  private static final double COLDEST = 1;

  private Buoyancy() {}

  /**
   * The Rayleigh number Ra = g ΔT w³ ρ² c_p / (T μ k), for a gap of width w in m. The density ρ,
   * the specific heat c_p, the viscosity μ and the conductivity k are taken at the mean temperature
   * T in K.
   */
  public static double rayleigh(GasFill fill, double mean, double difference, double width) {
    GasData gas = GasData.of(fill.gas());
    double temperature = Math.max(mean, COLDEST);
    double density = fill.pressure() * gas.molarMass() / (GasFill.GAS_CONSTANT * temperature);
    double diffusion = gas.viscosity().at(temperature) * gas.conductivity().at(temperature);
    double drive = GRAVITY * Math.abs(difference) / temperature * width * width * width;
    return drive * density * density * gas.specificHeat().at(temperature) / diffusion;
  }

  /**
   * The Nusselt number, by which convection multiplies the gas's conductivity. It is at least 1.
   */
  public static double nusselt(double rayleigh) {
    return Math.max(1, CAVITY * Math.cbrt(rayleigh));
  }

  /** ∂(ln Ra)/∂(mean temperature), in 1/K. */
  public static double rayleighSlope(GasFill fill, double mean) {
    if (mean < COLDEST) {
      return 0;
    }
    GasData gas = GasData.of(fill.gas());
    return logSlope(gas.specificHeat(), mean)
        - logSlope(gas.viscosity(), mean)
        - logSlope(gas.conductivity(), mean)
        - 3 / mean;
  }

  private static double logSlope(Coefficient curve, double temperature) {
    return curve.slopeAt(temperature) / curve.at(temperature);
  }
}
