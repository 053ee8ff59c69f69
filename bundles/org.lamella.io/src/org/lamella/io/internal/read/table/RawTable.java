package org.lamella.io.internal.read.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lamella.model.file.Loaded;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/** Lines of cells from delimited text or from a sheet, before the header has been located. */
public abstract sealed class RawTable permits RawTextTable, RawSheetTable {
  /** The most lines that {@link #firstLines} returns. */
  static final int PREAMBLE_LINES = 500;

  private final Place place;
  private final List<Finding> warnings;

  RawTable(Place place, List<Finding> warnings) {
    this.place = place;
    this.warnings = warnings;
  }

  /** Wraps delimited text, together with any warnings about its encoding. */
  public static RawTable of(Loaded<String> text, Place place) {
    return new RawTextTable(text.content(), place, text.warnings());
  }

  /** The location for messages: the file, and the sheet if there is one. */
  public Place place() {
    return place;
  }

  /** Warnings about what had to be assumed, such as the encoding. */
  public List<Finding> warnings() {
    return warnings;
  }

  /** The first lines as text, including blank ones, in which to look for an instrument's labels. */
  public abstract List<String> firstLines();

  /**
   * Drops the lines above the given one, counted from 1. The remaining lines keep their numbers.
   */
  public abstract RawTable from(int line);

  abstract TableLayout layout(Predicate<String> known);

  /** Supplies each line that is not blank, and then null. */
  abstract Supplier<TableLine> lines(TableLayout layout);

  /**
   * Whether the cell is stored as text. Only such a cell shows which decimal mark its author uses.
   */
  abstract boolean isText(int line, int column);

  /** Whether a stray delimiter can push cells into the wrong column, as it can in text. */
  abstract boolean canShiftColumns();
}
