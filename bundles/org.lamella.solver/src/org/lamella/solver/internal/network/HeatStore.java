package org.lamella.solver.internal.network;

import org.lamella.solver.Coefficient;

/**
 * The heat capacity C of a node during one implicit stage of a time step, per m² of the inner wall.
 * The stage's equation is ∫C dT = carried + step × Q, where Q is the net heat into the node in
 * W/m². The integral runs from the start temperature, so enthalpy is conserved even if C changes
 * steeply.
 */
public final class HeatStore {
  private final int node;
  private final Coefficient capacity;
  private final double start;
  private final double carried;
  private final double step;
  private double flow;
  private double slope;

  /**
   * A store on a free node.
   *
   * @param capacity C in J/(m² K), against temperature
   * @param start the temperature at the start of the time step, in K
   * @param carried the J/m² that earlier stages add; 0 in Euler's method
   * @param step in s: the time step times the method's diagonal weight
   */
  public HeatStore(int node, Coefficient capacity, double start, double carried, double step) {
    this.node = node;
    this.capacity = capacity;
    this.start = start;
    this.carried = carried;
    this.step = step;
  }

  /** The index of its temperature among the unknowns of the network. */
  public int node() {
    return node;
  }

  /** The derivative of the heat flow into the store by its temperature, in W/(m² K). */
  public double slope() {
    return slope;
  }

  /** The heat that it takes from the network after the given change of its temperature. */
  public double flow(double change) {
    return flow + slope * change;
  }

  /** Calculates the heat flow into the store. With a single band, it is added to the balance. */
  void addTo(NetworkState state) {
    double temperature = state.temperature(node);
    flow = (capacity.integral(start, temperature) - carried) / step;
    slope = capacity.at(temperature) / step;
    state.addConductive(node, slope);
    if (state.bandCount() == 1) {
      state.balance(0).addSink(node, flow, slope);
    }
  }
}
