package org.lamella.solver.internal.network;

/**
 * The radiative resistance of a gap: (1/S_inner − 1/S_outer)/2 between curved faces.
 *
 * @param inner the site on its inner face
 * @param outer the site on its outer face
 * @param resistance per area of the inner wall; it may be 0
 */
record Shunt(Site inner, Site outer, double resistance) implements Radiator {
  @Override
  public void addTo(State state, int band, boolean frozen) {
    double conductance = 1 / Math.max(resistance, 1e-14);
    double[] weight = inner.streams().fluxWeight;
    for (int m = 0; m < weight.length; m++) {
      state.balances[band].link(inner.first() + m, outer.first() + m, conductance * weight[m]);
    }
  }
}
