package org.lamella.model.internal.validation;

import java.util.List;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.ShapeKind;
import org.lamella.model.Slab;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;

/** The rules for rows that give the diameter of their inner face. */
final class DiameterRules {
  private DiameterRules() {}

  /**
   * Returns the index of the outermost row that has a diameter, or 0 if no row after the first has
   * one.
   */
  static int lastWithDiameter(List<Layer> layers) {
    int index = layers.size() - 1;
    while (index > 0 && !Parts.isSet(layers.get(index), Property.DIAMETER)) {
      index--;
    }
    return index;
  }

  static void check(Design design, ValidationFindings findings) {
    List<Layer> layers = design.getLayers();
    ShapeKind shape = design.getVessel() == null ? ShapeKind.PLANE : design.getVessel().getShape();
    int last = lastWithDiameter(layers);
    int rowWithoutThickness = 0;
    for (int i = 0; i <= last; i++) {
      Layer layer = layers.get(i);
      PartCheck row = new PartCheck(layer, Designs.placeOf(layer, i + 1), findings);
      if (row.hasOwn(Property.DIAMETER)) {
        rowWithoutThickness = 0;
        if (i == 0) {
          row.error(
              Property.DIAMETER,
              "The inner wall cannot have a diameter separate from the vessel's.",
              "Enter the diameter only for the vessel.");
        } else if (shape != ShapeKind.CYLINDER && shape != ShapeKind.SPHERE) {
          row.error(
              Property.DIAMETER,
              "The rows of a " + shape.getLiteral() + " have no diameter.",
              "Give thicknesses, or set the shape to cylinder or sphere.");
        }
      }
      if (i < last
          && layer instanceof Slab
          && !row.hasOwn(Property.THICKNESS)
          && !row.hasOwn(Property.LAYER_DENSITY)) {
        if (rowWithoutThickness > 0) {
          row.error(
              Property.THICKNESS,
              "The thickness is missing both here and in row " + rowWithoutThickness + ".",
              "Give one of them: only one row can fill the space up to a diameter.");
        }
        rowWithoutThickness = i + 1;
      }
    }
  }
}
