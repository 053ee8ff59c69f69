package org.lamella.model.internal.validation;

import org.lamella.model.CryogenKind;
import org.lamella.model.Design;
import org.lamella.model.ShapeKind;
import org.lamella.model.Vessel;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Place;

/** The rules for the size of the vessel and what it holds. */
final class VesselRules {
  /** Allows for sizes that were rounded by hand. */
  private static final double SLACK = 1.05;

  private static final double ODD_AREA = 3;

  private VesselRules() {}

  static void check(Design design, Findings findings) {
    Vessel vessel = design.getVessel();
    Inspection row = new Inspection(vessel, Place.ofRow(1), findings);
    boolean sound = row.checkValues();
    ShapeKind shape = vessel.getShape();
    if (shape == ShapeKind.PLANE && row.gives(Property.RADIUS)) {
      row.warn(Property.RADIUS, "A plane has no radius.", "Set the shape to cylinder or sphere.");
    }
    if (shape != ShapeKind.CYLINDER && row.gives(Property.LENGTH)) {
      row.warn(Property.LENGTH, "Only a cylinder has a length.", "Set the shape, or give an area.");
    }
    if (shape != ShapeKind.PLANE && !row.gives(Property.RADIUS)) {
      boolean follows =
          row.gives(Property.VOLUME) && (shape == ShapeKind.SPHERE || row.gives(Property.LENGTH));
      if (!follows) {
        row.error(
            Property.RADIUS,
            "The radius of the " + shape.getLiteral() + " is missing.",
            "Give it, or the volume" + (shape == ShapeKind.SPHERE ? "." : " and the length."));
      }
    }
    if (shape == ShapeKind.SPHERE
        && sound
        && row.number(Property.AREA) > ODD_AREA * sphereArea(row.number(Property.RADIUS))) {
      row.warn(
          Property.AREA,
          "This is over three times the area of a sphere of this radius.",
          "Check both, and their units.");
    }
    if (row.gives(Property.VOLUME) && sound) {
      checkVolume(row, vessel);
    }
  }

  private static double sphereArea(double radius) {
    return 4 * Math.PI * radius * radius;
  }

  /** A wall too small for its volume would understate the boil-off. */
  private static void checkVolume(Inspection row, Vessel vessel) {
    double volume = row.number(Property.VOLUME);
    double radius = row.number(Property.RADIUS);
    double area = row.number(Property.AREA);
    double capacity;
    if (!Double.isNaN(area)) {
      capacity = Math.sqrt(area * area * area / (36 * Math.PI));
    } else if (vessel.getShape() == ShapeKind.SPHERE) {
      capacity = 4 * Math.PI / 3 * radius * radius * radius;
    } else {
      capacity = Math.PI * radius * radius * row.number(Property.LENGTH);
    }
    if (volume > SLACK * capacity) {
      row.warn(
          Property.VOLUME,
          "A wall of this size holds at most "
              + Dimension.VOLUME.format(capacity, UnitSystem.SI, 3)
              + ", so the heat flow is too low for this volume.",
          "Give the true area, or the shape and size of the vessel.");
    } else if (vessel.getShape() == ShapeKind.PLANE
        && !row.gives(Property.AREA)
        && vessel.getCryogen() != CryogenKind.NONE) {
      row.warn(
          Property.AREA,
          "The boil-off is for 1 m² of wall, since no area is given.",
          "Give the area, or the shape of the vessel.");
    }
  }
}
