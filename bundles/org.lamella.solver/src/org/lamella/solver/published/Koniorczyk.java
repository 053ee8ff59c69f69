package org.lamella.solver.published;

import org.lamella.solver.InputException;
import org.lamella.solver.Planck;
import org.lamella.solver.internal.published.ArgumentChecks;

/**
 * The thickness effect in a grey slab between walls of equal emissivity, as printed in Koniorczyk
 * and Zmywaczyk, <i>Thickness effect curve in the aspect of analytical and numerical
 * evaluations</i>, eq. 1 to 10. It holds where {@link #conductionParameter()} is about 2 or more.
 * Thicknesses are in m and conductivities in W/(m K); a value out of range throws {@link
 * InputException}.
 *
 * @param conductivity k₁, the conductive part
 * @param absorption a in 1/m
 * @param refractiveIndex n
 * @param innerTemperature T₁ in K
 * @param outerTemperature T₂ in K
 */
public record Koniorczyk(
    double conductivity,
    double absorption,
    double refractiveIndex,
    double innerTemperature,
    double outerTemperature) {
  /** Rejects values outside their ranges. */
  public Koniorczyk {
    ArgumentChecks.notNegative("conductivity", conductivity);
    ArgumentChecks.notNegative("extinction", absorption);
    ArgumentChecks.positive("refractive_index", refractiveIndex);
    ArgumentChecks.notNegative("temperature", innerTemperature, outerTemperature);
  }

  /** Eq. 7: the radiative conductivity of a thick slab, k_r∞ = 4σn² (T₁ + T₂)(T₁² + T₂²) / 3a. */
  public double thickRadiativeConductivity() {
    return radiativeTerm() / (3 * absorption);
  }

  /** Eq. 6: the conductivity of a thick slab, k₂ = k₁ + k_r∞. */
  public double thickConductivity() {
    return conductivity + thickRadiativeConductivity();
  }

  /** N = k₁a / 4σn²T³, at the hotter wall as in the paper's Table 1. */
  public double conductionParameter() {
    double hot = Math.max(innerTemperature, outerTemperature);
    return conductivity
        * absorption
        / (4 * Planck.SIGMA * refractiveIndex * refractiveIndex * hot * hot * hot);
  }

  /** Eq. 3: the limiting thickness at a black wall, l_gr = k₁ / (3a k₂). */
  public double limitingThickness() {
    return conductivity / (3 * absorption * conductivity + radiativeTerm());
  }

  /** Eq. 8: the limiting thickness that a grey wall adds, l″_gr = (1 − √(ε / (2 − ε))) / 2a. */
  public double greyLimitingThickness(double emissivity) {
    return emissivity == 1 ? 0 : greyness(emissivity) / (2 * absorption);
  }

  /** Eq. 1: k(l) of three zones with sharp edges, for a thickness of 2 l_gr or more. */
  public double threeZoneConductivity(double thickness) {
    ArgumentChecks.positive("thickness", thickness);
    double edges = Math.min(2 * limitingThickness(), thickness);
    return thickness / (edges / conductivity + (thickness - edges) / thickConductivity());
  }

  /** Eq. 2: the radiative heat flux in W/m² of {@link #threeZoneConductivity}, from T₂ to T₁. */
  public double threeZoneRadiativeFlux(double thickness) {
    return (threeZoneConductivity(thickness) - conductivity) * difference() / thickness;
  }

  /** Eq. 9: the apparent conductivity k(l). For black walls it is eq. 4. */
  public double apparentConductivity(double thickness, double emissivity) {
    ArgumentChecks.positive("thickness", thickness);
    // Eq. 9 as resistances, l/k = (l − G)/k₁ + H/(k₁k₂), which stays finite at a = 0 and k₁ = 0.
    double depth = absorption * thickness;
    double edges =
        greyness(emissivity) * thickness * (depth == 0 ? 1 : -Math.expm1(-depth) / depth);
    double core = thickness - edges;
    double total = 3 * absorption * conductivity + radiativeTerm();
    if (total == 0 || core <= 0) {
      return conductivity;
    }
    double relaxed = -Math.expm1(-core / (2 * limitingThickness()));
    double inCore = (2 * radiativeTerm() / total * relaxed + 3 * absorption * core) / total;
    return thickness / ((edges == 0 ? 0 : edges / conductivity) + inCore);
  }

  /** Eq. 10, and eq. 5 for black walls: the radiative heat flux in W/m², from T₂ to T₁. */
  public double radiativeFlux(double thickness, double emissivity) {
    return (apparentConductivity(thickness, emissivity) - conductivity) * difference() / thickness;
  }

  private double difference() {
    return outerTemperature - innerTemperature;
  }

  /** 3a k_r∞, which does not depend on a. */
  private double radiativeTerm() {
    double squares = innerTemperature * innerTemperature + outerTemperature * outerTemperature;
    return 4
        * Planck.SIGMA
        * refractiveIndex
        * refractiveIndex
        * (innerTemperature + outerTemperature)
        * squares;
  }

  private static double greyness(double emissivity) {
    ArgumentChecks.fraction("emissivity", emissivity);
    return 1 - Math.sqrt(emissivity / (2 - emissivity));
  }
}
