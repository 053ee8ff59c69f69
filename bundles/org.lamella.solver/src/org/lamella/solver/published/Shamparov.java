package org.lamella.solver.published;

import org.lamella.solver.Axis;
import org.lamella.solver.Coefficient;
import org.lamella.solver.InputException;
import org.lamella.solver.Planck;
import org.lamella.solver.internal.published.ArgumentChecks;
import org.lamella.solver.internal.published.SpectralMean;

/**
 * Surfaces and free space, as printed in Shamparov, Rode, Bugrimov and Zhagrina, <i>Energies</i>
 * 14, 6339 (2021), doi:10.3390/en14196339. {@link ShamparovMedium} has the results with conduction.
 * All is in SI, and a value out of range throws {@link InputException}.
 *
 * <p>The paper takes a black surface to emit ⅔σT⁴, so its surface conductances are a third too low.
 */
public final class Shamparov {
  private Shamparov() {}

  /** Eq. 13: the heat flux in W/m² from one black plate to another, ⅔σ(T₁⁴ − T₂⁴). */
  public static double blackPlateFlux(double firstTemperature, double secondTemperature) {
    ArgumentChecks.notNegative("temperature", firstTemperature, secondTemperature);
    return 2 * (Planck.emission(firstTemperature) - Planck.emission(secondTemperature)) / 3;
  }

  /** Eq. 48: the mean of a spectral property, weighted by ∂f/∂T, the slope of Planck's function. */
  public static double average(Coefficient property, double temperature) {
    ArgumentChecks.notNegative("temperature", temperature);
    return new SpectralMean(temperature, property).of(at -> property.at(at, temperature));
  }

  /** Eq. 61: a wall's conductance in W/(m² K) with no conduction, (16/3) σT³ ⟨ε / (2 − ε)⟩. */
  public static double surfaceConductance(double temperature, Coefficient emissivity) {
    ArgumentChecks.notNegative("temperature", temperature);
    ArgumentChecks.fraction("emissivity", emissivity);
    return blackConductance(temperature)
        * new SpectralMean(temperature, emissivity)
            .of(at -> openness(emissivity.at(at, temperature)));
  }

  /** Eq. 68: the temperature T₀ in K at which a medium gives free space the flux J = (4/3) σT₀⁴. */
  public static double boundaryTemperature(double heatFlux) {
    ArgumentChecks.notNegative("heat flux", heatFlux);
    return Planck.temperature(0.75 * heatFlux);
  }

  /** Eq. 69: the temperature in K of the radiation that leaves for free space, 2^¼ T₀. */
  public static double radiationTemperature(double heatFlux) {
    return Math.sqrt(Math.sqrt(2)) * boundaryTemperature(heatFlux);
  }

  /**
   * Eq. 70: the mean penetration depth in m of a layer that passes a flux from a surface to free
   * space, J H / ((16/3) σT_a³ ΔT), with T_a the mean of the surface and boundary temperatures.
   */
  public static double penetrationDepth(
      double heatFlux, double thickness, double surfaceTemperature) {
    ArgumentChecks.positive("thickness", thickness);
    double boundary = boundaryTemperature(heatFlux);
    ArgumentChecks.positive("surface less boundary temperature", surfaceTemperature - boundary);
    return heatFlux
        * thickness
        / (blackConductance((surfaceTemperature + boundary) / 2) * (surfaceTemperature - boundary));
  }

  /**
   * Eq. 67: the spectrum that leaves a medium for free space, f′ T₀ a / 3⟨a⟩, in W/m² per m of
   * wavelength. It adds up to the given heat flux.
   *
   * @param extinction 1/a in 1/m, more than 0 at every wavelength
   */
  public static Coefficient outgoingSpectrum(double heatFlux, Coefficient extinction) {
    ArgumentChecks.positive("heat flux", heatFlux);
    ArgumentChecks.positive("extinction", extinction.min());
    double boundary = boundaryTemperature(heatFlux);
    double meanDepth = new ShamparovMedium(boundary, 0, extinction).penetrationDepth();
    double[] wavelengths = SpectralMean.samples(boundary, extinction);
    double[] flux = new double[wavelengths.length];
    for (int i = 0; i < flux.length; i++) {
      double weight = SpectralMean.weight(wavelengths[i], boundary) / wavelengths[i];
      flux[i] = heatFlux * weight / (extinction.at(wavelengths[i], boundary) * meanDepth);
    }
    return Coefficient.curve(Axis.WAVELENGTH, wavelengths, flux);
  }

  /** (16/3) σT³ in W/(m² K). */
  static double blackConductance(double temperature) {
    return 16 * Planck.SIGMA * temperature * temperature * temperature / 3;
  }

  /** e = ε / (2 − ε). */
  static double openness(double emissivity) {
    return emissivity / (2 - emissivity);
  }
}
