package org.lamella.model.internal.validation;

import java.util.ArrayList;
import java.util.List;
import org.lamella.model.Design;
import org.lamella.model.OrientationKind;
import org.lamella.model.ShapeKind;
import org.lamella.model.Vessel;
import org.lamella.model.internal.vessel.Sizes;
import org.lamella.model.property.Cryogen;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** The rules for the size of the vessel and what it holds. */
final class VesselRules {
  /** Allows for sizes that were rounded by hand. */
  private static final double SLACK = 1.05;

  private static final double ODD_AREA = 3;

  /** The sizes that only some shapes have. */
  private static final List<Property> SIZES =
      List.of(
          Property.HEADS,
          Property.ORIENTATION,
          Property.DIAMETER,
          Property.RADIUS,
          Property.LENGTH,
          Property.WIDTH,
          Property.HEIGHT);

  private final Vessel vessel;
  private final ShapeKind shape;
  private final Inspection row;

  private VesselRules(Vessel vessel, Findings findings) {
    this.vessel = vessel;
    shape = vessel.getShape();
    row = new Inspection(vessel, Place.ofRow(1), findings);
  }

  static void check(Design design, Findings findings) {
    VesselRules rules = new VesselRules(design.getVessel(), findings);
    int before = findings.errors();
    boolean sound = rules.row.checkValues();
    rules.warnOfIdleSizes();
    rules.requireSizes();
    try {
      if (findings.errors() == before) {
        rules.compareSizes();
      }
      if (sound) {
        rules.checkContents();
      }
    } catch (InputException e) {
      e.findings().forEach(findings::add);
    }
    VacuumRules.checkVessel(rules.row, design.getLayers());
  }

  private List<Property> sizesOfShape() {
    return switch (shape) {
      case PLANE -> List.of();
      case SPHERE -> List.of(Property.DIAMETER, Property.RADIUS);
      case CYLINDER -> List.of(Property.DIAMETER, Property.RADIUS, Property.LENGTH, Property.HEADS);
      case BOX -> List.of(Property.LENGTH, Property.WIDTH, Property.HEIGHT);
    };
  }

  private void warnOfIdleSizes() {
    for (Property size : SIZES) {
      if (row.gives(size) && !sizesOfShape().contains(size) && !facesTheAir(size)) {
        row.warn(
            size,
            "A " + shape.getLiteral() + " has no " + size.key() + ", so it is ignored.",
            "Set the shape, or empty this.");
      }
    }
  }

  /** Whether the property tells how the vessel stands in the outside air. */
  private boolean facesTheAir(Property property) {
    if (property == Property.ORIENTATION) {
      return shape == ShapeKind.PLANE || shape == ShapeKind.CYLINDER;
    }
    return property == Property.HEIGHT
        && shape == ShapeKind.PLANE
        && vessel.getOrientation() != OrientationKind.HORIZONTAL
        && ((Design) vessel.eContainer())
            .getLayers().stream().anyMatch(layer -> Parts.isSet(layer, Property.WIND));
  }

  private boolean givesGirth() {
    return row.gives(Property.DIAMETER) || row.gives(Property.RADIUS);
  }

  /** The sizes that are not given. The volume can stand for one of them. */
  private List<Property> openSizes() {
    List<Property> open = new ArrayList<>();
    for (Property size : sizesOfShape()) {
      boolean needed = size != Property.HEADS && size != Property.DIAMETER;
      if (needed && !(size == Property.RADIUS ? givesGirth() : row.gives(size))) {
        open.add(size);
      }
    }
    return open;
  }

  private void requireSizes() {
    List<Property> open = openSizes();
    boolean pipe = shape == ShapeKind.CYLINDER && !row.gives(Property.HEADS) && givesGirth();
    if (!pipe && open.size() > (row.gives(Property.VOLUME) ? 1 : 0)) {
      Property size = open.get(0);
      row.error(
          size,
          "The "
              + (size == Property.RADIUS ? "diameter or radius" : size.key())
              + " of the "
              + shape.getLiteral()
              + " is missing.",
          "Give it, or the volume"
              + (shape == ShapeKind.SPHERE
                  ? "."
                  : shape == ShapeKind.BOX
                      ? " and the other sides."
                      : size == Property.RADIUS ? " and the length." : "."));
    }
  }

  private void compareSizes() {
    Sizes sizes = Sizes.of(shape, vessel.getHeads(), row);
    double twoRadii = 2 * row.given(Property.RADIUS);
    if (differ(row.given(Property.DIAMETER), twoRadii, 1.001)) {
      row.warn(
          Property.RADIUS,
          "The radius is not half the diameter, and is ignored.",
          "Keep one of the two.");
    }
    if (row.gives(Property.AREA)) {
      compareArea(sizes);
    }
    if (row.gives(Property.VOLUME)) {
      compareVolume(sizes);
    }
  }

  /** On a sphere, and on a pipe of no given length, a stated area is the usual way to a tank. */
  private void compareArea(Sizes sizes) {
    double area = row.number(Property.AREA);
    if (shape == ShapeKind.SPHERE) {
      if (area > ODD_AREA * sizes.area()) {
        row.warn(
            Property.AREA,
            "This is over three times the area of a sphere of this radius.",
            "Check both, and their units.");
      }
    } else if (shape == ShapeKind.CYLINDER && !row.gives(Property.HEADS)) {
      if (row.gives(Property.LENGTH) && givesGirth() && differ(area, sizes.area(), SLACK)) {
        row.warn(
            Property.LENGTH,
            "The length is ignored, since the area is given.",
            "Keep one of the two. For the ends of a tank, choose its heads.");
      }
    } else if (differ(area, sizes.area(), SLACK)) {
      row.warn(
          Property.AREA,
          "The sizes give an area of "
              + Dimension.AREA.format(sizes.area(), UnitSystem.SI, 3)
              + ", and this one replaces it.",
          "Empty it to use the sizes.");
    }
  }

  /** A wall too small for its volume would understate the boil-off. */
  private void compareVolume(Sizes sizes) {
    double stated = Sizes.statedCapacity(row);
    double area = row.number(Property.AREA);
    double most =
        Double.isNaN(area) ? sizes.enclosed() : Math.sqrt(area * area * area / (36 * Math.PI));
    String holds = Dimension.VOLUME.format(most, UnitSystem.SI, 3);
    if (row.number(Property.VOLUME) > SLACK * most) {
      row.warn(
          Property.VOLUME,
          "A wall of this size holds at most "
              + holds
              + ", so the heat flow is too low for this volume.",
          "Give the true area, or the shape and size of the vessel.");
    } else if (Double.isNaN(area) && row.gives(Property.FILL) && differ(stated, most, SLACK)) {
      row.warn(
          Property.FILL,
          "The volume and the fill make a capacity of "
              + Dimension.VOLUME.format(stated, UnitSystem.SI, 3)
              + ", but the sizes, which count, hold "
              + holds
              + ".",
          "Leave out the volume, the fill or one size.");
    } else if (shape == ShapeKind.PLANE
        && !row.gives(Property.AREA)
        && row.gives(Property.CRYOGEN)) {
      row.warn(
          Property.AREA,
          "The boil-off is for 1 m² of wall, since no area is given.",
          "Give the area, or the shape of the vessel.");
    }
  }

  private void checkContents() {
    if (row.gives(Property.CRYOGEN)) {
      Cryogen.in(vessel);
      return;
    }
    for (Property pressure : List.of(Property.TANK_PRESSURE, Property.RELIEF_PRESSURE)) {
      if (row.gives(pressure)) {
        row.warn(pressure, "The " + pressure.key() + " has no effect without a cryogen.", "");
      }
    }
  }

  /** False if either is NaN. */
  private static boolean differ(double one, double other, double factor) {
    return one > factor * other || other > factor * one;
  }
}
