package org.lamella.solver.internal.network;

import java.util.List;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Finding;
import org.lamella.solver.Gas;
import org.lamella.solver.GasFill;
import org.lamella.solver.Place;
import org.lamella.solver.internal.Words;

/** Says where a row's gas would not behave as the model has it. */
final class GasWarnings {
  private static final double ATMOSPHERE = 101_325;
  private static final double GRAVITY = 9.80665;

  /**
   * Convection starts at these Rayleigh numbers: in a layer of fluid, and in a porous one (4π²).
   */
  private static final double CRITICAL = 1708;

  private static final double CRITICAL_POROUS = 39.5;

  private GasWarnings() {}

  static void add(Row row, State state, double coldest, double hottest, List<Finding> warnings) {
    GasFill fill = row.law.gas();
    Place place = Place.ofRow(row.number).withField("pressure");
    String gas = fill.gas().id();
    if (fill.pressure() > saturationPressure(fill.gas(), coldest)) {
      warnings.add(
          Finding.warning(
              place,
              "At "
                  + Words.number(fill.pressure())
                  + " Pa, "
                  + gas
                  + " would condense or freeze where this row is at "
                  + Words.kelvin(coldest)
                  + ", and the pressure would fall.",
              fill.gas() == Gas.HELIUM
                  ? "Lower the pressure."
                  : "Lower the pressure, or choose a gas that stays one, such as helium."));
    }
    int gaps = row.endConductor - row.firstConductor;
    boolean porous = row.law.poreSize() > 0;
    double width = porous ? row.law.poreSize() : row.layer.thickness() / gaps;
    double rayleigh =
        porous
            ? porousRayleigh(row, coldest, hottest)
            : largestRayleigh(row, state, width, coldest, hottest);
    if (rayleigh > (porous ? CRITICAL_POROUS : CRITICAL)) {
      warnings.add(
          Finding.warning(
              place,
              "The "
                  + gas
                  + " could start to convect (Rayleigh number "
                  + Words.number(rayleigh)
                  + "), which is not modelled, so the real heat flux may be higher.",
              porous
                  ? "Lower the pressure, or use a finer medium."
                  : "Lower the pressure, or divide the space with more screens."));
    }
    Coefficient table = fill.gas().conductivity();
    double first = table.x(0);
    double last = table.x(table.size() - 1);
    if (coldest < 0.98 * first || hottest > 1.02 * last) {
      double beyond = coldest < 0.98 * first ? coldest : hottest;
      double free = porous ? row.law.free() / Math.sqrt(beyond) : row.law.free();
      // Free molecules do not care about the table.
      if (free * width > 0.02 * table.at(beyond)) {
        warnings.add(
            Finding.warning(
                place.withField("gas"),
                "The conductivity of "
                    + gas
                    + " is known from "
                    + Words.kelvin(first)
                    + " to "
                    + Words.kelvin(last)
                    + ", but this row reaches "
                    + Words.kelvin(beyond)
                    + ", where the nearest value is used.",
                "Treat the heat carried by the gas as an estimate."));
      }
    }
  }

  /**
   * By Clausius and Clapeyron, from the normal boiling point and the latent heat there (computed
   * from CoolProp's saturation curves). Air is an ideal mixture of nitrogen and oxygen.
   */
  private static double saturationPressure(Gas gas, double temperature) {
    if (temperature > criticalTemperature(gas)) {
      return Double.POSITIVE_INFINITY;
    } else if (gas == Gas.AIR) {
      double oxygen = saturationPressure(90.188, 213.06e3 * 31.9988e-3, temperature);
      return 1 / (0.79 / saturationPressure(Gas.NITROGEN, temperature) + 0.21 / oxygen);
    } else if (gas == Gas.NITROGEN) {
      return saturationPressure(77.355, 199.18e3 * gas.molarMass(), temperature);
    } else if (gas == Gas.ARGON) {
      return saturationPressure(87.302, 161.14e3 * gas.molarMass(), temperature);
    } else if (gas == Gas.HYDROGEN) {
      return saturationPressure(20.369, 448.71e3 * gas.molarMass(), temperature);
    }
    return saturationPressure(4.224, 20.56e3 * gas.molarMass(), temperature);
  }

  private static double saturationPressure(
      double boilingPoint, double molarHeat, double temperature) {
    return ATMOSPHERE
        * Math.exp(molarHeat / GasFill.GAS_CONSTANT * (1 / boilingPoint - 1 / temperature));
  }

  /** Above it, in K, no pressure makes a liquid. Rounded up. */
  private static double criticalTemperature(Gas gas) {
    return gas == Gas.HELIUM ? 5.2 : gas == Gas.HYDROGEN ? 33.2 : gas == Gas.ARGON ? 151 : 133;
  }

  private static double largestRayleigh(
      Row row, State state, double width, double coldest, double hottest) {
    double cube = width * width * width;
    if (buoyancy(row.law.gas(), coldest, hottest - coldest) * cube <= CRITICAL) {
      return 0;
    }
    double largest = 0;
    for (int i = row.firstConductor; i < row.endConductor; i++) {
      double a = state.temperature(state.grid.conductors.get(i).inner);
      double b = state.temperature(state.grid.conductors.get(i).outer);
      largest = Math.max(largest, buoyancy(row.law.gas(), (a + b) / 2, Math.abs(a - b)) * cube);
    }
    return largest;
  }

  /** With the permeability of a bundle of tubes as wide as the pores, size²/32: an estimate. */
  private static double porousRayleigh(Row row, double coldest, double hottest) {
    double middle = (coldest + hottest) / 2;
    double permeability = row.law.poreSize() * row.law.poreSize() / 32;
    double diffusion = row.law.gas().gas().conductivity().at(middle) / row.law.conductivity(middle);
    return buoyancy(row.law.gas(), middle, hottest - coldest)
        * permeability
        * row.layer.thickness()
        * diffusion;
  }

  /** The Rayleigh number over the width cubed, for an ideal gas with Eucken's Prandtl number. */
  private static double buoyancy(GasFill fill, double temperature, double difference) {
    double gamma = fill.gas().heatCapacityRatio();
    double heatCapacity = fill.pressure() * gamma / ((gamma - 1) * temperature);
    double diffusivity = fill.gas().conductivity().at(temperature) / heatCapacity;
    double prandtl = 4 * gamma / (9 * gamma - 5);
    return GRAVITY * difference / (temperature * prandtl * diffusivity * diffusivity);
  }
}
