package org.lamella.core.internal;

import org.lamella.model.property.Property;
import org.lamella.solver.Geometry;
import org.lamella.solver.Shape;

/**
 * The shape and size of the inner wall.
 *
 * @param area in m²
 */
public record VesselSize(Geometry geometry, double area) {
  /** Works out what the vessel leaves open: the radius from the volume, the area from the shape. */
  public static VesselSize of(Shape shape, PartValues vessel) {
    double stated = vessel.number(Property.AREA);
    if (shape == Shape.PLANE) {
      return new VesselSize(Geometry.PLANE, stated);
    }
    double length = vessel.number(Property.LENGTH);
    double volume = vessel.number(Property.VOLUME);
    double radius = vessel.number(Property.RADIUS);
    if (!vessel.has(Property.RADIUS)) {
      radius =
          shape == Shape.SPHERE
              ? Math.cbrt(3 * volume / (4 * Math.PI))
              : Math.sqrt(volume / (Math.PI * length));
    }
    double ideal = 2 * Math.PI * radius * (shape == Shape.SPHERE ? 2 * radius : length);
    return new VesselSize(new Geometry(shape, radius), vessel.has(Property.AREA) ? stated : ideal);
  }

  /** The area in m² at a distance from the inner wall. */
  public double areaAt(double position) {
    return area * geometry.areaRatio(position);
  }

  /** The volume in m³ of a shell. Simpson's rule is exact, as the area is at most quadratic. */
  public double volume(double from, double thickness) {
    return thickness
        * (areaAt(from) + 4 * areaAt(from + thickness / 2) + areaAt(from + thickness))
        / 6;
  }

  /** The total area in m² of so many sheets, evenly spaced from the first position on. */
  public double sheetArea(int sheets, double first, double pitch) {
    // For a quadratic, the mean over even points is that of the two points at ± their spread.
    double middle = first + pitch * (sheets - 1) / 2;
    double spread = pitch * Math.sqrt(Math.max(0, (double) sheets * sheets - 1) / 12);
    return sheets * (areaAt(middle - spread) + areaAt(middle + spread)) / 2;
  }
}
