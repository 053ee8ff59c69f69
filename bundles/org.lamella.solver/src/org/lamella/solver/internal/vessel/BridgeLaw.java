package org.lamella.solver.internal.vessel;

import org.lamella.solver.Bridge;
import org.lamella.solver.Planck;

/**
 * The heat that a bridge (a support, opening, seam, lead or fixed load) carries without vapour
 * cooling.
 */
public final class BridgeLaw {
  private BridgeLaw() {}

  /** The inward heat in W, from the inner end's temperature and the rise to the outer, in K. */
  public static double heat(Bridge bridge, double inner, double rise) {
    double outer = inner + rise;
    return bridge.size()
        * switch (bridge.kind()) {
          case STRUT, NECK -> bridge.conductivity().mean(inner, outer) * rise;
          case APERTURE -> Planck.SIGMA * (inner + outer) * (inner * inner + outer * outer) * rise;
          case SEAM -> rise < 0 ? -1 : 1;
          case POWER -> 1;
          case LEAD -> CurrentLead.OPTIMISED.heat(inner, rise);
        };
  }

  /** The heat in W that enters the outer end of a bridge that delivers the given heat. */
  static double outerHeat(Bridge bridge, double delivered) {
    return bridge.kind() == Bridge.Kind.LEAD ? 0 : delivered;
  }

  /** Whether the size of its heat does not depend on the temperatures. */
  static boolean isFixedPower(Bridge bridge) {
    return switch (bridge.kind()) {
      case SEAM, POWER -> true;
      case STRUT, NECK, APERTURE, LEAD -> false;
    };
  }

  /**
   * The derivative of the heat that leaves one end by that end's temperature, in W/K. That of a
   * lead depends on both ends: see {@link CurrentLead}.
   */
  public static double slope(Bridge bridge, double temperature) {
    return bridge.size()
        * switch (bridge.kind()) {
          case STRUT, NECK -> bridge.conductivity().at(temperature);
          case APERTURE -> 4 * Planck.SIGMA * temperature * temperature * temperature;
          case SEAM, POWER, LEAD -> 0;
        };
  }
}
