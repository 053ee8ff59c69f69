package org.lamella.io.internal.present.diagram;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.lamella.io.internal.present.chart.AxisInterval;
import org.lamella.io.internal.present.chart.ChartText;
import org.lamella.solver.Place;

/** Draws two-line labels in a column, each with a leader line to its part. */
final class Callouts {
  static final double PITCH = 31;

  private Callouts() {}

  /** The number of labels that fit into a column. */
  static int room(AxisInterval column) {
    return (int) Math.max(2, column.length() / PITCH);
  }

  /** The width that a label needs, allowing for bold text when it is selected. */
  static double width(String name, String detail) {
    return 1
        + Math.max(
            ChartText.width(ChartText.clean(name), ChartText.BOLD),
            ChartText.width(detail, ChartText.SMALL));
  }

  /**
   * Moves the preferred heights, which must be ascending, until the labels fit in the column
   * without overlapping.
   */
  static double[] spread(double[] wanted, AxisInterval column) {
    double[] widths = new double[wanted.length];
    Arrays.fill(widths, PITCH);
    return column.spread(wanted, widths);
  }

  /**
   * Draws a label, and returns its bounds.
   *
   * @param end where the leader meets the label
   * @param room the width of the label; negative if it stands to the left of that end
   */
  static Rectangle2D draw(
      DiagramCanvas canvas, String name, String detail, Place place, Point2D end, double room) {
    double x = end.getX() + Math.copySign(4, room);
    double alignment = room < 0 ? 1 : 0;
    String second = ChartText.fit(detail, ChartText.SMALL, Math.abs(room));
    return canvas
        .name(name, place, Math.abs(room), x, end.getY() - 2, alignment)
        .createUnion(
            canvas.text(
                second, ChartText.SMALL, canvas.palette.muted, x, end.getY() + 11, alignment));
  }

  /** Draws a leader line from a part to its label. Its last segment is horizontal. */
  static void leader(DiagramCanvas canvas, Place place, Point2D part, Point2D bend, Point2D end) {
    Path2D leader = new Path2D.Double();
    leader.moveTo(part.getX(), part.getY());
    leader.lineTo(bend.getX(), bend.getY());
    leader.lineTo(end.getX(), end.getY());
    canvas.line(
        leader, canvas.isSelected(place) ? canvas.palette.accent() : canvas.palette.muted, 0.8);
  }
}
