package org.lamella.model.internal.validation;

import java.util.stream.Stream;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Load;
import org.lamella.model.ShapeKind;
import org.lamella.model.Vessel;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Place;

/**
 * Checks that a design with a flow or with spaced supports is a pipe, and has what a flow needs.
 */
final class PipeRules {
  private PipeRules() {}

  static void check(Design design, ValidationFindings findings) {
    Vessel vessel =
        design.getVessel() == null ? LamellaFactory.eINSTANCE.createVessel() : design.getVessel();
    PartCheck first = new PartCheck(vessel, Place.ofRow(1), findings);
    if (first.hasOwn(Property.FLOW) || first.hasOwn(Property.VOLUME_FLOW)) {
      checkFlow(vessel, first);
    }
    for (Load load : design.getLoads()) {
      if (Parts.isSet(load, Property.SPACING)) {
        PartCheck strut = new PartCheck(load, Designs.placeOf(load), findings);
        requirePipe(vessel, strut, Property.SPACING, "A spacing", "enter a count instead");
      }
    }
  }

  private static void checkFlow(Vessel vessel, PartCheck first) {
    Property flow = first.hasOwn(Property.FLOW) ? Property.FLOW : Property.VOLUME_FLOW;
    first.refuseBoth(Property.FLOW);
    if (requirePipe(vessel, first, flow, "A flow", "remove the flow")
        && Stream.of(Property.LENGTH, Property.HEIGHT, Property.AREA).noneMatch(first::hasOwn)) {
      first.error(
          Property.LENGTH,
          "A flow is given, but the length of the pipe is missing.",
          "Enter the length, on which the state at the outlet depends.");
    }
    if (!first.hasOwn(Property.CRYOGEN)) {
      first.error(
          flow,
          "A flow is given, but not the fluid that flows.",
          "Enter the cryogen in the first row, such as nitrogen.");
    }
  }

  private static boolean requirePipe(
      Vessel vessel, PartCheck part, Property property, String subject, String otherRemedy) {
    String actual;
    if (vessel.getShape() != ShapeKind.CYLINDER) {
      actual = vessel.getShape().getLiteral();
    } else if (Parts.isSet(vessel, Property.HEADS)) {
      actual = "tank with heads";
    } else if (Stream.of(Property.CAPACITY, Property.VOLUME, Property.FILL)
        .anyMatch(p -> Parts.isSet(vessel, p))) {
      actual = "tank, because its contents are given";
    } else {
      return true;
    }
    part.error(
        property,
        subject + " needs a pipe, but the design is a " + actual + ".",
        "A pipe is a cylinder with no heads, volume, capacity or fill. Make it one, or "
            + otherRemedy
            + ".");
    return false;
  }
}
