package org.lamella.model.internal.vessel;

import org.lamella.model.HeadKind;
import org.lamella.model.ShapeKind;
import org.lamella.model.property.Property;
import org.lamella.solver.Geometry;
import org.lamella.solver.InputException;
import org.lamella.solver.Shape;

/**
 * The sizes in SI of the face of the inner wall that looks at the insulation. The one that was left
 * empty is calculated from the capacity or the volume. A size that the shape lacks is NaN.
 *
 * @param heads none unless the shape is a cylinder
 * @param radius of a sphere, a cylinder or a disc
 * @param length of a box, or of the straight part of a cylinder
 * @param height of a box
 * @param wall the thickness of the inner wall, which lies inside these sizes; 0 if none is given
 */
public record Sizes(
    ShapeKind shape,
    HeadKind heads,
    double radius,
    double length,
    double width,
    double height,
    double wall) {
  /** The numbers of a vessel. */
  public interface Given {
    /** The SI value that the design itself gives; NaN for none, and for {@link IgnoredSizes}. */
    double given(Property property);
  }

  /**
   * Calculates the sizes of a vessel that gives enough of them.
   *
   * @param wall the thickness in m of the inner wall; NaN for none
   * @throws InputException if they contradict each other
   */
  public static Sizes of(ShapeKind shape, HeadKind heads, Given vessel, double wall) {
    return new SizeFinder(vessel, heads, Double.isNaN(wall) ? 0 : wall).find(shape);
  }

  /** The capacity that is given, or else the volume over any fill; NaN if neither is given. */
  public static double statedCapacity(Given vessel) {
    double capacity = vessel.given(Property.CAPACITY);
    double fill = vessel.given(Property.FILL);
    return Double.isNaN(capacity)
        ? vessel.given(Property.VOLUME) / (Double.isNaN(fill) ? 1 : fill)
        : capacity;
  }

  /** The space in m³ inside the wall; NaN for a plane. */
  public double inside() {
    return within(wall);
  }

  /** The volume of the wall itself per area of its outer face, in m. */
  public double wallVolumePerArea() {
    return shape == ShapeKind.PLANE ? wall : (within(0) - within(wall)) / area();
  }

  /** The volume in m³ that is further than t from the surface. */
  private double within(double t) {
    double r = radius - t;
    return switch (shape) {
      case PLANE -> Double.NaN;
      case SPHERE -> 4 * Math.PI / 3 * r * r * r;
      case CYLINDER -> Math.PI * r * r * length + withinHeads(t);
      case BOX -> (length - 2 * t) * (width - 2 * t) * (height - 2 * t);
    };
  }

  /**
   * For dished heads, Steiner's formula holds inward too, while t is less than the knuckle radius.
   */
  private double withinHeads(double t) {
    Head head = Head.of(heads);
    return switch (heads) {
      case NONE -> 0;
      case FLAT -> -2 * t * Math.PI * (radius - t) * (radius - t);
      case TORISPHERICAL, ELLIPTICAL, HEMISPHERICAL ->
          head.volume() * radius * radius * radius
              - t
                  * (head.area() * radius * radius
                      - t * (head.growth() * radius / 2 - t * 4 * Math.PI / 3));
    };
  }

  /** The area of the inner wall in m²; NaN for a plane that is not a disc. */
  public double area() {
    return switch (shape) {
      case PLANE -> Math.PI * radius * radius;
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
