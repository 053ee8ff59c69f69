package org.lamella.io.internal.present.study.layout;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.lamella.core.Budget;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.core.study.Case;
import org.lamella.core.study.Factor;
import org.lamella.core.study.FitResult;
import org.lamella.core.study.History;
import org.lamella.core.study.Optimum;
import org.lamella.core.study.Outcome;
import org.lamella.core.study.Response;
import org.lamella.core.study.Spread;
import org.lamella.core.study.SweepResult;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.ChartAxis;
import org.lamella.io.chart.XyChart;
import org.lamella.io.internal.present.result.Answer;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;

/** The sentences, tables and charts of one kind of study, each made when it is asked for. */
public interface StudyLayout {
  /** The label that charts give to the unchanged design. */
  String CURRENT = "This design";

  static StudyLayout of(Outcome outcome, UnitSystem units) {
    return switch (StudyKind.of(outcome)) {
      case SWEEP -> new SweepLayout((SweepResult) outcome, units);
      case OPTIMIZATION -> new OptimumLayout((Optimum) outcome, units);
      case FIT -> new FitLayout((FitResult) outcome, units);
      case UNCERTAINTY -> new UncertaintyLayout((Spread) outcome, units);
      case SIMULATION -> new SimulationLayout((History) outcome, units);
    };
  }

  List<String> sentences();

  List<ResultTable> tables();

  List<Chart> charts();

  /** The tables of the text output: all that were not streamed before it. */
  default List<ResultTable> printedTables() {
    return tables();
  }

  /** The charts for image files. */
  default List<Chart> plots() {
    return charts();
  }

  static XyChart stacked(List<Chart> charts) {
    return XyChart.stacked(charts.stream().map(XyChart.class::cast).toList());
  }

  static Cell cell(Factor factor, double value, int digits) {
    return cell(factor.property().dimension(), value, digits).in(factor.unit());
  }

  static Cell cell(Response response, double value, UnitSystem units) {
    return cell(response.dimension(), value, 4).in(response.unit(units));
  }

  /** A result for a sentence. It gets a suitable prefix, unless the user typed another unit. */
  static String text(Response response, double value, UnitSystem units, int digits) {
    Dimension dimension = response.dimension();
    Cell cell = cell(dimension, value, digits);
    Unit unit = response.unit(units);
    return (unit.equals(dimension.unit(units)) ? cell : cell.in(unit)).format(units);
  }

  static Column heading(String key, Factor factor) {
    return Column.of(key, factor.label(), factor.property().dimension()).in(factor.unit());
  }

  static Cell cell(Dimension dimension, double value, int digits) {
    return Cell.ifKnown(value, dimension, dimension == Dimension.COUNT ? 0 : digits);
  }

  /** Formats a value without trailing zeros, in the unit that the user typed. */
  static String brief(Factor factor, double value) {
    return factor.text(value, 4);
  }

  static String range(Factor factor) {
    return Numbers.brief(factor.unit().fromSi(factor.from()), factor.isWhole() ? 9 : 4)
        + " to "
        + brief(factor, factor.to());
  }

  static ChartAxis axis(Factor factor, UnitSystem units) {
    Dimension dimension = factor.property().dimension();
    // A gauge pressure has no logarithm.
    boolean absolute =
        factor.logarithmic() && dimension == Dimension.TANK_PRESSURE && factor.unit().offset() != 0;
    ChartAxis axis =
        factor.isWhole() || absolute
            ? ChartAxis.of(factor.label(), dimension, units)
            : ChartAxis.of(factor.label(), factor.unit());
    return axis.logarithmic(factor.logarithmic());
  }

  static ChartAxis axis(String label, Response response, UnitSystem units) {
    return response.unit(units).equals(response.dimension().unit(units))
        ? ChartAxis.of(label, response.dimension(), units)
        : ChartAxis.of(label, response.unit(units));
  }

  /** The name of a result for use inside a sentence. A stage's name keeps its capital letter. */
  static String words(Response response) {
    return response.row() > 0 ? response.label() : response.label().toLowerCase(Locale.ROOT);
  }

  /**
   * A sentence with the other two times to relief. One time is never given alone, because each
   * rests on an assumption about mixing.
   */
  static String otherTime(Case one, Response response, UnitSystem units) {
    if (!SweepColumns.isToRelief(response)) {
      return "";
    }
    return SweepColumns.TIMES_TO_RELIEF.stream()
        .filter(other -> !other.equals(response))
        .map(
            other ->
                " The "
                    + words(other)
                    + " is then "
                    + cell(other, one.magnitude(other), units).format(units)
                    + ".")
        .collect(Collectors.joining());
  }

  /**
   * A sentence on the margin that the results include. There is none if the budget has no margin,
   * or if the study varies it.
   */
  static Optional<String> margin(Outcome outcome, Budget budget) {
    if (Answer.margin(budget) == 0
        || outcome.factors().stream().anyMatch(factor -> factor.property() == Property.MARGIN)) {
      return Optional.empty();
    }
    return Optional.of(
        "The total heat leak, and the results that follow from it, include a margin of "
            + Answer.marginText(budget)
            + ". The heat flux does not.");
  }

  /** Marks one design in the chart, if it lies within the range of the varied input. */
  static void mark(XyChart.Builder chart, String name, double from, double to, double x, double y) {
    double slack = 1e-9 * Math.abs(x);
    if (x + slack >= Math.min(from, to) && x - slack <= Math.max(from, to) && Double.isFinite(y)) {
      chart.points(name, new double[] {x}, new double[] {y});
    }
  }

  static <T> double[] column(List<T> rows, ToDoubleFunction<T> value) {
    return rows.stream().mapToDouble(value).toArray();
  }
}
