package org.lamella.io.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.lamella.io.internal.present.chart.ChartContent.Scale;
import org.lamella.model.internal.value.UnitPrefixes;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;

/** An axis of a chart. Values are given to the chart in SI, and shown in the axis's unit. */
public final class ChartAxis {
  private final String label;
  private final Unit unit;
  private final boolean log;
  private final boolean whole;

  /** The unit that suits a value in SI. */
  private final DoubleFunction<Unit> suitableUnit;

  private ChartAxis(
      String label, Unit unit, boolean log, boolean whole, DoubleFunction<Unit> suitableUnit) {
    this.suitableUnit = suitableUnit;
    this.label = label;
    this.unit = unit;
    this.log = log;
    this.whole = whole;
  }

  /** A linear axis in the given unit. */
  public static ChartAxis of(String label, Unit unit) {
    return new ChartAxis(label, unit, false, false, si -> unit);
  }

  /**
   * A linear axis in the dimension's usual unit. A count gets ticks at whole numbers only. The
   * vertical axis of an {@link XyChart} takes the SI prefix that suits its values.
   */
  public static ChartAxis of(String label, Dimension dimension, UnitSystem units) {
    return new ChartAxis(
        label,
        dimension.unit(units),
        false,
        dimension == Dimension.COUNT,
        si -> UnitPrefixes.unit(dimension, si, units));
  }

  /**
   * This axis, logarithmic or not. A logarithmic one leaves out values of 0 and less, and shows
   * temperatures from absolute zero: °R for °F, and K for °C.
   */
  public ChartAxis logarithmic(boolean logarithmic) {
    boolean shifted = logarithmic && unit.offset() != 0;
    Unit shown = shifted ? new Unit(unit.factor() == 1 ? "K" : "°R", unit.factor(), 0) : unit;
    return new ChartAxis(label, shown, logarithmic, whole, suitableUnit);
  }

  /** This axis with the prefix that suits its largest value in SI. A logarithmic one needs none. */
  ChartAxis suitedTo(double largest) {
    return log
        ? this
        : new ChartAxis(label, suitableUnit.apply(largest), false, whole, suitableUnit);
  }

  String label() {
    return label;
  }

  Unit unit() {
    return unit;
  }

  double[] shown(double[] si) {
    return Arrays.stream(si).map(unit::fromSi).toArray();
  }

  String describe(double shown) {
    return unit.brief(unit.toSi(shown), whole ? 9 : 4);
  }

  Scale scale() {
    return new Scale(Scale.heading(label, unit), log, whole, Double.NaN, Double.NaN, List.of());
  }
}
