package org.lamella.io.internal.present.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lamella.io.internal.present.chart.ChartContent.Panel;
import org.lamella.io.internal.present.chart.ChartContent.Scale;
import org.lamella.io.internal.present.chart.ChartContent.Tick;
import org.lamella.io.internal.present.chart.Trace.Style;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.Solution;

/** The content and tooltips of a temperature profile chart. */
public final class ProfileChartModel implements ChartModel {
  /** A range of temperatures in K against position in m. */
  public record Band(String label, double[] positions, double[] lows, double[] highs) {}

  /** The temperature range in K that all charts of a series share. */
  public record Frame(double coldest, double hottest) {}

  /**
   * The settings of a profile chart. The chart never modifies its own instance, but copies it for
   * each change.
   */
  public static final class Options {
    public Solution solution;
    public List<String> names;
    public UnitSystem units;
    public String title = "";
    public boolean byLayer;
    public int selectedRow;
    public boolean comparing;
    public List<Solution> others = List.of();
    public String pinnedLabel = "";
    public Band band;
    public Frame frame;

    /** A copy to change. */
    public Options copy() {
      Options copy = new Options();
      copy.solution = solution;
      copy.names = names;
      copy.units = units;
      copy.title = title;
      copy.byLayer = byLayer;
      copy.selectedRow = selectedRow;
      copy.comparing = comparing;
      copy.others = others;
      copy.pinnedLabel = pinnedLabel;
      copy.band = band;
      copy.frame = frame;
      return copy;
    }
  }

  private final Options options;
  private final Unit degrees;
  private final ProfileTraces main;
  private final List<ProfileTraces> others = new ArrayList<>();
  private final ChartContent drawing;

  /** Calculates the traces. A stack of zero thickness is always drawn by layer. */
  public ProfileChartModel(Options options) {
    this.options = options;
    degrees = Dimension.TEMPERATURE.unit(options.units);
    boolean byLayer = options.byLayer || options.solution.problem().thickness() < 1e-30;
    main = new ProfileTraces(options.solution, options.names, options.units, byLayer);
    double end = main.axis().end();
    for (Solution other : options.others) {
      others.add(new ProfileTraces(other, List.of(), options.units, byLayer));
      end = Math.max(end, others.get(others.size() - 1).axis().end());
    }
    List<Trace> traces = options.comparing ? methods() : temperatures();
    traces.add(main.boundaries(Palette.INK));
    traces.removeIf(trace -> Arrays.stream(trace.y()).allMatch(Double::isNaN));
    List<Panel> panels = new ArrayList<>();
    panels.add(new Panel(temperatureScale(), 4, traces));
    List<Trace> shares = options.comparing || options.frame != null ? List.of() : main.shares();
    if (!shares.isEmpty()) {
      List<Tick> ticks = List.of(new Tick(0, "0"), new Tick(50, "50"), new Tick(100, "100"));
      panels.add(new Panel(new Scale("Heat [%]", false, false, 0, 100, ticks), 1, shares));
    }
    String label =
        byLayer
            ? "Row, from inner to outer"
            : Scale.heading(
                "Distance from the inner wall", Dimension.THICKNESS.unit(options.units));
    Scale x = new Scale(label, false, byLayer, main.axis().within(1, 0), end, List.of());
    drawing = new ChartContent(options.title, x, panels, main.zones(options.selectedRow));
  }

  private Scale temperatureScale() {
    String label = Scale.heading("Temperature", degrees);
    Frame frame = options.frame;
    if (frame == null) {
      return Scale.fitted(label);
    }
    AxisInterval span =
        AxisInterval.around(
            DoubleStream.of(frame.coldest, frame.hottest).map(degrees::fromSi), 0.06);
    return new Scale(label, false, false, span.from(), span.to(), List.of());
  }

  private List<Trace> temperatures() {
    List<Trace> traces = new ArrayList<>();
    for (ProfileTraces pinned : others) {
      String label = options.pinnedLabel;
      traces.add(pinned.line(label, Style.LINE, Palette.MUTED, ProfilePoint::temperature));
      traces.add(pinned.screens(label, Palette.MUTED));
    }
    traces.add(main.line("Material temperature", Style.LINE, 0, ProfilePoint::temperature));
    if (options.frame == null) {
      traces.add(
          main.line("Brightness temperature", Style.BROAD, 1, ProfilePoint::brightnessTemperature));
    }
    traces.add(main.screens("Reflector", 0));
    Band band = options.band;
    if (band != null) {
      PointList area = new PointList();
      for (int i = 0; i < band.positions.length; i++) {
        double place = main.axis().ofPosition(band.positions[i]);
        area.add(place, degrees.fromSi(band.highs[i]), degrees.fromSi(band.lows[i]));
      }
      traces.add(area.trace(band.label, Style.BAND, 0));
    }
    return traces;
  }

  /**
   * The first method's line is broad and those after the second are dashed, so that coinciding
   * lines all show.
   */
  private List<Trace> methods() {
    return MethodTraces.of(
        Stream.concat(Stream.of(main), others.stream()).toList(),
        Stream.concat(Stream.of(options.solution), options.others.stream())
            .map(Solution::method)
            .toList());
  }

  @Override
  public ChartContent drawing() {
    return drawing;
  }

  @Override
  public int rowAt(double place, double hitDistance) {
    return main.axis().rowAt(place, hitDistance);
  }

  @Override
  public List<String> readout(double place, double hitDistance) {
    List<String> lines = new ArrayList<>(main.tooltipHeading(place, hitDistance));
    ProfilePoint state = main.stateAt(place, hitDistance);
    add(lines, options.comparing ? options.solution.method() : "Material", state.temperature());
    if (!options.comparing) {
      add(lines, "Brightness", state.brightnessTemperature());
      main.describe(state.heat()).ifPresent(lines::add);
    }
    for (int i = 0; i < others.size(); i++) {
      String pinned = options.frame == null ? "Pinned" : options.pinnedLabel;
      String label = options.comparing ? options.others.get(i).method() : pinned;
      add(lines, label, others.get(i).stateAt(place, hitDistance).temperature());
    }
    return lines;
  }

  private void add(List<String> lines, String label, double kelvin) {
    if (!Double.isNaN(kelvin)) {
      lines.add(label + ": " + degrees.format(kelvin, 5));
    }
  }
}
