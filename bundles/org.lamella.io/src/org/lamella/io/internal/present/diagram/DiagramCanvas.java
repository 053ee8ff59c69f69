package org.lamella.io.internal.present.diagram;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lamella.io.internal.present.chart.ChartText;
import org.lamella.io.internal.present.chart.PaintedPicture;
import org.lamella.io.internal.present.chart.Palette;
import org.lamella.solver.Place;

/**
 * The canvas for one painting of a diagram. It records where each part of the design was drawn, for
 * tooltips and clicks.
 */
public final class DiagramCanvas implements PaintedPicture {
  /** The height of the title in pixels. */
  public static final int TITLE_HEIGHT = 28;

  static final double MARGIN = 10;

  private static final double LEAST_WIDTH = 520;

  private record HitArea(Shape area, Place place, List<String> lines) {}

  final Palette palette;
  private final Graphics2D g;
  private final Place selected;
  private final List<HitArea> hitAreas = new ArrayList<>();
  private Rectangle2D area;
  private double shrink = 1;

  /** Creates a canvas that highlights the selected part. */
  public DiagramCanvas(Graphics2D g, Palette palette, Place selected) {
    this.g = g;
    this.palette = palette;
    this.selected = selected;
  }

  /** Paints the background, the title and the content. */
  public PaintedPicture paint(DiagramContent subject, String title, int width, int height) {
    fill(new Rectangle2D.Double(0, 0, width, height), palette.background);
    double top = title.isEmpty() ? 0 : TITLE_HEIGHT;
    String heading = ChartText.fit(title, ChartText.TITLE, width - 2 * MARGIN);
    text(heading, ChartText.TITLE, palette.ink, MARGIN, 22, 0);
    area = new Rectangle2D.Double(0, top, Math.max(1, width), Math.max(1, height - top));
    shrink =
        Math.min(
            1, Math.min(area.getWidth() / LEAST_WIDTH, area.getHeight() / subject.leastHeight()));
    g.translate(0, top);
    g.scale(shrink, shrink);
    subject.draw(this, area.getWidth() / shrink, area.getHeight() / shrink);
    return this;
  }

  void fill(Shape shape, Color colour) {
    g.setColor(colour);
    g.fill(shape);
  }

  /** Draws a shape's outline. It is dashed if dash and gap lengths are given. */
  void line(Shape shape, Color colour, double width, float... dashes) {
    g.setColor(colour);
    g.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    g.draw(shape);
  }

  void dot(Point2D at, double radius, Color colour) {
    fill(
        new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius),
        colour);
  }

  /** Draws an arrowhead at the tip of a line. */
  void arrowhead(Point2D from, Point2D tip, double length, Color colour) {
    Path2D head = new Path2D.Double();
    head.moveTo(0, 0);
    head.lineTo(-length, 0.38 * length);
    head.lineTo(-length, -0.38 * length);
    head.closePath();
    AffineTransform turn = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
    turn.rotate(tip.getX() - from.getX(), tip.getY() - from.getY());
    fill(turn.createTransformedShape(head), colour);
  }

  /** Draws as {@link ChartText#draw} does, and returns the bounds. */
  Rectangle2D text(String text, Font font, Color colour, double x, double y, double alignment) {
    g.setColor(colour);
    ChartText.draw(g, text, font, x, y, alignment);
    double width = ChartText.width(text, font);
    return new Rectangle2D.Double(x - alignment * width, y - 11, width, ChartText.LINE);
  }

  /**
   * Draws a part's name, shortened to the available width and highlighted if the part is selected.
   */
  Rectangle2D name(String name, Place place, double room, double x, double y, double alignment) {
    Font font = isSelected(place) ? ChartText.BOLD : ChartText.PLAIN;
    Color colour = isSelected(place) ? palette.accent() : palette.ink;
    return text(ChartText.fit(name, font, room), font, colour, x, y, alignment);
  }

  boolean isSelected(Place place) {
    if (!place.field().isEmpty() || !selected.field().isEmpty()) {
      return !place.field().isEmpty() && !selected.field().isEmpty();
    }
    return place.row() > 0
        ? place.row() == selected.row()
        : !place.partId().isEmpty() && place.partId().equals(selected.partId());
  }

  /** Records which part an area shows, and its tooltip. Later areas cover earlier ones. */
  void addHitArea(Shape shape, Place place, List<String> lines) {
    hitAreas.add(new HitArea(shape, place, lines.stream().map(ChartText::clean).toList()));
  }

  @Override
  public Rectangle2D area() {
    return area;
  }

  @Override
  public List<String> readout(double x, double y) {
    return hitAreaAt(x, y).map(HitArea::lines).orElse(List.of());
  }

  @Override
  public Optional<Place> placeAt(double x, double y) {
    return hitAreaAt(x, y).map(HitArea::place).filter(place -> !place.equals(Place.NOWHERE));
  }

  private Optional<HitArea> hitAreaAt(double x, double y) {
    return hitAreas.stream()
        .filter(hit -> hit.area.contains(x / shrink, (y - area.getY()) / shrink))
        .reduce((below, above) -> above);
  }
}
