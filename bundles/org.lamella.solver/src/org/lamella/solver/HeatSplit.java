package org.lamella.solver;

/**
 * A heat flux by the way it is carried, in W per m² of the inner wall, positive inward.
 *
 * @param radiation by radiation
 * @param solid by solid conduction and spacers
 * @param gas by gas conduction, or by convection at the ambient
 */
public record HeatSplit(double radiation, double solid, double gas) {
  /** All NaN: the method does not know. */
  public static final HeatSplit UNKNOWN = new HeatSplit(Double.NaN, Double.NaN, Double.NaN);

  /** The sum of the three. */
  public double total() {
    return radiation + solid + gas;
  }
}
