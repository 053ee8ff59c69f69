package org.lamella.sample.host;

import org.lamella.core.HeatLink;
import org.lamella.core.Lamella;
import org.lamella.core.Stack;
import org.lamella.model.Design;
import org.lamella.solver.FluxSlopes;

/** A host simulation: a tank of one temperature warms through its insulation, C dT/dt = A q. */
public final class TankWarmUp {
  private final Lamella lamella;

  /** The component runtime passes the service. */
  public TankWarmUp(Lamella lamella) {
    this.lamella = lamella;
  }

  /**
   * The tank's temperature in K at the start and after each step.
   *
   * @param capacity the tank's heat capacity in J/K
   * @param step in s
   */
  public double[] run(Design design, double capacity, double step, int steps) {
    Stack stack = Stack.of(design);
    HeatLink link = lamella.link(stack);
    double outside = stack.problem().outerTemperature();
    double[] tank = new double[steps + 1];
    tank[0] = stack.problem().innerTemperature();
    for (int i = 0; i < steps; i++) {
      // The trapezoidal rule, linearised with the slope: one call a step, and second order.
      FluxSlopes at = link.at(tank[i], outside);
      double flow = link.area() * at.summary().heatFlux();
      double slope = link.area() * at.byInnerTemperature();
      tank[i + 1] = tank[i] + step * flow / (capacity - step * slope / 2);
    }
    return tank;
  }
}
