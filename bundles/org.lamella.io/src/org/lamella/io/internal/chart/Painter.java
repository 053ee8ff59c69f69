package org.lamella.io.internal.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lamella.io.internal.chart.Drawing.Guide;
import org.lamella.io.internal.chart.Drawing.Panel;
import org.lamella.io.internal.chart.Drawing.Scale;
import org.lamella.io.internal.chart.Drawing.Tick;
import org.lamella.io.internal.chart.Drawing.Zone;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Lays a drawing out and paints it, in pixels at 100 %. */
public final class Painter {
  private static final double MARGIN = 8;
  private static final double BETWEEN_PANELS = 14;

  /** The width in which a wall or the ambient is shown. */
  private static final double GUTTER = 14;

  private final Drawing drawing;
  private final Palette palette;
  private final double width;
  private final double height;
  private final Span whole;
  private final Span window;

  /**
   * Where the data went.
   *
   * @param area all panels together
   * @param shown the even coordinates at its left and right edges
   * @param whole the even coordinates of all the data
   */
  public record Layout(Rectangle2D area, Span shown, Span whole) {}

  /** A painter of the part between two shares of the horizontal axis. */
  public Painter(Drawing drawing, Palette palette, int width, int height, Span zoom) {
    this.drawing = drawing;
    this.palette = palette;
    this.width = width;
    this.height = height;
    whole = extent(drawing);
    Span part = new Span(whole.at(zoom.from()), whole.at(zoom.to()));
    window = Span.around(DoubleStream.of(part.from(), part.to()), 0);
  }

  /**
   * Checks that text can be drawn: small server images often lack fonts.
   *
   * @throws InputException if it cannot
   */
  public static void requireFonts() {
    try {
      Lettering.width("0", Lettering.PLAIN);
    } catch (LinkageError | InternalError | RuntimeException noFonts) {
      throw new InputException(
          Place.NOWHERE,
          "Charts cannot be drawn, since Java finds no fonts on this machine.",
          "Install fontconfig and a font, such as Liberation Sans.");
    }
  }

  private static Span extent(Drawing drawing) {
    Scale scale = drawing.x();
    if (!Double.isNaN(scale.min())) {
      return new Span(scale.even(scale.min()), scale.even(scale.max()));
    }
    List<Panel> panels = drawing.panels();
    DoubleStream data =
        panels.stream()
            .flatMap(panel -> panel.traces().stream())
            .flatMapToDouble(trace -> Arrays.stream(trace.x()));
    DoubleStream guides =
        panels.stream()
            .flatMap(panel -> panel.guides().stream())
            .filter(Guide::vertical)
            .mapToDouble(Guide::value);
    return Span.around(DoubleStream.concat(data, guides).map(scale::even), 0.02);
  }

  /** Paints everything. */
  public Layout paint(Graphics2D g) {
    g.setColor(palette.background);
    g.fill(new Rectangle2D.Double(0, 0, width, height));
    double top = MARGIN;
    if (!drawing.title().isEmpty()) {
      g.setColor(palette.ink);
      String title = Lettering.fit(drawing.title(), Lettering.TITLE, width - 2 * MARGIN);
      Lettering.draw(g, title, Lettering.TITLE, MARGIN, top + 14, 0);
      top += 28;
    }
    Legend legend =
        new Legend(
            drawing.panels().stream().flatMap(panel -> panel.traces().stream()).toList(),
            width - 2 * MARGIN,
            height);
    double bottom = height - MARGIN / 2 - legend.height() - 40;
    // The left margin depends on the tick labels, and so on what is in view: try, then widen.
    double left = 56;
    Frame frame = new Frame(left, top, bottom);
    if (frame.neededLeft() > left) {
      frame = new Frame(Math.ceil(frame.neededLeft()), top, bottom);
    }
    frame.paint(g);
    legend.draw(g, palette, width / 2, frame.area.getMaxY() + 40);
    return new Layout(frame.area, frame.shown, whole);
  }

  /** The panels and the layer labels for one choice of margins. */
  private final class Frame {
    final Rectangle2D area;
    final Span shown;
    final List<Zone> zones;
    final ZoneLabels labels;
    final List<PanelPainter> painters = new ArrayList<>();
    final List<Rectangle2D> areas = new ArrayList<>();

    Frame(double left, double top, double bottom) {
      double across = Math.max(3 * GUTTER, width - left - 2 * MARGIN);
      double pad = drawing.zones().isEmpty() ? 0 : window.length() * GUTTER / (across - 2 * GUTTER);
      shown = new Span(window.from() - pad, window.to() + pad);
      zones =
          drawing.zones().stream()
              .filter(zone -> zone.to() >= shown.from() && zone.from() <= shown.to())
              .toList();
      labels =
          new ZoneLabels(
              zones,
              z -> left + across * shown.share((shown.clamp(z.from()) + shown.clamp(z.to())) / 2),
              new Span(MARGIN / 2, width));
      double y = Math.round(top + labels.height()) + 0.5;
      List<Panel> panels = bottom - y < 130 ? drawing.panels().subList(0, 1) : drawing.panels();
      double down = Math.max(20, bottom - y - BETWEEN_PANELS * (panels.size() - 1));
      double weights = panels.stream().mapToDouble(Panel::weight).sum();
      for (Panel panel : panels) {
        double size = Math.round(down * panel.weight() / weights);
        Rectangle2D box = new Rectangle2D.Double(left + 0.5, y, across, size);
        areas.add(box);
        painters.add(new PanelPainter(fitted(panel), drawing.x(), shown, box, palette));
        y += size + BETWEEN_PANELS;
      }
      area = areas.get(0).createUnion(areas.get(areas.size() - 1));
    }

    double neededLeft() {
      double widest =
          painters.stream()
              .flatMap(painter -> painter.ticks().stream())
              .mapToDouble(tick -> Lettering.width(tick.label(), Lettering.PLAIN))
              .max()
              .orElse(0);
      int lines = IntStream.range(0, areas.size()).map(i -> heading(i).size()).max().orElse(0);
      return widest + MARGIN + 12 + lines * Lettering.LINE;
    }

    /** The lines of a panel's vertical heading; a long one takes two, to keep its unit in view. */
    private List<String> heading(int panel) {
      String label = drawing.panels().get(panel).y().label();
      double room = areas.get(panel).getHeight() + BETWEEN_PANELS - 4;
      int unit = label.lastIndexOf(" [");
      if (unit > 0 && Lettering.width(label, Lettering.PLAIN) > room) {
        List<String> lines =
            new ArrayList<>(Lettering.wrap(label.substring(0, unit), Lettering.PLAIN, room));
        lines.add(Lettering.fit(label.substring(unit), Lettering.PLAIN, room));
        return lines;
      }
      return label.isEmpty() ? List.of() : Lettering.wrap(label, Lettering.PLAIN, room);
    }

    void paint(Graphics2D g) {
      List<Tick> ticks = horizontalTicks();
      for (int i = 0; i < painters.size(); i++) {
        painters.get(i).draw(g, zones, ticks, i == painters.size() - 1);
        Rectangle2D box = areas.get(i);

        List<String> lines = heading(i);
        Graphics2D turned = (Graphics2D) g.create();
        turned.translate(MARGIN + 10, box.getCenterY());
        turned.rotate(-Math.PI / 2);
        turned.setColor(palette.ink);
        for (int line = 0; line < lines.size(); line++) {
          Lettering.draw(turned, lines.get(line), Lettering.PLAIN, 0, line * Lettering.LINE, 0.5);
        }
        turned.dispose();
      }
      labels.draw(g, palette, area.getY());
      g.setColor(palette.ink);
      String label = Lettering.fit(drawing.x().label(), Lettering.PLAIN, area.getWidth());
      Lettering.draw(g, label, Lettering.PLAIN, area.getCenterX(), area.getMaxY() + 34, 0.5);
    }

    private List<Tick> horizontalTicks() {
      Span span = new Span(whole.clamp(shown.from()), whole.clamp(shown.to()));
      List<Tick> ticks = Ticks.choose(drawing.x(), span, area.getWidth() / 80);
      List<Tick> kept = new ArrayList<>();
      double free = 0;
      for (Tick tick : ticks) {
        double centre = area.getX() + area.getWidth() * shown.share(tick.value());
        double half = Lettering.width(tick.label(), Lettering.PLAIN) / 2;
        boolean fits = centre - half >= free && centre + half <= width;
        kept.add(fits ? tick : new Tick(tick.value(), ""));
        free = fits ? centre + half + 6 : free;
      }
      return kept;
    }
  }

  /** The panel with its named ticks cut to two fifths of the width. */
  private Panel fitted(Panel panel) {
    Scale y = panel.y();
    List<Tick> ticks =
        y.ticks().stream()
            .map(t -> new Tick(t.value(), Lettering.fit(t.label(), Lettering.PLAIN, 0.4 * width)))
            .toList();
    Scale cut = new Scale(y.label(), y.log(), y.whole(), y.min(), y.max(), ticks);
    return new Panel(cut, panel.weight(), panel.traces(), panel.guides(), panel.notes());
  }
}
