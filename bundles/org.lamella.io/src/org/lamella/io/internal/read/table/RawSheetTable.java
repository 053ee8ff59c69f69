package org.lamella.io.internal.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.lamella.io.internal.read.workbook.WorkbookSheet;
import org.lamella.io.internal.read.workbook.WorkbookSheet.Cell;
import org.lamella.io.internal.read.workbook.WorkbookSheet.Merge;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Place;

/** The cells of a workbook's sheet. Line numbers are the row numbers that a spreadsheet shows. */
final class RawSheetTable extends RawTable {
  private static final Pattern LIKE_THOUSANDS =
      Pattern.compile("^(-?[1-9]\\d{0,2}\\.\\d{3})(?= |$)");

  private final WorkbookSheet sheet;
  private final NavigableMap<Integer, Cell[]> rows;
  private final boolean hasDecimalCommas;

  RawSheetTable(WorkbookSheet sheet, int firstLine, Place place) {
    super(place, List.of());
    this.sheet = sheet;
    rows = sheet.rows().tailMap(firstLine, true);
    hasDecimalCommas =
        rows.values().stream()
            .flatMap(Arrays::stream)
            .anyMatch(
                cell ->
                    cell != null
                        && !cell.isNumber()
                        && Numbers.evidence(cell.text()) == DecimalMark.COMMA);
  }

  @Override
  public List<String> firstLines() {
    List<String> lines = new ArrayList<>();
    for (int number = 1; number <= PREAMBLE_LINES; number++) {
      Cell[] cells = rows.getOrDefault(number, new Cell[0]);
      lines.add(String.join("\t", line(number, cells).cells()).strip());
    }
    return lines;
  }

  @Override
  public RawTable from(int line) {
    return new RawSheetTable(sheet, line, place());
  }

  @Override
  TableLayout layout(Predicate<String> known) {
    return TableLayout.of(lines(Map.of()), known);
  }

  /** Copies a vertically merged cell into each of its rows, except in the title and the header. */
  @Override
  Supplier<TableLine> lines(TableLayout layout) {
    Map<Integer, Cell[]> filled = new HashMap<>();
    for (Merge merge : sheet.merges()) {
      Cell cell = cell(merge.firstRow(), merge.column());
      if (cell == null || merge.firstRow() <= layout.firstLine()) {
        continue;
      }
      for (var row : rows.subMap(merge.firstRow(), false, merge.lastRow(), true).entrySet()) {
        Cell[] cells = filled.getOrDefault(row.getKey(), row.getValue());
        cells = Arrays.copyOf(cells, Math.max(cells.length, merge.column() + 1));
        cells[merge.column()] = cell;
        filled.put(row.getKey(), cells);
      }
    }
    return lines(filled);
  }

  private Supplier<TableLine> lines(Map<Integer, Cell[]> filled) {
    Iterator<Integer> numbers = rows.keySet().iterator();
    return () -> {
      while (numbers.hasNext()) {
        int number = numbers.next();
        TableLine line = line(number, filled.getOrDefault(number, rows.get(number)));
        if (line.width() > 0) {
          return line;
        }
      }
      return null;
    };
  }

  private TableLine line(int number, Cell[] cells) {
    String[] texts = new String[cells.length];
    int used = 0;
    for (int i = 0; i < cells.length; i++) {
      texts[i] = cells[i] == null ? "" : text(cells[i]);
      used = texts[i].isEmpty() ? used : i + 1;
    }
    return new TableLine(number, List.of(Arrays.copyOf(texts, used)), used);
  }

  /**
   * The cell as text. If other cells use decimal commas, the number 1.234 is written as 1.2340, so
   * that its point cannot be taken for a thousands separator.
   */
  private String text(Cell cell) {
    if (!cell.isNumber()) {
      return CellText.trimmed(cell.text());
    }
    return hasDecimalCommas ? LIKE_THOUSANDS.matcher(cell.text()).replaceFirst("$10") : cell.text();
  }

  private Cell cell(int line, int column) {
    Cell[] cells = rows.get(line);
    return cells == null || column >= cells.length ? null : cells[column];
  }

  @Override
  boolean isText(int line, int column) {
    Cell cell = cell(line, column);
    return cell != null && !cell.isNumber();
  }

  @Override
  boolean canShiftColumns() {
    return false;
  }
}
