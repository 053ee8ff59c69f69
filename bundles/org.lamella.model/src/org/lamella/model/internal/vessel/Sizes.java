package org.lamella.model.internal.vessel;

import org.lamella.model.HeadKind;
import org.lamella.model.ShapeKind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Geometry;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.solver.Shape;

/**
 * The dimensions of the inner wall in SI. One missing dimension is calculated from the volume. A
 * dimension that the shape does not have is NaN.
 *
 * @param heads none unless the shape is a cylinder
 * @param enclosed the volume within these sizes
 */
public record Sizes(
    ShapeKind shape,
    HeadKind heads,
    double radius,
    double length,
    double width,
    double height,
    double enclosed) {
  /** The length in m of a pipe that is given none, so that its results are per metre. */
  private static final double UNIT_LENGTH = 1;

  private static final double NONE = Double.NaN;

  /** Supplies the values that the user entered for a vessel. */
  public interface Given {
    /** The SI value that the design itself gives; NaN for none. */
    double given(Property property);
  }

  /**
   * Calculates the dimensions. Validation must already have checked that enough of them are given.
   *
   * @throws InputException if the heads alone hold more than the volume
   */
  public static Sizes of(ShapeKind shape, HeadKind heads, Given vessel) {
    double diameter = vessel.given(Property.DIAMETER);
    double radius = Double.isNaN(diameter) ? vessel.given(Property.RADIUS) : diameter / 2;
    double capacity = statedCapacity(vessel);
    return switch (shape) {
      case PLANE -> new Sizes(shape, HeadKind.NONE, NONE, NONE, NONE, NONE, NONE);
      case SPHERE ->
          sphere(Double.isNaN(radius) ? Math.cbrt(3 * capacity / (4 * Math.PI)) : radius);
      case CYLINDER -> cylinder(heads, radius, vessel.given(Property.LENGTH), capacity);
      case BOX ->
          box(
              vessel.given(Property.LENGTH),
              vessel.given(Property.WIDTH),
              vessel.given(Property.HEIGHT),
              capacity);
    };
  }

  /**
   * Returns the tank's capacity, which is the liquid volume divided by the fill level. Without a
   * fill level it is the volume, and without a volume it is NaN.
   */
  public static double statedCapacity(Given vessel) {
    double fill = vessel.given(Property.FILL);
    return vessel.given(Property.VOLUME) / (Double.isNaN(fill) ? 1 : fill);
  }

  private static Sizes sphere(double radius) {
    double enclosed = 4 * Math.PI / 3 * radius * radius * radius;
    return new Sizes(ShapeKind.SPHERE, HeadKind.NONE, radius, NONE, NONE, NONE, enclosed);
  }

  private static Sizes box(double length, double width, double height, double capacity) {
    double l = Double.isNaN(length) ? capacity / (width * height) : length;
    double w = Double.isNaN(width) ? capacity / (l * height) : width;
    double h = Double.isNaN(height) ? capacity / (l * w) : height;
    return new Sizes(ShapeKind.BOX, HeadKind.NONE, NONE, l, w, h, l * w * h);
  }

  private static Sizes cylinder(HeadKind heads, double radius, double length, double capacity) {
    double headVolumeFactor = Head.of(heads).volume();
    double r =
        Double.isNaN(radius) ? radiusForCapacity(capacity, length, headVolumeFactor) : radius;
    double inHeads = headVolumeFactor * r * r * r;
    double l = length;
    if (Double.isNaN(length)) {
      l = Double.isNaN(capacity) ? UNIT_LENGTH : (capacity - inHeads) / (Math.PI * r * r);
    }
    if (l < 0) {
      throw new InputException(
          Place.ofRow(1).withField(Property.VOLUME.key()),
          "The heads alone hold "
              + Dimension.VOLUME.format(inHeads, UnitSystem.SI, 3)
              + ", which is more than the capacity of the whole vessel.",
          "Choose a smaller diameter or flatter heads.");
    }
    return new Sizes(ShapeKind.CYLINDER, heads, r, l, NONE, NONE, Math.PI * r * r * l + inHeads);
  }

  /**
   * Solves πr²L + vr³ = V for the radius r by Newton's method, where L is the straight length, v is
   * {@link Head#volume} and V is the capacity. The left side is convex and the first guess is too
   * large, so r decreases until it has converged.
   */
  private static double radiusForCapacity(double capacity, double length, double headVolumeFactor) {
    double next = Math.sqrt(capacity / (Math.PI * length));
    double r;
    do {
      r = next;
      double excess = (Math.PI * length + headVolumeFactor * r) * r * r - capacity;
      next = r - excess / ((2 * Math.PI * length + 3 * headVolumeFactor * r) * r);
    } while (headVolumeFactor > 0 && next < r);
    return r;
  }

  /** The area of the inner wall in m²; NaN for a plane. */
  public double area() {
    return switch (shape) {
      case PLANE -> NONE;
      case SPHERE -> 4 * Math.PI * radius * radius;
      case CYLINDER -> 2 * Math.PI * radius * length + Head.of(heads).area() * radius * radius;
      case BOX -> 2 * (length * width + length * height + width * height);
    };
  }

  /**
   * Describes how the area grows with the distance x from the wall, by Steiner's formula A(x) = A₀
   * + Bx + Cx². C is 4π for every closed convex body.
   */
  public Geometry geometry() {
    return switch (shape) {
      case PLANE -> Geometry.PLANE;
      case SPHERE -> new Geometry(Shape.SPHERE, radius);
      case CYLINDER ->
          heads == HeadKind.NONE
              ? new Geometry(Shape.CYLINDER, radius)
              : Geometry.convex(
                  area(), 2 * Math.PI * length + Head.of(heads).growth() * radius, 4 * Math.PI);
      case BOX -> Geometry.convex(area(), 2 * Math.PI * (length + width + height), 4 * Math.PI);
    };
  }
}
