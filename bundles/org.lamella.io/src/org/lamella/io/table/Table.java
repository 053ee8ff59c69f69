package org.lamella.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.lamella.io.internal.table.CellText;
import org.lamella.io.internal.table.LayerColumns;
import org.lamella.io.internal.table.RawTable;
import org.lamella.io.internal.table.TableFile;
import org.lamella.io.internal.table.TableParser;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * A table as people save or paste it, decoded: in any usual encoding, with any usual separator, a
 * title above the header, a row of units under it, empty rows and remarks. Its cells are text; read
 * numbers with {@code Measure.parse(cell, dimension, column.unit(), table.decimalMark())}.
 */
public final class Table {
  /**
   * One column.
   *
   * @param index from 0
   * @param name its heading without the unit; empty if it has none
   * @param unit from the heading or the row of units; may be empty
   */
  public record Column(int index, String name, String unit) {}

  /**
   * One row that is not empty.
   *
   * @param number from 1; the header, empty rows and remarks are not counted
   * @param line the line of the file, from 1
   * @param cells up to the last that is not empty, without stray spaces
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

  /** As {@link TableParser#decode} reads it. */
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

  /** Reads a file of text or a workbook; otherwise as {@link #parse}. */
  public static Table read(Path file, Predicate<String> isHeading, int rowLimit) {
    return read(file, isHeading, rowLimit, ReadOptions.DEFAULT);
  }

  /**
   * As {@link #read(Path, Predicate, int)}. Of several sheets, it takes the one that has two known
   * headings and is not a layer table.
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

  /** The table with the cells emptied that have such a row and the key of such a property. */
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
                || Words.same(column.name(), property.label());
        if (named && column.index() < cells.size()) {
          cells.set(column.index(), "");
        }
      }
      changed.set(place.row() - 1, new Row(row.number(), row.line(), cells));
    }
    return new Table(this, changed);
  }

  boolean listsLayers() {
    return columns.stream().anyMatch(column -> Words.same(column.name(), LayerColumns.KIND));
  }

  /**
   * Reads text.
   *
   * @param name what findings call it
   * @param isHeading whether a name, without its unit, is one that this kind of table knows. It
   *     tells the header from a title, and must not throw
   * @param rowLimit the most rows allowed
   * @throws InputException if it is empty or too large, or a row has more cells than the header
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

  /** What the table's numbers say about its decimal mark. */
  public DecimalMark decimalMark() {
    return decimalMark;
  }

  /** What the decoder had to assume. */
  public List<Finding> warnings() {
    return warnings;
  }

  /** The place of the header; it has no line if the table starts with numbers. */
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
