package org.lamella.ui.internal.rows;

import org.lamella.core.Materials;
import org.lamella.model.MaterialUser;
import org.lamella.model.Part;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Problem;

/**
 * The parts of a cryostat that the Add menu offers by name, though they are no kinds of their own.
 */
final class CryostatRows {
  private static final int SHIELD_KELVIN = 77;

  private CryostatRows() {}

  static Part wires(Materials materials) {
    Part wires = named(Kind.STRUT, "Wires", "manganin", materials);
    Parts.set(wires, Property.COUNT, "24");
    Parts.set(wires, Property.DIAMETER, "36 AWG");
    Parts.set(wires, Property.LENGTH, "500 mm");
    return wires;
  }

  /**
   * A shield at the temperature of liquid nitrogen, if that lies well between those of the walls.
   * Otherwise, or if the design has no result and the problem is null, the shield is not cooled.
   */
  static Part shield(Materials materials, Problem problem) {
    Part shield = named(Kind.SCREEN, "Shield", "copper-polished", materials);
    if (problem != null
        && problem.innerTemperature() < SHIELD_KELVIN / 2.0
        && problem.outerTemperature() > SHIELD_KELVIN * 2) {
      Parts.set(shield, Property.TEMPERATURE, SHIELD_KELVIN + " K");
    }
    return shield;
  }

  private static Part named(Kind kind, String name, String material, Materials materials) {
    Part part = DefaultRows.create(kind, materials);
    part.setName(name);
    materials.find(material).ifPresent(((MaterialUser) part)::setMaterial);
    return part;
  }
}
