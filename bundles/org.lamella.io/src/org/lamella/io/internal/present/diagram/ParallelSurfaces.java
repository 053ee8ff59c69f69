package org.lamella.io.internal.present.diagram;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import org.lamella.solver.internal.roots.Roots;

/**
 * The inner wall and the surfaces parallel to it, as drawn on the canvas. Distances are in pixels.
 */
interface ParallelSurfaces {
  /**
   * The region enclosed by the surface at a distance from the wall, including the vessel's
   * interior.
   */
  Shape within(double distance);

  /** The surface at a distance. */
  Shape at(double distance);

  /** Whether the layers are cut off at the left and right instead of closing around the vessel. */
  boolean isOpen();

  /**
   * The point on the right of a surface at which a leader line starts, as near to the height y as
   * possible.
   */
  Point2D rightOf(double distance, double y);

  /**
   * The point at which a surface meets a line drawn across the layers.
   *
   * @param along the position of that line from 0 to 1. It runs down the left side, or from right
   *     to left along the top if the layers are cut off
   */
  Point2D across(double distance, double along);

  /** A piece of a plane wall, which lies at the bottom of the box with the layers on it. */
  record Flat(Rectangle2D inside) implements ParallelSurfaces {
    @Override
    public Shape within(double distance) {
      return new Rectangle2D.Double(
          inside.getX(),
          inside.getY() - distance,
          inside.getWidth(),
          inside.getHeight() + distance);
    }

    @Override
    public Shape at(double distance) {
      double y = inside.getY() - distance;
      return new Line2D.Double(inside.getX(), y, inside.getMaxX(), y);
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public Point2D rightOf(double distance, double y) {
      return new Point2D.Double(inside.getMaxX() - 8, inside.getY() - distance);
    }

    @Override
    public Point2D across(double distance, double along) {
      return new Point2D.Double(
          inside.getMaxX() - (0.1 + 0.65 * along) * inside.getWidth(), inside.getY() - distance);
    }
  }

  /** A curved or closed vessel centred at (x, y), with a scale in pixels per m. */
  record Round(VesselOutline outline, double x, double y, double scale)
      implements ParallelSurfaces {
    @Override
    public Shape within(double distance) {
      List<Point2D> quarter = outline.quarter(scale, distance);
      Path2D path = new Path2D.Double();
      path.moveTo(x + quarter.get(0).getX(), y);
      for (int turn = 0; turn < 4; turn++) {
        int right = turn == 0 || turn == 3 ? 1 : -1;
        int up = turn < 2 ? 1 : -1;
        for (Point2D point : isOpen() ? quarter.subList(0, 1) : quarter) {
          path.lineTo(x + right * point.getX(), y - up * point.getY());
        }
        Collections.reverse(quarter);
      }
      path.closePath();
      return path;
    }

    @Override
    public Shape at(double distance) {
      if (!outline.hasNoHeads()) {
        return within(distance);
      }
      Point2D end = outline.point(scale, distance, 0);
      Path2D path = new Path2D.Double();
      for (int side : new int[] {-1, 1}) {
        path.moveTo(x + side * end.getX(), y + side * end.getY());
        int turn = outline.upright() ? side : -side;
        path.lineTo(x + turn * end.getX(), y - turn * end.getY());
      }
      return path;
    }

    @Override
    public boolean isOpen() {
      return outline.isOpen();
    }

    @Override
    public Point2D rightOf(double distance, double wanted) {
      if (isOpen()) {
        Point2D end = outline.point(scale, distance, 0);
        return new Point2D.Double(x + end.getX() - 8, y - end.getY());
      }
      double reach = 0.85 * (scale * outline.halfHeight() + outline.endCoverage() * distance);
      double height = Math.min(reach, Math.abs(y - wanted));
      double side = outline.point(scale, distance, angleAt(height, distance)).getX();
      return new Point2D.Double(x + side, y - Math.copySign(height, y - wanted));
    }

    @Override
    public Point2D across(double distance, double along) {
      if (isOpen()) {
        Point2D end = outline.point(scale, distance, 0);
        return new Point2D.Double(x + (0.8 - 1.3 * along) * end.getX(), y - end.getY());
      }
      double signed = 0.92 * (1 - 2 * along) * scale * outline.halfHeight();
      double angle = angleAt(Math.abs(signed), 0);
      double side = outline.point(scale, distance, angle).getX();
      double height = Math.abs(signed) + distance * Math.sin(angle);
      return new Point2D.Double(x - side, y - Math.copySign(height, signed));
    }

    /** The angle of a surface's normal at a height above the centre; 0 on a straight side. */
    private double angleAt(double height, double distance) {
      return Roots.whereReaches(
          angle -> outline.point(scale, distance, angle).getY(), height, 0, Math.PI / 2, 1e-5);
    }
  }
}
