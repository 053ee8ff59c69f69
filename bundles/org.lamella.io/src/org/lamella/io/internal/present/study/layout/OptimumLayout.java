package org.lamella.io.internal.present.study.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lamella.core.study.Case;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Optimum;
import org.lamella.core.study.Requirement;
import org.lamella.core.study.Response;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.ProfileChart;
import org.lamella.io.chart.XyChart;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;

/** The sentences, tables and charts of an optimisation. */
record OptimumLayout(Optimum optimum, UnitSystem units) implements StudyLayout {
  private static final int MOST_CHARTS = 8;

  @Override
  public List<String> sentences() {
    Response objective = typed(optimum.response());
    String name = StudyLayout.words(objective);
    String value = StudyLayout.text(objective, optimum.best().magnitude(objective), units, 4);
    List<String> sentences = new ArrayList<>();
    if (optimum.feasible()) {
      sentences.add(
          (!optimum.maximum()
                  ? "The lowest "
                  : objective.metric().isTime() ? "The longest " : "The highest ")
              + name
              + (optimum.requirements().isEmpty() ? "" : " within the limits")
              + " is "
              + value
              + "."
              + StudyLayout.otherTime(optimum.best(), objective, units));
    } else {
      sentences.add(
          "No design in these ranges meets the limits. The one that comes nearest is shown.");
    }
    boolean counts = optimum.factors().stream().anyMatch(Factor::isWhole);
    String scope =
        !counts
            ? "."
            : optimum.exhaustive()
                ? ", including every combination of the counts."
                : ". The counts have too many combinations to try them all.";
    StudyLayout.margin(optimum, optimum.result().budget()).ifPresent(sentences::add);
    sentences.add(
        "The search solved "
            + Numbers.counted(optimum.solves(), "case")
            + " by the "
            + optimum.method()
            + " method"
            + scope);
    return sentences;
  }

  private Cell size(Case one, Response response) {
    return StudyLayout.cell(response, one.magnitude(response), units);
  }

  /** The result in the unit of its limit, if it has one. */
  private Response typed(Response response) {
    return optimum.requirements().stream()
        .map(Requirement::response)
        .filter(response::equals)
        .findFirst()
        .orElse(response);
  }

  /**
   * The results to show: the objective, those with limits, and the usual results of the best
   * design.
   */
  private Set<Response> shown() {
    Set<Response> shown = new LinkedHashSet<>(List.of(typed(optimum.response())));
    optimum.requirements().forEach(requirement -> shown.add(requirement.response()));
    // A flow carries the heat away, so the boil-off of a standing liquid would mislead.
    boolean flows = !Double.isNaN(optimum.best().get(Metric.OUTLET_QUALITY));
    Stream.of(
            Metric.ESTIMATED_TIME_TO_RELIEF,
            Metric.STRATIFIED_TIME_TO_RELIEF,
            Metric.MIXED_TIME_TO_RELIEF,
            Metric.HEAT_FLUX,
            Metric.BOIL_OFF,
            Metric.MASS,
            Metric.THICKNESS)
        .filter(metric -> !Double.isNaN(optimum.best().get(metric)))
        .filter(metric -> !flows || metric != Metric.BOIL_OFF)
        .map(Response::of)
        .forEach(shown::add);
    return shown;
  }

  @Override
  public List<ResultTable> tables() {
    String found = optimum.feasible() ? "Best" : "Nearest";
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 0; i < optimum.factors().size(); i++) {
      int index = i;
      Factor factor = optimum.factors().get(i);
      double value = optimum.best().value(i);
      String end =
          factor.from() == factor.to()
              ? ""
              : value <= factor.from()
                  ? "at the lower end of its range"
                  : value >= factor.to() ? "at the upper end of its range" : "";
      rows.add(
          List.of(
              Cell.text(factor.label()),
              StudyLayout.cell(factor, value, 4),
              optimum
                  .before()
                  .map(one -> StudyLayout.cell(factor, one.value(index), 4))
                  .orElse(Cell.EMPTY),
              Cell.text(StudyLayout.range(factor)),
              Cell.text(end)));
    }
    for (Response response : shown()) {
      List<Requirement> limits =
          optimum.requirements().stream().filter(r -> r.response().equals(response)).toList();
      double value = optimum.best().magnitude(response);
      if (!Double.isNaN(value)) {
        rows.add(
            List.of(
                Cell.text(response.label()),
                size(optimum.best(), response),
                optimum.before().map(one -> size(one, response)).orElse(Cell.EMPTY),
                Cell.text(
                    limits.stream()
                        .map(limit -> limit.describe(units))
                        .collect(Collectors.joining(", "))),
                Cell.text(
                    limits.isEmpty()
                        ? ""
                        : limits.stream().allMatch(limit -> limit.isMetBy(value))
                            ? "met"
                            : "NOT met")));
      }
    }
    List<Column> columns =
        List.of(
            Column.text("quantity", ""),
            Column.text("best", found),
            Column.text("before", "Before"),
            Column.text("allowed", "Allowed"),
            Column.text("note", ""));
    return List.of(new ResultTable(found + " design", columns, rows).compact());
  }

  @Override
  public List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_CHARTS, optimum.factors().size()); i++) {
      charts.add(slice(i));
    }
    charts.add(ProfileChart.of(optimum.result(), units).titled("Temperature profile"));
    return charts;
  }

  private double height(Case one) {
    double size = one.magnitude(optimum.response());
    return Double.isFinite(size) ? size : Double.NaN;
  }

  /** A chart of the objective against one input, with the others at their optimal values. */
  private Chart slice(int index) {
    Factor factor = optimum.factors().get(index);
    Response objective = typed(optimum.response());
    List<Case> cases = optimum.slices().get(index);
    double[] xs = StudyLayout.column(cases, one -> one.value(index));
    XyChart.Builder chart =
        XyChart.builder(
            objective.label() + " against " + factor.label(),
            StudyLayout.axis(factor, units),
            StudyLayout.axis(objective.label(), objective, units));
    boolean limited = !cases.stream().allMatch(optimum::admits);
    if (optimum.feasible()) {
      chart.line(
          limited ? "Within the limits" : "",
          xs,
          StudyLayout.column(cases, one -> optimum.admits(one) ? height(one) : Double.NaN));
    }
    if (limited) {
      double[] outside = new double[xs.length];
      for (int i = 0; i < outside.length; i++) {
        boolean within =
            IntStream.rangeClosed(Math.max(0, i - 1), Math.min(xs.length - 1, i + 1))
                .allMatch(j -> optimum.admits(cases.get(j)));
        outside[i] = within ? Double.NaN : height(cases.get(i));
      }
      chart.dashedLine("Beyond a limit", xs, outside);
    }
    optimum
        .before()
        .ifPresent(
            now ->
                StudyLayout.mark(
                    chart, "Before", factor.from(), factor.to(), now.value(index), height(now)));
    Case best = optimum.best();
    return chart
        .points(
            optimum.feasible() ? "Best" : "Nearest",
            new double[] {best.value(index)},
            new double[] {height(best)})
        .build();
  }
}
