package org.lamella.io.internal.present.study.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.lamella.core.study.Case;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Response;
import org.lamella.core.study.SweepResult;
import org.lamella.core.study.ThicknessEffect;
import org.lamella.io.chart.Chart;
import org.lamella.io.internal.present.study.layout.SweepColumns.Field;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.io.study.StudyData;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.internal.text.Decimals;

/** The sentences, tables and charts of a sweep. The last table lists the cases. */
record SweepLayout(SweepResult sweep, UnitSystem units) implements StudyLayout {

  @Override
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (!sweep.plan().isThicknessEffect()) {
      sentences.addAll(best());
    } else if (sweep.curveCount() == 1) {
      effect(sweep.curves().get(0)).ifPresent(effect -> sentences.add(limit(effect)));
    } else {
      double thickest =
          sweep.curves().stream()
              .flatMap(curve -> effect(curve).stream())
              .mapToDouble(ThicknessEffect::limitThickness)
              .max()
              .orElse(Double.NaN);
      if (thickest > 0) {
        sentences.add(
            "From "
                + Dimension.THICKNESS.format(thickest, units, 3)
                + " on, every curve shown is within 1 % of its thick limit.");
      }
    }
    String failed =
        sweep.failed() == 0 ? "" : ", of which " + Decimals.grouped(sweep.failed()) + " failed";
    String drawn =
        sweep.curveCount() > sweep.curves().size()
            ? " A chart shows "
                + sweep.curves().size()
                + " of the "
                + Numbers.counted(sweep.curveCount(), "curve")
                + "."
            : "";
    sweep
        .least()
        .flatMap(Case::budget)
        .flatMap(budget -> StudyLayout.margin(sweep, budget))
        .ifPresent(sentences::add);
    sentences.add(
        "The sweep ran "
            + Numbers.counted(sweep.plan().count(), "case")
            + " by the "
            + sweep.method()
            + " method"
            + failed
            + "."
            + drawn);
    return sentences;
  }

  /**
   * Sentences on the best case (the lowest first result, or the longest time) and on the unchanged
   * design.
   */
  private List<String> best() {
    Response response = sweep.plan().drawn().get(0);
    boolean time = response.metric().isTime();
    Case best =
        (time ? sweep.greatest() : sweep.least())
            .filter(one -> !Double.isNaN(one.magnitude(response)))
            .orElse(null);
    if (best == null) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        (time ? "The longest " : "The lowest ")
            + StudyLayout.words(response)
            + " is "
            + size(best, response)
            + ", "
            + describe(best)
            + "."
            + StudyLayout.otherTime(best, response, units));
    sweep
        .current()
        .filter(now -> !Double.isNaN(now.magnitude(response)))
        .ifPresent(now -> sentences.add("The current design gives " + size(now, response) + "."));
    return sentences;
  }

  private String size(Case one, Response response) {
    return StudyLayout.text(response, one.magnitude(response), units, 4);
  }

  private String limit(ThicknessEffect effect) {
    if (Double.isNaN(effect.thickLimit())) {
      return "No thick limit was found: at some wavelengths the material may never become opaque.";
    }
    return "A thick sample conducts "
        + Dimension.CONDUCTIVITY.format(effect.thickLimit(), units, 4)
        + ", of which "
        + Dimension.CONDUCTIVITY.format(effect.radiativeLimit(), units, 3)
        + " is by radiation. The apparent conductivity is within 1 % of that "
        + (effect.limitThickness() == 0
            ? "at any thickness."
            : "from " + Dimension.THICKNESS.format(effect.limitThickness(), units, 3) + " on.");
  }

  static Optional<ThicknessEffect> effect(List<Case> curve) {
    return curve.stream().flatMap(one -> one.thicknessEffect().stream()).findFirst();
  }

  /** Such as {@code at Blanket count 30}, or {@code with 12 layers inside Shield}. */
  private String describe(Case one) {
    StringJoiner words =
        new StringJoiner(", ", sweep.factors().get(0).isPosition() ? "with " : "at ", "");
    for (int i = 0; i < sweep.factors().size(); i++) {
      Factor factor = sweep.factors().get(i);
      words.add(
          factor.isPosition()
              ? factor.label().replaceFirst("^\\S+", Numbers.counted((int) one.value(i), "layer"))
              : factor.label() + " " + StudyLayout.brief(factor, one.value(i)));
    }
    return words.toString();
  }

  @Override
  public List<ResultTable> tables() {
    List<Field> fields = SweepColumns.shown(sweep.plan());
    List<Column> columns = new ArrayList<>(fields.stream().map(Field::column).toList());
    columns.add(Column.text("error", "Failed"));
    List<List<Cell>> rows = new ArrayList<>();
    for (Case one : sweep.cases()) {
      rows.add(
          Stream.concat(
                  fields.stream().map(field -> field.cell(one)),
                  Stream.of(Cell.text(SweepColumns.error(one))))
              .toList());
    }
    String title = rows.size() == sweep.plan().count() ? "Cases" : "A sample of the cases";
    ResultTable cases = new ResultTable(title, columns, rows).compact();
    return Stream.concat(printedTables().stream(), Stream.of(cases)).toList();
  }

  @Override
  public List<ResultTable> printedTables() {
    return sweep.plan().isThicknessEffect() && sweep.curveCount() > 1
        ? List.of(limits())
        : List.of();
  }

  @Override
  public List<Chart> plots() {
    return sweep.plan().isThicknessEffect()
        ? List.of(StudyLayout.stacked(charts()).titled("Thickness effect"))
        : charts();
  }

  private ResultTable limits() {
    List<Field> fields = SweepColumns.factors(sweep.plan(), StudyData.keys(sweep.factors()));
    fields.remove(sweep.axis());
    List<Column> columns = new ArrayList<>(fields.stream().map(Field::column).toList());
    columns.add(Column.of("thickLimit", "Thick limit", Dimension.CONDUCTIVITY));
    columns.add(Column.of("radiativeLimit", "Radiative part", Dimension.CONDUCTIVITY));
    columns.add(Column.of("limitThickness", "Within 1 % from", Dimension.THICKNESS));
    List<List<Cell>> rows = new ArrayList<>();
    for (List<Case> curve : sweep.curves()) {
      effect(curve)
          .ifPresent(
              effect -> {
                List<Cell> row =
                    new ArrayList<>(
                        fields.stream().map(field -> field.cell(curve.get(0))).toList());
                row.add(Cell.of(effect.thickLimit(), Dimension.CONDUCTIVITY, 4));
                row.add(Cell.of(effect.radiativeLimit(), Dimension.CONDUCTIVITY, 4));
                row.add(Cell.of(effect.limitThickness(), Dimension.THICKNESS, 3));
                rows.add(row);
              });
    }
    return new ResultTable("Thick limits", columns, rows);
  }

  @Override
  public List<Chart> charts() {
    return new SweepCharts(sweep, units).all();
  }
}
