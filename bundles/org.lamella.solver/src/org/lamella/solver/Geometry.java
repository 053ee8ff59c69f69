package org.lamella.solver;

import java.util.Objects;

/**
 * The shape of a stack. A position x is the distance from the inner wall in m, and the area there
 * is that of the inner wall times 1 + linear · x + quadratic · x² (Steiner's formula).
 *
 * @param shape plane, cylinder, sphere or any convex body
 * @param innerRadius the radius of the inner wall in m; not used for a plane. For a convex body it
 *     is 2 / linear: the radius of the sphere whose area initially grows at the same rate
 * @param linear in 1/m; it follows from the radius unless the shape is convex. Since 1.1
 * @param quadratic in 1/m², likewise. Since 1.1
 */
public record Geometry(Shape shape, double innerRadius, double linear, double quadratic) {
  /** Parallel planes. */
  public static final Geometry PLANE = new Geometry(Shape.PLANE, 0);

  /** Below this square, the series of atanh(r) / r is exact to rounding in two terms. */
  private static final double SERIES = 1e-9;

  /** Rejects a curved shape without a positive radius, and an area that shrinks outward. */
  public Geometry {
    if (Objects.requireNonNull(shape) != Shape.PLANE) {
      Require.positive("radius", innerRadius);
    }
    linear =
        switch (shape) {
          case PLANE -> 0;
          case CYLINDER -> 1 / innerRadius;
          case SPHERE -> 2 / innerRadius;
          case CONVEX -> linear;
        };
    quadratic =
        switch (shape) {
          case PLANE, CYLINDER -> 0;
          case SPHERE -> 1 / (innerRadius * innerRadius);
          case CONVEX -> quadratic;
        };
    if (shape == Shape.CONVEX) {
      Require.positive("shape", linear);
      Require.atLeast("shape", quadratic, 0);
    }
  }

  /** A plane, or a cylinder or sphere with the given radius in m. */
  public Geometry(Shape shape, double innerRadius) {
    this(shape, innerRadius, 0, 0);
  }

  /**
   * A body whose area in m² is a + b x + c x², such as a tank with heads or a box.
   *
   * @since 1.1
   */
  public static Geometry convex(double a, double b, double c) {
    Require.positive("area", a);
    return new Geometry(Shape.CONVEX, 2 * a / b, b / a, c / a);
  }

  /** Whether the surfaces are planes. */
  public boolean isPlane() {
    return shape == Shape.PLANE;
  }

  /** The area at a distance in m from the inner wall, divided by the area of the inner wall. */
  public double areaRatio(double position) {
    return 1 + position * (linear + position * quadratic);
  }

  /**
   * The thickness in m of the plane layer, with the inner wall's area, that conducts as well as the
   * shell of the given thickness that starts at the given position: ∫ dx / areaRatio.
   */
  public double planeThickness(double position, double thickness) {
    double radius = innerRadius + position;
    return switch (shape) {
      case PLANE -> thickness;
      case CYLINDER -> innerRadius * Math.log1p(thickness / radius);
      case SPHERE -> thickness * (innerRadius / radius) * (innerRadius / (radius + thickness));
      case CONVEX -> convexThickness(position, thickness);
    };
  }

  /**
   * ∫ dx / A(x) over a shell of thickness t, as 2z · atanh(r) / r. Here A and A′ are the area ratio
   * and its slope at the shell's inner face, z = t / (2A + A′t), and r² = z² (linear² − 4
   * quadratic).
   */
  private double convexThickness(double position, double thickness) {
    double growth = linear + 2 * quadratic * position;
    double z = thickness / (2 * areaRatio(position) + growth * thickness);
    double square = z * z * (linear * linear - 4 * quadratic);
    if (Math.abs(square) < SERIES) {
      return 2 * z * (1 + square / 3);
    }
    double r = Math.sqrt(Math.abs(square));
    return z * (square > 0 ? Math.log1p(2 * r / (1 - r)) : 2 * Math.atan(r)) / r;
  }
}
