package org.lamella.io.internal.present.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.Set;
import org.lamella.io.internal.present.chart.Trace.Style;

/**
 * Draws traces whose coordinates are in pixels. Each becomes one path, which keeps an SVG small.
 */
final class TracePainter {
  static final Stroke HAIR = new BasicStroke(1f);
  static final Stroke DOTTED = stroke(1.2f, new float[] {4, 3});
  private static final Stroke LINE = stroke(1.8f, null);
  private static final Stroke BROAD = stroke(5.5f, null);
  private static final Stroke DASHED = stroke(1.7f, new float[] {6, 3});

  /** A point within this many pixels of the line between its neighbours is left out. */
  private static final double COLLINEAR_TOLERANCE = 0.08;

  private TracePainter() {}

  private static Stroke stroke(float width, float[] dashes) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  static void draw(Graphics2D g, Trace trace, Palette palette) {
    Color colour = palette.of(trace.colour());
    Style style = trace.style();
    double opacity =
        switch (style) {
          case BAND, COLUMNS -> 0.22;
          case BROAD -> 0.5;
          default -> 1;
        };
    g.setColor(Palette.translucent(colour, opacity));
    if (style.isMark()) {
      g.fill(marks(trace));
      return;
    }
    Path2D path = new Path2D.Double();
    Path2D lone = new Path2D.Double();
    double[] x = trace.x();
    for (int start = 0, end; start < x.length; start = end + 1) {
      end = start;
      while (end < x.length && !Double.isNaN(x[end])) {
        end++;
      }
      if (end == start) {
        continue;
      }
      path.moveTo(x[start], trace.y()[start]);
      extendPath(path, x, trace.y(), start, end - 1);
      if (style.isArea()) {
        path.lineTo(x[end - 1], trace.base()[end - 1]);
        extendPath(path, x, trace.base(), end - 1, start);
        path.closePath();
      } else if (end == start + 1) {
        lone.append(new Ellipse2D.Double(x[start] - 2, trace.y()[start] - 2, 4, 4), false);
      }
    }
    if (style.isArea()) {
      g.fill(path);
    } else {
      g.setStroke(style == Style.DASHED ? DASHED : style == Style.BROAD ? BROAD : LINE);
      g.draw(path);
      g.fill(lone);
    }
  }

  /**
   * Extends the path from the point first to the point last, in either direction, skipping points
   * that lie on a straight line.
   */
  private static void extendPath(Path2D path, double[] x, double[] y, int first, int last) {
    int step = last >= first ? 1 : -1;
    int anchor = first;
    for (int i = first + step; i != last + step; i += step) {
      boolean needed = i == last || Math.abs(i - anchor) > 24;
      for (int j = i; j != anchor && !needed; j -= step) {
        needed =
            Line2D.ptSegDistSq(x[anchor], y[anchor], x[i + step], y[i + step], x[j], y[j])
                > COLLINEAR_TOLERANCE * COLLINEAR_TOLERANCE;
      }
      if (needed) {
        path.lineTo(x[i], y[i]);
        anchor = i;
      }
    }
  }

  /**
   * The markers of a trace. They are smaller if there are many, and only one is drawn where several
   * coincide.
   */
  private static Path2D marks(Trace trace) {
    int count = trace.x().length;
    double radius = count > 150 ? 1.8 : count > 50 ? 2.4 : 3.2;
    double cell = count > 150 ? 3 : 1;
    Set<Long> taken = new HashSet<>();
    Path2D path = new Path2D.Double();
    for (int i = 0; i < count; i++) {
      double x = trace.x()[i];
      double y = trace.y()[i];
      if (!Double.isNaN(x) && taken.add((long) (x / cell) * 100_003 + (long) (y / cell))) {
        path.append(mark(trace.style(), x, y, radius), false);
      }
    }
    return path;
  }

  private static Shape mark(Style style, double x, double y, double radius) {
    return switch (style) {
      case SQUARES -> new Rectangle2D.Double(x - 3.5, y - 3.5, 7, 7);
      case DISCS -> new Ellipse2D.Double(x - 4.5, y - 4.5, 9, 9);
      case DIAMONDS -> polygon(x, y, 0, -6, 5, 0, 0, 6, -5, 0);
      case TRIANGLES -> polygon(x, y, 0, -6, 5.5, 4, -5.5, 4);
      case WEDGES -> polygon(x, y, 0, 6, 5.5, -4, -5.5, -4);
      case CROSSES ->
          polygon(
              x, y, 0, -2, 4, -6, 6, -4, 2, 0, 6, 4, 4, 6, 0, 2, -4, 6, -6, 4, -2, 0, -6, -4, -4,
              -6);
      default -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    };
  }

  /** A polygon whose corners are given as x and y offsets from its centre. */
  private static Shape polygon(double x, double y, double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(x + corners[0], y + corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(x + corners[i], y + corners[i + 1]);
    }
    path.closePath();
    return path;
  }
}
