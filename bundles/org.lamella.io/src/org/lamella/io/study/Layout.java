package org.lamella.io.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lamella.core.study.Factor;
import org.lamella.core.study.FitResult;
import org.lamella.core.study.Optimum;
import org.lamella.core.study.Outcome;
import org.lamella.core.study.Spread;
import org.lamella.core.study.SweepResult;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.ChartAxis;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;

/** The sentences, tables and charts of one kind of study, each made when it is asked for. */
interface Layout {
  static Layout of(Outcome outcome, UnitSystem units) {
    if (outcome instanceof SweepResult sweep) {
      return new SweepLayout(sweep, units);
    }
    if (outcome instanceof Optimum optimum) {
      return new OptimumLayout(optimum, units);
    }
    return outcome instanceof FitResult fit
        ? new FitLayout(fit, units)
        : new SpreadLayout((Spread) outcome, units);
  }

  List<String> sentences();

  List<ResultTable> tables();

  List<Chart> charts();

  static Cell cell(Factor factor, double value, int digits) {
    return cell(factor.property().dimension(), value, digits);
  }

  static Cell cell(Dimension dimension, double value, int digits) {
    return Cell.ifKnown(value, dimension, dimension == Dimension.COUNT ? 0 : digits);
  }

  /** A value with no needless zeros, in the unit that tables show it in. */
  static String brief(Factor factor, double value, UnitSystem units) {
    return factor.property().dimension().unit(units).brief(value, factor.isWhole() ? 9 : 4);
  }

  static String range(Factor factor, UnitSystem units) {
    return Numbers.brief(
            factor.property().dimension().unit(units).fromSi(factor.from()),
            factor.isWhole() ? 9 : 4)
        + " to "
        + brief(factor, factor.to(), units);
  }

  static ChartAxis axis(Factor factor, UnitSystem units) {
    return ChartAxis.of(factor.label(), factor.property().dimension(), units)
        .logarithmic(factor.logarithmic());
  }

  static <T> double[] column(List<T> rows, ToDoubleFunction<T> value) {
    return rows.stream().mapToDouble(value).toArray();
  }
}
