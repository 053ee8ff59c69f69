package org.lamella.core;

import org.lamella.solver.FluxSlopes;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Method;
import org.lamella.solver.Session;
import org.lamella.solver.Settings;

/**
 * A stack as one conductor in a host's thermal network. Each call starts from the one before, so
 * small steps are cheap. It is safe across threads, but they take turns: make one for each.
 */
public final class HeatLink {
  private final Stack stack;
  private final Session session;

  HeatLink(Stack stack, Method method, Settings settings) {
    this.stack = stack;
    this.session = method.session(settings);
  }

  /** The area in m² by which to multiply the flux. */
  public double area() {
    return stack.area();
  }

  /**
   * The heat flux and its derivatives, with the boundaries at the given temperatures in K.
   *
   * @throws LamellaException if a temperature is negative, or there is no answer
   */
  public synchronized FluxSlopes at(double innerTemperature, double outerTemperature) {
    return session.slopes(stack.problem().withTemperatures(innerTemperature, outerTemperature));
  }
}
