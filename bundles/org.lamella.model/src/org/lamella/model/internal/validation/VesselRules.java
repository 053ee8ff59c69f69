package org.lamella.model.internal.validation;

import java.util.ArrayList;
import java.util.List;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.OrientationKind;
import org.lamella.model.ShapeKind;
import org.lamella.model.Vessel;
import org.lamella.model.Wall;
import org.lamella.model.internal.vessel.IgnoredSizes;
import org.lamella.model.internal.vessel.Sizes;
import org.lamella.model.property.Cryogen;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** The rules for the size of the vessel and what it holds. */
final class VesselRules {
  /** The ratio by which two sizes may disagree, because users round them by hand. */
  private static final double SIZE_TOLERANCE = 1.05;

  private static final double SUSPICIOUS_AREA_RATIO = 3;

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
  private final PartCheck row;

  private VesselRules(Vessel vessel, ValidationFindings findings) {
    this.vessel = vessel;
    shape = vessel.getShape();
    row = new PartCheck(vessel, Place.ofRow(1), findings);
  }

  static void check(Design design, ValidationFindings findings) {
    VesselRules rules = new VesselRules(design.getVessel(), findings);
    int before = findings.errors();
    boolean valid = rules.row.checkValues();
    rules.warnOfUnusedSizes();
    rules.requireSizes();
    try {
      if (findings.errors() == before) {
        rules.compareSizes();
      }
      if (valid) {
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

  private void warnOfUnusedSizes() {
    for (Property size : SIZES) {
      if (size == standIn() && row.hasOwn(size)) {
        checkStandIn(size);
      } else if (row.hasOwn(size)
          && !sizesOfShape().contains(size)
          && !affectsOutsideConvection(size)) {
        row.warn(
            size,
            "A " + shape.getLiteral() + " has no " + size.key() + ", so it is ignored.",
            "Change the shape, or clear this value.");
      }
    }
  }

  /** Returns whether the property is needed to calculate convection in the outside air. */
  private boolean affectsOutsideConvection(Property property) {
    if (property == Property.ORIENTATION) {
      return shape == ShapeKind.PLANE || shape == ShapeKind.CYLINDER;
    }
    return property == Property.HEIGHT
        && shape == ShapeKind.PLANE
        && vessel.getOrientation() != OrientationKind.HORIZONTAL
        && ((Design) vessel.eContainer())
            .getLayers().stream().anyMatch(layer -> Parts.isSet(layer, Property.WIND));
  }

  /** The size that may stand in for the area or the length; null if the shape has none. */
  private Property standIn() {
    return switch (shape) {
      case PLANE -> Property.DIAMETER;
      case CYLINDER -> Property.HEIGHT;
      case SPHERE, BOX -> null;
    };
  }

  private void checkStandIn(Property size) {
    if (row.hasOwn(Property.AREA) || row.hasOwn(Property.LENGTH)) {
      Property other = row.hasOwn(Property.AREA) ? Property.AREA : Property.LENGTH;
      row.warn(
          size,
          "The "
              + size.key()
              + " of the "
              + shape.getLiteral()
              + " is ignored, because the "
              + other.key()
              + " is given.",
          shape == ShapeKind.PLANE
              ? "Set the shape, or keep only one of the two."
              : "Keep only one of the two.");
    } else if (!row.counts(size)) {
      row.warn(
          size,
          "The "
              + size.key()
              + " of the "
              + shape.getLiteral()
              + " is ignored, as it was in the release that saved this design.",
          "To make it count, empty it and enter it again.");
    } else if (size == Property.HEIGHT && vessel.getOrientation() == OrientationKind.HORIZONTAL) {
      row.error(
          size,
          "The height is that of an upright cylinder, but the orientation is horizontal.",
          "Enter the straight length in place of the height, or make the cylinder upright.");
    }
  }

  /** The thickness in m of the inner wall; NaN if it has none, or one that its own row reports. */
  private double wallThickness() {
    List<Layer> layers = ((Design) vessel.eContainer()).getLayers();
    try {
      return layers.get(0) instanceof Wall wall && wall.getThickness() != null
          ? Values.si(Property.THICKNESS, wall.getThickness())
          : Double.NaN;
    } catch (InputException reportedWithItsRow) {
      return Double.NaN;
    }
  }

  /** Whether a capacity or a volume is given, from which one size can be calculated. */
  private boolean givesContents() {
    return row.hasOwn(Property.CAPACITY) || row.hasOwn(Property.VOLUME);
  }

  private boolean hasDiameterOrRadius() {
    return row.hasOwn(Property.DIAMETER) || row.hasOwn(Property.RADIUS);
  }

  /**
   * Returns the required dimensions that are missing. One of them can be calculated from the
   * volume.
   */
  private List<Property> missingSizes() {
    List<Property> missing = new ArrayList<>();
    for (Property size : sizesOfShape()) {
      boolean needed =
          size != Property.HEADS
              && size != Property.DIAMETER
              && !(size == Property.LENGTH && IgnoredSizes.hasStandIn(vessel));
      if (needed && !(size == Property.RADIUS ? hasDiameterOrRadius() : row.hasOwn(size))) {
        missing.add(size);
      }
    }
    return missing;
  }

  private void requireSizes() {
    List<Property> missing = missingSizes();
    boolean pipe =
        shape == ShapeKind.CYLINDER && !row.hasOwn(Property.HEADS) && hasDiameterOrRadius();
    if (!pipe && missing.size() > (givesContents() ? 1 : 0)) {
      Property size = missing.get(0);
      row.error(
          size,
          "The "
              + (size == Property.RADIUS ? "diameter or radius" : size.key())
              + " of the "
              + shape.getLiteral()
              + " is missing.",
          "Give it, or the capacity"
              + (shape == ShapeKind.SPHERE
                  ? "."
                  : shape == ShapeKind.BOX
                      ? " and the other sides."
                      : size == Property.RADIUS ? " and the length." : "."));
    }
  }

  private void compareSizes() {
    Sizes sizes = Sizes.of(shape, vessel.getHeads(), row, wallThickness());
    double twoRadii = 2 * row.given(Property.RADIUS);
    if (differ(row.given(Property.DIAMETER), twoRadii, 1.001)) {
      row.warn(
          Property.RADIUS,
          "The radius is not half the diameter, and is ignored.",
          "Keep one of the two.");
    }
    if (row.hasOwn(Property.AREA)) {
      compareArea(sizes);
    }
    if (givesContents()) {
      compareVolume(sizes);
    }
  }

  /**
   * Warns if the entered area disagrees with the dimensions. The check is looser for a sphere and
   * for a pipe without a length, because users often model a tank as one of these with its true
   * area.
   */
  private void compareArea(Sizes sizes) {
    double area = row.number(Property.AREA);
    if (shape == ShapeKind.SPHERE) {
      if (area > SUSPICIOUS_AREA_RATIO * sizes.area()) {
        row.warn(
            Property.AREA,
            "This is over three times the area of a sphere of this radius.",
            "Check both, and their units.");
      }
    } else if (shape == ShapeKind.CYLINDER && !row.hasOwn(Property.HEADS)) {
      if (row.hasOwn(Property.LENGTH)
          && hasDiameterOrRadius()
          && differ(area, sizes.area(), SIZE_TOLERANCE)) {
        row.warn(
            Property.LENGTH,
            "The length is ignored, because the area is given.",
            "Keep one of the two. For the ends of a tank, choose its heads.");
      }
    } else if (differ(area, sizes.area(), SIZE_TOLERANCE)) {
      row.warn(
          Property.AREA,
          "The dimensions give an area of "
              + Dimension.AREA.format(sizes.area(), UnitSystem.SI, 3)
              + ", but the area that you entered is used instead.",
          "Clear the area to calculate it from the dimensions.");
    }
  }

  /**
   * Warns if the entered volume disagrees with the dimensions. A wall that is too small for its
   * volume would understate the boil-off. A sphere holds the most for a given area A: V =
   * √(A³/(36π)).
   */
  private void compareVolume(Sizes sizes) {
    double stated = Sizes.statedCapacity(row);
    double area =
        shape == ShapeKind.PLANE && row.counts(Property.DIAMETER)
            ? sizes.area()
            : row.number(Property.AREA);
    double maxVolume =
        Double.isNaN(area) ? sizes.inside() : Math.sqrt(area * area * area / (36 * Math.PI));
    String maxVolumeText = Dimension.VOLUME.format(maxVolume, UnitSystem.SI, 3);
    Property contents = row.hasOwn(Property.CAPACITY) ? Property.CAPACITY : Property.VOLUME;
    if (row.number(contents) > SIZE_TOLERANCE * maxVolume) {
      row.warn(
          contents,
          "A wall of this size holds at most "
              + maxVolumeText
              + ", so the heat flow is too low for this volume.",
          "Give the true area, or the shape and size of the vessel.");
    } else if (Double.isNaN(area)
        && row.hasOwn(Property.FILL)
        && differ(stated, maxVolume, SIZE_TOLERANCE)) {
      row.warn(
          Property.FILL,
          "The volume and the fill make a capacity of "
              + Dimension.VOLUME.format(stated, UnitSystem.SI, 3)
              + ", but Lamella uses the dimensions, which give "
              + maxVolumeText
              + ".",
          "Leave out the volume, the fill or one dimension.");
    } else if (shape == ShapeKind.PLANE
        && !row.counts(Property.DIAMETER)
        && !row.hasOwn(Property.AREA)
        && row.hasOwn(Property.CRYOGEN)) {
      row.warn(
          Property.AREA,
          "The boil-off is for 1 m² of wall, because no area is given.",
          "Give the area, or the shape of the vessel.");
    }
  }

  private void checkContents() {
    if (row.hasOwn(Property.CRYOGEN)) {
      Cryogen.in(vessel);
      return;
    }
    for (Property pressure : List.of(Property.TANK_PRESSURE, Property.RELIEF_PRESSURE)) {
      if (row.hasOwn(pressure)) {
        row.warn(pressure, "The " + pressure.key() + " has no effect without a cryogen.", "");
      }
    }
  }

  /**
   * Returns whether one value exceeds the other by more than the factor. It is false if either is
   * NaN.
   */
  private static boolean differ(double one, double other, double factor) {
    return one > factor * other || other > factor * one;
  }
}
