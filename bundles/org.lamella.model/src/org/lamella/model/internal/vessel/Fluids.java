package org.lamella.model.internal.vessel;

import java.util.Optional;
import org.lamella.model.CryogenKind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.solver.internal.fluid.Fluid;
import org.lamella.solver.internal.fluid.Saturation;

/** Finds the saturation property tables of each cryogen. */
public final class Fluids {
  private Fluids() {}

  /** Returns the pure fluid that represents the cryogen, or empty if there is no cryogen. */
  public static Optional<Fluid> of(CryogenKind kind) {
    return switch (kind) {
      case NONE -> Optional.empty();
      case LNG -> of(CryogenKind.METHANE);
      case HELIUM, PARAHYDROGEN, HYDROGEN, NEON, NITROGEN, ARGON, OXYGEN, METHANE, KRYPTON, XENON ->
          Optional.of(Fluid.named(kind.getLiteral()));
    };
  }

  /**
   * Returns the saturated state of the fluid at an absolute tank pressure in Pa.
   *
   * @throws InputException if the fluid's tables have no liquid at that pressure
   */
  public static Saturation boiling(Fluid fluid, double pressure) {
    if (!fluid.covers(pressure)) {
      throw new InputException(
          Place.ofRow(1).withField(Property.TANK_PRESSURE.key()),
          "Liquid "
              + fluid.name()
              + " is known to boil from "
              + text(fluid.lowestPressure())
              + " to "
              + text(fluid.highestPressure())
              + ", and not at "
              + text(pressure)
              + ".",
          pressure > fluid.highestPressure()
              ? "A fluid does not boil above its critical pressure. Give the wall a temperature and no cryogen."
              : "For a gauge pressure, write barg or psig.");
    }
    return fluid.saturatedAt(pressure);
  }

  /** A tank pressure in Pa, for a message. */
  public static String text(double pressure) {
    return Dimension.TANK_PRESSURE.unit(UnitSystem.SI).brief(pressure, 4);
  }
}
