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
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;

/** What befalls a design at time 0, as changes to a private copy of it. */
public final class Events {
  private Events() {}

  /**
   * Changes the copy of a valid design.
   *
   * @return what the user should know of it
   * @throws InputException if the design has nothing that the event could befall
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

  /** The tank is dry, and the inner wall and every shield are left to themselves. */
  private static List<Finding> stopCooling(Design design) {
    List<Layer> layers = design.getLayers();
    Layer wall = layers.get(0);
    if (!Parts.isSet(layers.get(layers.size() - 1), Property.TEMPERATURE)) {
      throw Question.fault(
          "event",
          "With the cooling or heating off, no row would have a fixed temperature.",
          "Enter a temperature for the last row.");
    }
    boolean cooled = clear(design.getVessel(), Property.CRYOGEN);
    clear(design.getVessel(), Property.TANK_PRESSURE, Property.RELIEF_PRESSURE);
    for (Part part : Designs.parts(design)) {
      cooled |= clear(part, Property.COOLER, Property.COOLING, Property.EFFECTIVENESS);
    }
    for (Layer layer : layers.subList(0, layers.size() - 1)) {
      cooled |= clear(layer, Property.TEMPERATURE);
    }
    if (!cooled) {
      throw Question.fault(
          "event",
          "The design has no cooling to turn off.",
          "Give the inner wall a cryogen, a cooler or a fixed temperature.");
    }
    if (!Parts.isSet(wall, Property.HEAT_INPUT) && !Parts.isSet(wall, Property.HEAT_POWER)) {
      Parts.set(wall, Property.HEAT_INPUT, "0 W/m2");
    }
    return List.of();
  }

  /** Every evacuated row takes the vessel's gas, so that a schedule can still set its pressure. */
  private static List<Finding> letAirIn(Design design) {
    List<Finding> warnings = new ArrayList<>();
    List<Layer> evacuated = new ArrayList<>();
    for (Layer layer : design.getLayers()) {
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
      throw Question.fault(
          "event",
          "The design has no vacuum to lose.",
          "It needs an evacuated gap or blanket, or an evacuated powder or fibre with a pore_size.");
    }
    // The vessel's gas would also enter the rows that cannot hold any.
    boolean shared = warnings.isEmpty();
    for (Layer layer : evacuated) {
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

  /** Unsets those of the properties that the part has, and says whether any was set. */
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
