package org.lamella.solver.internal.ordinates;

/**
 * How a scattering medium couples the streams (the discrete directions). Both matrices are square
 * and stored row by row. Here κ is the extinction coefficient in 1/m, ω the albedo and g the
 * asymmetry factor; κ_s = κω is the scattering coefficient, and κ_t = κ(1 − ωg) the transport
 * coefficient.
 *
 * @param albedo the ω for which the matrices were calculated
 * @param asymmetry the g for which the matrices were calculated
 * @param transport entry (m, n) is the heat flux in stream m per unit gradient of the potential of
 *     stream n, multiplied by κ_t
 * @param scatter entry (m, n) is the conductance between streams m and n per unit volume, divided
 *     by κ_s
 */
public record Coupling(double albedo, double asymmetry, double[] transport, double[] scatter) {
  private static final Coupling TWO_FLUX =
      new Coupling(0, 0, new double[] {4.0 / 3}, new double[1]);

  /**
   * Returns the coupling for an albedo and an asymmetry factor. It reuses {@code last}, which may
   * be null, if that was calculated for the same values.
   */
  public static Coupling of(Streams streams, double albedo, double asymmetry, Coupling last) {
    if (streams.count == 1) {
      return TWO_FLUX;
    }
    // At g = 1 scattering does not deflect the radiation at all, and the matrix is singular.
    double limited = Math.min(asymmetry, 1 - 1e-9);
    if (last != null && last.holdsFor(albedo, limited)) {
      return last;
    }
    Coupling shared = streams.lastCoupling;
    if (shared == null || !shared.holdsFor(albedo, limited)) {
      shared = Ordinates.coupling(streams, albedo, limited);
      streams.lastCoupling = shared;
    }
    return shared;
  }

  private boolean holdsFor(double otherAlbedo, double otherAsymmetry) {
    return albedo == otherAlbedo && asymmetry == otherAsymmetry;
  }
}
