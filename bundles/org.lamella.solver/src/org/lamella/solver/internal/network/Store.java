package org.lamella.solver.internal.network;

import org.lamella.solver.Coefficient;

/**
 * The heat capacity of a node during one implicit stage of a time step. The stage's equation is ∫C
 * dT = carried + step × (net heat into the node), with the integral from the start temperature, so
 * that enthalpy is conserved however C changes. Per area of the inner wall.
 */
public final class Store {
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
  public Store(int node, Coefficient capacity, double start, double carried, double step) {
    this.node = node;
    this.capacity = capacity;
    this.start = start;
    this.carried = carried;
    this.step = step;
  }

  /** Its unknown. */
  public int node() {
    return node;
  }

  /** The derivative of the heat that it takes by its temperature. */
  public double slope() {
    return slope;
  }

  /** The heat that it takes from the network after the given change of its temperature. */
  public double flow(double change) {
    return flow + slope * change;
  }

  /** Works out what it takes. With one band, it adds that to the balance. */
  void addTo(State state) {
    double temperature = state.temperature(node);
    flow = (capacity.integral(start, temperature) - carried) / step;
    slope = capacity.at(temperature) / step;
    state.addConductive(node, slope);
    if (state.bandCount() == 1) {
      state.balance(0).addSink(node, flow, slope);
    }
  }
}
