package org.lamella.solver.internal.network;

/** A part of the network that carries radiation. */
public interface Radiator {
  /** The relative temperature step for the numerical derivative of a property. */
  double DERIVATIVE_STEP = 1e-8;

  /**
   * Adds its heat flows in one band to the balance. If {@code frozen}, the Jacobian leaves out how
   * its properties change with temperature.
   */
  void addTo(NetworkState state, int band, boolean frozen);
}
