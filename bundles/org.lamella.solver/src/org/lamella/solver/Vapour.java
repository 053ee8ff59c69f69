package org.lamella.solver;

import java.util.Objects;

/**
 * The vapour that a cryogen vents, for cooling shields and necks. Immutable.
 *
 * @since 1.1
 */
public final class Vapour {
  private final Coefficient enthalpy;
  private final double saturatedEnthalpy;
  private final double massPerJoule;

  private Vapour(Coefficient enthalpy, double saturatedEnthalpy, double massPerJoule) {
    this.enthalpy = enthalpy;
    this.saturatedEnthalpy = saturatedEnthalpy;
    this.massPerJoule = massPerJoule;
  }

  /**
   * Describes a vapour.
   *
   * @param enthalpy in J/kg, a curve that rises with temperature; it is extrapolated linearly
   *     beyond its ends
   * @param saturatedEnthalpy the enthalpy of the saturated vapour, with the same reference
   * @param massPerJoule the kg vented for each J into the inner wall: (1 − ρ_v/ρ_l) / h_fg
   */
  public static Vapour of(Coefficient enthalpy, double saturatedEnthalpy, double massPerJoule) {
    boolean rises = enthalpy.axis() == Axis.TEMPERATURE && enthalpy.size() > 1;
    for (int i = 1; rises && i < enthalpy.size(); i++) {
      rises = enthalpy.x(i) > enthalpy.x(i - 1) && enthalpy.y(i) > enthalpy.y(i - 1);
    }
    if (!rises) {
      throw Require.failure("cryogen", "The vapour's enthalpy must rise with its temperature.");
    }
    Require.finite("cryogen", saturatedEnthalpy);
    Require.positive("cryogen", massPerJoule);
    return new Vapour(enthalpy, saturatedEnthalpy, massPerJoule);
  }

  /** The specific enthalpy in J/kg, as a function of temperature. */
  public Coefficient enthalpy() {
    return enthalpy;
  }

  /** The enthalpy of the saturated vapour in J/kg. */
  public double saturatedEnthalpy() {
    return saturatedEnthalpy;
  }

  /** The kg vented for each J into the inner wall. */
  public double massPerJoule() {
    return massPerJoule;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Vapour that
        && enthalpy.equals(that.enthalpy)
        && Double.compare(saturatedEnthalpy, that.saturatedEnthalpy) == 0
        && Double.compare(massPerJoule, that.massPerJoule) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(enthalpy, saturatedEnthalpy, massPerJoule);
  }

  @Override
  public String toString() {
    return massPerJoule + " kg/J at " + saturatedEnthalpy + " J/kg";
  }
}
