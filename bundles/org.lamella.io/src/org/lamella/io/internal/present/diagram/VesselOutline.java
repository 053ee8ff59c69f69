package org.lamella.io.internal.present.diagram;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lamella.core.Body;
import org.lamella.model.HeadKind;
import org.lamella.model.ShapeKind;
import org.lamella.solver.internal.roots.Roots;

/**
 * The outline of the inner wall in section, in m from its centre with y upward. It is convex and
 * symmetric about both axes, so only the upper right quarter is calculated.
 *
 * @param upright whether the axis of a cylinder is drawn vertical
 * @param straight half the straight length along that axis, as drawn
 * @param radius half the size across it
 */
record VesselOutline(Body body, boolean upright, double straight, double radius) {
  /** The longest straight length that is drawn, in diameters. */
  private static final double MAX_LENGTH_IN_DIAMETERS = 3;

  /**
   * The same for a horizontal pipe, which is drawn slender so that it does not look like a tank.
   */
  private static final double MAX_PIPE_IN_DIAMETERS = 7;

  private static final int STEPS = 24;
  private static final int SLICES = 200;

  /** The crown and knuckle radii of a torispherical head, as multiples of the cylinder's radius. */
  private static final double CROWN = 2;

  private static final double KNUCKLE = 0.2;

  /** The outline of a vessel, which must not be a plane. */
  static VesselOutline of(Body body) {
    return switch (body.shape()) {
      case SPHERE -> new VesselOutline(body, true, 0, body.diameter() / 2);
      case BOX -> new VesselOutline(body, false, body.length() / 2, body.height() / 2);
      case CYLINDER -> {
        double across = body.diameter();
        boolean pipe = body.heads() == HeadKind.NONE;
        // A pipe often has the default length of 1 m. Draw it at least as long as it is wide.
        double length = pipe ? Math.max(across, body.length()) : body.length();
        double longest =
            body.isPipe() && !body.isUpright() ? MAX_PIPE_IN_DIAMETERS : MAX_LENGTH_IN_DIAMETERS;
        yield new VesselOutline(
            body, body.isUpright(), Math.min(length, longest * across) / 2, across / 2);
      }
      case PLANE -> throw new IllegalArgumentException("A plane has no outline.");
    };
  }

  /** Whether the vessel is a cylinder without heads, so that the layers do not cover its ends. */
  boolean hasNoHeads() {
    return body.shape() == ShapeKind.CYLINDER && body.heads() == HeadKind.NONE;
  }

  /** Whether the layers are cut off at the left and right, as on a horizontal pipe. */
  boolean isOpen() {
    return hasNoHeads() && !upright;
  }

  /** 1 if layers are drawn above and below the wall, and 0 at the open ends of a vertical pipe. */
  double endCoverage() {
    return hasNoHeads() && upright ? 0 : 1;
  }

  boolean isShortened() {
    return body.length() > 2 * straight;
  }

  boolean isLengthened() {
    return body.length() < 2 * straight;
  }

  double halfWidth() {
    return corner(0).getX();
  }

  double halfHeight() {
    return corner(Math.PI / 2).getY();
  }

  /**
   * The point in the upper right quarter at which the normal has the given angle to the horizontal.
   */
  Point2D corner(double angle) {
    Point2D head = head(upright ? angle : Math.PI / 2 - angle);
    double across = radius * head.getX();
    double along = straight + radius * head.getY();
    return upright ? new Point2D.Double(across, along) : new Point2D.Double(along, across);
  }

  /**
   * The point (radial, axial) on a head of radius 1 at which the normal has the angle θ to the
   * radial direction. On an ellipse with semi-axes a = 1 and b = ½, it is (a² cos θ, b² sin θ) /
   * √(a² cos² θ + b² sin² θ).
   */
  private Point2D head(double slant) {
    double cos = Math.cos(slant);
    double sin = Math.sin(slant);
    return switch (body.shape() == ShapeKind.SPHERE ? HeadKind.HEMISPHERICAL : body.heads()) {
      case NONE, FLAT -> new Point2D.Double(1, 0);
      case HEMISPHERICAL -> new Point2D.Double(cos, sin);
      case ELLIPTICAL -> {
        double norm = Math.hypot(cos, sin / 2);
        yield new Point2D.Double(cos / norm, sin / 4 / norm);
      }
      case TORISPHERICAL -> {
        double crownCentreDepth =
            Math.sqrt(Math.pow(CROWN - KNUCKLE, 2) - Math.pow(1 - KNUCKLE, 2));
        yield cos > (1 - KNUCKLE) / (CROWN - KNUCKLE)
            ? new Point2D.Double(1 - KNUCKLE + KNUCKLE * cos, KNUCKLE * sin)
            : new Point2D.Double(CROWN * cos, CROWN * sin - crownCentreDepth);
      }
    };
  }

  /**
   * The upper right quarter of the surface at a distance from the wall, from the side to the top.
   * The distance and the points are in pixels.
   */
  List<Point2D> quarter(double scale, double distance) {
    List<Point2D> points = new ArrayList<>();
    for (int i = 0; i <= STEPS; i++) {
      // Use smaller angle steps near the axis, where a dished head is flattest.
      double share = 1 - Math.pow(1 - (double) i / STEPS, 1.5);
      double angle = Math.PI / 2 * share;
      points.add(point(scale, distance, upright ? angle : Math.PI / 2 - angle));
    }
    if (!upright) {
      Collections.reverse(points);
    }
    return points;
  }

  /** As {@link #corner}, in pixels and at a distance in pixels from the wall. */
  Point2D point(double scale, double distance, double angle) {
    Point2D on = corner(angle);
    if (hasNoHeads()) {
      return new Point2D.Double(
          scale * on.getX() + (upright ? distance : 0),
          scale * on.getY() + endCoverage() * distance);
    }
    return new Point2D.Double(
        scale * on.getX() + distance * Math.cos(angle),
        scale * on.getY() + distance * Math.sin(angle));
  }

  /**
   * The height of the liquid's surface above the centre, for a fill given as a fraction of the
   * capacity.
   */
  double level(double fill) {
    if (body.shape() == ShapeKind.BOX) {
      return (2 * fill - 1) * radius;
    }
    double top = halfHeight();
    return Roots.whereReaches(this::volumeBelow, fill * volumeBelow(top), -top, top, 1e-5 * radius);
  }

  /**
   * The volume below a level, summed over discs along the axis. A horizontal vessel uses its true
   * length, and an upright one its drawn length.
   */
  private double volumeBelow(double level) {
    double length = upright ? 2 * straight : body.length();
    double volume = wettedVolume(-length / 2, length / 2, radius, level);
    Point2D from = head(0);
    for (int i = 1; i <= SLICES; i++) {
      Point2D to = head(Math.PI / 2 * i / SLICES);
      double disc = radius * (from.getX() + to.getX()) / 2;
      double start = length / 2 + radius * from.getY();
      double end = length / 2 + radius * to.getY();
      volume += wettedVolume(start, end, disc, level) + wettedVolume(-end, -start, disc, level);
      from = to;
    }
    return volume;
  }

  /**
   * The part below the level of a disc of radius r between two axial positions. For a horizontal
   * axis, its cross-section is the circular segment r² (acos(−s) + s √(1 − s²)), where s = level /
   * r.
   */
  private double wettedVolume(double start, double end, double disc, double level) {
    if (upright) {
      return Math.PI * disc * disc * Math.max(0, Math.min(end, level) - start);
    }
    double sine = Math.max(-1, Math.min(1, level / disc));
    return (end - start) * disc * disc * (Math.acos(-sine) + sine * Math.sqrt(1 - sine * sine));
  }
}
