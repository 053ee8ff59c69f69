package org.lamella.io.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lamella.io.table.Table.Column;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.Place;

/** Recognises and applies a row of units directly below the header. */
final class UnitsRow {
  private static final Set<String> FILLERS =
      Set.of("unit", "units", "unit:", "units:", "text", "1");

  private UnitsRow() {}

  /** Whether the line has no numbers, and more units than other words. */
  static boolean is(TableLine line) {
    for (String cell : line.cells()) {
      if (CellText.looksNumeric(cell) && !cell.equals("1")) {
        return false;
      }
    }
    int units = 0;
    int words = 0;
    for (String cell : line.cells()) {
      // The word "screens" is the unit of a count, but "screen" is a kind of layer, so this is
      // data.
      if (Words.same(cell, Kind.SCREEN.key())) {
        return false;
      }
      if (cell.isEmpty() || cell.equals("1")) {
        continue;
      }
      boolean unit =
          unitIn(cell).isEmpty() || cell.startsWith("[") || HeadingParser.isUnit(unitIn(cell));
      units += unit && !CellText.isVacant(cell) ? 1 : 0;
      words += unit ? 0 : 1;
    }
    return units > words || words == 0 && !line.cells().contains("1");
  }

  /** Gives the columns the units in this line. A unit that contradicts the heading is an error. */
  static List<Column> apply(
      TableLine line, List<Column> columns, Place place, FindingCollector problems) {
    List<Column> merged = new ArrayList<>();
    for (Column column : columns) {
      String unit = unitIn(line.cell(column.index()));
      if (!unit.isEmpty() && !column.unit().isEmpty() && !same(unit, column.unit())) {
        problems.error(
            place.withLine(line.number()).withField(column.name()),
            "The heading gives the unit "
                + Numbers.quoted(column.unit())
                + " and the row under it "
                + Numbers.quoted(unit)
                + ".",
            "Keep one.");
      }
      merged.add(unit.isEmpty() ? column : new Column(column.index(), column.name(), unit));
    }
    return merged;
  }

  private static boolean same(String one, String other) {
    for (Dimension dimension : Dimension.values()) {
      Unit first = Unit.tryParse(one, dimension).orElse(null);
      Unit second = first == null ? null : Unit.tryParse(other, dimension).orElse(null);
      if (second != null) {
        return first.factor() == second.factor() && first.offset() == second.offset();
      }
    }
    return one.equals(other);
  }

  private static String unitIn(String cell) {
    String unit = HeadingParser.unbracketed(cell);
    return CellText.isVacant(unit) || FILLERS.contains(unit.toLowerCase(Locale.ROOT)) ? "" : unit;
  }
}
