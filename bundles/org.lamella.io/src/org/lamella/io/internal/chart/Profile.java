package org.lamella.io.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.lamella.io.internal.chart.Drawing.Zone;
import org.lamella.io.internal.chart.Trace.Style;
import org.lamella.model.property.Kind;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Ambient;
import org.lamella.solver.Blanket;
import org.lamella.solver.Gap;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.Layer;
import org.lamella.solver.LayerResult;
import org.lamella.solver.Planck;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.Screen;
import org.lamella.solver.ScreenResult;
import org.lamella.solver.Solution;
import org.lamella.solver.Summary;
import org.lamella.solver.internal.text.Capitals;

/** One solution as traces, zones and readouts, in the units shown. */
public final class Profile {
  private final Solution solution;
  private final List<String> names;
  private final UnitSystem units;
  private final Unit degrees;
  private final ProfileAxis axis;

  /** A flux below this, in W/m², is rounding, and has no shares. */
  private final double noise;

  /** The profile of a solution; rows with no name are called by their kind. */
  public Profile(Solution solution, List<String> names, UnitSystem units, boolean byLayer) {
    this.solution = solution;
    this.names = names;
    this.units = units;
    degrees = Dimension.TEMPERATURE.unit(units);
    Summary ends = solution.summary();
    double hottest = Math.max(ends.innerTemperature(), ends.outerTemperature());
    noise = Double.isNaN(hottest) ? 0 : 1e-12 * Planck.emission(hottest);
    axis = new ProfileAxis(solution, byLayer, Dimension.THICKNESS.unit(units));
  }

  /** Its horizontal axis. */
  public ProfileAxis axis() {
    return axis;
  }

  /** One temperature through the stack, in K for each point. */
  public Trace line(String name, Style style, int colour, ToDoubleFunction<ProfilePoint> kelvin) {
    Samples line = new Samples();
    List<ProfilePoint> points = solution.profile();
    // The ambient is no part of the stack: it gets a mark, but the line does not run to it.
    int ambient =
        solution.problem().outerBoundary() instanceof Ambient ? solution.layers().size() : 0;
    for (int i = 0; i < points.size() && points.get(i).row() != ambient; i++) {
      line.add(axis.ofPoint(i), degrees.fromSi(kelvin.applyAsDouble(points.get(i))));
    }
    return line.trace(name, style, colour);
  }

  /** A mark for each screen. */
  public Trace screens(String name, int colour) {
    Samples marks = new Samples();
    for (ScreenResult screen : solution.screens()) {
      marks.add(axis.of(screen), degrees.fromSi(screen.temperature()));
    }
    return marks.trace(name, Style.DOTS, colour);
  }

  /** A mark for each boundary. */
  public Trace boundaries(int colour) {
    Samples marks = new Samples();
    marks.add(axis.within(1, 0), degrees.fromSi(solution.summary().innerTemperature()));
    marks.add(axis.end(), degrees.fromSi(solution.summary().outerTemperature()));
    return marks.trace("", Style.SQUARES, colour);
  }

  /** The shares of radiation, solid and gas in per cent, stacked; none if they are not known. */
  public List<Trace> shares() {
    Samples[] parts = {new Samples(), new Samples(), new Samples()};
    List<ProfilePoint> points = solution.profile();
    int index = 0;
    for (int row = 2; row < solution.layers().size(); row++) {
      boolean screen = solution.problem().layers().get(row - 1) instanceof Screen;
      int known = 0;
      for (; index < points.size() && points.get(index).row() <= row; index++) {
        ProfilePoint point = points.get(index);
        if (!screen && point.row() == row && !Double.isNaN(point.heat().total())) {
          if (known++ == 0) {
            stack(parts, axis.within(row, 0), point.heat());
          }
          stack(parts, axis.ofPoint(index), point.heat());
        }
      }
      if (known == 0) {
        // The two sides of a screen can carry the heat in quite different ways.
        HeatSplit inner = solution.layer(row).heat();
        HeatSplit outer = screen && index < points.size() ? points.get(index).heat() : inner;
        stack(parts, axis.within(row, 0), inner);
        stack(parts, axis.within(row, 0.5), inner);
        stack(parts, axis.within(row, 0.5), outer);
        stack(parts, axis.within(row, 1), outer);
      }
    }
    List<Trace> traces =
        List.of(
            parts[0].trace("Radiation", Style.FILL, Palette.RADIATION),
            parts[1].trace("Solid", Style.FILL, Palette.SOLID),
            parts[2].trace("Gas", Style.FILL, Palette.GAS));
    return Arrays.stream(traces.get(0).y()).allMatch(Double::isNaN) ? List.of() : traces;
  }

  private void stack(Samples[] parts, double place, HeatSplit heat) {
    double[] shares = percentages(heat);
    double below = 0;
    for (int i = 0; i < parts.length; i++) {
      parts[i].add(place, below + shares[i], below);
      below += shares[i];
    }
  }

  /** Of the magnitudes, since near a heated row radiation and conduction can run opposite ways. */
  private double[] percentages(HeatSplit heat) {
    double radiation = Math.abs(heat.radiation());
    double solid = Math.abs(heat.solid());
    double gas = Math.abs(heat.gas());
    double sum = radiation + solid + gas > noise ? radiation + solid + gas : Double.NaN;
    return new double[] {100 * radiation / sum, 100 * solid / sum, 100 * gas / sum};
  }

  /** The rows as bands. */
  public List<Zone> zones(int selectedRow) {
    List<Layer> layers = solution.problem().layers();
    List<Zone> zones = new ArrayList<>();
    for (int row = 1; row <= layers.size(); row++) {
      double from = row == 1 ? Double.NEGATIVE_INFINITY : axis.within(row, 0);
      double to = row == layers.size() ? Double.POSITIVE_INFINITY : axis.within(row, 1);
      // With more rows than this, only the ends and the selection have room for words.
      boolean worded = layers.size() < 500 || row == selectedRow || Double.isInfinite(to - from);
      String kind = layers.get(row - 1).kind();
      zones.add(
          new Zone(row, kind, name(row), worded ? detail(row) : "", from, to, row == selectedRow));
    }
    return zones;
  }

  private String name(int row) {
    if (row <= names.size() && !names.get(row - 1).isBlank()) {
      return names.get(row - 1);
    }
    String kind = solution.problem().layers().get(row - 1).kind();
    if (kind.equals("wall")) {
      return row == 1 ? "Inner wall" : "Outer wall";
    }
    return Capitals.capitalised(kind);
  }

  private String detail(int row) {
    Layer layer = solution.problem().layers().get(row - 1);
    double kelvin = solution.layer(row).temperature();
    return switch (Kind.parseLayer(layer.kind())) {
      case BLANKET -> Numbers.counted(((Blanket) layer).count(), "screen");
      case WALL, AMBIENT, SCREEN -> Double.isNaN(kelvin) ? "undefined" : degrees.brief(kelvin, 4);
      case GAP, MEDIUM, SOLID -> Dimension.THICKNESS.unit(units).brief(layer.thickness(), 3);
      case STRUT, SEAM, FIXED_LOAD, APERTURE ->
          throw new IllegalArgumentException("A load is no layer.");
    };
  }

  /** The heading of a readout: the row, and the distance from the inner wall. */
  public List<String> whereabouts(double place, double reach) {
    int row = axis.rowAt(place, reach);
    ScreenResult screen = screenAt(place, reach);
    String heading = "Row " + row + ": " + Lettering.clean(name(row));
    if (screen != null && solution.problem().layers().get(row - 1) instanceof Blanket) {
      heading += ", screen " + screen.number();
    }
    LayerResult layer = solution.layer(row);
    double span = axis.within(row, 1) - axis.within(row, 0);
    double depth = span > 0 ? new Span(0, 1).clamp((place - axis.within(row, 0)) / span) : 0;
    double position =
        screen != null
            ? screen.position()
            : layer.innerPosition() + depth * (layer.outerPosition() - layer.innerPosition());
    return List.of(heading, "Position: " + Dimension.THICKNESS.format(position, units, 4));
  }

  /** The state at a place: that of a screen or a boundary if one is there, else interpolated. */
  public ProfilePoint stateAt(double place, double reach) {
    int row = axis.rowAt(place, reach);
    LayerResult layer = solution.layer(row);
    if (row == 1 || row == solution.layers().size()) {
      return new ProfilePoint(0, row, layer.temperature(), Double.NaN);
    }
    ProfilePoint between = new ProfilePoint(0, row, Double.NaN, Double.NaN, layer.heat());
    int next = axis.pointFrom(place);
    if (next > 0 && next < solution.profile().size()) {
      ProfilePoint a = solution.profile().get(next - 1);
      ProfilePoint b = solution.profile().get(next);
      double share = new Span(axis.ofPoint(next - 1), axis.ofPoint(next)).share(place);
      HeatSplit heat =
          new HeatSplit(
              new Span(a.heat().radiation(), b.heat().radiation()).at(share),
              new Span(a.heat().solid(), b.heat().solid()).at(share),
              new Span(a.heat().gas(), b.heat().gas()).at(share));
      Layer kind = solution.problem().layers().get(row - 1);
      // The line crosses a vacuum only to join the surfaces: nothing there has a temperature.
      boolean vacuum =
          (kind instanceof Gap || kind instanceof Blanket) && heat.solid() == 0 && heat.gas() == 0;
      between =
          new ProfilePoint(
              0,
              row,
              vacuum ? Double.NaN : new Span(a.temperature(), b.temperature()).at(share),
              new Span(a.brightnessTemperature(), b.brightnessTemperature()).at(share),
              Double.isNaN(heat.total()) ? layer.heat() : heat);
    }
    ScreenResult screen = screenAt(place, reach);
    return screen == null
        ? between
        : new ProfilePoint(
            0, row, screen.temperature(), screen.brightnessTemperature(), between.heat());
  }

  /** Such as {@code Radiation 60 %, solid 40 %, gas 0 %}; empty if that is not known. */
  public Optional<String> describe(HeatSplit heat) {
    double[] shares = percentages(heat);
    String pattern = "Radiation %.0f %%, solid %.0f %%, gas %.0f %%";
    return Double.isNaN(shares[0])
        ? Optional.empty()
        : Optional.of(String.format(Locale.ROOT, pattern, shares[0], shares[1], shares[2]));
  }

  private ScreenResult screenAt(double place, double reach) {
    List<ScreenResult> screens = solution.screens();
    int row = axis.rowAt(place, reach);
    int next = ProfileAxis.firstAtLeast(screens.size(), i -> axis.of(screens.get(i)), place);
    ScreenResult nearest = null;
    double least = solution.problem().layers().get(row - 1) instanceof Screen ? 1e300 : 2 * reach;
    for (ScreenResult screen :
        screens.subList(Math.max(0, next - 1), Math.min(screens.size(), next + 1))) {
      double distance = Math.abs(axis.of(screen) - place);
      if (screen.row() == row && distance <= least) {
        least = distance;
        nearest = screen;
      }
    }
    return nearest;
  }
}
