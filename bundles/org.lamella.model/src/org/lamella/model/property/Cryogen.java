package org.lamella.model.property;

import java.util.Optional;
import org.lamella.model.CryogenKind;
import org.lamella.model.Quantity;
import org.lamella.model.Vessel;
import org.lamella.model.internal.vessel.Fluids;
import org.lamella.solver.internal.fluid.Fluid;
import org.lamella.solver.internal.fluid.Saturation;

/**
 * A boiling liquid.
 *
 * @param boilingPoint in K
 * @param latentHeat in J/kg
 * @param liquidDensity in kg/m³
 */
public record Cryogen(double boilingPoint, double latentHeat, double liquidDensity) {
  /** The source of the property values. */
  public static final String SOURCE = "computed from CoolProp's saturation curves";

  /** Returns the properties of a saturated liquid at 101325 Pa, or empty if there is no cryogen. */
  public static Optional<Cryogen> of(CryogenKind kind) {
    return at(kind, Fluid.ATMOSPHERE);
  }

  /**
   * Returns the properties of a vessel's liquid at its tank pressure, or empty if it has no
   * cryogen.
   *
   * @throws InputException if the pressure is faulty, or the liquid does not boil there
   * @since 1.1
   */
  public static Optional<Cryogen> in(Vessel vessel) {
    Quantity given = vessel.getTankPressure();
    return at(
        vessel.getCryogen(),
        given == null ? Fluid.ATMOSPHERE : Values.si(Property.TANK_PRESSURE, given));
  }

  private static Optional<Cryogen> at(CryogenKind kind, double pressure) {
    Fluid fluid = Fluids.of(kind).orElse(null);
    if (fluid == null) {
      return Optional.empty();
    }
    Saturation state = Fluids.boiling(fluid, pressure);
    return Optional.of(new Cryogen(state.temperature(), state.latentHeat(), state.liquidDensity()));
  }
}
