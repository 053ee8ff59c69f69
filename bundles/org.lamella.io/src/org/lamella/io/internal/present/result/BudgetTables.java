package org.lamella.io.internal.present.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lamella.core.Budget;
import org.lamella.core.LoadFlow;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.core.Stage;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.internal.value.ProgramNames;
import org.lamella.model.internal.value.UnitPrefixes;
import org.lamella.model.property.Kind;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;

/** The tables of where the heat goes: the budget of each stage, and what each load carries. */
public final class BudgetTables {
  private static final List<Column> LINE_COLUMNS =
      List.of(
          Column.text("kind", "Kind").asDetail(),
          Column.text("name", "Heat path"),
          Column.of("heatFlow", "Heat flow", Dimension.POWER),
          Column.of("share", "Share", Dimension.PERCENTAGE));

  private static final String TITLE = "Heat budget";

  private BudgetTables() {}

  /** The inner wall's heat budget, ending with its total. */
  public static ResultTable ofInnerWall(Result result) {
    return new ResultTable(TITLE, LINE_COLUMNS, lines(result.budget().stages().get(0), "Total"));
  }

  /** One table for each stage, from the inside out. */
  public static List<ResultTable> ofEachStage(Result result) {
    List<Stage> stages = result.budget().stages();
    if (stages.size() == 1) {
      return List.of(ofInnerWall(result));
    }
    List<ResultTable> tables = new ArrayList<>();
    for (Stage stage : stages) {
      String title = TITLE + " of " + DesignLabels.name(result.stack().rows().get(stage.row() - 1));
      String total =
          "Total: " + DesignLabels.heatRemovalLabel(result, stage).toLowerCase(Locale.ROOT);
      tables.add(new ResultTable(title, LINE_COLUMNS, lines(stage, total)));
    }
    return tables;
  }

  /** The budgets of all stages in one table. */
  public static ResultTable ofAllStages(Result result) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.of("row", "Row", Dimension.COUNT),
                Column.text("stage", "Stage"),
                Column.of("temperature", "Temperature", Dimension.TEMPERATURE),
                Column.text("cooling", "Cooling")));
    columns.addAll(LINE_COLUMNS);
    List<List<Cell>> rows = new ArrayList<>();
    for (Stage stage : result.budget().stages()) {
      for (List<Cell> line : lines(stage, "Total")) {
        List<Cell> cells = new ArrayList<>();
        cells.add(Cell.count(stage.row()));
        Row row = result.stack().rows().get(stage.row() - 1);
        cells.add(LayerTables.words(row.title(), ProgramNames.of(row.name(), row.kind())));
        cells.add(Cell.of(stage.temperature(), Dimension.TEMPERATURE, 4));
        cells.add(Cell.text(stage.cooling().name().toLowerCase(Locale.ROOT)));
        cells.addAll(line);
        rows.add(cells);
      }
    }
    return new ResultTable("Stages", columns, rows);
  }

  private static List<List<Cell>> lines(Stage stage, String total) {
    List<Budget.Line> lines = new ArrayList<>(stage.lines());
    lines.add(new Budget.Line("total", total, stage.total()));
    List<List<Cell>> rows = new ArrayList<>();
    for (Budget.Line line : lines) {
      rows.add(
          List.of(
              kind(line.kind()),
              LayerTables.words(line.title(), line.name()),
              Cell.of(line.heatFlow(), Dimension.POWER, 4),
              Cell.share(line.heatFlow() / stage.total())));
    }
    return rows;
  }

  private static Cell kind(String key) {
    return LayerTables.words(key.equals(Kind.STRUT.key()) ? "support" : key, key);
  }

  /** One line for each load, with its two ends. */
  public static ResultTable loads(Result result) {
    List<Row> stack = result.stack().rows();
    List<List<Cell>> rows = new ArrayList<>();
    for (LoadFlow load : result.budget().loads()) {
      boolean fromRow = load.outerRow() > 0;
      rows.add(
          List.of(
              kind(load.kind().key()),
              LayerTables.words(load.title(), load.name()),
              fromRow ? Cell.text(DesignLabels.name(stack.get(load.outerRow() - 1))) : Cell.EMPTY,
              Cell.text(DesignLabels.name(stack.get(load.innerRow() - 1))),
              Cell.ifKnown(load.outerTemperature(), Dimension.TEMPERATURE, 4),
              Cell.ifKnown(load.innerTemperature(), Dimension.TEMPERATURE, 4),
              Cell.of(load.innerHeat(), Dimension.POWER, 4),
              DesignLabels.losesHeat(load)
                  ? Cell.of(load.outerHeat() - load.innerHeat(), Dimension.POWER, 4)
                  : Cell.EMPTY,
              fromRow ? Cell.count(load.outerRow()) : Cell.EMPTY,
              Cell.count(load.innerRow())));
    }
    return new ResultTable(
        "Loads",
        List.of(
            Column.text("kind", "Kind").asDetail(),
            Column.text("name", "Load"),
            Column.text("outer", "From"),
            Column.text("inner", "To"),
            Column.of("outerTemperature", "Temperature at start", Dimension.TEMPERATURE),
            Column.of("innerTemperature", "Temperature at end", Dimension.TEMPERATURE),
            Column.of("heatFlow", "Heat delivered", Dimension.POWER),
            Column.of("heatToVapour", "Taken by the vapour", Dimension.POWER),
            Column.of("outerRow", "Outer row", Dimension.COUNT).asDetail(),
            Column.of("innerRow", "Inner row", Dimension.COUNT).asDetail()),
        rows);
  }

  /** The table with each column of heat in the unit that suits its largest value. */
  public static ResultTable withPrefixes(ResultTable table, UnitSystem units) {
    List<Column> columns = new ArrayList<>(table.columns());
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).dimension() == Dimension.POWER) {
        double largest = 0;
        for (List<Cell> row : table.rows()) {
          largest = row.get(i).isEmpty() ? largest : Math.max(largest, Math.abs(row.get(i).si()));
        }
        columns.set(i, columns.get(i).in(UnitPrefixes.unit(Dimension.POWER, largest, units)));
      }
    }
    return new ResultTable(table.title(), columns, table.rows());
  }

  /** Whether the budget holds more than the heat flow through the insulation. */
  public static boolean isWorthShowing(Budget budget) {
    return budget.lines().size() > 1 || budget.stages().size() > 1 || !budget.loads().isEmpty();
  }

  /** Whether the table of loads adds anything to the inner wall's budget. */
  public static boolean hasLoadsBetweenRows(Result result) {
    int last = result.stack().rows().size();
    for (LoadFlow load : result.budget().loads()) {
      if (load.innerRow() > 1
          || load.outerRow() > 0 && load.outerRow() < last
          || DesignLabels.losesHeat(load)) {
        return true;
      }
    }
    return false;
  }
}
