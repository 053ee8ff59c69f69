package org.lamella.ui.internal.rows;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.core.Materials;
import org.lamella.model.GasFilled;
import org.lamella.model.GasKind;
import org.lamella.model.Layer;
import org.lamella.model.MaterialUse;
import org.lamella.model.MaterialUser;
import org.lamella.model.Part;
import org.lamella.model.Wall;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.ui.internal.context.PartLabels;

/**
 * Creates layers and loads with typical values, so that the design has a result as soon as one is
 * added.
 */
final class DefaultRows {
  private static final String STEEL = "stainless-304";
  private static final String ROOM = "20 °C";

  private DefaultRows() {}

  static Part create(Kind kind, Materials materials) {
    Part part = kind.create();
    part.setId(Designs.newId(part));
    values(kind).forEach((property, text) -> Parts.set(part, property, text));
    if (part instanceof MaterialUser user) {
      materials.find(material(kind)).ifPresent(user::setMaterial);
    }
    return part;
  }

  private static String material(Kind kind) {
    return switch (kind) {
      case WALL, STRUT -> STEEL;
      case SCREEN -> "aluminium-foil";
      case BLANKET -> "aluminized-mylar";
      case MEDIUM -> "perlite";
      case SOLID -> "spray-foam";
      case AMBIENT, GAP, SEAM, FIXED_LOAD, APERTURE, LEAD -> "";
    };
  }

  private static Map<Property, String> values(Kind kind) {
    return switch (kind) {
      case WALL, AMBIENT -> Map.of(Property.TEMPERATURE, ROOM);
      case SCREEN -> Map.of();
      case GAP -> Map.of(Property.THICKNESS, "10 mm");
      case BLANKET ->
          Map.of(
              Property.COUNT,
              "20",
              Property.LAYER_DENSITY,
              "15 1/cm",
              Property.SPACER,
              "dacron-net");
      case MEDIUM, SOLID -> Map.of(Property.THICKNESS, "25 mm");
      case STRUT -> Map.of(Property.LENGTH, "300 mm", Property.DIAMETER, "8 mm");
      case SEAM -> Map.of(Property.LENGTH, "1 m", Property.LEAK_PER_LENGTH, "0.15 W/m");
      case LEAD -> Map.of(Property.COUNT, "2", Property.CURRENT, "10 A");
      case APERTURE -> Map.of(Property.DIAMETER, "20 mm");
      case FIXED_LOAD -> Map.of(Property.POWER, "1 W");
    };
  }

  /**
   * Gives a new layer the gas and pressure of its neighbour, because both are in the same vacuum
   * space.
   */
  static void shareGas(Part fresh, List<? extends Part> neighbours) {
    for (Part neighbour : neighbours) {
      if (fresh instanceof GasFilled filled
          && neighbour instanceof GasFilled other
          && other.getGas() != GasKind.NONE) {
        filled.setGas(other.getGas());
        filled.setPressure(EcoreUtil.copy(other.getPressure()));
      }
    }
  }

  /**
   * Copies to a layer of another kind every value of the old layer that the new one can hold. A
   * name that only described the old kind or material is dropped.
   */
  static void carryOver(Layer old, Layer fresh) {
    fresh.setId(old.getId());
    fresh.setNote(old.getNote());
    MaterialUse use = Kind.of(fresh).flatMap(Kind::materialUse).orElse(null);
    boolean suits = old.getMaterial() != null && old.getMaterial().getUses().contains(use);
    for (Property property : Parts.properties(old)) {
      // The thickness and the density of a wall are not those of an insulation.
      boolean bulk = property == Property.THICKNESS || property == Property.DENSITY;
      boolean wanted =
          property == Property.MATERIAL
              ? suits
              : !bulk || !(old instanceof Wall || fresh instanceof Wall);
      if (property == Property.NAME) {
        wanted =
            !PartLabels.isNamedAfterKind(old) && (suits || !PartLabels.isNamedAfterMaterial(old));
      }
      if (wanted && Parts.isSet(old, property) && Parts.has(fresh, property)) {
        Object value = old.eGet(Parts.feature(old, property));
        Parts.put(fresh, property, value instanceof EObject held ? EcoreUtil.copy(held) : value);
      }
    }
  }
}
