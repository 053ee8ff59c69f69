package org.lamella.io.internal.present.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.lamella.io.internal.present.chart.ChartContent.Zone;
import org.lamella.io.internal.present.chart.Trace.Style;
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

/**
 * Converts one solution into the traces, layer bands and tooltips of a profile chart, in display
 * units.
 */
public final class ProfileTraces {
  private final Solution solution;
  private final List<String> names;
  private final UnitSystem units;
  private final Unit degrees;
  private final ProfileAxis axis;

  /**
   * A heat flux below this, in W/m², is rounding error and is not split into radiation, solid and
   * gas.
   */
  private final double negligibleFlux;

  /** Creates the profile of a solution. Rows without a name are labelled with their kind. */
  public ProfileTraces(Solution solution, List<String> names, UnitSystem units, boolean byLayer) {
    this.solution = solution;
    this.names = names;
    this.units = units;
    degrees = Dimension.TEMPERATURE.unit(units);
    Summary ends = solution.summary();
    double hottest = Math.max(ends.innerTemperature(), ends.outerTemperature());
    negligibleFlux = Double.isNaN(hottest) ? 0 : 1e-12 * Planck.emission(hottest);
    axis = new ProfileAxis(solution, byLayer, Dimension.THICKNESS.unit(units));
  }

  /** Its horizontal axis. */
  public ProfileAxis axis() {
    return axis;
  }

  /** A temperature line through the stack. The function gives each point's temperature in K. */
  public Trace line(String name, Style style, int colour, ToDoubleFunction<ProfilePoint> kelvin) {
    PointList line = new PointList();
    List<ProfilePoint> points = solution.profile();
    // The ambient is not part of the stack, so it gets a marker but the line does not reach it.
    int ambient =
        solution.problem().outerBoundary() instanceof Ambient ? solution.layers().size() : 0;
    for (int i = 0; i < points.size() && points.get(i).row() != ambient; i++) {
      line.add(axis.ofPoint(i), degrees.fromSi(kelvin.applyAsDouble(points.get(i))));
    }
    return line.trace(name, style, colour);
  }

  /** A marker for each shield and reflector. */
  public Trace screens(String name, int colour) {
    PointList marks = new PointList();
    for (ScreenResult screen : solution.screens()) {
      marks.add(axis.of(screen), degrees.fromSi(screen.temperature()));
    }
    return marks.trace(name, Style.DOTS, colour);
  }

  /** A mark for each boundary. */
  public Trace boundaries(int colour) {
    PointList marks = new PointList();
    marks.add(axis.within(1, 0), degrees.fromSi(solution.summary().innerTemperature()));
    marks.add(axis.end(), degrees.fromSi(solution.summary().outerTemperature()));
    return marks.trace("", Style.SQUARES, colour);
  }

  /**
   * Stacked areas for the percentages of radiation, solid and gas conduction. The list is empty if
   * the method does not give them.
   */
  public List<Trace> shares() {
    PointList[] parts = {new PointList(), new PointList(), new PointList()};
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
        // The split can be quite different on the two sides of a shield.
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

  private void stack(PointList[] parts, double place, HeatSplit heat) {
    double[] shares = percentages(heat);
    double below = 0;
    for (int i = 0; i < parts.length; i++) {
      parts[i].add(place, below + shares[i], below);
      below += shares[i];
    }
  }

  /**
   * Percentages of the sum of magnitudes, because radiation and conduction can have opposite signs
   * near a heated row.
   */
  private double[] percentages(HeatSplit heat) {
    double radiation = Math.abs(heat.radiation());
    double solid = Math.abs(heat.solid());
    double gas = Math.abs(heat.gas());
    double sum = radiation + solid + gas > negligibleFlux ? radiation + solid + gas : Double.NaN;
    return new double[] {100 * radiation / sum, 100 * solid / sum, 100 * gas / sum};
  }

  /** The rows as bands. */
  public List<Zone> zones(int selectedRow) {
    List<Layer> layers = solution.problem().layers();
    List<Zone> zones = new ArrayList<>();
    for (int row = 1; row <= layers.size(); row++) {
      double from = row == 1 ? Double.NEGATIVE_INFINITY : axis.within(row, 0);
      double to = row == layers.size() ? Double.POSITIVE_INFINITY : axis.within(row, 1);
      // With more rows than this, only the boundaries and the selected row get a full label.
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
      case BLANKET -> Numbers.counted(((Blanket) layer).count(), "layer");
      case WALL, AMBIENT, SCREEN -> Double.isNaN(kelvin) ? "undefined" : degrees.brief(kelvin, 4);
      case GAP, MEDIUM, SOLID ->
          layer.thickness() == 0 ? "" : Dimension.THICKNESS.unit(units).brief(layer.thickness(), 3);
      case STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD ->
          throw new IllegalArgumentException("A load is no layer.");
    };
  }

  /** The heading of a tooltip: the row, and the distance from the inner wall. */
  public List<String> tooltipHeading(double place, double hitDistance) {
    int row = axis.rowAt(place, hitDistance);
    ScreenResult screen = screenAt(place, hitDistance);
    String heading = "Row " + row + ": " + ChartText.clean(name(row));
    if (screen != null && solution.problem().layers().get(row - 1) instanceof Blanket) {
      heading += ", reflector " + screen.number();
    }
    LayerResult layer = solution.layer(row);
    double span = axis.within(row, 1) - axis.within(row, 0);
    double depth =
        span > 0 ? new AxisInterval(0, 1).clamp((place - axis.within(row, 0)) / span) : 0;
    double position =
        screen != null
            ? screen.position()
            : layer.innerPosition() + depth * (layer.outerPosition() - layer.innerPosition());
    return List.of(heading, "Position: " + Dimension.THICKNESS.format(position, units, 4));
  }

  /**
   * The state at a position on the axis. It is interpolated unless a shield or boundary is there.
   */
  public ProfilePoint stateAt(double place, double hitDistance) {
    int row = axis.rowAt(place, hitDistance);
    LayerResult layer = solution.layer(row);
    if (row == 1 || row == solution.layers().size()) {
      return new ProfilePoint(0, row, layer.temperature(), Double.NaN);
    }
    ProfilePoint between = new ProfilePoint(0, row, Double.NaN, Double.NaN, layer.heat());
    int next = axis.pointFrom(place);
    if (next > 0 && next < solution.profile().size()) {
      ProfilePoint a = solution.profile().get(next - 1);
      ProfilePoint b = solution.profile().get(next);
      double share = new AxisInterval(axis.ofPoint(next - 1), axis.ofPoint(next)).share(place);
      HeatSplit heat =
          new HeatSplit(
              new AxisInterval(a.heat().radiation(), b.heat().radiation()).at(share),
              new AxisInterval(a.heat().solid(), b.heat().solid()).at(share),
              new AxisInterval(a.heat().gas(), b.heat().gas()).at(share));
      Layer kind = solution.problem().layers().get(row - 1);
      // A vacuum gap has no temperature. The line crosses it only to join the two surfaces.
      boolean vacuum =
          (kind instanceof Gap || kind instanceof Blanket) && heat.solid() == 0 && heat.gas() == 0;
      between =
          new ProfilePoint(
              0,
              row,
              vacuum ? Double.NaN : new AxisInterval(a.temperature(), b.temperature()).at(share),
              new AxisInterval(a.brightnessTemperature(), b.brightnessTemperature()).at(share),
              Double.isNaN(heat.total()) ? layer.heat() : heat);
    }
    ScreenResult screen = screenAt(place, hitDistance);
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

  private ScreenResult screenAt(double place, double hitDistance) {
    List<ScreenResult> screens = solution.screens();
    int row = axis.rowAt(place, hitDistance);
    int next = ProfileAxis.firstAtLeast(screens.size(), i -> axis.of(screens.get(i)), place);
    ScreenResult nearest = null;
    double least =
        solution.problem().layers().get(row - 1) instanceof Screen ? 1e300 : 2 * hitDistance;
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
