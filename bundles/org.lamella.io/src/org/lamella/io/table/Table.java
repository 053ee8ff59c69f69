package org.lamella.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.lamella.io.internal.read.table.CellText;
import org.lamella.io.internal.read.table.OtherHeadings;
import org.lamella.io.internal.read.table.RawTable;
import org.lamella.io.internal.read.table.TableFile;
import org.lamella.io.internal.read.table.TableParser;
import org.lamella.model.file.Loaded;
import org.lamella.model.internal.words.Synonyms;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * A table read from a file or the clipboard. It may use any common encoding and delimiter, and may
 * have a title, a row of units, blank rows and comments. The cells are text. To read a number, use
 * {@code Measure.parse(cell, dimension, column.unit(), table.decimalMark())}.
 */
public final class Table {
  /**
   * One column.
   *
   * @param index the position, counted from 0
   * @param name the heading without its unit; empty if the column has no heading
   * @param unit the unit from the heading or the row of units; may be empty
   */
  public record Column(int index, String name, String unit) {}

  /**
   * One row that is not empty.
   *
   * @param number the position, counted from 1 without the header, blank rows and comments
   * @param line the line of the file, counted from 1
   * @param cells the trimmed cells, without trailing empty ones
   */
  public record Row(int number, int line, List<String> cells) {
    /** The cell in the column; may be empty. */
    public String cell(Column column) {
      return column.index() < cells.size() ? cells.get(column.index()) : "";
    }

    /** Whether the cell in the column is empty, a dash or {@code n/a}. */
    public boolean isVacant(Column column) {
      return CellText.isVacant(cell(column));
    }
  }

  private final Place header;
  private final List<Column> columns;
  private final List<Row> rows;
  private final DecimalMark decimalMark;
  private final List<Finding> warnings;

  /** Parses the raw cells with {@link TableParser}. */
  Table(RawTable raw, Predicate<String> isHeading, int rowLimit, boolean isCurve) {
    TableParser decoder = new TableParser(raw, isHeading, rowLimit);
    warnings = decoder.decode(isCurve);
    header = raw.place().withLine(decoder.headerLine());
    columns = List.copyOf(decoder.columns());
    rows = Collections.unmodifiableList(decoder.rows());
    decimalMark = decoder.decimalMark();
  }

  private Table(Table other, List<Row> rows) {
    header = other.header;
    columns = other.columns;
    this.rows = Collections.unmodifiableList(rows);
    decimalMark = other.decimalMark;
    warnings = other.warnings;
  }

  /** Reads a text file or a workbook. See {@link #parse} for the arguments. */
  public static Table read(Path file, Predicate<String> isHeading, int rowLimit) {
    return read(file, isHeading, rowLimit, ReadOptions.DEFAULT);
  }

  /**
   * Like {@link #read(Path, Predicate, int)}, with options. In a workbook with several sheets, it
   * takes the sheet that has at least two recognised headings and is not a layer table.
   *
   * @since 1.1
   */
  public static Table read(
      Path file, Predicate<String> isHeading, int rowLimit, ReadOptions options) {
    return new TableFile(file, options.charset())
        .table(
            "such a table",
            raw -> new Table(raw, isHeading, rowLimit, false),
            table ->
                !table.listsLayers()
                    && table.columns.stream()
                            .filter(column -> isHeading.test(column.name()))
                            .count()
                        > 1);
  }

  /**
   * A copy with some cells emptied. Each place gives a row number, and a property's key as its
   * field.
   */
  Table without(List<Place> places) {
    List<Row> changed = new ArrayList<>(rows);
    for (Place place : places) {
      Property property = Property.byKey(place.field()).orElse(null);
      if (property == null || place.row() < 1 || place.row() > rows.size()) {
        continue;
      }
      Row row = changed.get(place.row() - 1);
      List<String> cells = new ArrayList<>(row.cells());
      for (Column column : columns) {
        boolean named =
            Words.same(column.name(), property.key())
                || Words.same(column.name(), property.label())
                || Synonyms.HEADING.meanings(column.name()).equals(List.of(property.key()));
        if (named && column.index() < cells.size()) {
          cells.set(column.index(), "");
        }
      }
      changed.set(place.row() - 1, new Row(row.number(), row.line(), cells));
    }
    return new Table(this, changed);
  }

  boolean listsLayers() {
    return OtherHeadings.kindColumn(this) != null;
  }

  /**
   * Reads a table from text.
   *
   * @param name the name of the table in messages
   * @param isHeading whether a name, without its unit, is a valid heading for this kind of table.
   *     It is used to tell the header from a title, and must not throw
   * @param rowLimit the largest number of rows allowed
   * @throws InputException if the table is empty or too large, or a row has more cells than the
   *     header
   */
  public static Table parse(String text, String name, Predicate<String> isHeading, int rowLimit) {
    return new Table(
        RawTable.of(new Loaded<>(text, List.of()), Place.ofFile(name)), isHeading, rowLimit, false);
  }

  /** The columns, from left to right. Two may have the same name. */
  public List<Column> columns() {
    return columns;
  }

  /** The rows. */
  public List<Row> rows() {
    return rows;
  }

  /** The decimal mark that the table's numbers use, which may be unknown. */
  public DecimalMark decimalMark() {
    return decimalMark;
  }

  /** Warnings about what had to be assumed or ignored in reading the table. */
  public List<Finding> warnings() {
    return warnings;
  }

  /** The location of the header, for messages. It has no line number if the table has no header. */
  public Place place() {
    return header;
  }

  /** The place of a heading. */
  public Place place(Column column) {
    String name = column.name();
    return header.withField(
        name.isEmpty() || name.length() > 60 ? "column " + (column.index() + 1) : name);
  }

  /** The place of a row. */
  public Place place(Row row) {
    return header.withLine(row.line()).withRow(row.number());
  }

  /** The place of a cell. */
  public Place place(Row row, Column column) {
    return place(row).within(place(column));
  }
}
