package org.lamella.solver.internal.gas;

import org.lamella.solver.Gas;
import org.lamella.solver.GasFill;
import org.lamella.solver.internal.fluid.Fluid;
import org.lamella.solver.internal.fluid.Saturation;

/**
 * The pressure above which a gas condenses or freezes, from the Clausius-Clapeyron equation
 * ln(p/p₀) = (L M / R)(1/T₀ − 1/T). L is the latent heat in J/kg, M the molar mass in kg/mol, and
 * (p₀, T₀) the normal boiling point or the triple point.
 */
public final class Condensation {
  /** Air is taken as an ideal mixture of nitrogen, with this share, and oxygen. */
  private static final double NITROGEN_IN_AIR = 0.79;

  /** The temperature in K above which air cannot be liquefied, rounded up. */
  private static final double AIR_CRITICAL = 133;

  private Condensation() {}

  /** The saturation pressure in Pa at a temperature in K; infinite above the critical point. */
  public static double pressure(Gas gas, double temperature) {
    return switch (gas) {
      case NITROGEN, HELIUM, HYDROGEN, ARGON, OXYGEN, METHANE ->
          temperature > TableCache.fluid(gas).criticalTemperature()
              ? Double.POSITIVE_INFINITY
              : fromBoilingPoint(gas, temperature);
      case AIR -> temperature > AIR_CRITICAL ? Double.POSITIVE_INFINITY : dewOfAir(temperature);
      case CARBON_DIOXIDE, WATER -> TableCache.triplePoint(gas).pressure(gas, temperature);
    };
  }

  private static double dewOfAir(double temperature) {
    return 1
        / (NITROGEN_IN_AIR / fromBoilingPoint(Gas.NITROGEN, temperature)
            + (1 - NITROGEN_IN_AIR) / fromBoilingPoint(Gas.OXYGEN, temperature));
  }

  private static double fromBoilingPoint(Gas gas, double temperature) {
    Saturation boiling = TableCache.boiling(gas);
    return Fluid.ATMOSPHERE * ratio(gas, boiling.latentHeat(), boiling.temperature(), temperature);
  }

  /** p(T) / p(known), for a latent heat in J/kg. */
  private static double ratio(Gas gas, double latentHeat, double known, double temperature) {
    return Math.exp(
        latentHeat * gas.molarMass() / GasFill.GAS_CONSTANT * (1 / known - 1 / temperature));
  }

  /** A row of triple-points.csv, in SI. */
  private record TriplePoint(
      double temperature, double pressure, double subliming, double boiling, double critical) {
    double pressure(Gas gas, double at) {
      return at > critical
          ? Double.POSITIVE_INFINITY
          : pressure * ratio(gas, at < temperature ? subliming : boiling, temperature, at);
    }
  }

  /** Caches each gas's table, because every case of a study needs it. */
  private static final class TableCache {
    private static final Fluid[] FLUIDS = new Fluid[Gas.values().length];
    private static final TriplePoint[] POINTS = new TriplePoint[FLUIDS.length];
    private static final Saturation[] BOILING = new Saturation[FLUIDS.length];

    static Saturation boiling(Gas gas) {
      Saturation boiling = BOILING[gas.ordinal()];
      if (boiling == null) {
        boiling = fluid(gas).saturatedAt(Fluid.ATMOSPHERE);
        BOILING[gas.ordinal()] = boiling;
      }
      return boiling;
    }

    static Fluid fluid(Gas gas) {
      Fluid fluid = FLUIDS[gas.ordinal()];
      if (fluid == null) {
        fluid = Fluid.named(gas.id());
        FLUIDS[gas.ordinal()] = fluid;
      }
      return fluid;
    }

    static TriplePoint triplePoint(Gas gas) {
      TriplePoint point = POINTS[gas.ordinal()];
      if (point == null) {
        double[] row = GasTables.rows("triple-points.csv", gas.id()).get(0);
        point = new TriplePoint(row[0], row[1], 1e3 * row[2], 1e3 * row[3], row[4]);
        POINTS[gas.ordinal()] = point;
      }
      return point;
    }
  }
}
