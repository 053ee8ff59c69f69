package org.lamella.solver.internal.time;

/** The few results that are known after every time step. Immutable, in SI, with no margin. */
public final class Sample {
  private final double time;
  private final double heatFlux;
  private final Exchange rates;
  private final Exchange totals;
  private final double[] temperatures;
  private final boolean resolved;

  Sample(
      double time,
      double heatFlux,
      Exchange rates,
      Exchange totals,
      double[] temperatures,
      boolean resolved) {
    this.time = time;
    this.heatFlux = heatFlux;
    this.rates = rates;
    this.totals = totals;
    this.temperatures = temperatures;
    this.resolved = resolved;
  }

  /** The time since the start, in s. */
  public double time() {
    return time;
  }

  /** The heat flux from the insulation into the inner wall, in W/m². */
  public double heatFlux() {
    return heatFlux;
  }

  /** The heat flows at this time, in W. */
  public Exchange rates() {
    return rates;
  }

  /** Their integrals from the start, in J. */
  public Exchange totals() {
    return totals;
  }

  /** The temperature of a row, from 1, at mid-depth; NaN if it has none. */
  public double temperature(int row) {
    return temperatures[row - 1];
  }

  /**
   * Whether the heat flow into the inner wall is known. It is unbounded at the instant when the
   * temperature jumps on the face of something that stores heat, and no mesh resolves that.
   */
  public boolean isResolved() {
    return resolved;
  }
}
