package org.lamella.io.internal.present.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lamella.io.internal.present.chart.ChartContent.Guide;
import org.lamella.io.internal.present.chart.ChartContent.Note;
import org.lamella.io.internal.present.chart.ChartContent.Panel;
import org.lamella.io.internal.present.chart.ChartContent.Scale;
import org.lamella.io.internal.present.chart.ChartContent.Tick;
import org.lamella.io.internal.present.chart.ChartContent.Zone;
import org.lamella.io.internal.present.chart.PanelPlot.TickedAxis;

/** Draws one panel. Its vertical range fits the data that are in view. */
final class PanelPainter {
  private final Panel panel;
  private final Scale xScale;
  private final AxisInterval x;
  private final AxisInterval y;
  private final Rectangle2D area;
  private final Palette palette;
  private final List<Trace> traces = new ArrayList<>();

  PanelPainter(Panel panel, Scale xScale, AxisInterval x, Rectangle2D area, Palette palette) {
    this.panel = panel;
    this.xScale = xScale;
    this.x = x;
    this.area = area;
    this.palette = palette;
    for (Trace trace : panel.traces()) {
      traces.add(PointList.visible(trace, xScale, panel.y(), x, area.getWidth()));
    }
    y = range(panel, traces);
  }

  private static AxisInterval range(Panel panel, List<Trace> visible) {
    Scale scale = panel.y();
    if (!Double.isNaN(scale.min())) {
      return new AxisInterval(scale.min(), scale.max());
    }
    DoubleStream data =
        visible.stream()
            .flatMap(trace -> Stream.of(trace.y(), trace.base()))
            .flatMapToDouble(Arrays::stream);
    DoubleStream guides =
        panel.guides().stream()
            .filter(g -> !g.vertical())
            .mapToDouble(g -> scale.plotCoordinate(g.value()));
    AxisInterval span = AxisInterval.around(DoubleStream.concat(data, guides), 0.06);
    boolean standsOnZero =
        !scale.log()
            && visible.stream().anyMatch(trace -> trace.style().isArea())
            && Math.abs(span.share(0) - 0.06 / 1.12) < 1e-9;
    return standsOnZero ? new AxisInterval(0, span.to()) : span;
  }

  List<Tick> ticks() {
    return AxisTicks.choose(panel.y(), y, area.getHeight() / 42);
  }

  void draw(Graphics2D g, List<Zone> zones, List<Tick> xTicks, boolean lowest) {
    PanelPlot plot =
        new PanelPlot(
            new TickedAxis(x, xTicks, lowest, palette),
            new TickedAxis(y, ticks(), true, palette),
            palette,
            () -> fillZones(g, zones),
            () -> drawData(g, zones));
    plot.setDomainGridlinesVisible(zones.isEmpty());
    plot.setRangeGridlinesVisible(panel.y().ticks().isEmpty());
    plot.draw(g, (Rectangle2D) area.clone(), null, null, null);
  }

  private double pixelX(double plotCoordinate) {
    return area.getX() + x.share(x.clamp(plotCoordinate)) * area.getWidth();
  }

  private double pixelY(double plotCoordinate) {
    return area.getMaxY() - y.share(y.clamp(plotCoordinate)) * area.getHeight();
  }

  private Rectangle2D box(Zone zone, double leastWidth) {
    double from = pixelX(zone.from());
    double width = pixelX(zone.to()) - from;
    double extra = Math.max(0, leastWidth - width);
    return new Rectangle2D.Double(from - extra / 2, area.getY(), width + extra, area.getHeight());
  }

  private void fillZones(Graphics2D g, List<Zone> zones) {
    for (Zone zone : zones) {
      Rectangle2D box = box(zone, 0);
      if (box.getWidth() >= 1) {
        g.setColor(palette.zone(zone.kind(), 1));
        g.fill(box);
      }
      if (zone.selected() && panel.y().ticks().isEmpty()) {
        // Mark the selection with a bar, because a tint would change the layer's colour.
        Rectangle2D marked = box(zone, 7);
        g.setColor(palette.accent());
        g.fill(new Rectangle2D.Double(marked.getX(), marked.getY(), marked.getWidth(), 4));
      }
    }
  }

  private void drawData(Graphics2D g, List<Zone> zones) {
    traces.stream().filter(trace -> trace.style().isArea()).forEach(trace -> draw(g, trace));
    Path2D edges = new Path2D.Double();
    double last = area.getX();
    for (Zone zone : zones) {
      double edge = Math.floor(pixelX(zone.to())) + 0.5;
      if (edge - last >= 3 && edge < area.getMaxX()) {
        edges.append(new Line2D.Double(edge, area.getY(), edge, area.getMaxY()), false);
        last = edge;
      }
    }
    g.setStroke(TracePainter.HAIR);
    g.setColor(Palette.translucent(palette.ink, 0.22));
    g.draw(edges);
    g.setColor(palette.frame());
    g.draw(area);
    g.setColor(palette.accent());
    zones.stream().filter(Zone::selected).forEach(zone -> g.draw(box(zone, 7)));
    traces.stream()
        .filter(trace -> !trace.style().isArea())
        .sorted(Comparator.comparing(trace -> trace.style() != Trace.Style.BROAD))
        .forEach(trace -> draw(g, trace));
    List<Rectangle2D> taken = new ArrayList<>();
    panel.guides().forEach(guide -> draw(g, guide, taken));
    g.setColor(palette.ink);
    for (Note note : panel.notes()) {
      ChartText.draw(
          g, note.text(), ChartText.PLAIN, pixelX(note.x()) + 5, pixelY(note.y()) + 4, 0);
    }
    if (traces.stream().allMatch(trace -> trace.x().length == 0)) {
      g.setColor(palette.muted);
      ChartText.draw(g, "No values", ChartText.PLAIN, area.getCenterX(), area.getCenterY(), 0.5);
    }
  }

  private void draw(Graphics2D g, Trace trace) {
    PointList pixels = new PointList();
    for (int i = 0; i < trace.x().length; i++) {
      pixels.add(pixelX(trace.x()[i]), pixelY(trace.y()[i]), pixelY(trace.base()[i]));
    }
    TracePainter.draw(g, pixels.trace("", trace.style(), trace.colour()), palette);
  }

  private void draw(Graphics2D g, Guide guide, List<Rectangle2D> taken) {
    double plotCoordinate = (guide.vertical() ? xScale : panel.y()).plotCoordinate(guide.value());
    if (!(guide.vertical() ? x : y).contains(plotCoordinate)) {
      return;
    }
    double at = guide.vertical() ? pixelX(plotCoordinate) : pixelY(plotCoordinate);
    g.setColor(palette.muted);
    g.setStroke(TracePainter.DOTTED);
    g.draw(
        guide.vertical()
            ? new Line2D.Double(at, area.getY(), at, area.getMaxY())
            : new Line2D.Double(area.getX(), at, area.getMaxX(), at));
    String text = ChartText.fit(guide.label(), ChartText.PLAIN, area.getWidth() / 2 - 12);
    double width = ChartText.width(text, ChartText.PLAIN) + 4;
    Rectangle2D best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 16; i++) {
      double along = i / 2 / 7.0;
      double left = area.getX() + 4 + along * (area.getWidth() - width - 8);
      double top = area.getY() + 3 + along * (area.getHeight() - 21);
      Rectangle2D box =
          guide.vertical()
              ? new Rectangle2D.Double(i % 2 == 0 ? at + 3 : at - 3 - width, top, width, 15)
              : new Rectangle2D.Double(left, i % 2 == 0 ? at - 17 : at + 2, width, 15);
      double cost = overlapPenalty(box, taken);
      if (cost < least) {
        least = cost;
        best = box;
      }
    }
    taken.add(best);
    g.setColor(Palette.translucent(palette.background, 0.75));
    g.fill(best);
    g.setColor(palette.ink);
    ChartText.draw(g, text, ChartText.PLAIN, best.getX() + 2, best.getMaxY() - 3, 0);
  }

  /**
   * A penalty for a label's position, if it is outside the plot or covers another label or the
   * data.
   */
  private double overlapPenalty(Rectangle2D box, List<Rectangle2D> taken) {
    double cost =
        (area.contains(box) ? 0 : 1e9) + 1e6 * taken.stream().filter(box::intersects).count();
    for (Trace trace : traces) {
      int back = trace.style().isMark() ? 0 : 1;
      for (int i = back; i < trace.x().length; i++) {
        double[] xs = trace.x();
        double[] ys = trace.y();
        if (!Double.isNaN(xs[i] + xs[i - back])
            && box.intersectsLine(
                pixelX(xs[i - back]), pixelY(ys[i - back]), pixelX(xs[i]), pixelY(ys[i]))) {
          cost++;
        }
      }
    }
    return cost;
  }
}
