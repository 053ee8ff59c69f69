package org.lamella.io.internal.present.study.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lamella.core.Result;
import org.lamella.core.study.Factor;
import org.lamella.core.study.FitResult;
import org.lamella.core.study.FitResult.Estimate;
import org.lamella.core.study.FitResult.Point;
import org.lamella.core.study.Response;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.ChartAxis;
import org.lamella.io.chart.XyChart;
import org.lamella.io.internal.present.result.DisplayedRange;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.internal.value.UnitPrefixes;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;

/** The sentences, tables and charts of a fit. */
record FitLayout(FitResult fit, UnitSystem units) implements StudyLayout {
  private static final int MOST_ROWS = 2000;

  @Override
  public List<String> sentences() {
    StringJoiner values = new StringJoiner("; ", "", ".");
    for (int i = 0; i < fit.factors().size(); i++) {
      Factor factor = fit.factors().get(i);
      Estimate estimate = fit.estimates().get(i);
      Unit unit = factor.unit();
      String error =
          Double.isNaN(estimate.standardError())
              ? ""
              : " ± " + Numbers.rounded(estimate.standardError() / unit.factor(), 2);
      values.add(
          (factor.label()
                  + " = "
                  + Numbers.rounded(unit.fromSi(estimate.value()), 4)
                  + error
                  + " "
                  + unit.symbol())
              .strip());
    }
    String scatter =
        Double.isNaN(fit.scatter())
            ? "."
            : ", which scatter by "
                + Numbers.rounded(100 * fit.scatter(), 2)
                + " % about the model.";
    List<String> sentences =
        new ArrayList<>(
            List.of(
                values.toString(),
                "Fitted with the "
                    + fit.method()
                    + " method to "
                    + Numbers.counted(
                        (int) fit.points().stream().map(Point::row).distinct().count(), "test")
                    + scatter));
    Result result = fit.result();
    String range =
        DisplayedRange.of(result.heatFlux(), result.expectedRange().heatFlux(), Dimension.HEAT_FLUX)
            .textBeside(result.heatFlux(), units);
    if (!range.isEmpty()) {
      sentences.add(
          "With "
              + (fit.factors().size() > 1 ? "these values" : "this value")
              + ", the design has a heat flux of "
              + UnitPrefixes.format(Dimension.HEAT_FLUX, result.heatFlux(), units, 3)
              + "; expect "
              + range
              + ".");
    }
    return sentences;
  }

  @Override
  public List<ResultTable> tables() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("property", ""),
                Column.text("value", "Value"),
                Column.text("standardError", "Standard error"),
                Column.text("range", "Range"),
                Column.text("note", "")));
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 0; i < fit.factors().size(); i++) {
      Factor factor = fit.factors().get(i);
      Estimate estimate = fit.estimates().get(i);

      rows.add(
          List.of(
              Cell.text(factor.label()),
              StudyLayout.cell(factor, estimate.value(), 4),
              error(factor, estimate),
              Cell.text(StudyLayout.range(factor)),
              Cell.text(note(i))));
    }
    return List.of(new ResultTable("Fitted values", columns, rows).compact(), tests());
  }

  /** The standard error. It is a difference, so a temperature is converted without its offset. */
  private static Cell error(Factor factor, Estimate estimate) {
    Dimension dimension = factor.property().dimension();
    return Cell.of(
            estimate.standardError(),
            dimension == Dimension.TEMPERATURE ? Dimension.TEMPERATURE_DIFFERENCE : dimension,
            2)
        .in(new Unit(factor.unit().symbol(), factor.unit().factor(), 0));
  }

  /**
   * A note that the value is at its bound, or else which other value it is most correlated with.
   */
  private String note(int index) {
    Estimate estimate = fit.estimates().get(index);
    if (estimate.onBound()) {
      return "at the end of its range";
    }
    return IntStream.range(0, fit.factors().size())
        .filter(i -> i != index && !estimate.correlations().get(i).isNaN())
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(estimate.correlations().get(i))))
        .map(
            i ->
                "correlation "
                    + Numbers.rounded(estimate.correlations().get(i), 3)
                    + " with "
                    + fit.factors().get(i).key())
        .orElse("");
  }

  private ResultTable tests() {
    boolean mixed = fit.points().stream().map(Point::response).distinct().count() > 1;
    Response first = fit.points().get(0).response();
    Dimension dimension = mixed ? null : first.dimension();
    List<Column> columns =
        new ArrayList<>(
            List.of(Column.of("test", "Test", Dimension.COUNT), Column.text("name", "Name")));
    fit.conditions().forEach(factor -> columns.add(StudyLayout.heading(factor.key(), factor)));
    columns.addAll(
        List.of(
            Column.text("quantity", "Result"),
            Column.of("measured", "Measured", dimension).in(first.unit(units)),
            Column.of("model", "Model", dimension).in(first.unit(units)),
            Column.of("residual", "Residual", Dimension.PERCENTAGE)));
    List<List<Cell>> rows = new ArrayList<>();
    for (Point point : fit.points().subList(0, Math.min(MOST_ROWS, fit.points().size()))) {
      List<Cell> row = new ArrayList<>(List.of(Cell.count(point.row()), Cell.text(point.name())));
      for (int i = 0; i < fit.conditions().size(); i++) {
        row.add(StudyLayout.cell(fit.conditions().get(i), point.conditions().get(i), 4));
      }
      row.add(Cell.text(mixed ? point.response().label() : ""));
      row.add(StudyLayout.cell(point.response(), point.measured(), units));
      row.add(StudyLayout.cell(point.response(), point.model(), units));
      row.add(Cell.share(point.residual()));
      rows.add(row);
    }
    return new ResultTable(
            rows.size() < fit.points().size() ? "The first 2,000 tests" : "Tests", columns, rows)
        .compact();
  }

  /**
   * Plots the tests against the condition that has the most distinct values. The model is drawn as
   * a line only through tests whose other conditions are equal.
   */
  @Override
  public List<Chart> charts() {
    List<Integer> varied =
        IntStream.range(0, fit.conditions().size()).filter(i -> distinct(i) > 1).boxed().toList();
    int along = varied.stream().max(Comparator.comparingLong(this::distinct)).orElse(-1);
    ChartAxis x =
        along < 0
            ? ChartAxis.of("Test", Dimension.COUNT, units)
            : StudyLayout.axis(fit.conditions().get(along), units);
    ToDoubleFunction<Point> place =
        point -> along < 0 ? point.row() : point.conditions().get(along);
    List<Point> rising = fit.points().stream().sorted(Comparator.comparingDouble(place)).toList();
    List<Chart> charts = new ArrayList<>();
    List<Response> responses = fit.points().stream().map(Point::response).distinct().toList();
    for (Response response : responses) {
      List<Point> points =
          rising.stream().filter(point -> point.response().equals(response)).toList();
      DoubleSummaryStatistics range =
          points.stream().mapToDouble(Point::measured).summaryStatistics();
      ChartAxis y =
          StudyLayout.axis(response.label(), response, units)
              .logarithmic(range.getMin() > 0 && range.getMax() > 30 * range.getMin());
      XyChart.Builder chart =
          XyChart.builder(charts.isEmpty() ? "Tests and fitted model" : response.label(), x, y);
      chart.points(
          "Measured",
          StudyLayout.column(points, place),
          StudyLayout.column(points, Point::measured));
      model(chart, points, place, varied.stream().filter(i -> i != along).toList());
      markCurrent(chart, response, along);
      charts.add(chart.build());
    }
    charts.add(
        XyChart.builder(
                "Residuals", x, ChartAxis.of("Model − measured", Dimension.PERCENTAGE, units))
            .points(
                "", StudyLayout.column(rising, place), StudyLayout.column(rising, Point::residual))
            .horizontalLine("", 0)
            .build());
    return charts;
  }

  @Override
  public List<Chart> plots() {
    return List.of(StudyLayout.stacked(charts()));
  }

  /** Marks the design among the tests. It is a level line if no condition varies between them. */
  private void markCurrent(XyChart.Builder chart, Response response, int along) {
    for (Point design : fit.current()) {
      if (!design.response().equals(response) || !Double.isFinite(design.model())) {
        continue;
      }
      double x = along < 0 ? Double.NaN : design.conditions().get(along);
      if (Double.isFinite(x)) {
        chart.points(StudyLayout.CURRENT, new double[] {x}, new double[] {design.model()});
      } else {
        chart.horizontalLine(StudyLayout.CURRENT, design.model());
      }
    }
  }

  /** Tests that share their other conditions are joined by a line. */
  private static void model(
      XyChart.Builder chart,
      List<Point> points,
      ToDoubleFunction<Point> place,
      List<Integer> others) {
    Map<List<Double>, List<Point>> series =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    point -> others.stream().map(point.conditions()::get).toList(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Point> alone = new ArrayList<>();
    for (List<Point> line : series.values()) {
      if (line.size() > 1 && series.size() <= 50) {
        chart.line(
            "Model", StudyLayout.column(line, place), StudyLayout.column(line, Point::model));
      } else {
        alone.addAll(line);
      }
    }
    if (!alone.isEmpty()) {
      chart.points(
          "Model", StudyLayout.column(alone, place), StudyLayout.column(alone, Point::model));
    }
  }

  private long distinct(int condition) {
    return fit.points().stream().map(point -> point.conditions().get(condition)).distinct().count();
  }
}
