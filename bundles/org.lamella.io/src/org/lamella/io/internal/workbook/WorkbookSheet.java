package org.lamella.io.internal.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lamella.model.quantity.Numbers;

/** One sheet of a workbook, with each cell as the text that a table's reader takes. */
public final class WorkbookSheet {
  /**
   * A cell that is not empty.
   *
   * @param text a number has a decimal point, and the unit that its format shows
   * @param isNumber whether the workbook holds it as a number
   */
  public record Cell(String text, boolean isNumber) {
    /** A spreadsheet keeps this many digits; more are the noise of its arithmetic. */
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

    /** A formula with no saved value keeps its sign, so that no reader takes it for empty. */
    static Cell unsaved(String formula) {
      return text("=" + formula);
    }
  }

  /** Cells of one column that are merged, from the first row to the last; columns count from 0. */
  public record Merge(int column, int firstRow, int lastRow) {}

  private final String name;
  private final boolean hidden;
  private final NavigableMap<Integer, Cell[]> rows = new TreeMap<>();
  private final List<Merge> merges = new ArrayList<>();

  WorkbookSheet(String name, boolean hidden) {
    this.name = name;
    this.hidden = hidden;
  }

  /** The name on its tab. */
  public String name() {
    return name;
  }

  /** Whether it has no tab. */
  public boolean isHidden() {
    return hidden;
  }

  /** The rows that hold something, by their number from 1. An empty cell is null. */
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
