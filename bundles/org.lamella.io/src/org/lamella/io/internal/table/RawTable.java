package org.lamella.io.internal.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lamella.model.file.Loaded;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/** Cells in lines, from delimited text or from a sheet, before the header is known. */
public abstract sealed class RawTable permits RawTextTable, RawSheetTable {
  /** How many lines {@link #firstLines} gives at most. */
  static final int PREAMBLE_LINES = 500;

  private final Place place;
  private final List<Finding> warnings;

  RawTable(Place place, List<Finding> warnings) {
    this.place = place;
    this.warnings = warnings;
  }

  /** The grid of text, with what was assumed in decoding it. */
  public static RawTable of(Loaded<String> text, Place place) {
    return new RawTextTable(text.content(), place, text.warnings());
  }

  /** The file, and the sheet in it. */
  public Place place() {
    return place;
  }

  /** What was assumed in reading it. */
  public List<Finding> warnings() {
    return warnings;
  }

  /** Its first lines as text, empty ones included. */
  public abstract List<String> firstLines();

  /** The grid without the lines above this one, from 1. The others keep their numbers. */
  public abstract RawTable from(int line);

  abstract TableLayout layout(Predicate<String> known);

  /** Gives each line that is not blank, and then null. */
  abstract Supplier<TableLine> lines(TableLayout layout);

  /** Whether the cell was typed as text, and so can show the writer's decimal mark. */
  abstract boolean isText(int line, int column);

  /** Whether a stray separator can move cells into the wrong column. */
  abstract boolean canShiftColumns();
}
