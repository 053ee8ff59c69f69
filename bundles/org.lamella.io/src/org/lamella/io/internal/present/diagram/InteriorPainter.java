package org.lamella.io.internal.present.diagram;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Body;
import org.lamella.core.Result;
import org.lamella.io.internal.present.chart.ChartText;
import org.lamella.io.internal.present.chart.Palette;
import org.lamella.io.internal.present.result.DesignLabels;
import org.lamella.model.CryogenKind;
import org.lamella.model.HeadKind;
import org.lamella.model.ShapeKind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Place;
import org.lamella.solver.internal.text.Capitals;

/** Paints the liquid and the dimensions of the inner wall in a vessel's section. */
final class InteriorPainter {
  private static final double ARROWHEAD = 7;

  private final DiagramCanvas canvas;
  private final Palette palette;
  private final Result result;
  private final Body body;
  private final ParallelSurfaces.Round wall;
  private final VesselOutline outline;
  private final UnitSystem units;
  private final Shape inside;
  private final Rectangle2D box;

  InteriorPainter(
      DiagramCanvas canvas, Result result, ParallelSurfaces.Round wall, UnitSystem units) {
    this.canvas = canvas;
    this.result = result;
    this.wall = wall;
    this.units = units;
    palette = canvas.palette;
    body = result.stack().body();
    outline = wall.outline();
    inside = wall.within(0);
    box = inside.getBounds2D();
  }

  /**
   * Paints the liquid and the dimensions, and returns as text the dimensions that did not fit.
   *
   * @param depth the drawn thickness of all layers in pixels
   */
  List<String> paint(double depth) {
    canvas.addHitArea(inside, PartPlaces.ofVessel(Property.SHAPE), List.of());
    if (result.cryogen() != CryogenKind.NONE) {
      liquid();
    }
    if (outline.isShortened()) {
      markBreak(depth);
    }
    double straight = wall.scale() * outline.straight();
    String diameter = "Ø " + DesignLabels.size(body.diameter(), units);
    String length = DesignLabels.size(body.length(), units);
    double foot = box.getMaxY() + outline.endCoverage() * depth + 12;
    if (outline.upright()) {
      horizontalDimension(box.getWidth() / 2, foot, diameter, Property.DIAMETER);
      return straight > 0 ? verticalDimension(straight, length, Property.LENGTH) : List.of();
    }
    if (DesignLabels.hasLength(body) && straight > 0) {
      horizontalDimension(straight, foot, length, Property.LENGTH);
    }
    return body.shape() == ShapeKind.BOX
        ? verticalDimension(
            box.getHeight() / 2, DesignLabels.size(body.height(), units), Property.HEIGHT)
        : verticalDimension(box.getHeight() / 2, diameter, Property.DIAMETER);
  }

  private void liquid() {
    double fill = Double.isNaN(body.fill()) ? 1 : body.fill();
    double level = wall.y() - wall.scale() * outline.level(fill);
    Area liquid = new Area(inside);
    liquid.intersect(
        new Area(new Rectangle2D.Double(box.getX(), level, box.getWidth(), box.getHeight())));
    canvas.fill(liquid, palette.liquid());
    List<String> lines =
        new ArrayList<>(List.of(Capitals.capitalised(DesignLabels.liquid(result))));
    if (result.budget().outlet().isPresent()) {
      lines.add(DesignLabels.flow(result, units));
      flowArrow();
    } else if (body.volume() > 0 && !body.isPipe()) {
      lines.add(DesignLabels.volume(body.volume(), units));
    }
    if (fill < 1) {
      lines.add(Dimension.PERCENTAGE.unit(units).brief(fill, 3) + " full");
    }
    canvas.addHitArea(liquid, PartPlaces.ofVessel(Property.CRYOGEN), lines);
    // Keep the text clear of the vertical dimension, which is at mid-height on the left.
    boolean beside = !outline.upright();
    double x = wall.x() + (beside ? 0.25 * box.getWidth() : 0);
    double y = wall.y() + (beside ? -ChartText.LINE * lines.size() / 2.0 : 0.12 * box.getHeight());
    double width = ChartText.width(lines.get(0), ChartText.PLAIN);
    if (inside.contains(x - width / 2, y, width, ChartText.LINE * lines.size())
        && (!beside || box.getWidth() > 220)) {
      for (String line : lines) {
        y += ChartText.LINE;
        canvas.text(line, ChartText.PLAIN, palette.ink, x, y - 3, 0.5);
      }
    }
  }

  /** Draws the direction of the flow at the inlet of a pipe: from the left, or from below. */
  private void flowArrow() {
    Point2D from =
        outline.upright()
            ? new Point2D.Double(wall.x(), box.getMaxY() - 4)
            : new Point2D.Double(box.getX() + 4, wall.y());
    double length = 0.12 * (outline.upright() ? box.getHeight() : box.getWidth());
    Point2D to =
        outline.upright()
            ? new Point2D.Double(from.getX(), from.getY() - length)
            : new Point2D.Double(from.getX() + length, from.getY());
    canvas.line(new Line2D.Double(from, to), palette.ink, 1.6);
    canvas.arrowhead(from, to, ARROWHEAD + 2, palette.ink);
  }

  /** Draws a break line, which shows that the vessel is drawn shorter than it is. */
  private void markBreak(double depth) {
    double reach = wall.scale() * outline.radius() + depth + 4;
    Path2D cut = new Path2D.Double();
    cut.moveTo(0, -reach);
    cut.lineTo(0, -9);
    cut.lineTo(-5, -4);
    cut.lineTo(5, 4);
    cut.lineTo(0, 9);
    cut.lineTo(0, reach);
    AffineTransform placing = AffineTransform.getTranslateInstance(wall.x(), wall.y());
    placing.quadrantRotate(outline.upright() ? 1 : 0);
    placing.translate(-0.65 * wall.scale() * outline.straight(), 0);
    cut.transform(placing);
    canvas.line(cut, palette.muted, 7);
    canvas.line(cut, palette.background, 5);
  }

  /** Draws a horizontal dimension under the vessel. */
  private void horizontalDimension(double half, double y, String text, Property property) {
    for (double x : new double[] {wall.x() - half, wall.x() + half}) {
      canvas.line(new Line2D.Double(x, y - 8, x, y + 4), palette.muted, 1);
    }
    arrow(new Point2D.Double(wall.x() - half, y), new Point2D.Double(wall.x() + half, y));
    dimensionText(text, property, wall.x(), y + 14, 0.5);
  }

  /** Draws a vertical dimension inside the wall. If it does not fit, it is returned as text. */
  private List<String> verticalDimension(double half, String text, Property property) {
    // In a narrow vessel, stay near the wall to leave space for the liquid's name.
    double aside = (box.getWidth() < 160 ? 0.45 : 0.32) * box.getWidth();
    double reach = outline.upright() ? aside : wall.scale() * outline.straight() / 4;
    double x = wall.x() - reach;
    if (half < 2 * ARROWHEAD || x + 5 + ChartText.width(text, ChartText.PLAIN) > box.getMaxX()) {
      return List.of(property.key() + " " + text);
    }
    if (outline.upright()) {
      for (double y : new double[] {wall.y() - half, wall.y() + half}) {
        canvas.line(new Line2D.Double(box.getX(), y, x + 5, y), palette.muted, 1);
      }
    }
    arrow(new Point2D.Double(x, wall.y() - half), new Point2D.Double(x, wall.y() + half));
    dimensionText(text, property, x + 5, wall.y() + 4, 0);
    return List.of();
  }

  private void arrow(Point2D from, Point2D to) {
    canvas.line(new Line2D.Double(from, to), palette.muted, 1);
    canvas.arrowhead(from, to, ARROWHEAD, palette.muted);
    canvas.arrowhead(to, from, ARROWHEAD, palette.muted);
  }

  private void dimensionText(String text, Property property, double x, double y, double alignment) {
    Place place = PartPlaces.ofVessel(property);
    Color colour = canvas.isSelected(place) ? palette.accent() : palette.ink;
    String what =
        property == Property.LENGTH && body.heads() != HeadKind.NONE
            ? "Straight length"
            : property.label();
    canvas.addHitArea(
        canvas.text(text, ChartText.PLAIN, colour, x, y, alignment),
        place,
        List.of(what + " of the inner wall", text));
  }
}
