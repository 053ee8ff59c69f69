package org.lamella.core.internal;

import org.lamella.model.CryogenKind;
import org.lamella.model.internal.vessel.Fluids;
import org.lamella.model.property.Property;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.solver.Vapour;
import org.lamella.solver.internal.fluid.Fluid;
import org.lamella.solver.internal.fluid.Saturation;

/**
 * The cryogen in a vessel.
 *
 * @param state the liquid and its vapour at the tank pressure
 * @param reliefPressure in Pa; NaN for none
 */
public record TankContents(Fluid fluid, Saturation state, double reliefPressure) {
  /**
   * What the vessel holds; null for nothing.
   *
   * @throws InputException if the pressures cannot be
   */
  public static TankContents of(CryogenKind cryogen, PartValues vessel) {
    Fluid fluid = Fluids.of(cryogen).orElse(null);
    if (fluid == null) {
      return null;
    }
    double pressure = vessel.number(Property.TANK_PRESSURE);
    double relief = vessel.number(Property.RELIEF_PRESSURE);
    if (relief <= pressure) {
      throw new InputException(
          Place.ofRow(1).withField(Property.RELIEF_PRESSURE.key()),
          "The relief pressure of "
              + Fluids.text(relief)
              + " is not above the tank pressure of "
              + Fluids.text(pressure)
              + ".",
          "For a gauge pressure, write barg or psig.");
    }
    return new TankContents(fluid, Fluids.boiling(fluid, pressure), relief);
  }

  /** The vented vapour, in the form that the solver needs. */
  Vapour vapour() {
    return Vapour.of(
        fluid.vapourEnthalpy(), state.vapourEnthalpy(), state.ventedShare() / state.latentHeat());
  }
}
