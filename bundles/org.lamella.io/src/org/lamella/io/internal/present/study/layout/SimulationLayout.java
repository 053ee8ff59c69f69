package org.lamella.io.internal.present.study.layout;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Moment;
import org.lamella.core.Stage;
import org.lamella.core.study.History;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.ChartAxis;
import org.lamella.io.chart.XyChart;
import org.lamella.io.internal.present.study.layout.MomentColumns.MomentField;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.ProfilePoint;

/** The sentences, tables and charts of a simulation in time. */
record SimulationLayout(History history, UnitSystem units) implements StudyLayout {
  /**
   * The text output's limits: time steps after the first, and rows whose temperatures are shown.
   */
  private static final int PRINTED_TIMES = 20;

  private static final int PRINTED_ROWS = 4;

  /** The most temperature lines in a chart, which is the number of series colours. */
  private static final int DRAWN_ROWS = 8;

  private static final int TABLED_ROWS = 100;

  /** A value below this fraction of the tolerance is numerical noise. */
  private static final double NOISE = 1e-4;

  /**
   * The fractions of the run at which the profile is drawn. They are closer at the start, where it
   * changes fastest.
   */
  private static final double[] PROFILE_SHARES = {0, 0.03, 0.1, 0.25, 0.5, 1};

  @Override
  public List<String> sentences() {
    return new SimulationSummary(history, units).sentences();
  }

  @Override
  public List<ResultTable> tables() {
    return List.of(table(history.moments(), TABLED_ROWS));
  }

  @Override
  public List<ResultTable> printedTables() {
    List<Moment> all = history.moments();
    int stride = Math.max(1, (all.size() + PRINTED_TIMES - 2) / PRINTED_TIMES);
    List<Moment> some = new ArrayList<>();
    for (int i = 0; i < all.size() - 1; i += stride) {
      some.add(all.get(i));
    }
    some.add(history.last());
    return List.of(table(some, PRINTED_ROWS));
  }

  private ResultTable table(List<Moment> moments, int mostRows) {
    List<MomentField> fields = new ArrayList<>(MomentColumns.heats());
    fields.addAll(temperatures(mostRows));
    List<Column> columns = new ArrayList<>();
    columns.add(Column.of("time", "Time", Dimension.TIME).in(timeUnit()));
    for (MomentField field : fields) {
      columns.add(field.column());
    }
    List<List<Cell>> rows = new ArrayList<>();
    double[] noise = fields.stream().mapToDouble(this::noise).toArray();
    for (Moment moment : moments) {
      List<Cell> row = new ArrayList<>();
      row.add(Cell.of(moment.time(), Dimension.TIME, 4));
      for (int i = 0; i < noise.length; i++) {
        double value = fields.get(i).value().applyAsDouble(moment);
        Dimension dimension = fields.get(i).column().dimension();
        row.add(Cell.ifKnown(Math.abs(value) < noise[i] ? 0 : value, dimension, 4));
      }
      rows.add(row);
    }
    String part = ": " + moments.size() + " of " + history.reported() + " times";
    String title = "In time" + (moments.size() < history.reported() ? part : "");
    return new ResultTable(title, columns, rows).compact();
  }

  /**
   * The threshold below which a value is shown as 0. It is far below the error allowed at the end
   * of the run.
   */
  private double noise(MomentField field) {
    return NOISE * history.tolerance() * Math.abs(field.value().applyAsDouble(history.last()));
  }

  /**
   * The temperature columns of all rows. If there are too many, some of those that change are
   * chosen.
   */
  private List<MomentField> temperatures(int most) {
    List<MomentField> all = MomentColumns.temperatures(history.last());
    if (all.size() <= most) {
      return all;
    }
    List<MomentField> moving = all.stream().filter(this::changes).toList();
    List<MomentField> from = moving.isEmpty() ? all : moving;
    List<MomentField> some = new ArrayList<>();
    int count = Math.min(most, from.size());
    for (int i = 0; i < count; i++) {
      some.add(from.get(i * (from.size() - 1) / Math.max(1, count - 1)));
    }
    return some;
  }

  private boolean changes(MomentField field) {
    double last = field.value().applyAsDouble(history.last());
    return history.moments().stream().anyMatch(one -> field.value().applyAsDouble(one) != last);
  }

  /**
   * The time unit that suits the whole run, or a smaller one if the times are round numbers only in
   * that unit.
   */
  private Unit timeUnit() {
    Unit usual = History.unitFor(history.last().time());
    double interval = history.moments().get(Math.min(1, history.moments().size() - 1)).time();
    for (Unit unit : List.of(usual, History.unitFor(usual.toSi(1)), History.unitFor(0))) {
      double number = unit.fromSi(interval);
      if (Numbers.brief(number, 3).equals(Numbers.brief(number, 9))) {
        return unit;
      }
    }
    return usual;
  }

  @Override
  public List<Chart> charts() {
    return List.of(temperatureChart(), heatChart(), profileChart());
  }

  @Override
  public List<Chart> plots() {
    return List.of(
        StudyLayout.stacked(List.of(temperatureChart(), heatChart()))
            .titled("Temperatures and heat flow"),
        profileChart());
  }

  private XyChart temperatureChart() {
    XyChart.Builder chart = againstTime("Temperatures", "Temperature", Dimension.TEMPERATURE);
    double[] times = StudyLayout.column(history.moments(), Moment::time);
    for (MomentField field : temperatures(DRAWN_ROWS)) {
      chart.line(
          field.column().label(), times, StudyLayout.column(history.moments(), field.value()));
    }
    return chart.build();
  }

  /**
   * The chart of heat flows. Its stages are those of the last time step, because a shield that
   * loses its cooling is a stage only at the start.
   */
  private XyChart heatChart() {
    XyChart.Builder chart = againstTime("Heat flow", "Heat flow", Dimension.POWER);
    List<Moment> moments = history.moments();
    // The heat flow at a step in temperature is unbounded, and would make the other values look
    // flat.
    boolean unbounded = history.hasHigherPeak() && moments.size() > 1;
    List<Moment> shown = unbounded ? moments.subList(1, moments.size()) : moments;
    double[] times = StudyLayout.column(shown, Moment::time);
    List<Stage> stages = history.last().result().budget().stages();
    for (Stage stage : stages.subList(0, Math.min(DRAWN_ROWS, stages.size()))) {
      int row = stage.row();
      if (stage.cooling() == Stage.Cooling.COOLER) {
        chart.line(
            "Cooling power: " + stage.name(),
            times,
            StudyLayout.column(shown, one -> one.coolingPower(row)));
      } else {
        chart.line(
            "Heat: " + stage.name(),
            times,
            StudyLayout.column(
                shown,
                one -> one.result().budget().stage(row).map(Stage::total).orElse(Double.NaN)));
      }
    }
    if (history.settlingTime() > 0) {
      chart.verticalLine("Settled within 5 %", history.settlingTime());
    }
    return chart.build();
  }

  private XyChart.Builder againstTime(String title, String label, Dimension dimension) {
    return XyChart.builder(
        title, ChartAxis.of("Time", timeUnit()), ChartAxis.of(label, dimension, units));
  }

  private XyChart profileChart() {
    XyChart.Builder chart =
        XyChart.builder(
            "Profile at several times",
            ChartAxis.of("Distance from the inner wall", Dimension.THICKNESS, units),
            ChartAxis.of("Temperature", Dimension.TEMPERATURE, units));
    int drawn = -1;
    for (double share : PROFILE_SHARES) {
      int index = (int) Math.round(share * (history.moments().size() - 1));
      if (index > drawn) {
        Moment moment = history.moments().get(index);
        List<ProfilePoint> points = moment.result().solution().profile();
        chart.line(
            timeUnit().brief(moment.time(), 3),
            StudyLayout.column(points, ProfilePoint::position),
            StudyLayout.column(points, ProfilePoint::temperature));
        drawn = index;
      }
    }
    return chart.build();
  }
}
