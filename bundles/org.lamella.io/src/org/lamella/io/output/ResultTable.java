package org.lamella.io.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lamella.io.internal.present.result.TextTables;
import org.lamella.model.internal.value.UnitPrefixes;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.internal.text.Decimals;

/**
 * Results laid out for people, once for the text output, CSV, the report and the editor. The cells
 * keep their SI values; {@link #heading} and {@link #text} give what to show. Immutable.
 *
 * @param title what it shows, in a few words
 * @param columns from left to right
 * @param rows each with one cell for each column
 */
public record ResultTable(String title, List<Column> columns, List<List<Cell>> rows) {
  /**
   * One column.
   *
   * @param key its name in CSV
   * @param label its name for people
   * @param dimension what all its numbers measure; null for text, or if each cell shows its unit
   * @param detail whether only CSV has it; see {@link ResultTable#compact}
   * @param ownUnit the unit to show its numbers in, whatever the system; null for the usual one;
   *     since 1.1
   */
  public record Column(
      String key, String label, Dimension dimension, boolean detail, Unit ownUnit) {
    /** A column in the usual unit of its dimension. */
    public Column(String key, String label, Dimension dimension, boolean detail) {
      this(key, label, dimension, detail, null);
    }

    /**
     * This column in the given unit, such as the one that its values were typed in.
     *
     * @since 1.1
     */
    public Column in(Unit unit) {
      return new Column(key, label, dimension, detail, unit);
    }

    /**
     * The unit that the numbers of a numeric column are shown in.
     *
     * @since 1.1
     */
    public Unit unit(UnitSystem units) {
      return ownUnit == null ? dimension.unit(units) : ownUnit;
    }

    /** A column of text, or of numbers that show their own units. */
    public static Column text(String key, String label) {
      return new Column(key, label, null, false);
    }

    /** A column of numbers, with the unit in its heading. */
    public static Column of(String key, String label, Dimension dimension) {
      return new Column(key, label, dimension, false);
    }

    /** This column, for CSV only. */
    public Column asDetail() {
      return new Column(key, label, dimension, true, ownUnit);
    }

    /** Whether it holds numbers of one unit, and so is aligned to the right. */
    public boolean isNumeric() {
      return dimension != null;
    }
  }

  /**
   * One cell.
   *
   * @param text the words of a cell that holds no number; else empty
   * @param si the number in SI; NaN for text, or if it is undefined
   * @param dimension what the number measures; null for text
   * @param digits how many significant digits to show; if negative, how many decimals
   * @param ownUnit the unit to show it in, unless its column has one; null for the usual one; since
   *     1.1
   * @param csvText what CSV has in place of the text, as programs rely on it; since 1.1
   */
  public record Cell(
      String text, double si, Dimension dimension, int digits, Unit ownUnit, String csvText) {
    /** A cell with nothing in it. */
    public static final Cell EMPTY = text("");

    /** A cell in the usual unit of its dimension. */
    public Cell(String text, double si, Dimension dimension, int digits) {
      this(text, si, dimension, digits, null, text);
    }

    /**
     * This cell in the given unit, for a column whose cells show their own.
     *
     * @since 1.1
     */
    public Cell in(Unit unit) {
      return new Cell(text, si, dimension, digits, unit, csvText);
    }

    /**
     * The unit of its number, where it does not stand in a numeric column.
     *
     * @since 1.1
     */
    public Unit unit(UnitSystem units) {
      return ownUnit == null ? dimension.unit(units) : ownUnit;
    }

    /** A cell of text. */
    public static Cell text(String text) {
      return new Cell(text, Double.NaN, null, 0);
    }

    /** A number with the given count of significant digits. NaN is shown as {@code undefined}. */
    public static Cell of(double si, Dimension dimension, int digits) {
      return new Cell("", si, dimension, digits);
    }

    /** As {@link #of}, but empty for NaN, which here means that it does not apply. */
    public static Cell ifKnown(double si, Dimension dimension, int digits) {
      return Double.isNaN(si) ? EMPTY : of(si, dimension, digits);
    }

    /** A whole number. */
    public static Cell count(long count) {
      return of(count, Dimension.COUNT, 0);
    }

    /** A fraction in per cent, to one decimal; empty unless it is finite. */
    public static Cell share(double fraction) {
      return Double.isFinite(fraction) ? of(fraction, Dimension.PERCENTAGE, -1) : EMPTY;
    }

    /** Whether it shows nothing. */
    public boolean isEmpty() {
      return dimension == null && text.isEmpty();
    }

    /** The words, or the number with its unit and the SI prefix that suits it. */
    public String format(UnitSystem units) {
      if (dimension == null || !Double.isFinite(si)) {
        return bare(units);
      }
      // A fixed number of decimals was chosen for the usual unit, so such a cell gets no prefix.
      Cell shown =
          ownUnit == null && digits > 0 ? in(UnitPrefixes.unit(dimension, si, units)) : this;
      String symbol = shown.unit(units).symbol();
      return symbol.isEmpty() ? bare(units) : shown.bare(units).concat(" ").concat(symbol);
    }

    private String bare(UnitSystem units) {
      if (dimension == null) {
        return text;
      }
      double number = unit(units).fromSi(si);
      if (Double.isInfinite(number)) {
        return number > 0 ? "infinite" : "-infinite";
      }
      if (digits > 0 || !(Math.abs(number) < 1e9)) {
        return Numbers.rounded(number, digits > 0 ? digits : 3);
      }
      return Decimals.fixed(number, -digits);
    }
  }

  /** Copies the lists. */
  public ResultTable {
    columns = List.copyOf(columns);
    List<List<Cell>> copies = new ArrayList<>(rows.size());
    for (List<Cell> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException("A row of " + title + " has " + row.size() + " cells.");
      }
      copies.add(List.copyOf(row));
    }
    rows = Collections.unmodifiableList(copies);
  }

  /** Whether it has no rows, and so is not worth showing. */
  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** The unit of a column, from 0; empty if it has none. */
  public String unit(int column, UnitSystem units) {
    return columns.get(column).isNumeric() ? columns.get(column).unit(units).symbol() : "";
  }

  /** The label of a column with its unit, such as {@code Thickness [mm]}. */
  public String heading(int column, UnitSystem units) {
    String unit = unit(column, units);
    return columns.get(column).label() + (unit.isEmpty() ? "" : " [" + unit + "]");
  }

  /** What a cell shows; both are counted from 0. */
  public String text(int row, int column, UnitSystem units) {
    Cell cell = rows.get(row).get(column);
    Column above = columns.get(column);
    return above.isNumeric() ? cell.in(above.ownUnit()).bare(units) : cell.format(units);
  }

  /** The first rows of the table, under a new title. */
  public ResultTable head(String newTitle, int count) {
    return new ResultTable(newTitle, columns, rows.subList(0, count));
  }

  /** The table to show to people: without detail columns, and without those that are empty. */
  public ResultTable compact() {
    List<Column> shown = new ArrayList<>();
    List<List<Cell>> cells = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      cells.add(new ArrayList<>());
    }
    for (int column = 0; column < columns.size(); column++) {
      if (!columns.get(column).detail() && isUsed(column)) {
        shown.add(columns.get(column));
        for (int row = 0; row < rows.size(); row++) {
          cells.get(row).add(rows.get(row).get(column));
        }
      }
    }
    return new ResultTable(title, shown, cells);
  }

  /** Plain text in aligned columns under the title, each line ended by a line feed. */
  public String toText(UnitSystem units) {
    return TextTables.write(this, units);
  }

  /** CSV in SI at full precision, with a header such as {@code thickness [m]}. */
  public String toCsv() {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    writeHeadings(csv);
    csv.endRow();
    for (int row = 0; row < rows.size(); row++) {
      writeRow(row, csv);
      csv.endRow();
    }
    return text.toString();
  }

  /**
   * CSV for people: the {@link #compact} table under its plain headings, in the units shown. Unlike
   * those of {@link #toCsv()}, its columns may change from release to release.
   *
   * @since 1.1
   */
  public String toCsv(UnitSystem units) {
    ResultTable shown = isEmpty() ? this : compact();
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    for (int column = 0; column < shown.columns.size(); column++) {
      csv.text(shown.heading(column, units));
    }
    csv.endRow();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < shown.columns.size(); column++) {
        Column above = shown.columns.get(column);
        Cell cell = shown.rows.get(row).get(column);
        if (above.isNumeric() && cell.dimension() != null) {
          csv.number(cell.si(), above.unit(units));
        } else {
          csv.text(shown.text(row, column, units));
        }
      }
      csv.endRow();
    }
    return text.toString();
  }

  /** Adds the headings to the writer's current row. */
  public void writeHeadings(CsvWriter csv) {
    for (Column column : columns) {
      csv.heading(column.key(), column.isNumeric() ? column.dimension() : Dimension.NUMBER);
    }
  }

  /** Adds one row, from 0, to the writer's current row. */
  public void writeRow(int row, CsvWriter csv) {
    for (int column = 0; column < columns.size(); column++) {
      Cell cell = rows.get(row).get(column);
      if (cell.dimension() == null) {
        csv.text(cell.csvText());
      } else if (columns.get(column).isNumeric()
          || !cell.dimension().needsUnit()
          || !Double.isFinite(cell.si())) {
        csv.number(cell.si());
      } else {
        csv.text(
            Numbers.exact(cell.si())
                + " "
                + CsvWriter.plainUnit(cell.dimension().baseUnit().symbol()));
      }
    }
  }

  private boolean isUsed(int column) {
    for (List<Cell> row : rows) {
      if (!row.get(column).isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
