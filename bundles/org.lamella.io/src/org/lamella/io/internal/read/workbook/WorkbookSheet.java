package org.lamella.io.internal.read.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lamella.model.quantity.Numbers;

/** One sheet of a workbook, with its cells converted to text for the table parser. */
public final class WorkbookSheet {
  /**
   * A cell that is not empty.
   *
   * @param text the content; a number has a decimal point, followed by any unit that its format
   *     shows
   * @param isNumber whether the workbook stores it as a number
   */
  public record Cell(String text, boolean isNumber) {
    /** Spreadsheets keep 15 significant digits, and any further digits are rounding error. */
    private static final int DIGITS = 15;

    static Cell text(String text) {
      return new Cell(text, false);
    }

    static Cell number(double value, String unit) {
      return new Cell(Numbers.brief(value, DIGITS) + (unit.isEmpty() ? "" : " " + unit), true);
    }

    /**
     * A number that its format divides by a factor for display. A unit in the format belongs to the
     * displayed number. Without a unit, or with K or M for thousands or millions, the stored number
     * is used.
     */
    static Cell scaled(double stored, double displayFactor, String unit) {
      boolean showsUnit = displayFactor == 1 || !unit.matches("[kKM]?");
      return showsUnit ? number(stored / displayFactor, unit) : number(stored, "");
    }

    /**
     * A formula with no saved result. It keeps its "=", so that it is reported and not taken as
     * empty.
     */
    static Cell unsaved(String formula) {
      return text("=" + formula);
    }
  }

  /** A vertical run of merged cells. Rows are counted from 1 and columns from 0. */
  public record Merge(int column, int firstRow, int lastRow) {}

  private final String name;
  private final boolean hidden;
  private final NavigableMap<Integer, Cell[]> rows = new TreeMap<>();
  private final List<Merge> merges = new ArrayList<>();

  WorkbookSheet(String name, boolean hidden) {
    this.name = name;
    this.hidden = hidden;
  }

  /** The name on the sheet's tab. */
  public String name() {
    return name;
  }

  /** Whether the sheet is hidden. */
  public boolean isHidden() {
    return hidden;
  }

  /** The rows that are not empty, by row number from 1. An empty cell is null. */
  public NavigableMap<Integer, Cell[]> rows() {
    return Collections.unmodifiableNavigableMap(rows);
  }

  /** The cells that span several rows. */
  public List<Merge> merges() {
    return Collections.unmodifiableList(merges);
  }

  void add(int number, List<Cell> cells, WorkbookLimits limits) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1) == null) {
      width--;
    }
    if (width > 0) {
      limits.countCells(width);
      rows.put(number, cells.subList(0, width).toArray(new Cell[0]));
    }
  }

  void merge(int column, int firstRow, int lastRow, WorkbookLimits limits) {
    if (lastRow > firstRow) {
      limits.countCells(lastRow - (long) firstRow);
      merges.add(new Merge(column, firstRow, lastRow));
    }
  }
}
