package org.lamella.io.internal.present.chart;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The legend under a chart. Traces with the same name share an entry. */
final class Legend {
  private static final int ROW = 18;

  private static final int SAMPLE = 22;
  private static final int SPACE = 16;

  private record Entry(String text, List<Trace> traces, double width) {}

  private final List<List<Entry>> rows = new ArrayList<>();

  /** Lays out a legend of the given width, leaving most of the chart's height for the plots. */
  Legend(List<Trace> traces, double room, double chartHeight) {
    int mostRows = (int) Math.max(2, chartHeight / 95);
    Map<String, List<Trace>> named = new LinkedHashMap<>();
    for (Trace trace : traces) {
      if (!trace.name().isEmpty()) {
        named.computeIfAbsent(trace.name(), name -> new ArrayList<>()).add(trace);
      }
    }
    double used = room;
    int placed = 0;
    for (var group : named.entrySet()) {
      String text = ChartText.fit(group.getKey(), ChartText.PLAIN, room - SAMPLE - 6 - SPACE);
      boolean wide = group.getValue().stream().anyMatch(Legend::isLine);
      double width = (wide ? SAMPLE : 11) + 6 + ChartText.width(text, ChartText.PLAIN) + SPACE;
      if (used + width > room) {
        if (rows.size() == mostRows) {
          String more = "and " + (named.size() - placed) + " more";
          rows.add(List.of(new Entry(more, List.of(), ChartText.width(more, ChartText.PLAIN))));
          return;
        }
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(new Entry(text, group.getValue(), width));
      used += width;
      placed++;
    }
  }

  double height() {
    return rows.size() * ROW;
  }

  void draw(Graphics2D g, Palette palette, double centre, double top) {
    double y = top + ROW / 2.0;
    for (List<Entry> row : rows) {
      double x = centre - (row.stream().mapToDouble(Entry::width).sum() - SPACE) / 2;
      for (Entry entry : row) {
        double size = entry.traces.stream().anyMatch(Legend::isLine) ? SAMPLE : 11;
        for (Trace trace : entry.traces) {
          TracePainter.draw(g, sample(trace, x, size, y), palette);
        }
        g.setColor(palette.ink);
        ChartText.draw(g, entry.text, ChartText.PLAIN, x + size + 6, y + 4, 0);
        x += entry.width;
      }
      y += ROW;
    }
  }

  private static boolean isLine(Trace trace) {
    return !trace.style().isArea() && !trace.style().isMark();
  }

  private static Trace sample(Trace trace, double x, double size, double y) {
    PointList sample = new PointList();
    double half = trace.style().isArea() ? 5.5 : 0;
    if (trace.style().isMark()) {
      sample.add(x + size / 2, y);
    } else {
      sample.add(x, y - half, y + half);
      sample.add(x + size, y - half, y + half);
    }
    return sample.trace("", trace.style(), trace.colour());
  }
}
