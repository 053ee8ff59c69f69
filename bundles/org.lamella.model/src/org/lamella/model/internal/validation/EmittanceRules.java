package org.lamella.model.internal.validation;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lamella.model.Ambient;
import org.lamella.model.Blanket;
import org.lamella.model.Design;
import org.lamella.model.Gap;
import org.lamella.model.Layer;
import org.lamella.model.Medium;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;

/** Checks a blanket that is described by its effective emittance alone. */
final class EmittanceRules {
  /** These still give the blanket's size and mass. */
  private static final Set<Property> STILL_USED =
      EnumSet.of(
          Property.EFFECTIVE_EMITTANCE,
          Property.NAME,
          Property.MATERIAL,
          Property.DIAMETER,
          Property.THICKNESS,
          Property.COUNT,
          Property.LAYER_DENSITY,
          Property.AREAL_DENSITY,
          Property.SPACER_AREAL_DENSITY);

  private EmittanceRules() {}

  static void check(PartCheck row, Layer before, Layer after) {
    for (Property property : Parts.properties(row.part())) {
      if (row.hasOwn(property) && !STILL_USED.contains(property)) {
        row.warn(
            property,
            "The "
                + property.key()
                + " has no effect on the heat, because the effective_emittance describes the whole blanket.",
            "Keep one of the two.");
      }
    }
    if (row.hasOwn(Property.LAYER_DENSITY) && !row.hasValue(Property.COUNT)) {
      row.warn(
          Property.LAYER_DENSITY,
          "The layer_density has no effect without a count or a thickness.",
          "");
    }
    if (before != null && after != null) {
      checkSide(row, -1);
      checkSide(row, 1);
    }
  }

  /** The first row beside the layer that is no gap, inside (−1) or outside (1); null for none. */
  static Layer beyondGaps(Layer layer, int side) {
    List<Layer> layers = ((Design) layer.eContainer()).getLayers();
    for (int i = layers.indexOf(layer) + side; i >= 0 && i < layers.size(); i += side) {
      if (!(layers.get(i) instanceof Gap)) {
        return layers.get(i);
      }
    }
    return null;
  }

  private static void checkSide(PartCheck row, int side) {
    Layer face = beyondGaps((Layer) row.part(), side);
    if (face instanceof Blanket || face instanceof Medium) {
      row.error(
          Property.EFFECTIVE_EMITTANCE,
          "An effective emittance holds between two surfaces, but row "
              + Designs.placeOf(face).row()
              + " is "
              + (face instanceof Blanket ? "an MLI blanket" : "a powder or fibre")
              + ", which has none.",
          "Put a shield between the two rows.");
    } else if (face instanceof Ambient
        && (Parts.isSet(face, Property.CONVECTION) || Parts.isSet(face, Property.WIND))) {
      row.warn(
          Property.EFFECTIVE_EMITTANCE,
          "The effective emittance reaches to the ambient, so the convection has no effect.",
          "To count the outside air, put a shield outside the blanket as its cover.");
    }
  }
}
