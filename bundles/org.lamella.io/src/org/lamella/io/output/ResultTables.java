package org.lamella.io.output;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Comparison;
import org.lamella.core.Result;
import org.lamella.io.internal.present.result.BudgetTables;
import org.lamella.io.internal.present.result.InputTables;
import org.lamella.io.internal.present.result.LayerTables;
import org.lamella.io.internal.present.result.MethodWarnings;
import org.lamella.io.internal.present.result.SummaryLines;
import org.lamella.io.internal.present.result.SummaryRow;
import org.lamella.io.internal.present.result.TrustSentences;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.Design;
import org.lamella.model.Material;
import org.lamella.model.property.Designs;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Figure;
import org.lamella.solver.Finding;
import org.lamella.solver.Problem;
import org.lamella.solver.Solution;

/**
 * The tables of a result. Each has the same columns for every design, as CSV needs; show people its
 * {@link ResultTable#compact} form, and skip one that {@link ResultTable#isEmpty is empty}.
 */
public final class ResultTables {
  private static final List<Dimension> FIGURE_DIMENSIONS =
      List.of(
          Dimension.NUMBER,
          Dimension.THICKNESS,
          Dimension.CONDUCTIVITY,
          Dimension.HEAT_FLUX,
          Dimension.CONDUCTANCE);

  private ResultTables() {}

  /**
   * The answer: on each line a label, a value with its unit, and the two ends of its expected range
   * if it has one. The method's own figures come last.
   */
  public static ResultTable headline(Result result) {
    List<List<Cell>> rows = SummaryLines.of(result);
    for (Figure figure : result.solution().figures()) {
      rows.add(SummaryLines.line(figure.label(), cell(figure), null));
    }
    return new ResultTable(
        "Result",
        List.of(
            Column.text("quantity", ""),
            Column.text("value", ""),
            Column.text("low", "Expect from"),
            Column.text("high", "to")),
        rows);
  }

  /** The results for the whole design as one row, under the keys of JSON. */
  public static ResultTable summary(Result result) {
    return SummaryRow.withRanges(result);
  }

  /**
   * What to read beside the headline: what the times to relief mean, and the result's notes.
   *
   * @since 1.1
   */
  public static List<String> notes(Result result) {
    return SummaryLines.notes(result);
  }

  /** How far to trust the result, in a few sentences. The warnings are counted, not listed. */
  public static List<String> trust(Result result) {
    return TrustSentences.of(result);
  }

  /** One line for each row of the stack, in order; a blanket is one line. */
  public static ResultTable layers(Result result) {
    return new LayerTables(result).layers();
  }

  /** Every shield, and every reflector in a blanket. */
  public static ResultTable screens(Result result) {
    return new LayerTables(result).screens();
  }

  /** The two faces of each powder or fibre layer. */
  public static ResultTable faces(Result result) {
    return new LayerTables(result).faces();
  }

  /** Every point of the temperature profile. */
  public static ResultTable profile(Result result) {
    return new LayerTables(result).profile();
  }

  /** The radiative flux by band; empty for a grey stack. */
  public static ResultTable bands(Result result) {
    return new LayerTables(result).bands();
  }

  /** The inner wall's heat budget: the insulation, each load, the margin, and last the total. */
  public static ResultTable budget(Result result) {
    return BudgetTables.ofInnerWall(result);
  }

  /**
   * The tables that show people where the heat goes: a {@link #budget} for each stage from the
   * inside out, and last the {@link #loads} if they say more than those.
   *
   * @since 1.1
   */
  public static List<ResultTable> budgets(Result result) {
    List<ResultTable> tables = new ArrayList<>(BudgetTables.ofEachStage(result));
    if (BudgetTables.hasLoadsBetweenRows(result)) {
      tables.add(loads(result));
    }
    return List.copyOf(tables);
  }

  /**
   * The budgets of all stages in one table, each line with its stage.
   *
   * @since 1.1
   */
  public static ResultTable stages(Result result) {
    return BudgetTables.ofAllStages(result);
  }

  /**
   * Each load with its two ends and its heat.
   *
   * @since 1.1
   */
  public static ResultTable loads(Result result) {
    return BudgetTables.loads(result);
  }

  /** One line for each entry of a comparison, with the reason where a method gives no result. */
  public static ResultTable comparison(Comparison comparison) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Comparison.Entry entry : comparison.entries()) {
      Solution solution = entry.result().map(Result::solution).orElse(null);
      boolean solved = solution != null;
      rows.add(
          List.of(
              Cell.text(entry.method().id()),
              solved ? Cell.of(solution.heatFlux(), Dimension.HEAT_FLUX, 5) : Cell.EMPTY,
              Cell.ifKnown(entry.deviation(), Dimension.PERCENTAGE, -2),
              solved
                  ? Cell.ifKnown(
                      entry.result().orElseThrow().stack().conductivity(solution.summary()),
                      Dimension.CONDUCTIVITY,
                      4)
                  : Cell.EMPTY,
              solved
                  ? Cell.of(solution.summary().innerTemperature(), Dimension.TEMPERATURE, -2)
                  : Cell.EMPTY,
              solved
                  ? Cell.of(solution.summary().outerTemperature(), Dimension.TEMPERATURE, -2)
                  : Cell.EMPTY,
              Cell.text(remark(entry, rows.isEmpty()))));
    }
    Problem problem = comparison.reference().map(result -> result.stack().problem()).orElse(null);
    return new ResultTable(
        "Methods",
        List.of(
            Column.text("method", "Method"),
            Column.of("heatFlux", "Heat flux", Dimension.HEAT_FLUX),
            Column.of("deviation", "Difference", Dimension.PERCENTAGE),
            Column.of("conductivity", "Conductivity", Dimension.CONDUCTIVITY),
            new Column(
                "innerTemperature",
                "Inner temperature",
                Dimension.TEMPERATURE,
                problem == null || !Double.isNaN(problem.innerTemperature())),
            new Column(
                "outerTemperature",
                "Outer temperature",
                Dimension.TEMPERATURE,
                problem == null || !Double.isNaN(problem.outerTemperature())),
            Column.text("remark", "Remark")),
        rows);
  }

  /** Every value that the calculation uses, as it was typed, with its range and its source. */
  public static ResultTable inputs(Design design) {
    return InputTables.inputs(design);
  }

  /** The values of a material, with their ranges and sources. */
  public static ResultTable material(Material material) {
    return InputTables.material(material);
  }

  private static String remark(Comparison.Entry entry, boolean first) {
    Finding reason = entry.reason().orElse(null);
    if (reason != null) {
      String place = reason.place().row() > 0 ? " " + Designs.named(reason.place()) : "";
      return (entry.fits() ? "No answer" + (place.isEmpty() ? "" : " at") : "Does not fit")
          + place
          + ": "
          + reason.cause();
    }
    int warnings = entry.result().map(result -> MethodWarnings.of(result).size()).orElse(0);
    String count = warnings == 0 ? "" : Numbers.counted(warnings, "warning");
    return first ? "Reference" + (count.isEmpty() ? "" : "; " + count) : count;
  }

  private static Cell cell(Figure figure) {
    // Any other value in K may be a difference, which converts differently to °F, so it stays in K.
    if (figure.unit().equals("K") && figure.key().endsWith("Temperature")) {
      return Cell.of(figure.value(), Dimension.TEMPERATURE, 4);
    }
    for (Dimension dimension : FIGURE_DIMENSIONS) {
      if (dimension.baseUnit().symbol().equals(figure.unit())) {
        return Cell.of(figure.value(), dimension, 4);
      }
    }
    return Cell.text(Numbers.rounded(figure.value(), 4) + " " + figure.unit());
  }
}
