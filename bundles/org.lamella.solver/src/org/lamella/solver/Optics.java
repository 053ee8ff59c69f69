package org.lamella.solver;

/**
 * The radiative properties of a foil, averaged over its whole area including any holes. Each is a
 * constant, or a curve against the foil's temperature or the spectrum.
 *
 * @param innerEmissivity of the face towards the inner wall, 0 to 1
 * @param outerEmissivity of the other face, 0 to 1
 * @param transmittance 0 to 1, and its sum with either emissivity is at most 1
 */
public record Optics(
    Coefficient innerEmissivity, Coefficient outerEmissivity, Coefficient transmittance) {
  private static final double ROUNDING = 1e-12;

  /** Rejects values outside their ranges. */
  public Optics {
    Require.between("emissivity", innerEmissivity, 0, 1);
    Require.between("emissivity_outer", outerEmissivity, 0, 1);
    Require.between("transmittance", transmittance, 0, 1);
    requireSumAtMostOne(innerEmissivity, transmittance);
    requireSumAtMostOne(outerEmissivity, transmittance);
  }

  /** An opaque foil with the same emissivity on both faces. */
  public static Optics opaque(Coefficient emissivity) {
    return new Optics(emissivity, emissivity, Coefficient.ZERO);
  }

  /** A grey foil with the same emissivity on both faces. */
  public static Optics grey(double emissivity, double transmittance) {
    Coefficient both = Coefficient.constant(emissivity);
    return new Optics(both, both, Coefficient.constant(transmittance));
  }

  private static void requireSumAtMostOne(Coefficient emissivity, Coefficient transmittance) {
    double sum = emissivity.max() + transmittance.max();
    if (sum > 1
        && !emissivity.isConstant()
        && !transmittance.isConstant()
        && emissivity.isSpectral() == transmittance.isSpectral()) {
      sum = Math.max(largestSum(emissivity, transmittance), largestSum(transmittance, emissivity));
    }
    if (sum > 1 + ROUNDING) {
      throw Require.failure(
          "transmittance",
          "Emissivity and transmittance add up to " + (float) sum + ", but may reach only 1.");
    }
  }

  /** The largest sum of two curves. It is sampled on both sides of each point, in case of steps. */
  private static double largestSum(Coefficient first, Coefficient second) {
    double most = 0;
    for (int i = 0; i < first.size(); i++) {
      for (int side = -1; side <= 1; side += 2) {
        double x = first.x(i) * (1 + side * 1e-14);
        most = Math.max(most, first.at(x) + second.at(first.axis() == second.axis() ? x : 1 / x));
      }
    }
    return most;
  }
}
