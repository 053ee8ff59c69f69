package org.lamella.io.internal.present.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lamella.core.DesignComparison;
import org.lamella.core.DesignComparison.Entry;
import org.lamella.core.Lamella;
import org.lamella.core.internal.compare.VacuumCurve;
import org.lamella.core.internal.compare.VacuumCurve.Crossing;
import org.lamella.core.study.Control;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.ChartAxis;
import org.lamella.io.chart.XyChart;
import org.lamella.model.GasFilled;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;

/** The designs' heat leaks against vacuum pressure, and where their curves cross. */
final class VacuumChart {

  private final DesignComparison comparison;
  private final UnitSystem units;
  private final Unit pressureUnit;
  private final List<Entry> solved;

  /** One for each solved design; null where its pressure cannot be varied. */
  private final VacuumCurve[] curves;

  VacuumChart(Lamella lamella, DesignComparison comparison, UnitSystem units, Control control) {
    this.comparison = comparison;
    this.units = units;
    pressureUnit = Dimension.PRESSURE.unit(units);
    solved = Verdicts.solved(comparison);
    curves =
        solved.stream()
            .map(one -> VacuumCurve.of(lamella, one, comparison.criterion(), control).orElse(null))
            .toArray(VacuumCurve[]::new);
    VacuumCurve any = Arrays.stream(curves).filter(Objects::nonNull).findFirst().orElse(null);
    for (int i = 0; any != null && i < curves.length; i++) {
      if (solved.get(i).design().getLayers().stream().noneMatch(GasFilled.class::isInstance)) {
        curves[i] = any.level(Verdicts.heat(comparison, solved.get(i)));
      }
    }
  }

  /** Empty if no design has a gas. A dot marks each design's own pressure. */
  Optional<Chart> chart() {
    if (isEmpty()) {
      return Optional.empty();
    }
    XyChart.Builder chart =
        XyChart.builder(
            "As the vacuum is lost",
            ChartAxis.of("Vacuum pressure, absolute", pressureUnit).logarithmic(true),
            ComparisonCharts.heatAxis(comparison.criterion(), units).logarithmic(true));
    for (int i = 0; i < curves.length; i++) {
      String name = solved.get(i).name();
      if (curves[i] == null) {
        chart.line(name + " (no curve)", new double[0], new double[0]);
        continue;
      }
      chart.line(name, curves[i].pressures(), curves[i].heats());
      if (curves[i].ownPressure() > 0) {
        double heat = Math.abs(Verdicts.heat(comparison, solved.get(i)));
        chart.points(name, new double[] {curves[i].ownPressure()}, new double[] {heat});
      }
    }
    if (curves.length == 2) {
      for (Crossing crossing : crossingsOf(0, 1)) {
        chart.verticalLine("Equal at " + text(crossing), crossing.pressure());
      }
    }
    return Optional.of(chart.build());
  }

  /** A sentence for each pair of designs whose curves cross. */
  List<String> crossings() {
    List<String> sentences = new ArrayList<>();
    for (int i = 0; i < curves.length; i++) {
      for (int j = i + 1; j < curves.length; j++) {
        List<String> parts = new ArrayList<>();
        for (Crossing crossing : crossingsOf(i, j)) {
          parts.add(
              "Above a vacuum pressure of about %s, %s has a lower %s than %s."
                  .formatted(
                      text(crossing),
                      Verdicts.quoted(solved.get(crossing.isLowerAbove() ? i : j)),
                      Verdicts.label(comparison.criterion()),
                      Verdicts.quoted(solved.get(crossing.isLowerAbove() ? j : i))));
        }
        if (!parts.isEmpty()) {
          sentences.add(String.join(" ", parts));
        }
      }
    }
    return sentences;
  }

  /** Says which curves are missing or incomplete, or leave the range of their data. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (int i = 0; !isEmpty() && i < curves.length; i++) {
      String name = Verdicts.quoted(solved.get(i));
      if (curves[i] == null) {
        notes.add(name + " has no vacuum curve, because it has no gas whose pressure can vary.");
      } else if (Arrays.stream(curves[i].heats()).anyMatch(Double::isNaN)) {
        notes.add("The vacuum curve of " + name + " has gaps where there is no answer.");
      }
      if (curves[i] != null && !curves[i].warnings().isEmpty()) {
        int more = curves[i].warnings().size() - 1;
        notes.add(
            "Part of the vacuum curve of "
                + name
                + " has a warning. "
                + curves[i].warnings().get(0).cause()
                + (more > 0 ? " Sweep its pressure to read the other warnings." : ""));
      }
    }
    return notes;
  }

  private boolean isEmpty() {
    return Arrays.stream(curves).allMatch(Objects::isNull);
  }

  private List<Crossing> crossingsOf(int one, int other) {
    return curves[one] == null || curves[other] == null
        ? List.of()
        : curves[one].crossings(curves[other]);
  }

  private String text(Crossing crossing) {
    return pressureUnit.brief(crossing.pressure(), 2);
  }
}
