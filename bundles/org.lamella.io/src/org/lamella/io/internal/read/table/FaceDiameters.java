package org.lamella.io.internal.read.table;

import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Design;
import org.lamella.model.Part;
import org.lamella.model.Quantity;
import org.lamella.model.Slab;
import org.lamella.model.Strut;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Measure;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Converts a row's inside and outside diameters to the sizes that a design keeps. These are the
 * outside of the inner wall and of a tube, and the inner face of every later layer.
 */
final class FaceDiameters {
  static final String INNER = "inner_diameter";
  static final String OUTER = "outer_diameter";

  /** Sizes that were rounded by hand differ by less than this share. */
  private static final double AGREEMENT = 0.01;

  private FaceDiameters() {}

  /**
   * Sets the sizes of a part that is in the design. A diameter that is not given is null.
   *
   * @throws InputException if they contradict each other or another cell
   */
  static void apply(Design design, Part part, Measure inner, Measure outer) {
    int index = design.getLayers().indexOf(part);
    if (inner != null && outer != null && inner.si() >= outer.si()) {
      throw new InputException(
          Place.NOWHERE, "The inside diameter is not smaller than the outside diameter.", "");
    }
    if (part instanceof Slab && index > 0 && index + 1 < design.getLayers().size()) {
      set(part, Property.DIAMETER, inner, 0);
      set(design.getLayers().get(index + 1), Property.DIAMETER, outer, 0);
      return;
    }
    Property wall = part instanceof Strut ? Property.WALL_THICKNESS : Property.THICKNESS;
    if (inner != null && outer != null && Parts.has(part, wall)) {
      set(part, wall, outer, -(outer.si() + inner.si()) / 2);
    }
    double walls = Parts.isSet(part, wall) ? 2 * size(part, wall) : 0;
    if (part instanceof Strut && outer == null && walls == 0) {
      throw new InputException(
          Place.NOWHERE,
          "The inside diameter alone does not give the size of a tube.",
          "Add its outside diameter or its wall thickness.");
    }
    if (index == 0 || part instanceof Strut) {
      EObject holder = index == 0 ? design.getVessel() : part;
      set(holder, Property.DIAMETER, outer == null ? inner : outer, outer == null ? walls : 0);
    } else {
      set(part, Property.DIAMETER, inner == null ? outer : inner, inner == null ? -walls : 0);
    }
  }

  /** Sets the property to the measure plus an offset in m, in the unit that was typed. */
  private static void set(EObject part, Property property, Measure measure, double offset) {
    if (measure == null) {
      return;
    }
    double size = measure.si() + offset;
    String text = offset == 0 ? measure.text() : measure.unit().brief(size, 10);
    if (!Parts.isSet(part, property)) {
      part.eSet(
          Parts.feature(part, property), Parts.parse(part, property, text, "", DecimalMark.POINT));
    } else if (Math.abs(size(part, property) - size) > AGREEMENT * size) {
      throw new InputException(
          Place.NOWHERE,
          "This gives a "
              + property.key()
              + " of "
              + text
              + ", but another cell gives "
              + Parts.text(part, property)
              + " for the same size.",
          "Keep one. If two rows do not touch, put a gap between them.");
    }
  }

  private static double size(EObject part, Property property) {
    return Values.si(property, (Quantity) part.eGet(Parts.feature(part, property)));
  }
}
