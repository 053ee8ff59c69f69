package org.lamella.io.internal.present.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lamella.io.internal.present.chart.ChartContent.Zone;

/**
 * The layer names above a plot, each with a leader line to its band. To avoid overlaps, names are
 * wrapped, then shortened, then replaced by row numbers, and finally some are left out.
 */
final class LayerLabels {
  private static final double SPACE = 10;
  private static final double LEADER = 10;
  private static final double NARROWEST = 40;

  private record Label(Zone zone, double anchor, List<String> lines, String detail, double width) {}

  private final AxisInterval room;
  private final List<Label> labels;
  private final double[] centres;
  private final double leader;

  /**
   * Lays out the labels within the available width. The function gives the middle of each band in
   * pixels.
   */
  LayerLabels(List<Zone> zones, ToDoubleFunction<Zone> middle, AxisInterval room) {
    this.room = room;
    List<Label> named = List.of();
    boolean hopeful = zones.size() * (NARROWEST / 2 + SPACE) < room.length();
    double least = Double.POSITIVE_INFINITY;
    for (double cap = 220; hopeful && least > 0 && cap >= NARROWEST; cap *= 0.88) {
      List<Label> tried = new ArrayList<>();
      for (Zone zone : zones) {
        tried.add(named(zone, middle.applyAsDouble(zone), cap));
      }
      if (tried.stream().mapToDouble(label -> label.width + SPACE).sum() <= room.length()) {
        double cost = cost(tried);
        named = cost < least ? tried : named;
        least = Math.min(least, cost);
      }
    }
    labels = named.isEmpty() ? numbered(zones, middle) : named;
    centres = spread(labels);
    // Leaders that run far sideways need more height, or they merge.
    double farthest =
        IntStream.range(0, centres.length)
            .mapToDouble(i -> Math.abs(centres[i] - labels.get(i).anchor))
            .max()
            .orElse(0);
    leader = farthest > 90 ? 2.6 * LEADER : LEADER;
  }

  /**
   * A penalty for a layout. It grows with shortened names, a taller strip, and labels far from
   * their bands.
   */
  private double cost(List<Label> tried) {
    double[] places = spread(tried);
    double cost = tried.stream().anyMatch(label -> label.lines.size() > 1) ? 25 : 0;
    for (int i = 0; i < places.length; i++) {
      Label label = tried.get(i);
      int lost = label.zone.name().length() - String.join(" ", label.lines).length();
      boolean cut = label.lines.get(label.lines.size() - 1).endsWith("…");
      cost += cut ? 300 + 20 * lost : 0;
      cost += label.detail.equals(label.zone.detail()) ? 0 : 200;
      cost += Math.max(0, Math.abs(places[i] - label.anchor) - label.width / 2);
    }
    return cost;
  }

  private static Label named(Zone zone, double anchor, double cap) {
    List<String> lines = ChartText.wrap(zone.name(), ChartText.BOLD, cap);
    double detailWidth = ChartText.width(zone.detail(), ChartText.SMALL);
    double width = detailWidth <= cap ? detailWidth : 0;
    for (String line : lines) {
      width = Math.max(width, ChartText.width(line, ChartText.BOLD));
    }
    return new Label(zone, anchor, lines, detailWidth <= cap ? zone.detail() : "", width);
  }

  /**
   * Keeps the names of the boundaries and the selected row, and gives the other rows numbers where
   * they fit.
   */
  private List<Label> numbered(List<Zone> zones, ToDoubleFunction<Zone> middle) {
    List<Label> kept = new ArrayList<>();
    for (Zone zone : zones) {
      if (zone.selected() || zone.isBoundary()) {
        kept.add(named(zone, middle.applyAsDouble(zone), Math.min(110, room.length() / 4)));
      }
    }
    double left = room.length() - kept.stream().mapToDouble(label -> label.width + SPACE).sum();
    double last = Double.NEGATIVE_INFINITY;
    double digit = ChartText.width("0", ChartText.BOLD);
    double stretch = 1.25 * room.length() / Math.max(1, left);
    for (Zone zone : zones) {
      String number = Integer.toString(zone.row());
      double anchor = middle.applyAsDouble(zone);
      double need = digit * number.length() + SPACE;
      if (!zone.selected()
          && !zone.isBoundary()
          && anchor - last >= need * stretch
          && need < left) {
        kept.add(new Label(zone, anchor, List.of(number), "", need - SPACE));
        last = anchor;
        left -= need;
      }
    }
    kept.sort(Comparator.comparingInt(label -> label.zone.row()));
    return kept;
  }

  double height() {
    int lines = 0;
    for (Label label : labels) {
      lines = Math.max(lines, label.lines.size() + (label.detail.isEmpty() ? 0 : 1));
    }
    return lines == 0 ? 0 : lines * ChartText.LINE + leader + 2;
  }

  void draw(Graphics2D g, Palette palette, double plotTop) {
    g.setStroke(TracePainter.HAIR);
    for (int i = 0; i < centres.length; i++) {
      Label label = labels.get(i);
      boolean selected = label.zone.selected();
      double reach = Math.max(0, label.width / 2 - 3);
      double foot = new AxisInterval(centres[i] - reach, centres[i] + reach).clamp(label.anchor);
      g.setColor(selected ? palette.accent() : palette.frame());
      g.draw(new Line2D.Double(foot, plotTop - leader + 1, label.anchor, plotTop));
      double y = plotTop - leader - 3;
      if (!label.detail.isEmpty()) {
        g.setColor(palette.muted);
        ChartText.draw(g, label.detail, ChartText.SMALL, centres[i], y, 0.5);
        y -= ChartText.LINE;
      }
      g.setColor(selected ? palette.accent() : palette.ink);
      y -= (label.lines.size() - 1) * ChartText.LINE;
      for (String line : label.lines) {
        ChartText.draw(g, line, selected ? ChartText.BOLD : ChartText.PLAIN, centres[i], y, 0.5);
        y += ChartText.LINE;
      }
    }
  }

  private double[] spread(List<Label> placed) {
    return room.spread(
        placed.stream().mapToDouble(Label::anchor).toArray(),
        placed.stream().mapToDouble(label -> label.width + SPACE).toArray());
  }
}
