package org.lamella.core.internal;

import java.util.List;
import org.lamella.core.Body;
import org.lamella.model.internal.vessel.Head;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;

/**
 * Sunlight is entered as a mean over the whole surface, and a beam lights only one side of a body.
 */
public final class Sunlight {
  /** The solar constant in W/m². */
  private static final double FULL_SUN = 1361;

  /** A mean that was rounded up to three digits is still accepted. */
  private static final double ROUNDING = 0.002;

  /** The beam is tried at every degree from a cylinder's axis. */
  private static final int DIRECTIONS = 90;

  private Sunlight() {}

  /**
   * The most that full sun gives, in W/m², as a mean over the surface of a body; full sun if its
   * sizes are unknown.
   */
  public static double mostMean(Body body) {
    double share = largestLitShare(body);
    return Double.isNaN(share) ? FULL_SUN : FULL_SUN * share;
  }

  /** Adds a warning if the ambient has more sunlight than the sun can give this body. */
  public static void check(PartValues ambient, Body body, List<Finding> warnings) {
    double most = mostMean(body);
    double given = ambient.number(Property.SUNLIGHT);
    // A plane can face the sun, and more than full sun on it is meant: it may be nearer to the sun.
    if (most < FULL_SUN && given > (1 + ROUNDING) * most) {
      warnings.add(
          Finding.warning(
              ambient.place().withField(Property.SUNLIGHT.key()),
              "The sunlight of "
                  + Numbers.brief(given, 4)
                  + " W/m² is taken as a mean over the whole surface, but the sun lights only one side. In full sun (1361 W/m²), the mean on this shape is at most "
                  + Numbers.brief(most, 3)
                  + " W/m².",
              "Enter the mean, unless other light falls on the remaining sides."));
    }
  }

  /** The largest area of the body's shadow over the area of its surface. */
  private static double largestLitShare(Body body) {
    return switch (body.shape()) {
      case PLANE -> 1;
      case SPHERE -> 0.25;
      case BOX ->
          ofBox(
              body.length() * body.width(),
              body.length() * body.height(),
              body.width() * body.height());
      case CYLINDER ->
          switch (body.heads()) {
            case NONE -> 1 / Math.PI;
            case FLAT -> ofTank(body, 0);
            case TORISPHERICAL -> ofTank(body, 0.3876);
            case ELLIPTICAL -> ofTank(body, 0.5);
            case HEMISPHERICAL -> ofTank(body, 1);
          };
    };
  }

  private static double ofBox(double top, double side, double end) {
    return Math.sqrt(top * top + side * side + end * end) / (2 * (top + side + end));
  }

  /**
   * At θ from the axis the shadow is 2rL sin θ + πr² √(cos²θ + d² sin²θ), with the two heads taken
   * as a spheroid whose depth over its radius is d.
   */
  private static double ofTank(Body body, double depth) {
    double radius = body.diameter() / 2;
    double largest = 0;
    for (int i = 0; i <= DIRECTIONS; i++) {
      double angle = Math.PI / 2 * i / DIRECTIONS;
      double side = 2 * radius * body.length() * Math.sin(angle);
      double heads =
          Math.PI * radius * radius * Math.hypot(Math.cos(angle), depth * Math.sin(angle));
      largest = Math.max(largest, side + heads);
    }
    return largest
        / (2 * Math.PI * radius * body.length() + Head.of(body.heads()).area() * radius * radius);
  }
}
