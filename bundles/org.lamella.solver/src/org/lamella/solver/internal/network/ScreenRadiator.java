package org.lamella.solver.internal.network;

import org.lamella.solver.Coefficient;
import org.lamella.solver.internal.ordinates.Streams;

/**
 * The radiation exchange of one foil. The radiosity of its inner face is J₁ = A₁σT⁴ + (1 − A₁ −
 * D)H₁ + D·H₂, and likewise for the outer face, where A is the absorptance, D the transmittance and
 * H the irradiation in W/m². Solving both for the net fluxes gives three conductances: one from the
 * foil's emission to the radiation on each side, and one between the sides.
 *
 * @param node the unknown that holds its temperature
 * @param inner the radiation on its inner side
 * @param outer the radiation on its outer side
 * @param optics its optics
 * @param area its area divided by that of the inner wall
 */
public record ScreenRadiator(
    int node, RadiationSite inner, RadiationSite outer, ScreenOptics optics, double area)
    implements Radiator {
  private static final double[] ONE = Streams.SINGLE.fluxWeight();

  /**
   * The optical properties shared by the foils of one row, with their last calculated conductances.
   */
  public static final class ScreenOptics {
    private final Coefficient[] innerEmissivity;
    private final Coefficient[] outerEmissivity;
    private final Coefficient[] transmittance;
    private final double innerIndex;
    private final double outerIndex;
    private int knownBand = -1;
    private boolean varies;
    private double toInner;
    private double toOuter;
    private double through;

    /** Takes the optics in each band, and n² of the medium on each side. */
    ScreenOptics(
        Coefficient[] innerEmissivity,
        Coefficient[] outerEmissivity,
        Coefficient[] transmittance,
        double innerIndex,
        double outerIndex) {
      this.innerEmissivity = innerEmissivity;
      this.outerEmissivity = outerEmissivity;
      this.transmittance = transmittance;
      this.innerIndex = innerIndex;
      this.outerIndex = outerIndex;
    }

    private void evaluate(NetworkState state, int band, int node, double temperature) {
      Coefficient first = innerEmissivity[band];
      Coefficient second = outerEmissivity[band];
      knownBand = band;
      varies = !(first.isConstant() && second.isConstant() && transmittance[band].isConstant());
      double a1 = state.absorptance(first, node, temperature);
      double a2 = second == first ? a1 : state.absorptance(second, node, temperature);
      double passed = state.property(transmittance[band], node, temperature);
      if (varies) {
        a1 = Math.max(a1, NetworkState.MIN_ABSORPTANCE);
        a2 = Math.max(a2, NetworkState.MIN_ABSORPTANCE);
        passed = Math.min(passed, 1 - Math.max(a1, a2));
      }
      // Between different refractive indices, the smaller n² limits what passes. The rest is
      // reflected.
      passed *= Math.min(innerIndex, outerIndex);
      double d1 = passed / innerIndex;
      double d2 = passed / outerIndex;
      double r1 = Math.max(0, 1 - a1 - d1);
      double r2 = Math.max(0, 1 - a2 - d2);
      double inverse = 2 / Math.max(r1 + r2 + r1 * r2 + (1 - d1 * d2), 1e-10);
      toInner = innerIndex * (a1 * (1 + r2) - d1 * a2) * inverse;
      toOuter = outerIndex * (a2 * (1 + r1) - d2 * a1) * inverse;
      through = 2 * passed * inverse;
    }
  }

  @Override
  public void addTo(NetworkState state, int band, boolean frozen) {
    if (optics.knownBand != band || optics.varies) {
      optics.evaluate(state, band, node, state.temperature(node));
    }
    BandBalance balance = state.balance(band);
    double toInner = area * optics.toInner;
    double toOuter = area * optics.toOuter;
    double through = area * optics.through;
    double[] innerWeight = inner.streams().fluxWeight();
    double[] outerWeight = outer.streams().fluxWeight();
    balance.link(inner.first(), innerWeight, node, ONE, toInner);
    balance.link(node, ONE, outer.first(), outerWeight, toOuter);
    if (through > 0) {
      balance.link(inner.first(), innerWeight, outer.first(), outerWeight, through);
    }
    if (innerWeight.length + outerWeight.length > 2) {
      balance.mixStreams(inner.first(), innerWeight, area * optics.innerIndex);
      balance.mixStreams(outer.first(), outerWeight, area * optics.outerIndex);
    }
    state.addRadiative(node, (toInner + toOuter) * balance.slope(node));
    if (optics.varies && !frozen) {
      double step = DERIVATIVE_STEP * (state.temperature(node) + state.floor());
      optics.evaluate(state, band, node, state.temperature(node) + step);
      balance.addConductanceSlope(
          inner.first(), innerWeight, node, ONE, (area * optics.toInner - toInner) / step, node);
      balance.addConductanceSlope(
          node, ONE, outer.first(), outerWeight, (area * optics.toOuter - toOuter) / step, node);
      if (area * optics.through != through) {
        double rate = (area * optics.through - through) / step;
        balance.addConductanceSlope(
            inner.first(), innerWeight, outer.first(), outerWeight, rate, node);
      }
    }
  }
}
