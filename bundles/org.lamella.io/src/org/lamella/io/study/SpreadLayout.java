package org.lamella.io.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Spread;
import org.lamella.core.study.Spread.Influence;
import org.lamella.core.study.Spread.Station;
import org.lamella.io.chart.BarChart;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.ChartAxis;
import org.lamella.io.chart.ProfileChart;
import org.lamella.io.chart.XyChart;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;

/** An uncertainty study for people. */
record SpreadLayout(Spread spread, UnitSystem units) implements Layout {
  @Override
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The heat flux is "
            + flux(spread.mean())
            + " on average. Nine samples in ten lie between "
            + flux(spread.percentile(5))
            + " and "
            + flux(spread.percentile(95))
            + ".");
    Influence first = spread.influences().get(0);
    if (spread.influences().size() > 1 && first.share() > 0) {
      sentences.add(
          label(first)
              + " matters most: it causes "
              + Math.round(100 * first.share())
              + " % of the variance.");
    }
    String failed = spread.failed() == 0 ? "" : "; " + spread.failed() + " failed and are left out";
    sentences.add(
        Numbers.counted(spread.samples(), "sample")
            + " by "
            + spread.method()
            + " with seed "
            + spread.seed()
            + failed
            + ".");
    return sentences;
  }

  private String flux(double value) {
    return Dimension.HEAT_FLUX.format(value, units, 3);
  }

  private String label(Influence influence) {
    return spread.factors().get(influence.factor()).label();
  }

  @Override
  public List<ResultTable> tables() {
    List<List<Cell>> ranks = new ArrayList<>();
    for (Influence influence : spread.influences()) {
      Factor factor = spread.factors().get(influence.factor());
      boolean clear =
          influence.share() > 0.001
              && Math.abs(influence.correlation()) > 3 / Math.sqrt(spread.samples());
      ranks.add(
          List.of(
              Cell.text(factor.label()),
              Cell.text(Layout.range(factor, units) + (factor.logarithmic() ? ", log" : "")),
              Cell.share(influence.share()),
              Cell.text(
                  !clear
                      ? ""
                      : influence.correlation() * spread.mean() > 0 ? "more heat" : "less heat")));
    }
    List<Column> columns =
        List.of(
            Column.text("input", ""),
            Column.text("range", "Range"),
            Column.of("share", "Share of variance", Dimension.PERCENTAGE),
            Column.text("effect", "More gives"));
    List<List<Cell>> figures =
        List.of(
            figure("Mean", spread.mean()),
            figure("Standard deviation", spread.standardDeviation()),
            figure(
                "Standard error of the mean",
                spread.standardDeviation() / Math.sqrt(spread.samples() - spread.failed())),
            figure("Least", spread.percentile(0)),
            figure("5th percentile", spread.percentile(5)),
            figure("Median", spread.percentile(50)),
            figure("95th percentile", spread.percentile(95)),
            figure("Greatest", spread.percentile(100)),
            figure("In the middle of every range", spread.nominal().heatFlux()));
    return List.of(
        new ResultTable("What matters", columns, ranks).compact(),
        new ResultTable(
            "Spread",
            List.of(
                Column.text("figure", ""), Column.of("heatFlux", "Heat flux", Dimension.HEAT_FLUX)),
            figures));
  }

  private static List<Cell> figure(String label, double flux) {
    return List.of(
        Cell.text(label),
        Cell.of(flux, Dimension.HEAT_FLUX, label.startsWith("Standard error") ? 2 : 4));
  }

  @Override
  public List<Chart> charts() {
    List<Chart> charts = new ArrayList<>(List.of(histogram()));
    if (!Double.isNaN(spread.influences().get(0).share())) {
      charts.add(
          BarChart.ranked(
              "What matters",
              ChartAxis.of("Share of the variance", Dimension.PERCENTAGE, units),
              spread.influences().stream().map(this::label).toList(),
              Layout.column(spread.influences(), Influence::share)));
    }
    List<Station> band = spread.band();
    if (!band.isEmpty()) {
      charts.add(
          ProfileChart.of(spread.nominal(), units)
              .titled("Temperature profile")
              .band(
                  "5th to 95th percentile",
                  Layout.column(band, Station::position),
                  Layout.column(band, Station::low),
                  Layout.column(band, Station::high)));
    }
    return charts;
  }

  private Chart histogram() {
    int bins = spread.histogram().size();
    double[] edges = new double[bins + 1];
    Arrays.setAll(
        edges,
        i -> spread.percentile(0) + (spread.percentile(100) - spread.percentile(0)) * i / bins);
    double solved = spread.samples() - spread.failed();
    return XyChart.builder(
            "Spread of the heat flux",
            ChartAxis.of("Heat flux", Dimension.HEAT_FLUX, units),
            ChartAxis.of("Share of the samples", Dimension.PERCENTAGE, units))
        .columns("", edges, Layout.column(spread.histogram(), count -> count / solved))
        .verticalLine("5 %", spread.percentile(5))
        .verticalLine("Mean", spread.mean())
        .verticalLine("95 %", spread.percentile(95))
        .build();
  }
}
