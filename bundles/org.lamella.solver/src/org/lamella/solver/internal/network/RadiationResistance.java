package org.lamella.solver.internal.network;

/**
 * A resistance to radiation alone: that of a curved gap, or of a step in the refractive index.
 *
 * @param inner the site on its inner face
 * @param outer the site on its outer face
 * @param resistance per area of the inner wall; it may be 0
 */
record RadiationResistance(RadiationSite inner, RadiationSite outer, double resistance)
    implements Radiator {
  @Override
  public void addTo(NetworkState state, int band, boolean frozen) {
    double conductance = 1 / Math.max(resistance, 1e-14);
    double[] weight = inner.streams().fluxWeight();
    for (int m = 0; m < weight.length; m++) {
      state.balance(band).link(inner.first() + m, outer.first() + m, conductance * weight[m]);
    }
  }
}
