package org.lamella.io.internal.present.study.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lamella.core.study.Case;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Response;
import org.lamella.core.study.SweepResult;
import org.lamella.core.study.ThicknessEffect;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.ChartAxis;
import org.lamella.io.chart.XyChart;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;

/** The charts of a sweep. Each plots one result against the first input that varies. */
record SweepCharts(SweepResult sweep, UnitSystem units) {
  private static final int MOST_MARKED = 30;
  private static final Response STRATIFIED = Response.of(Metric.STRATIFIED_TIME_TO_RELIEF);

  List<Chart> all() {
    if (sweep.plan().isThicknessEffect()) {
      return List.of(
          withLimits(
              chart(
                  "Apparent conductivity",
                  Dimension.CONDUCTIVITY,
                  one -> one.get(Metric.CONDUCTIVITY)),
              ThicknessEffect::thickLimit),
          withLimits(
              chart(
                  "Radiative conductivity",
                  Dimension.CONDUCTIVITY,
                  one -> SweepColumns.effect(one, ThicknessEffect::radiativeConductivity)),
              ThicknessEffect::radiativeLimit),
          chart(
                  "Radiative flux",
                  Dimension.HEAT_FLUX,
                  one -> SweepColumns.effect(one, ThicknessEffect::radiativeFlux))
              .build());
    }
    List<Response> responses = new ArrayList<>(sweep.plan().drawn());
    // If a cooler determines a temperature, the heat flow is not the same through the whole stack.
    boolean cooled =
        sweep.plan().available().stream().anyMatch(one -> one.metric() == Metric.STAGE_TEMPERATURE);
    Stream.concat(
            Stream.of(Metric.CONDUCTIVITY, Metric.BOIL_OFF, Metric.MASS)
                .skip(cooled ? 1 : 0)
                .map(Response::of),
            SweepColumns.further(sweep.plan()).stream()
                .filter(response -> response.metric() != Metric.VENT))
        .filter(this::changes)
        .forEach(responses::add);
    // All times to relief go into one chart.
    return responses.stream()
        .map(response -> SweepColumns.isToRelief(response) ? STRATIFIED : response)
        .distinct()
        .map(this::chart)
        .toList();
  }

  private boolean changes(Response response) {
    return sweep.cases().stream()
            .mapToDouble(one -> one.get(response))
            .filter(Double::isFinite)
            .distinct()
            .limit(2)
            .count()
        > 1;
  }

  private Chart chart(Response response) {
    if (response.equals(STRATIFIED)) {
      return timesToRelief();
    }
    boolean outward =
        response.metric().isHeat()
            && response.row() == 0
            && sweep.cases().stream().noneMatch(one -> one.get(response) > 0);
    return chart(
            outward ? "Outward " + StudyLayout.words(response) : response.label(),
            response.dimension(),
            one -> (outward ? -1 : 1) * one.get(response))
        .build();
  }

  /**
   * The three times to relief are always drawn together, because the fully mixed time alone is too
   * optimistic.
   */
  private Chart timesToRelief() {
    String label = "Time to relief";
    XyChart.Builder chart =
        XyChart.builder(
            label,
            StudyLayout.axis(sweep.factors().get(sweep.axis()), units),
            ChartAxis.of(label, Dimension.TIME, units).logarithmic(true));
    ToDoubleFunction<Case> estimate = one -> one.get(SweepColumns.ESTIMATE);
    ToDoubleFunction<Case> stratified = one -> one.get(STRATIFIED);
    ToDoubleFunction<Case> mixed = one -> one.get(Metric.MIXED_TIME_TO_RELIEF);
    for (List<Case> curve : sweep.curves()) {
      String tail = name(curve).isEmpty() ? "" : ", " + name(curve);
      draw(chart, "Estimate" + tail, curve, estimate);
      draw(chart, "Stratified" + tail, curve, stratified);
      draw(chart, "Mixed" + tail, curve, mixed);
    }
    markCurrent(chart, estimate);
    return chart.build();
  }

  /**
   * Starts a chart. The vertical axis is logarithmic if the horizontal one is and the values span a
   * decade.
   */
  private XyChart.Builder chart(String label, Dimension dimension, ToDoubleFunction<Case> value) {
    Factor factor = sweep.factors().get(sweep.axis());
    DoubleSummaryStatistics range =
        sweep.cases().stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
    boolean log =
        !sweep.plan().isThicknessEffect()
            && range.getMin() > 0
            && (factor.logarithmic() && factor.property().dimension() == Dimension.PRESSURE
                || range.getMax() > (factor.logarithmic() ? 10 : 100) * range.getMin());
    XyChart.Builder chart =
        XyChart.builder(
            label,
            StudyLayout.axis(factor, units),
            ChartAxis.of(label, dimension, units).logarithmic(log));
    for (List<Case> curve : sweep.curves()) {
      draw(chart, name(curve), curve, value);
    }
    markCurrent(chart, value);
    return chart;
  }

  private void draw(
      XyChart.Builder chart, String name, List<Case> curve, ToDoubleFunction<Case> value) {
    List<Case> rising =
        curve.stream().sorted(Comparator.comparingDouble(one -> one.value(sweep.axis()))).toList();
    double[] xs = StudyLayout.column(rising, one -> one.value(sweep.axis()));
    double[] ys = StudyLayout.column(rising, value);
    chart.line(name, xs, ys);
    if (xs.length * sweep.curves().size() <= MOST_MARKED || xs.length == 1) {
      chart.points(name, xs, ys);
    }
  }

  private void markCurrent(XyChart.Builder chart, ToDoubleFunction<Case> value) {
    DoubleSummaryStatistics span =
        sweep.cases().stream().mapToDouble(one -> one.value(sweep.axis())).summaryStatistics();
    sweep
        .current()
        .ifPresent(
            now ->
                StudyLayout.mark(
                    chart,
                    StudyLayout.CURRENT,
                    span.getMin(),
                    span.getMax(),
                    now.value(sweep.axis()),
                    value.applyAsDouble(now)));
  }

  /** A curve's name: the input values that distinguish it from the other curves. */
  private String name(List<Case> curve) {
    StringJoiner words = new StringJoiner(", ");
    for (int i = 0; i < sweep.factors().size(); i++) {
      Factor factor = sweep.factors().get(i);
      if (i != sweep.axis() && varies(i)) {
        words.add(
            (factor.isPosition() ? factor.label() : factor.property().label())
                + " "
                + StudyLayout.brief(factor, curve.get(0).value(i)));
      }
    }
    return words.toString();
  }

  private boolean varies(int factor) {
    return sweep.curves().stream()
            .mapToDouble(curve -> curve.get(0).value(factor))
            .distinct()
            .count()
        > 1;
  }

  /**
   * Adds the limits. A single curve gets labelled reference lines. With several curves, each gets a
   * dashed line from the point where it reaches its limit.
   */
  private Chart withLimits(XyChart.Builder chart, ToDoubleFunction<ThicknessEffect> limit) {
    for (List<Case> curve : sweep.curves()) {
      ThicknessEffect effect =
          SweepLayout.effect(curve)
              .filter(found -> Double.isFinite(found.thickLimit()))
              .orElse(null);
      if (effect == null) {
        continue;
      }
      double level = limit.applyAsDouble(effect);
      double reached = effect.limitThickness();
      DoubleSummaryStatistics span =
          curve.stream().mapToDouble(one -> one.value(sweep.axis())).summaryStatistics();
      if (sweep.curves().size() == 1) {
        chart.horizontalLine(
            "Thick limit: " + Dimension.CONDUCTIVITY.format(level, units, 4), level);
        if (reached > 0) {
          chart.verticalLine(
              "Reached at " + Dimension.THICKNESS.format(reached, units, 3), reached);
        }
      } else {
        double from = reached > span.getMin() ? reached : span.getMin();
        chart.dashedLine(
            name(curve),
            new double[] {from, Math.max(from, span.getMax())},
            new double[] {level, level});
        chart.points(name(curve), new double[] {from}, new double[] {level});
      }
    }
    return chart.build();
  }
}
