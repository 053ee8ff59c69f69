package org.lamella.core.internal.study.simulate;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lamella.core.internal.study.input.Evacuation;
import org.lamella.model.Design;
import org.lamella.model.EventKind;
import org.lamella.model.Gap;
import org.lamella.model.GasFilled;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Layer;
import org.lamella.model.Part;
import org.lamella.model.internal.value.FitRecord;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;

/** Applies the event at time 0, such as a loss of vacuum, to a private copy of the design. */
public final class DesignEvents {
  private DesignEvents() {}

  /**
   * Changes the copy of a valid design.
   *
   * @return warnings about rows that the event leaves unchanged
   * @throws InputException if the event does not apply to this design
   */
  public static List<Finding> apply(EventKind event, Design copy) {
    if (copy.getVessel() == null) {
      copy.setVessel(LamellaFactory.eINSTANCE.createVessel());
    }
    return switch (event) {
      case NONE -> List.of();
      case COOLING_OFF -> stopCooling(copy);
      case VACUUM_LOSS -> letAirIn(copy);
    };
  }

  /**
   * Removes the cryogen, the coolers, the vapour cooling and every fixed temperature except the
   * outer one. On a hot design, that turns off the heating that kept the inner wall hot.
   */
  private static List<Finding> stopCooling(Design design) {
    List<Layer> layers = design.getLayers();
    Layer wall = layers.get(0);
    if (!Parts.isSet(layers.get(layers.size() - 1), Property.TEMPERATURE)) {
      throw SimulationInputs.inputError(
          "event",
          "With the cooling or heating off, no row would have a fixed temperature.",
          "Enter a temperature for the last row.");
    }
    boolean cooled = clear(design.getVessel(), Property.CRYOGEN);
    clear(design.getVessel(), Property.TANK_PRESSURE, Property.RELIEF_PRESSURE);
    clear(design.getVessel(), Property.FLOW, Property.VOLUME_FLOW);
    for (Part part : Designs.parts(design)) {
      cooled |= clear(part, Property.COOLER, Property.COOLING, Property.EFFECTIVENESS);
    }
    for (Layer layer : layers.subList(0, layers.size() - 1)) {
      cooled |= clear(layer, Property.TEMPERATURE);
    }
    if (!cooled) {
      throw SimulationInputs.inputError(
          "event",
          "The design has no cooling to turn off.",
          "Give the inner wall a cryogen, a cooler or a fixed temperature.");
    }
    if (!Parts.isSet(wall, Property.HEAT_INPUT) && !Parts.isSet(wall, Property.HEAT_POWER)) {
      Parts.set(wall, Property.HEAT_INPUT, "0 W/m2");
    }
    return List.of();
  }

  /**
   * Fills every evacuated row with air at 1 atm. Where possible the air is set on the vessel, so
   * that one schedule column can change the pressure in all rows.
   */
  private static List<Finding> letAirIn(Design design) {
    List<Finding> warnings = new ArrayList<>();
    List<Layer> evacuated = new ArrayList<>();
    for (Layer layer : design.getLayers()) {
      if (Parts.has(layer, Property.EFFECTIVE_EMITTANCE)
          && Parts.isSet(layer, Property.EFFECTIVE_EMITTANCE)) {
        throw SimulationInputs.inputError(
            "event",
            "The effective emittance of row "
                + Designs.placeOf(layer).row()
                + " holds only in a vacuum, so it cannot show what air does to the blanket.",
            "To simulate a loss of vacuum, enter the blanket's material, count and thickness instead.");
      }
      if (layer instanceof GasFilled && Evacuation.isEvacuated(layer)) {
        if (Evacuation.canHoldGas(layer)) {
          evacuated.add(layer);
        } else {
          warnings.add(
              Finding.warning(
                  Designs.placeOf(layer).withField(Property.PORE_SIZE.key()),
                  "This row has no pore size, so the simulation lets no air into it, and it insulates as well as before.",
                  "If the row is evacuated, enter its pore_size."));
        }
      }
    }
    if (evacuated.isEmpty()) {
      throw SimulationInputs.inputError(
          "event",
          "The design has no vacuum to lose.",
          "It needs an evacuated gap or blanket, or an evacuated powder or fibre with a pore_size.");
    }
    // Air set on the vessel would also enter the rows that cannot hold any.
    boolean shared = warnings.isEmpty();
    for (Layer layer : evacuated) {
      FitRecord.forgetConditions(layer);
      clear(layer, Property.GAS, Property.PRESSURE);
      Parts.set(
          shared ? design.getVessel() : layer, shared ? Property.VACUUM_GAS : Property.GAS, "air");
      Parts.set(
          shared ? design.getVessel() : layer,
          shared ? Property.VACUUM_PRESSURE : Property.PRESSURE,
          "101325 Pa");
      if (layer instanceof Gap) {
        Parts.set(layer, Property.NATURAL_CONVECTION, "yes");
      }
    }
    return warnings;
  }

  /** Clears the given properties of a part, and returns whether any of them had a value. */
  private static boolean clear(EObject part, Property... properties) {
    boolean any = false;
    for (Property property : properties) {
      if (Parts.has(part, property) && Parts.isSet(part, property)) {
        part.eUnset(Parts.feature(part, property));
        any = true;
      }
    }
    return any;
  }
}
