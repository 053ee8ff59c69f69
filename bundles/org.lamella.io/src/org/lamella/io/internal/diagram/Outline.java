package org.lamella.io.internal.diagram;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lamella.core.Body;
import org.lamella.model.HeadKind;
import org.lamella.model.ShapeKind;
import org.lamella.solver.internal.roots.Roots;

/**
 * The section of the inner wall about its centre, in m, with y upward. It is convex and symmetric
 * about both axes, so the corner at the upper right says all.
 *
 * @param upright whether the axis of a cylinder is drawn vertical
 * @param straight half the straight length along that axis, as drawn
 * @param radius half the size across it
 */
record Outline(Body body, boolean upright, double straight, double radius) {
  /** The most that is drawn of a long body, in diameters. */
  private static final double LONGEST = 3;

  private static final int STEPS = 24;
  private static final int SLICES = 200;

  /** The radii of a torispherical head, in radii of its cylinder. */
  private static final double CROWN = 2;

  private static final double KNUCKLE = 0.2;

  /** For any shape but a plane. */
  static Outline of(Body body) {
    return switch (body.shape()) {
      case SPHERE -> new Outline(body, true, 0, body.diameter() / 2);
      case BOX -> new Outline(body, false, body.length() / 2, body.height() / 2);
      case CYLINDER -> {
        double across = body.diameter();
        boolean pipe = body.heads() == HeadKind.NONE;
        // A pipe is often a default metre, which of a wide one would be a sliver.
        double length = pipe ? Math.max(across, body.length()) : body.length();
        yield new Outline(
            body, body.isUpright(), Math.min(length, LONGEST * across) / 2, across / 2);
      }
      case PLANE -> throw new IllegalArgumentException("A plane has no outline.");
    };
  }

  /** Whether it is a cylinder with no heads, around whose ends no layer goes. */
  boolean isCut() {
    return body.shape() == ShapeKind.CYLINDER && body.heads() == HeadKind.NONE;
  }

  /** Whether the layers end in a cut at the left and the right. */
  boolean isOpen() {
    return isCut() && !upright;
  }

  /** The share of the layers' depth that is drawn above the wall: none on a cut end. */
  double cap() {
    return isCut() && upright ? 0 : 1;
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

  /** The point of the upper right quarter whose normal is at an angle to the horizontal. */
  Point2D corner(double angle) {
    Point2D head = head(upright ? angle : Math.PI / 2 - angle);
    double across = radius * head.getX();
    double along = straight + radius * head.getY();
    return upright ? new Point2D.Double(across, along) : new Point2D.Double(along, across);
  }

  /** The point of a head of radius 1, across and along its axis, by its normal's slant. */
  private Point2D head(double slant) {
    double cos = Math.cos(slant);
    double sin = Math.sin(slant);
    return switch (body.shape() == ShapeKind.SPHERE ? HeadKind.HEMISPHERICAL : body.heads()) {
      case NONE, FLAT -> new Point2D.Double(1, 0);
      case HEMISPHERICAL -> new Point2D.Double(cos, sin);
      case ELLIPTICAL -> {
        double support = Math.hypot(cos, sin / 2);
        yield new Point2D.Double(cos / support, sin / 4 / support);
      }
      case TORISPHERICAL -> {
        double sunk = Math.sqrt(Math.pow(CROWN - KNUCKLE, 2) - Math.pow(1 - KNUCKLE, 2));
        yield cos > (1 - KNUCKLE) / (CROWN - KNUCKLE)
            ? new Point2D.Double(1 - KNUCKLE + KNUCKLE * cos, KNUCKLE * sin)
            : new Point2D.Double(CROWN * cos, CROWN * sin - sunk);
      }
    };
  }

  /**
   * The upper right quarter in pixels, from the side up to the top, of the surface at a distance in
   * pixels from the wall.
   */
  List<Point2D> quarter(double scale, double distance) {
    List<Point2D> points = new ArrayList<>();
    for (int i = 0; i <= STEPS; i++) {
      // Closer steps towards the axis, where a dished head turns least but runs farthest.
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
    if (isCut()) {
      return new Point2D.Double(
          scale * on.getX() + (upright ? distance : 0), scale * on.getY() + cap() * distance);
    }
    return new Point2D.Double(
        scale * on.getX() + distance * Math.cos(angle),
        scale * on.getY() + distance * Math.sin(angle));
  }

  /** The height above the centre at which a liquid that takes a share of the capacity stands. */
  double level(double fill) {
    if (body.shape() == ShapeKind.BOX) {
      return (2 * fill - 1) * radius;
    }
    double top = halfHeight();
    return Roots.whereReaches(this::volumeBelow, fill * volumeBelow(top), -top, top, 1e-5 * radius);
  }

  /** Sums the discs across the axis, with the true length unless the level runs along it. */
  private double volumeBelow(double level) {
    double length = upright ? 2 * straight : body.length();
    double volume = wet(-length / 2, length / 2, radius, level);
    Point2D from = head(0);
    for (int i = 1; i <= SLICES; i++) {
      Point2D to = head(Math.PI / 2 * i / SLICES);
      double disc = radius * (from.getX() + to.getX()) / 2;
      double start = length / 2 + radius * from.getY();
      double end = length / 2 + radius * to.getY();
      volume += wet(start, end, disc, level) + wet(-end, -start, disc, level);
      from = to;
    }
    return volume;
  }

  /** The volume below the level of a disc that lies between two places on the axis. */
  private double wet(double start, double end, double disc, double level) {
    if (upright) {
      return Math.PI * disc * disc * Math.max(0, Math.min(end, level) - start);
    }
    double sine = Math.max(-1, Math.min(1, level / disc));
    return (end - start) * disc * disc * (Math.acos(-sine) + sine * Math.sqrt(1 - sine * sine));
  }
}
