package org.lamella.model.internal.vessel;

import java.util.function.DoubleUnaryOperator;
import org.lamella.model.HeadKind;
import org.lamella.model.ShapeKind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Finds the size that a vessel leaves empty, and refuses sizes that contradict each other. */
final class SizeFinder {
  /** The length in m of a pipe that is given none, so that its results are per metre. */
  private static final double UNIT_LENGTH = 1;

  /** A capacity on a drawing is nominal, and may differ from its sizes by this factor. */
  private static final double NOMINAL = 1.05;

  /** A capacity, a volume and a fill that were rounded by hand agree within this factor. */
  private static final double ROUNDED = 1.01;

  private static final double NONE = Double.NaN;
  private static final double ROUNDING = 1e-12;

  private final Sizes.Given vessel;
  private final HeadKind heads;
  private final double wall;
  private final double capacity;

  SizeFinder(Sizes.Given vessel, HeadKind heads, double wall) {
    this.vessel = vessel;
    this.heads = heads;
    this.wall = wall;
    capacity = Sizes.statedCapacity(vessel);
  }

  Sizes find(ShapeKind shape) {
    double diameter = vessel.given(Property.DIAMETER);
    double radius = Double.isNaN(diameter) ? vessel.given(Property.RADIUS) : diameter / 2;
    Sizes sizes =
        switch (shape) {
          case PLANE -> new Sizes(shape, HeadKind.NONE, diameter / 2, NONE, NONE, NONE, wall);
          case SPHERE -> sphere(radius);
          case CYLINDER -> cylinder(radius);
          case BOX -> box();
        };
    if (!Double.isNaN(vessel.given(Property.CAPACITY))) {
      compareCapacity(sizes);
      compareVolume();
    }
    return sizes;
  }

  private Sizes sphere(double radius) {
    requireRoom(2 * radius, "diameter");
    double r = Double.isNaN(radius) ? Math.cbrt(3 * capacity / (4 * Math.PI)) + wall : radius;
    return new Sizes(ShapeKind.SPHERE, HeadKind.NONE, r, NONE, NONE, NONE, wall);
  }

  private Sizes box() {
    double length = vessel.given(Property.LENGTH);
    double width = vessel.given(Property.WIDTH);
    double height = vessel.given(Property.HEIGHT);
    requireRoom(length, "length");
    requireRoom(width, "width");
    requireRoom(height, "height");
    return new Sizes(
        ShapeKind.BOX,
        HeadKind.NONE,
        NONE,
        side(length, width, height),
        side(width, length, height),
        side(height, length, width),
        wall);
  }

  private double side(double given, double second, double third) {
    return Double.isNaN(given)
        ? capacity / ((second - 2 * wall) * (third - 2 * wall)) + 2 * wall
        : given;
  }

  private Sizes cylinder(double radius) {
    double length = vessel.given(Property.LENGTH);
    double height = vessel.given(Property.HEIGHT);
    double depth = Head.of(heads).depth();
    requireRoom(2 * radius, "diameter");
    if (heads != HeadKind.NONE) {
      requireRoom(height, "height");
      requireRoom(heads == HeadKind.FLAT ? length : length + depth * radius, "overall length");
    }
    double r = Double.isNaN(radius) ? radiusHolding(length, height) : radius;
    if (!Double.isNaN(height)) {
      length = straightLength(height, depth * r);
    } else if (Double.isNaN(length)) {
      length = Double.isNaN(capacity) ? UNIT_LENGTH : lengthHolding(r);
    }
    Sizes sizes = cylinder(r, length);
    if (wall > 0 && !(sizes.inside() > 0)) {
      throw error(
          Property.THICKNESS,
          "A wall of " + size(wall) + " leaves no space between the heads.",
          "Check the thickness and its unit.");
    }
    return sizes;
  }

  private Sizes cylinder(double radius, double length) {
    return new Sizes(ShapeKind.CYLINDER, heads, radius, length, NONE, NONE, wall);
  }

  private static double straightLength(double height, double ofHeads) {
    if (height < (1 - ROUNDING) * ofHeads) {
      throw error(
          Property.HEIGHT,
          "The height of "
              + size(height)
              + " is less than that of the two heads alone, which is "
              + size(ofHeads)
              + ".",
          "Enter the overall height, or choose a smaller diameter or flatter heads.");
    }
    return Math.max(0, height - ofHeads);
  }

  private double lengthHolding(double radius) {
    double inHeads = cylinder(radius, 0).inside();
    if (inHeads > capacity) {
      throw error(
          source(),
          "The heads alone hold "
              + volume(inHeads)
              + ", which is more than the whole vessel should hold.",
          "Choose a smaller diameter or flatter heads.");
    }
    return (capacity - inHeads) / (Math.PI * (radius - wall) * (radius - wall));
  }

  /** At a given length or height, the space inside grows with the radius until the heads meet. */
  private double radiusHolding(double length, double height) {
    double depth = Head.of(heads).depth();
    if (wall == 0 && Double.isNaN(height)) {
      return radiusOfThinWall(length);
    }
    DoubleUnaryOperator holds =
        r -> cylinder(r, Double.isNaN(height) ? length : height - depth * r).inside();
    double high = height / depth;
    if (!Double.isFinite(high)) {
      high = wall + Math.cbrt(capacity);
      while (holds.applyAsDouble(high) < capacity) {
        high *= 2;
      }
    } else if (holds.applyAsDouble(high) < (1 - ROUNDING) * capacity) {
      throw error(
          Property.HEIGHT,
          "With these heads, a height of "
              + size(height)
              + " holds at most "
              + volume(Math.max(0, holds.applyAsDouble(high)))
              + ", and not "
              + volume(capacity)
              + ".",
          "Enter a greater height, or choose flatter heads.");
    }
    double low = wall;
    for (double r = (low + high) / 2; r > low && r < high; r = (low + high) / 2) {
      if (holds.applyAsDouble(r) < capacity) {
        low = r;
      } else {
        high = r;
      }
    }
    return high;
  }

  /** Solves πr²L + vr³ = V. The left side is convex, so Newton's steps fall until they are done. */
  private double radiusOfThinWall(double length) {
    double ends = Head.of(heads).volume();
    double next = Math.sqrt(capacity / (Math.PI * length));
    double r;
    do {
      r = next;
      double excess = (Math.PI * length + ends * r) * r * r - capacity;
      next = r - excess / ((2 * Math.PI * length + 3 * ends * r) * r);
    } while (ends > 0 && next < r);
    return r;
  }

  private void requireRoom(double across, String name) {
    if (wall > 0 && 2 * wall >= across) {
      throw error(
          Property.THICKNESS,
          "A wall thickness of "
              + size(wall)
              + " leaves no space inside, because the "
              + name
              + " is only "
              + size(across)
              + ".",
          "Check the thickness and its unit. The sizes are those of the outside of the inner wall.");
    }
  }

  /** A stated area says that the wall is not the ideal shape, so its sizes prove nothing. */
  private void compareCapacity(Sizes sizes) {
    if (Double.isNaN(vessel.given(Property.AREA)) && differ(capacity, sizes.inside(), NOMINAL)) {
      throw error(
          Property.CAPACITY,
          "The capacity is "
              + volume(capacity)
              + ", but a vessel of these sizes holds "
              + volume(sizes.inside())
              + ".",
          "Leave the capacity or one size empty, and it is calculated.");
    }
  }

  private void compareVolume() {
    double liquid = vessel.given(Property.VOLUME);
    double filled = capacity * vessel.given(Property.FILL);
    if (liquid > (1 + ROUNDING) * capacity) {
      throw error(
          Property.VOLUME,
          "The volume of liquid, "
              + volume(liquid)
              + ", is more than the capacity of "
              + volume(capacity)
              + ".",
          "Enter a smaller volume, or a fill in its place.");
    }
    if (differ(liquid, filled, ROUNDED)) {
      throw error(
          Property.VOLUME,
          "The capacity and the fill give "
              + volume(filled)
              + " of liquid, but the volume is "
              + volume(liquid)
              + ".",
          "Leave the volume or the fill empty.");
    }
  }

  /** The column from which the capacity comes. */
  private Property source() {
    return Double.isNaN(vessel.given(Property.CAPACITY)) ? Property.VOLUME : Property.CAPACITY;
  }

  /** False if either is NaN. */
  private static boolean differ(double one, double other, double factor) {
    return one > factor * other || other > factor * one;
  }

  private static String size(double metres) {
    return Dimension.THICKNESS.unit(UnitSystem.SI).brief(metres, 4);
  }

  private static String volume(double cubicMetres) {
    return Dimension.VOLUME.format(cubicMetres, UnitSystem.SI, 3);
  }

  private static InputException error(Property property, String cause, String remedy) {
    return new InputException(Place.ofRow(1).withField(property.key()), cause, remedy);
  }
}
