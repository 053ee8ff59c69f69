package org.lamella.solver.internal.network;

import org.lamella.solver.Coefficient;
import org.lamella.solver.internal.ordinates.Streams;

/**
 * An opaque, diffuse surface. It emits the net flux q = (σT⁴ − G) / (1/ε − 1/2) in W/m², where G is
 * the radiation potential in front of it: the mean of its irradiation and its radiosity.
 *
 * @param node the unknown that holds its temperature
 * @param site the radiation in front of it
 * @param emissivity in each band
 * @param area its area divided by that of the inner wall, times n² of the medium that touches it
 */
public record SurfaceRadiator(int node, RadiationSite site, Coefficient[] emissivity, double area)
    implements Radiator {
  private static final double[] ONE = Streams.SINGLE.fluxWeight();

  @Override
  public void addTo(NetworkState state, int band, boolean frozen) {
    BandBalance balance = state.balance(band);
    double[] weight = site.streams().fluxWeight();
    double temperature = state.temperature(node);
    double conductance = conductance(state, band, temperature);
    balance.link(node, ONE, site.first(), weight, conductance);
    balance.mixStreams(site.first(), weight, area);
    state.addRadiative(node, conductance * balance.slope(node));
    if (!frozen && !emissivity[band].isConstant()) {
      double step = DERIVATIVE_STEP * (temperature + state.floor());
      double rate = (conductance(state, band, temperature + step) - conductance) / step;
      balance.addConductanceSlope(node, ONE, site.first(), weight, rate, node);
    }
  }

  /** The net radiation that it absorbs in a band. */
  public double absorbed(NetworkState state, int band) {
    BandBalance balance = state.balance(band);
    double arriving = balance.mean(site.first(), site.streams().fluxWeight());
    return conductance(state, band, state.temperature(node)) * (arriving - balance.potential(node));
  }

  private double conductance(NetworkState state, int band, double temperature) {
    double value = state.absorptance(emissivity[band], node, temperature);
    return area * 2 * value / (2 - value);
  }
}
