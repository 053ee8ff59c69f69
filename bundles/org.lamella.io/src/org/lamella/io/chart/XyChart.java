package org.lamella.io.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lamella.io.internal.present.chart.ChartContent;
import org.lamella.io.internal.present.chart.ChartContent.Guide;
import org.lamella.io.internal.present.chart.ChartContent.Panel;
import org.lamella.io.internal.present.chart.ChartModel;
import org.lamella.io.internal.present.chart.Palette;
import org.lamella.io.internal.present.chart.Trace;
import org.lamella.io.internal.present.chart.Trace.Style;

/**
 * Lines, points, bands and columns on two axes. Values are in SI, and NaN leaves a gap. Series of
 * one name share a colour and an entry in the legend; an empty name has no entry.
 */
public final class XyChart extends Chart {
  private static final int MOST_READOUT_LINES = 10;

  private final ChartAxis x;
  private final List<ChartAxis> ys;
  private final ChartContent drawing;

  private XyChart(String title, ChartAxis x, List<ChartAxis> ys, List<Panel> panels) {
    this.x = x;
    this.ys = List.copyOf(ys);
    drawing = new ChartContent(title, x.scale(), List.copyOf(panels), List.of());
  }

  /**
   * One or more charts above each other, under the first one's title and on its horizontal axis,
   * whose unit the others must share. A name has one colour in all of them.
   */
  public static XyChart stacked(List<XyChart> charts) {
    XyChart first = charts.get(0);
    List<ChartAxis> ys = new ArrayList<>();
    List<Panel> panels = new ArrayList<>();
    Map<String, Integer> colours = new HashMap<>();
    for (XyChart chart : charts) {
      if (!chart.x.unit().equals(first.x.unit())) {
        throw new IllegalArgumentException("Stacked charts need one horizontal unit.");
      }
      ys.addAll(chart.ys);
      for (Panel panel : chart.drawing.panels()) {
        List<Trace> traces = new ArrayList<>();
        for (Trace t : panel.traces()) {
          colours.putIfAbsent(t.name(), colours.size());
          traces.add(new Trace(t.name(), t.style(), colours.get(t.name()), t.x(), t.y(), t.base()));
        }
        panels.add(new Panel(panel.y(), 1, traces, panel.guides(), List.of()));
      }
    }
    return new XyChart(first.title(), first.x, ys, panels);
  }

  /** A copy with another heading; empty for none. */
  public XyChart titled(String title) {
    return new XyChart(title, x, ys, drawing.panels());
  }

  /** Starts a chart; the title may be empty. */
  public static Builder builder(String title, ChartAxis x, ChartAxis y) {
    return new Builder(title, x, y);
  }

  @Override
  public String title() {
    return drawing.title();
  }

  @Override
  public int height() {
    return 270 + 190 * ys.size();
  }

  @Override
  ChartModel scene() {
    return new ChartModel() {
      @Override
      public ChartContent drawing() {
        return drawing;
      }

      @Override
      public List<String> readout(double place, double reach) {
        return valuesNear(place);
      }
    };
  }

  /** The values of the series that have a point at the x nearest to the place. */
  private List<String> valuesNear(double place) {
    List<Trace> traces =
        drawing.panels().stream().flatMap(panel -> panel.traces().stream()).toList();
    double nearest = Double.NaN;
    for (Trace trace : traces) {
      for (int i = 0; i < trace.x().length; i++) {
        boolean known = Double.isFinite(trace.x()[i] + trace.y()[i]);
        if (known && !(Math.abs(trace.x()[i] - place) >= Math.abs(nearest - place))) {
          nearest = trace.x()[i];
        }
      }
    }
    if (Double.isNaN(nearest)) {
      return List.of();
    }
    Set<String> lines = new LinkedHashSet<>(List.of(x.label() + ": " + x.describe(nearest)));
    for (int panel = 0; panel < ys.size(); panel++) {
      lines.addAll(valuesAt(panel, nearest, place > nearest));
    }
    return lines.stream().limit(MOST_READOUT_LINES).toList();
  }

  private List<String> valuesAt(int panel, double place, boolean fromTheRight) {
    ChartAxis y = ys.get(panel);
    List<String> lines = new ArrayList<>();
    for (Trace trace : drawing.panels().get(panel).traces()) {
      // At a step two points share an x: take the one on the pointer's side.
      int found = -1;
      for (int i = 0; i < trace.x().length; i++) {
        found = trace.x()[i] == place && (found < 0 || fromTheRight) ? i : found;
      }

      if (found >= 0 && !Double.isNaN(trace.y()[found]) && trace.style() != Style.COLUMNS) {
        String from = trace.style() == Style.BAND ? y.describe(trace.base()[found]) + " to " : "";
        String name = trace.name().isEmpty() ? y.label() : trace.name();
        lines.add(name + ": " + from + y.describe(trace.y()[found]));
      }
    }
    return lines;
  }

  /** Collects the series, which are drawn in the order given, areas first. */
  public static final class Builder {
    private final String title;
    private final ChartAxis x;
    private final ChartAxis y;

    /** Their vertical values stay in SI until all are known, because they decide the prefix. */
    private final List<Trace> traces = new ArrayList<>();

    private final List<Guide> guides = new ArrayList<>();
    private final Map<String, Integer> colours = new HashMap<>();

    private Builder(String title, ChartAxis x, ChartAxis y) {
      this.title = title;
      this.x = x;
      this.y = y;
    }

    /** Adds a line. Once the colours are used up, the next round of lines is dashed. */
    public Builder line(String name, double[] xs, double[] ys) {
      boolean dashed = colour(name) / Palette.SERIES % 2 == 1;
      return add(name, dashed ? Style.DASHED : Style.LINE, xs, ys, ys);
    }

    /** Adds a dashed line. */
    public Builder dashedLine(String name, double[] xs, double[] ys) {
      return add(name, Style.DASHED, xs, ys, ys);
    }

    /** Adds points. */
    public Builder points(String name, double[] xs, double[] ys) {
      return add(name, Style.DOTS, xs, ys, ys);
    }

    /** Adds a translucent band between two curves. */
    public Builder band(String name, double[] xs, double[] lows, double[] highs) {
      return add(name, Style.BAND, xs, highs, lows);
    }

    /** Adds columns that touch, as in a histogram; there is one more edge than heights. */
    public Builder columns(String name, double[] edges, double[] heights) {
      if (edges.length != heights.length + 1) {
        throw new IllegalArgumentException("Columns need one more edge than heights.");
      }
      double[] xs = new double[2 * heights.length];
      double[] ys = new double[xs.length];
      Arrays.setAll(xs, i -> edges[(i + 1) / 2]);
      Arrays.setAll(ys, i -> heights[i / 2]);
      add(name, Style.COLUMNS, xs, ys, new double[xs.length]);
      return add(name, Style.LINE, xs, ys, ys);
    }

    /** Adds a labelled reference line at a value of y. */
    public Builder horizontalLine(String label, double value) {
      guides.add(new Guide(false, value, label));
      return this;
    }

    /** Adds a labelled reference line at a value of x. */
    public Builder verticalLine(String label, double value) {
      guides.add(new Guide(true, x.unit().fromSi(value), label));
      return this;
    }

    /** The finished chart. */
    public XyChart build() {
      ChartAxis axis = y.suitedTo(largestValue());
      List<Trace> shownTraces = traces.stream().map(trace -> shown(trace, axis)).toList();
      List<Guide> shownGuides = guides.stream().map(guide -> shown(guide, axis)).toList();
      Panel panel = new Panel(axis.scale(), 1, shownTraces, shownGuides, List.of());
      return new XyChart(title, x, List.of(axis), List.of(panel));
    }

    private double largestValue() {
      return traces.stream()
          .flatMapToDouble(trace -> Arrays.stream(trace.y()))
          .filter(Double::isFinite)
          .map(Math::abs)
          .max()
          .orElse(0);
    }

    private static Trace shown(Trace si, ChartAxis axis) {
      return new Trace(
          si.name(), si.style(), si.colour(), si.x(), axis.shown(si.y()), axis.shown(si.base()));
    }

    private static Guide shown(Guide si, ChartAxis axis) {
      return si.vertical() ? si : new Guide(false, axis.unit().fromSi(si.value()), si.label());
    }

    private int colour(String name) {
      colours.putIfAbsent(name, colours.size());
      return colours.get(name);
    }

    private Builder add(String name, Style style, double[] xs, double[] ys, double[] bases) {
      if (xs.length != ys.length || xs.length != bases.length) {
        throw new IllegalArgumentException("The arrays of " + name + " differ in length.");
      }
      traces.add(new Trace(name, style, colour(name), x.shown(xs), ys.clone(), bases.clone()));
      return this;
    }
  }
}
