package org.lamella.core;

/**
 * A design at one time of a simulation. Immutable, in SI.
 *
 * @since 1.1
 * @noimplement Simulations and {@link TimeLink} make them.
 */
public interface Moment {
  /** The time in s since the start. */
  double time();

  /**
   * All that a steady solve gives, the profile too. The heat flux is what the insulation gives the
   * inner wall at this instant, and a stage's load is what reaches it, whether it is removed or
   * stored.
   */
  Result result();

  /**
   * The heat in J that the inner wall has received, which is the integral of {@link Budget#total}.
   */
  double heat();

  /** The mass of cryogen in kg that has evaporated, or NaN without a cryogen. */
  double evaporatedMass();

  /**
   * The heat flow in W from the outer boundary into the insulation and the loads, without the
   * margin.
   */
  double outerHeatFlow();

  /** The integral of {@link #outerHeatFlow} since the start, in J. */
  double outerHeat();

  /**
   * The heat flow in W that the cooler of a row (from 1) removes, without the margin. It is 0 if
   * the row has no cooler.
   *
   * @since 1.2
   */
  double coolingPower(int row);
}
