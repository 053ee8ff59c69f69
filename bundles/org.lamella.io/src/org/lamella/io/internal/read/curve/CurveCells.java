package org.lamella.io.internal.read.curve;

import java.util.List;
import org.lamella.io.internal.read.table.FindingCollector;
import org.lamella.io.table.Table;
import org.lamella.io.table.Table.Column;
import org.lamella.io.table.Table.Row;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.InputException;

/** Reads the numbers in a curve's columns. Each cell may have its own unit. */
record CurveCells(Table table, List<Row> rows, FindingCollector problems) {
  /**
   * The unit of a column: the heading's, or else the first cell's if the cells have units, or else
   * the caller's default.
   */
  String unitOf(Column column, String headingUnit, String defaultUnit) {
    if (!headingUnit.isEmpty()) {
      return headingUnit;
    }
    String first = rows.get(0).cell(column);
    if (hasNoUnit(first)) {
      return defaultUnit;
    }
    for (Dimension dimension : Dimension.values()) {
      try {
        String unit = Measure.parse(first, dimension, "", table.decimalMark()).unit().symbol();
        boolean everyCellHasUnit = rows.stream().noneMatch(row -> hasNoUnit(row.cell(column)));
        boolean hasNoOtherUnit = dimension.needsUnit() && defaultUnit.isEmpty();
        return everyCellHasUnit || hasNoOtherUnit ? unit : defaultUnit;
      } catch (InputException notThisDimension) {
        continue;
      }
    }
    return defaultUnit;
  }

  /**
   * The column's numbers, converted to the given unit. Unreadable cells are added to the findings.
   */
  double[] numbers(Column column, String headingUnit, String symbol, Dimension dimension) {
    double[] numbers = new double[rows.size()];
    Unit unit;
    try {
      unit = Unit.parse(symbol, dimension);
    } catch (InputException e) {
      problems.addAll(e.findings(), table.place(column));
      return numbers;
    }
    // If the units are in the cells, a cell without one is an error, and its unit is not guessed.
    boolean unitInCells =
        headingUnit.isEmpty() && dimension.needsUnit() && !hasNoUnit(rows.get(0).cell(column));
    for (int i = 0; i < numbers.length && !problems.isFull(); i++) {
      Row row = rows.get(i);
      String cell = row.cell(column);
      try {
        numbers[i] =
            hasNoUnit(cell) && !unitInCells
                ? Numbers.parse(cell, table.decimalMark())
                : inUnit(Measure.parse(cell, dimension, headingUnit, table.decimalMark()), unit);
      } catch (InputException e) {
        problems.addAll(e.findings(), table.place(row, column));
      }
    }
    return numbers;
  }

  /** Converts and rounds, so that the two equal x values of a step stay equal in the new unit. */
  private static double inUnit(Measure measure, Unit unit) {
    double number = unit.fromSi(measure.si());
    return Double.isFinite(number) ? Double.parseDouble(Numbers.brief(number, 14)) : number;
  }

  /**
   * The letters e, E and x do not count as a unit, because they occur in numbers such as 1e-3 and
   * 2x10^3.
   */
  private static boolean hasNoUnit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == '%'
          || c == '"'
          || c == '℃'
          || c == '℉'
          || Character.isLetter(c) && "eEx".indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }
}
