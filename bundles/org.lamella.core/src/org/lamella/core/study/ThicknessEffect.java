package org.lamella.core.study;

/**
 * One point of the thickness-effect curve (Koniorczyk and Zmywaczyk, eq. 6 and 10), in SI. The
 * apparent conductivity k is the case's effective one.
 *
 * @param radiativeConductivity k less the mean conductivity of solid and gas
 * @param radiativeFlux that conductivity × |ΔT| / thickness: the mean radiative flux
 * @param thickLimit what k tends to in a thick sample; NaN if it grows without limit
 * @param radiativeLimit the radiative part of that
 * @param limitThickness from which on k is within {@link #REACHED} of its limit; NaN without one
 */
public record ThicknessEffect(
    double radiativeConductivity,
    double radiativeFlux,
    double thickLimit,
    double radiativeLimit,
    double limitThickness) {
  /** The relative distance from the thick limit at which it counts as reached: 1 %. */
  public static final double REACHED = 0.01;
}
