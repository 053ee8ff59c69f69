package org.lamella.solver;

import java.util.Objects;

/**
 * The shape of a stack. A position is the distance from the inner wall, in m.
 *
 * @param shape plane, cylinder or sphere
 * @param innerRadius the radius of the inner wall in m; not used for a plane
 */
public record Geometry(Shape shape, double innerRadius) {
  /** Parallel planes. */
  public static final Geometry PLANE = new Geometry(Shape.PLANE, 0);

  /** Rejects a curved shape without a positive radius. */
  public Geometry {
    if (Objects.requireNonNull(shape) != Shape.PLANE) {
      Require.positive("radius", innerRadius);
    }
  }

  /** Whether the surfaces are planes. */
  public boolean isPlane() {
    return shape == Shape.PLANE;
  }

  /** The area at a position, over that of the inner wall. */
  public double areaRatio(double position) {
    if (isPlane()) {
      return 1;
    }
    double ratio = 1 + position / innerRadius;
    return shape == Shape.CYLINDER ? ratio : ratio * ratio;
  }

  /**
   * The thickness in m of the plane layer, with the inner wall's area, that conducts as well as the
   * shell of the given thickness that starts at the given position: ∫ dx / areaRatio.
   */
  public double planeThickness(double position, double thickness) {
    if (isPlane()) {
      return thickness;
    }
    double radius = innerRadius + position;
    return shape == Shape.CYLINDER
        ? innerRadius * Math.log1p(thickness / radius)
        : thickness * (innerRadius / radius) * (innerRadius / (radius + thickness));
  }
}
