package org.lamella.io.internal.study.layout;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Moment;
import org.lamella.core.Stage;
import org.lamella.core.study.History;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.ChartAxis;
import org.lamella.io.chart.XyChart;
import org.lamella.io.internal.study.layout.MomentColumns.Field;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.ProfilePoint;

/** A simulation for people. */
record HistoryLayout(History history, UnitSystem units) implements Layout {
  /** Text shows at most so many times after the first, and so many rows' temperatures. */
  private static final int PRINTED_TIMES = 20;

  private static final int PRINTED_ROWS = 4;

  /** A chart has a colour for each of so many lines, and a table is wide enough with so many. */
  private static final int DRAWN_ROWS = 8;

  private static final int TABLED_ROWS = 100;

  /** The share of the tolerance below which a value is no more than noise. */
  private static final double NOISE = 1e-4;

  /** The profile is drawn at these shares of the run, closer together where most happens. */
  private static final double[] PROFILE_SHARES = {0, 0.03, 0.1, 0.25, 0.5, 1};

  @Override
  public List<String> sentences() {
    return new HistorySummary(history, units).sentences();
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
    List<Field> fields = new ArrayList<>(MomentColumns.heats());
    fields.addAll(temperatures(mostRows));
    List<Column> columns = new ArrayList<>();
    columns.add(Column.of("time", "Time", Dimension.TIME).in(timeUnit()));
    for (Field field : fields) {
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

  /** What is shown as 0: a value far below the error that the end of the run may have. */
  private double noise(Field field) {
    return NOISE * history.tolerance() * Math.abs(field.value().applyAsDouble(history.last()));
  }

  /** The temperatures of all rows; if there are too many, of some of those that change. */
  private List<Field> temperatures(int most) {
    List<Field> all = MomentColumns.temperatures(history.last());
    if (all.size() <= most) {
      return all;
    }
    List<Field> moving = all.stream().filter(this::changes).toList();
    List<Field> from = moving.isEmpty() ? all : moving;
    List<Field> some = new ArrayList<>();
    int count = Math.min(most, from.size());
    for (int i = 0; i < count; i++) {
      some.add(from.get(i * (from.size() - 1) / Math.max(1, count - 1)));
    }
    return some;
  }

  private boolean changes(Field field) {
    double last = field.value().applyAsDouble(history.last());
    return history.moments().stream().anyMatch(one -> field.value().applyAsDouble(one) != last);
  }

  /** The unit that suits the whole run, or a smaller if the times are round only in that. */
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
        Layout.stacked(List.of(temperatureChart(), heatChart()))
            .titled("Temperatures and heat flow"),
        profileChart());
  }

  private XyChart temperatureChart() {
    XyChart.Builder chart = againstTime("Temperatures", "Temperature", Dimension.TEMPERATURE);
    double[] times = Layout.column(history.moments(), Moment::time);
    for (Field field : temperatures(DRAWN_ROWS)) {
      chart.line(field.column().label(), times, Layout.column(history.moments(), field.value()));
    }
    return chart.build();
  }

  /** A stage that loses its cooling is one only at the start, so the last moment names them. */
  private XyChart heatChart() {
    XyChart.Builder chart = againstTime("Heat flow", "Heat flow", Dimension.POWER);
    List<Moment> moments = history.moments();
    // The heat flow at a jump of temperature is unbounded, and would flatten all the rest.
    boolean unbounded = history.hasHigherPeak() && moments.size() > 1;
    List<Moment> shown = unbounded ? moments.subList(1, moments.size()) : moments;
    double[] times = Layout.column(shown, Moment::time);
    List<Stage> stages = history.last().result().budget().stages();
    for (Stage stage : stages.subList(0, Math.min(DRAWN_ROWS, stages.size()))) {
      chart.line(
          "Heat: " + stage.name(),
          times,
          Layout.column(
              shown,
              one ->
                  one.result().budget().stage(stage.row()).map(Stage::total).orElse(Double.NaN)));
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
            Layout.column(points, ProfilePoint::position),
            Layout.column(points, ProfilePoint::temperature));
        drawn = index;
      }
    }
    return chart.build();
  }
}
