package org.lamella.model.internal.validation;

import java.util.List;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Load;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;

/**
 * Checks that each load has the values that its kind needs, and that it is attached to suitable
 * rows.
 */
final class LoadRules {
  private LoadRules() {}

  static void check(Load load, ValidationFindings findings) {
    PartCheck loadCheck = new PartCheck(load, Designs.placeOf(load), findings);
    boolean valid = loadCheck.checkValues();
    Kind kind = Kind.of(load).orElseThrow();
    for (Property property : required(kind)) {
      loadCheck.require(property);
    }
    if (kind == Kind.STRUT) {
      checkStrut(loadCheck);
    }
    if (kind == Kind.APERTURE && valid && loadCheck.isCurve(Property.EMISSIVITY)) {
      loadCheck.error(
          Property.EMISSIVITY,
          "An aperture's exchange factor cannot be a curve.",
          "Give one value.");
    }
    checkEnds(loadCheck, load);
  }

  private static List<Property> required(Kind kind) {
    return switch (kind) {
      case STRUT -> List.of(Property.LENGTH, Property.CROSS_SECTION, Property.CONDUCTIVITY);
      case SEAM -> List.of(Property.LENGTH, Property.LEAK_PER_LENGTH);
      case FIXED_LOAD -> List.of(Property.POWER);
      case APERTURE -> List.of(Property.AREA);
      case LEAD -> List.of(Property.CURRENT);
      case WALL, AMBIENT, SCREEN, GAP, BLANKET, MEDIUM, SOLID ->
          throw new IllegalArgumentException("A layer is no load.");
    };
  }

  private static void checkStrut(PartCheck loadCheck) {
    if (loadCheck.hasOwn(Property.WALL_THICKNESS)
        && !loadCheck.hasOwn(Property.DIAMETER)
        && !loadCheck.hasOwn(Property.CROSS_SECTION)) {
      loadCheck.error(
          Property.DIAMETER, "The diameter of the tube is missing.", "Enter the outer diameter.");
    }
    loadCheck.refuseBoth(Property.OUTER);
    loadCheck.refuseBoth(Property.COUNT);
    LayerRules.checkVapour(loadCheck);
    LayerRules.checkMaterial(loadCheck);
  }

  private static void checkEnds(PartCheck loadCheck, Load load) {
    List<Layer> layers = ((Design) load.eContainer()).getLayers();
    for (Property end : List.of(Property.INNER, Property.OUTER)) {
      if (!loadCheck.hasOwn(end)) {
        continue;
      }
      int row = Designs.rowOf(load, end);
      Kind kind = row == 0 ? null : Kind.of(layers.get(row - 1)).orElseThrow();
      if (kind == null) {
        loadCheck.error(
            end,
            "The row to which this load was attached has been deleted.",
            "Choose another row, or clear the field.");
      } else if (!kind.takesLoads()) {
        loadCheck.error(
            end,
            "It ends on row "
                + row
                + " ("
                + kind.label()
                + "), which does not have a single temperature.",
            "Attach it to a wall, a shield or the ambient.");
      }
    }
    int inner = Designs.rowOf(load, Property.INNER);
    int outer = Designs.rowOf(load, Property.OUTER);
    if (Parts.has(load, Property.OUTER)
        && !loadCheck.hasOwn(Property.TEMPERATURE)
        && outer > 0
        && inner >= outer) {
      loadCheck.error(
          loadCheck.hasOwn(Property.OUTER) ? Property.OUTER : Property.INNER,
          "Its outer end, on row "
              + outer
              + ", is not outside its inner end, on row "
              + inner
              + ".",
          "Choose two different rows, the inner one first.");
    }
  }
}
