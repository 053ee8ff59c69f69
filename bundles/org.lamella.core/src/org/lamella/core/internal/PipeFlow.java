package org.lamella.core.internal;

import java.util.List;
import org.lamella.core.Outlet;
import org.lamella.model.internal.vessel.Fluids;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.solver.internal.fluid.Fluid;
import org.lamella.solver.internal.fluid.Saturation;
import org.lamella.solver.internal.roots.Roots;

/**
 * The liquid that flows through a pipe at constant pressure. Its enthalpy rises by the heat leak
 * divided by the mass flow. Immutable.
 */
public final class PipeFlow {
  /**
   * A wall may be above the boiling point by this share and still count as saturated, because
   * boiling points are often rounded up, as in 78 K for nitrogen.
   */
  private static final double ROUNDED_UP = 0.01;

  /** The step in temperature over which the liquid's expansion is found, as a share of it. */
  private static final double STEP = 1e-4;

  /** The outlet temperature is found to within this many K. */
  private static final double TOLERANCE = 1e-9;

  private final Fluid fluid;
  private final Saturation boiling;
  private final Place place;
  private final double length;
  private final boolean subcooled;
  private final double inletEnthalpy;
  private final double massFlow;

  private PipeFlow(TankContents tank, double inlet, PartValues vessel, double length, Place place) {
    fluid = tank.fluid();
    boiling = tank.state();
    this.place = place;
    this.length = length;
    subcooled = inlet < boiling.temperature();
    inletEnthalpy = subcooled ? liquidEnthalpy(inlet) : boiling.liquidEnthalpy();
    double density = (subcooled ? fluid.saturatedAtTemperature(inlet) : boiling).liquidDensity();
    massFlow =
        vessel.has(Property.FLOW)
            ? vessel.number(Property.FLOW)
            : density * vessel.number(Property.VOLUME_FLOW);
  }

  /**
   * The flow of a design; null if it has none.
   *
   * @param parts the rows, the loads and the vessel, with their derived values
   * @param tank the liquid, which a valid design with a flow has
   * @throws InputException if the design contradicts the flow
   */
  public static PipeFlow of(PartValues[] parts, VesselSize size, TankContents tank) {
    PartValues vessel = parts[parts.length - 1];
    if (!vessel.has(Property.FLOW) && !vessel.has(Property.VOLUME_FLOW)) {
      return null;
    }
    Place place = field(vessel.has(Property.FLOW) ? Property.FLOW : Property.VOLUME_FLOW);
    refuseOtherCooling(parts);
    double inlet = parts[0].number(Property.TEMPERATURE);
    checkInlet(inlet, tank);
    return new PipeFlow(tank, inlet, vessel, size.openLength(), place);
  }

  private static void refuseOtherCooling(PartValues[] parts) {
    if (parts[0].has(Property.COOLER)) {
      throw new InputException(
          field(Property.COOLER),
          "The flow sets the temperature of the pipe, so it cannot have a cooler too.",
          "Remove the cooler or the flow.");
    }
    for (PartValues part : parts) {
      if (part.gives(Property.COOLING)) {
        throw new InputException(
            part.place().withField(Property.COOLING.key()),
            "Vapour cooling needs vented vapour, but in a pipe with a flow the vapour goes to the outlet.",
            "Remove the cooling or the flow. For a shield that a return line cools, enter its temperature.");
      }
    }
  }

  private static void checkInlet(double inlet, TankContents tank) {
    Saturation boiling = tank.state();
    String start = "The " + tank.fluid().name() + " cannot enter as a liquid at " + kelvin(inlet);
    if (inlet > (1 + ROUNDED_UP) * boiling.temperature()) {
      throw new InputException(
          field(Property.TEMPERATURE),
          start
              + ", because it boils at "
              + kelvin(boiling.temperature())
              + " at "
              + Fluids.text(boiling.pressure())
              + ".",
          "Enter the pressure in the pipe as tank_pressure, or leave the temperature empty for a saturated liquid.");
    }
    if (inlet < tank.fluid().lowestTemperature()) {
      throw new InputException(
          field(Property.TEMPERATURE),
          start + ", because the data of its liquid start at " + lowest(tank.fluid()) + ".",
          "Check the temperature and the cryogen.");
    }
  }

  /** Whether the liquid enters below its boiling point. */
  public boolean isSubcooled() {
    return subcooled;
  }

  /** The state at the outlet, for a total heat leak in W. */
  public Outlet outlet(double heat) {
    double enthalpy = inletEnthalpy + heat / massFlow;
    double quality = (enthalpy - boiling.liquidEnthalpy()) / boiling.latentHeat();
    if (quality > 1) {
      return new Outlet(massFlow, Double.NaN, 1);
    }
    if (quality >= 0) {
      return new Outlet(massFlow, boiling.temperature(), quality);
    }
    double lowest = fluid.lowestTemperature();
    return new Outlet(
        massFlow,
        enthalpy < liquidEnthalpy(lowest)
            ? Double.NaN
            : Roots.whereReaches(
                this::liquidEnthalpy, enthalpy, lowest, boiling.temperature(), TOLERANCE),
        0);
  }

  /** Adds a warning if the fluid at the outlet is no longer a liquid or a boiling one. */
  public void addWarnings(Outlet outlet, double heat, List<Finding> warnings) {
    if (!Double.isNaN(outlet.temperature())) {
      return;
    }
    if (outlet.quality() == 0) {
      warnings.add(
          Finding.warning(
              place,
              "The liquid cools below "
                  + lowest(fluid)
                  + " before the end of the pipe, so no outlet temperature is given.",
              "Raise the flow, or check the outer temperature."));
      return;
    }
    double gain = boiling.vapourEnthalpy() - inletEnthalpy;
    warnings.add(
        Finding.warning(
            place,
            "The liquid boils away after "
                + Numbers.brief(length * massFlow * gain / heat, 3)
                + " m of the pipe's "
                + Numbers.brief(length, 4)
                + " m. Beyond that the gas warms up, so the heat leak is overstated and no outlet temperature is given.",
            "For any liquid to arrive, the flow must exceed "
                + Numbers.brief(heat / gain, 3)
                + " kg/s."));
  }

  /**
   * The enthalpy in J/kg of the liquid at the pipe's pressure: h = h_sat + (1 − βT) (p − p_sat) /
   * ρ. The expansion coefficient β is taken along the saturation line.
   */
  private double liquidEnthalpy(double temperature) {
    Saturation state = fluid.saturatedAtTemperature(temperature);
    double density = state.liquidDensity();
    double warmer = fluid.saturatedAtTemperature((1 + STEP) * temperature).liquidDensity();
    double expansion = (1 - warmer / density) / STEP;
    return state.liquidEnthalpy()
        + (1 - expansion) * (boiling.pressure() - state.pressure()) / density;
  }

  private static String lowest(Fluid fluid) {
    return kelvin(fluid.lowestTemperature())
        + (fluid.name().equals("helium") ? ", where it becomes superfluid" : ", where it freezes");
  }

  private static String kelvin(double temperature) {
    return Numbers.brief(temperature, 4) + " K";
  }

  private static Place field(Property property) {
    return Place.ofRow(1).withField(property.key());
  }
}
