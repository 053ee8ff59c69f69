package org.lamella.io.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.table.Table.Column;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Cells pasted from the clipboard, kept as text so that the user can assign their columns. */
public final class PastedCells {
  private static final int MAX_COLUMNS = 200;

  private final List<TableLine> lines = new ArrayList<>();
  private final Predicate<String> known;
  private final int width;

  /**
   * Splits the text into cells. If it has a recognised header, any title above that is dropped.
   *
   * @param known whether a name is a valid heading for the kind of table being pasted
   * @throws InputException if there are no cells, or too many
   */
  public PastedCells(String text, Predicate<String> known) {
    this.known = known;
    TableLayout layout = TableLayout.of(text, known);
    char usual = text.contains("\t") ? '\t' : text.contains(";") ? ';' : ',';
    boolean titled = isHeader(text, layout);
    LineSplitter source =
        new LineSplitter(text, titled ? layout.delimiter() : usual, Place.NOWHERE);
    for (TableLine line = source.get(); line != null; line = source.get()) {
      if (!titled || line.number() >= layout.firstLine()) {
        lines.add(line);
      }
    }
    width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    if (width == 0 || width > MAX_COLUMNS) {
      String cause =
          width == 0
              ? "The clipboard holds no cells."
              : "The cells have more than " + MAX_COLUMNS + " columns.";
      throw new InputException(Place.NOWHERE, cause, "");
    }
  }

  /** Requires two recognised headings, because a data row mistaken for a header would be lost. */
  private boolean isHeader(String text, TableLayout layout) {
    LineSplitter source = new LineSplitter(text, layout.delimiter(), Place.NOWHERE);
    TableLine line = source.get();
    while (line != null && line.number() < layout.firstLine()) {
      line = source.get();
    }
    return line != null && line.cells().stream().filter(this::isKnown).count() > 1;
  }

  private boolean isKnown(String cell) {
    return known.test(HeadingParser.parse(0, cell, known).name());
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** The number of rows, including the header if there is one. */
  public int height() {
    return lines.size();
  }

  /** The text of a cell, which may be empty. Rows and columns are counted from 0. */
  public String cell(int row, int column) {
    return lines.get(row).cell(column);
  }

  /** The first cell of a column, read as its heading. */
  public Column heading(int column) {
    return HeadingParser.parse(column, cell(0, column), known);
  }

  /** Whether the first row has a recognised heading, or has only words and stands above numbers. */
  public boolean startsWithHeadings() {
    TableLine first = lines.get(0);
    return first.cells().stream().anyMatch(this::isKnown)
        || first.numbers() == 0
            && first.filled() == width
            && lines.stream().anyMatch(line -> line.numbers() > 0);
  }

  /** Whether the column has a value in the given row or below it. */
  public boolean isFilled(int column, int firstRow) {
    return lines.stream().skip(firstRow).anyMatch(line -> !CellText.isVacant(line.cell(column)));
  }

  /**
   * The rows as a tab-separated table under new headings.
   *
   * @param headings one for each column; an empty one leaves its column out
   * @param constants the headings of further columns, each with the cell that it has in every row
   */
  public String under(List<String> headings, Map<String, String> constants, int firstRow) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text, '\t');
    constants.keySet().forEach(csv::text);
    headings.stream().filter(heading -> !heading.isEmpty()).forEach(csv::text);
    csv.endRow();
    for (TableLine line : lines.subList(firstRow, lines.size())) {
      constants.values().forEach(csv::text);
      for (int column = 0; column < width; column++) {
        if (!headings.get(column).isEmpty()) {
          csv.text(line.cell(column));
        }
      }
      csv.endRow();
    }
    return text.toString();
  }
}
