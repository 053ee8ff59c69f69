package org.lamella.io.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lamella.core.Comparison;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.core.study.History;
import org.lamella.io.internal.present.chart.ChartModel;
import org.lamella.io.internal.present.chart.ProfileChartModel;
import org.lamella.io.internal.present.chart.ProfileChartModel.Options;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.Solution;

/**
 * The temperature profile across a stack. Layers are labelled bands, shields are markers, and a
 * lower panel shows the shares of radiation, solid and gas conduction. Methods that return a chart
 * return a modified copy.
 */
public final class ProfileChart extends Chart {
  private final Options options;

  private ProfileChart(Options options) {
    this.options = options;
  }

  /** The profile of a solved design. */
  public static ProfileChart of(Result result, UnitSystem units) {
    return of(result.solution(), names(result), units);
  }

  /**
   * The profile of a solution, with the names of its rows. A row without a name is labelled with
   * its kind.
   */
  public static ProfileChart of(Solution solution, List<String> names, UnitSystem units) {
    Options options = new Options();
    options.solution = solution;
    options.names = List.copyOf(names);
    options.units = units;
    return new ProfileChart(options);
  }

  /**
   * The profile at each of {@link History#moments}, all on the same axes and with the last in grey
   * behind them, so that they can be shown in turn. They leave out the shares of the heat.
   *
   * @since 1.1
   */
  public static List<ProfileChart> frames(History history, UnitSystem units) {
    DoubleSummaryStatistics kelvin =
        history.moments().stream()
            .flatMap(moment -> moment.result().solution().profile().stream())
            .mapToDouble(ProfilePoint::temperature)
            .filter(Double::isFinite)
            .summaryStatistics();
    double end = history.last().time();
    ProfileChart last =
        of(history.last().result(), units)
            .pinned("At " + History.unitFor(end).brief(end, 4), history.last().result().solution())
            .with(
                copy -> copy.frame = new ProfileChartModel.Frame(kelvin.getMin(), kelvin.getMax()));
    return history.moments().stream()
        .map(moment -> last.with(copy -> copy.solution = moment.result().solution()))
        .toList();
  }

  /** The profiles of a comparison, overlaid; empty if no method gave one. */
  public static Optional<ProfileChart> methods(Comparison comparison, UnitSystem units) {
    List<Solution> solutions =
        comparison.entries().stream()
            .flatMap(entry -> entry.result().stream())
            .map(Result::solution)
            .filter(solution -> !solution.profile().isEmpty() || !solution.screens().isEmpty())
            .toList();
    return comparison
        .reference()
        .filter(reference -> !solutions.isEmpty())
        .map(reference -> methods(solutions, names(reference), units));
  }

  /** The material temperatures that one or more methods give for one stack, overlaid. */
  static ProfileChart methods(List<Solution> solutions, List<String> names, UnitSystem units) {
    return of(solutions.get(0), names, units)
        .with(
            copy -> {
              copy.comparing = true;
              copy.others = List.copyOf(solutions.subList(1, solutions.size()));
            });
  }

  /** A copy with the given heading. */
  public ProfileChart titled(String title) {
    return with(copy -> copy.title = title);
  }

  /** A copy that draws all layers equally wide if true, and against position if false. */
  public ProfileChart byLayer(boolean byLayer) {
    return with(copy -> copy.byLayer = byLayer);
  }

  /** A copy with the given row highlighted. Rows are numbered from 1, and 0 highlights none. */
  public ProfileChart selecting(int row) {
    return with(copy -> copy.selectedRow = row);
  }

  /** A copy with the material temperature of an earlier result behind it in grey. */
  public ProfileChart pinned(String label, Solution earlier) {
    return with(
        copy -> {
          copy.comparing = false;
          copy.pinnedLabel = label;
          copy.others = List.of(earlier);
        });
  }

  /** A copy with a band between two temperatures in K, at ascending positions in m. */
  public ProfileChart band(String label, double[] positions, double[] lows, double[] highs) {
    if (positions.length != lows.length || positions.length != highs.length) {
      throw new IllegalArgumentException("The arrays of " + label + " differ in length.");
    }
    var band = new ProfileChartModel.Band(label, positions.clone(), lows.clone(), highs.clone());
    return with(copy -> copy.band = band);
  }

  @Override
  public String title() {
    return options.title;
  }

  @Override
  public int height() {
    return options.comparing ? 500 : 560;
  }

  @Override
  ChartModel scene() {
    return new ProfileChartModel(options);
  }

  private static List<String> names(Result result) {
    return result.stack().rows().stream().map(Row::title).toList();
  }

  private ProfileChart with(Consumer<Options> change) {
    Options copy = options.copy();
    change.accept(copy);
    return new ProfileChart(copy);
  }
}
