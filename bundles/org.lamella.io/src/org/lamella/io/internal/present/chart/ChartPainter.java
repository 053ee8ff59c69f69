package org.lamella.io.internal.present.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lamella.io.internal.present.chart.ChartContent.Guide;
import org.lamella.io.internal.present.chart.ChartContent.Panel;
import org.lamella.io.internal.present.chart.ChartContent.Scale;
import org.lamella.io.internal.present.chart.ChartContent.Tick;
import org.lamella.io.internal.present.chart.ChartContent.Zone;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Lays out and paints a chart. Sizes are in pixels at 100 % zoom. */
public final class ChartPainter {
  private static final double MARGIN = 8;
  private static final double BETWEEN_PANELS = 14;

  /** The width in which a wall or the ambient is shown. */
  private static final double GUTTER = 14;

  private final ChartContent drawing;
  private final Palette palette;
  private final double width;
  private final double height;
  private final AxisInterval whole;
  private final AxisInterval window;

  /**
   * Where the data were painted.
   *
   * @param area the bounds of all panels
   * @param shown the plot coordinates of the left and right edges
   * @param whole the range of all the data in plot coordinates
   */
  public record PlotArea(Rectangle2D area, AxisInterval shown, AxisInterval whole) {}

  /**
   * Creates a painter. The zoom is the visible part of the horizontal axis, as fractions from 0 to
   * 1.
   */
  public ChartPainter(
      ChartContent drawing, Palette palette, int width, int height, AxisInterval zoom) {
    this.drawing = drawing;
    this.palette = palette;
    this.width = width;
    this.height = height;
    whole = extent(drawing);
    AxisInterval part = new AxisInterval(whole.at(zoom.from()), whole.at(zoom.to()));
    window = AxisInterval.around(DoubleStream.of(part.from(), part.to()), 0);
  }

  /**
   * Checks that text can be drawn: small server images often lack fonts.
   *
   * @throws InputException if it cannot
   */
  public static void requireFonts() {
    try {
      ChartText.width("0", ChartText.PLAIN);
    } catch (LinkageError | InternalError | RuntimeException noFonts) {
      throw new InputException(
          Place.NOWHERE,
          "Charts cannot be drawn, because Java finds no fonts on this machine.",
          "Install fontconfig and a font, such as Liberation Sans.");
    }
  }

  private static AxisInterval extent(ChartContent drawing) {
    Scale scale = drawing.x();
    if (!Double.isNaN(scale.min())) {
      return new AxisInterval(scale.plotCoordinate(scale.min()), scale.plotCoordinate(scale.max()));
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
    return AxisInterval.around(DoubleStream.concat(data, guides).map(scale::plotCoordinate), 0.02);
  }

  /** Paints everything. */
  public PlotArea paint(Graphics2D g) {
    g.setColor(palette.background);
    g.fill(new Rectangle2D.Double(0, 0, width, height));
    double top = MARGIN;
    if (!drawing.title().isEmpty()) {
      g.setColor(palette.ink);
      String title = ChartText.fit(drawing.title(), ChartText.TITLE, width - 2 * MARGIN);
      ChartText.draw(g, title, ChartText.TITLE, MARGIN, top + 14, 0);
      top += 28;
    }
    Legend legend =
        new Legend(
            drawing.panels().stream().flatMap(panel -> panel.traces().stream()).toList(),
            width - 2 * MARGIN,
            height);
    double bottom = height - MARGIN / 2 - legend.height() - 40;
    // The left margin must fit the tick labels, which depend on the layout. Widen it if needed.
    double left = 56;
    PanelArrangement arrangement = new PanelArrangement(left, top, bottom);
    if (arrangement.neededLeft() > left) {
      arrangement = new PanelArrangement(Math.ceil(arrangement.neededLeft()), top, bottom);
    }
    arrangement.paint(g);
    legend.draw(g, palette, width / 2, arrangement.area.getMaxY() + 40);
    return new PlotArea(arrangement.area, arrangement.shown, whole);
  }

  /** The panels and the layer labels for one choice of margins. */
  private final class PanelArrangement {
    final Rectangle2D area;
    final AxisInterval shown;
    final List<Zone> zones;
    final LayerLabels labels;
    final List<PanelPainter> painters = new ArrayList<>();
    final List<Rectangle2D> areas = new ArrayList<>();

    PanelArrangement(double left, double top, double bottom) {
      double across = Math.max(3 * GUTTER, width - left - 2 * MARGIN);
      double pad = drawing.zones().isEmpty() ? 0 : window.length() * GUTTER / (across - 2 * GUTTER);
      shown = new AxisInterval(window.from() - pad, window.to() + pad);
      zones =
          drawing.zones().stream()
              .filter(zone -> zone.to() >= shown.from() && zone.from() <= shown.to())
              .toList();
      labels =
          new LayerLabels(
              zones,
              z -> left + across * shown.share((shown.clamp(z.from()) + shown.clamp(z.to())) / 2),
              new AxisInterval(MARGIN / 2, width));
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
              .mapToDouble(tick -> ChartText.width(tick.label(), ChartText.PLAIN))
              .max()
              .orElse(0);
      int lines = IntStream.range(0, areas.size()).map(i -> heading(i).size()).max().orElse(0);
      return widest + MARGIN + 12 + lines * ChartText.LINE;
    }

    /**
     * The lines of a vertical axis title. A long title is wrapped so that its unit stays visible.
     */
    private List<String> heading(int panel) {
      String label = drawing.panels().get(panel).y().label();
      double room = areas.get(panel).getHeight() + BETWEEN_PANELS - 4;
      int unit = label.lastIndexOf(" [");
      if (unit > 0 && ChartText.width(label, ChartText.PLAIN) > room) {
        List<String> lines =
            new ArrayList<>(ChartText.wrap(label.substring(0, unit), ChartText.PLAIN, room));
        lines.add(ChartText.fit(label.substring(unit), ChartText.PLAIN, room));
        return lines;
      }
      return label.isEmpty() ? List.of() : ChartText.wrap(label, ChartText.PLAIN, room);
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
          ChartText.draw(turned, lines.get(line), ChartText.PLAIN, 0, line * ChartText.LINE, 0.5);
        }
        turned.dispose();
      }
      labels.draw(g, palette, area.getY());
      g.setColor(palette.ink);
      String label = ChartText.fit(drawing.x().label(), ChartText.PLAIN, area.getWidth());
      ChartText.draw(g, label, ChartText.PLAIN, area.getCenterX(), area.getMaxY() + 34, 0.5);
    }

    private List<Tick> horizontalTicks() {
      AxisInterval span = new AxisInterval(whole.clamp(shown.from()), whole.clamp(shown.to()));
      List<Tick> ticks = AxisTicks.choose(drawing.x(), span, area.getWidth() / 80);
      List<Tick> kept = new ArrayList<>();
      double free = 0;
      for (Tick tick : ticks) {
        double centre = area.getX() + area.getWidth() * shown.share(tick.value());
        double half = ChartText.width(tick.label(), ChartText.PLAIN) / 2;
        boolean fits = centre - half >= free && centre + half <= width;
        kept.add(fits ? tick : new Tick(tick.value(), ""));
        free = fits ? centre + half + 6 : free;
      }
      return kept;
    }
  }

  /** The panel with its tick labels shortened to two fifths of the chart's width. */
  private Panel fitted(Panel panel) {
    Scale y = panel.y();
    List<Tick> ticks =
        y.ticks().stream()
            .map(t -> new Tick(t.value(), ChartText.fit(t.label(), ChartText.PLAIN, 0.4 * width)))
            .toList();
    Scale cut = new Scale(y.label(), y.log(), y.whole(), y.min(), y.max(), ticks);
    return new Panel(cut, panel.weight(), panel.traces(), panel.guides(), panel.notes());
  }
}
