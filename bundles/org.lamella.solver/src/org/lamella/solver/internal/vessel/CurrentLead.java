package org.lamella.solver.internal.vessel;

/**
 * The heat that an optimised, conduction-cooled current lead delivers to its cold end, per ampere:
 * √(L₀ (T_outer² − T_inner²)). This is the least that a metal can deliver if it obeys the
 * Wiedemann–Franz law. No heat crosses the warm end of such a lead.
 *
 * <p>With the relative difference r = (T_outer − T_inner) / (T_outer + T_inner), the heat is √L₀
 * (T_outer + T_inner) √r.
 */
final class CurrentLead {
  /** The square root of the Lorenz number L₀ = 2.445e-8 W Ω/K², in V/K. */
  private static final double ROOT_LORENZ = Math.sqrt(2.445e-8);

  /**
   * The slope of √r is infinite at 0, which Newton's method cannot follow. Below this r, a cubic
   * with the same value and slope leads smoothly to 0. That spans 0.3 K at room temperature, and 4
   * mK at 4 K.
   */
  private static final double CORNER = 5e-4;

  private static final double ROUNDING = 1e-12;

  /** The true lead. */
  static final CurrentLead OPTIMISED = new CurrentLead(0);

  private final double corner;

  /**
   * A lead whose corner is widened by the given r, which makes the heat balance easier to solve.
   */
  CurrentLead(double softening) {
    corner = CORNER + softening;
  }

  /** The heat in W/A, from the inner end's temperature and the rise to the outer, in K. */
  double heat(double inner, double rise) {
    double sum = 2 * inner + rise;
    return rise <= 0 || sum <= 0 ? 0 : ROOT_LORENZ * sum * root(rise / sum);
  }

  /** The derivative of the heat by the inner end's temperature, in W/(A K). */
  double byInner(double inner, double rise) {
    return slope(inner, rise, -1);
  }

  /** The derivative of the heat by the outer end's temperature, in W/(A K). */
  double byOuter(double inner, double rise) {
    return slope(inner, rise, 1);
  }

  /** The error in W/A of the linearised heat when the ends change by the given steps in K. */
  double tangentError(double inner, double rise, double innerStep, double outerStep) {
    double now = heat(inner, rise);
    double linear = now + byInner(inner, rise) * innerStep + byOuter(inner, rise) * outerStep;
    double exact = heat(inner + innerStep, rise + (outerStep - innerStep));
    return Math.max(0, Math.abs(exact - linear) - ROUNDING * now);
  }

  private double slope(double inner, double rise, int side) {
    double sum = 2 * inner + rise;
    if (rise <= 0 || sum <= 0) {
      return 0;
    }
    double r = rise / sum;
    return ROOT_LORENZ * (root(r) + rootSlope(r) * (side - r));
  }

  private double root(double r) {
    double u = r / corner;
    return u >= 1 ? Math.sqrt(r) : Math.sqrt(corner) * u * u * (2.5 - 1.5 * u);
  }

  private double rootSlope(double r) {
    double u = r / corner;
    return u >= 1 ? 0.5 / Math.sqrt(r) : u * (5 - 4.5 * u) / Math.sqrt(corner);
  }
}
