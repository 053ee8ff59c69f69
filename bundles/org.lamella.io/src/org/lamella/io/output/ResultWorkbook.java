package org.lamella.io.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lamella.core.Assumption;
import org.lamella.core.Result;
import org.lamella.io.internal.format.WorkbookWriter;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.Design;
import org.lamella.model.file.SafeFiles;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.solver.internal.text.Capitals;

/**
 * Results as an .xlsx file for people: a sheet for each table, with plain headings, numbers at full
 * precision in the chosen units, and text that stays text.
 *
 * @since 1.1
 */
public final class ResultWorkbook {
  private record Page(ResultTable head, Consumer<Consumer<List<Cell>>> rows) {}

  private final UnitSystem units;
  private final List<Page> pages = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private ResultWorkbook(UnitSystem units) {
    this.units = units;
  }

  /** A workbook with no sheets yet. */
  public static ResultWorkbook in(UnitSystem units) {
    return new ResultWorkbook(units);
  }

  /** A workbook with every table of a result, the design's inputs, and the warnings. */
  public static ResultWorkbook of(Design design, Result result, UnitSystem units) {
    ResultWorkbook workbook = in(units).add(ResultTables.headline(result));
    Stream.of(
            ResultTables.layers(result),
            result.budget().stages().size() > 1
                ? ResultTables.stages(result)
                : ResultTables.budget(result),
            ResultTables.loads(result),
            ResultTables.screens(result),
            ResultTables.faces(result),
            ResultTables.profile(result),
            ResultTables.bands(result),
            ResultTables.inputs(design))
        .filter(table -> !table.isEmpty())
        .forEach(workbook::add);
    List<String> sentences = new ArrayList<>();
    for (Assumption assumption : result.assumptions()) {
      sentences.add("What this result assumes: " + assumption.text(units));
    }
    sentences.addAll(ResultTables.trust(result));
    sentences.addAll(ResultTables.notes(result));
    return workbook.addNotes(sentences, result.warnings());
  }

  /**
   * Checks that a file name is that of an .xlsx workbook.
   *
   * @throws InputException if the name does not end in .xlsx
   */
  public static void requireName(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new InputException(
          Place.ofFile(file.toString()),
          "This is not the name of a workbook.",
          "End it with .xlsx.");
    }
  }

  /** Adds a sheet with the columns of the table that people are shown. */
  public ResultWorkbook add(ResultTable table) {
    ResultTable shown = table.isEmpty() ? table : table.compact();
    pages.add(new Page(shown, shown.rows()::forEach));
    return this;
  }

  /**
   * Adds a sheet whose rows are not kept.
   *
   * @param rows called while the file is written, to hand each row to the sink that it is given
   */
  public ResultWorkbook add(
      String title, List<Column> columns, Consumer<Consumer<List<Cell>>> rows) {
    pages.add(new Page(new ResultTable(title, columns, List.of()), rows));
    return this;
  }

  /** Adds sentences and warnings to the last sheet, which is for them alone. */
  public ResultWorkbook addNotes(List<String> sentences, List<Finding> warnings) {
    notes.addAll(sentences);
    warnings.forEach(warning -> notes.add((warning.isError() ? "Error: " : "Warning: ") + warning));
    return this;
  }

  /**
   * Writes the file atomically.
   *
   * @throws InputException if it cannot be written
   */
  public void write(Path file) {
    SafeFiles.write(
        file,
        out -> {
          try (WorkbookWriter writer = new WorkbookWriter(out)) {
            for (Page page : pages) {
              write(page, writer);
            }
            if (!notes.isEmpty() || pages.isEmpty()) {
              writer.sheet("Notes", List.of("Notes"));
              for (String note : notes) {
                writer.row(List.of(note));
              }
            }
            writer.finish();
          }
        });
  }

  /** Where each cell of a column has its own unit, the units get a column beside it. */
  private void write(Page page, WorkbookWriter writer) throws IOException {
    ResultTable head = page.head;
    List<String> headings = new ArrayList<>();
    BitSet mixed = new BitSet();
    for (int i = 0; i < head.columns().size(); i++) {
      Column column = head.columns().get(i);
      String key = column.key();
      headings.add(
          column.label().isEmpty() && !key.isEmpty()
              ? Capitals.capitalised(key)
              : head.heading(i, units));
      for (List<Cell> row : column.isNumeric() ? List.<List<Cell>>of() : head.rows()) {
        if (row.get(i).dimension() != null && !row.get(i).unit(units).symbol().isEmpty()) {
          mixed.set(i);
        }
      }
      if (mixed.get(i)) {
        headings.add("Unit");
      }
    }
    writer.sheet(head.title().split(", ")[0], headings);
    try {
      page.rows.accept(
          row -> {
            try {
              writer.row(cells(head.columns(), mixed, row));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private List<Object> cells(List<Column> columns, BitSet mixed, List<Cell> row) {
    List<Object> cells = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      Cell cell = row.get(i);
      Column column = columns.get(i);
      String symbol = "";
      if (cell.dimension() == null || !Double.isFinite(cell.si())) {
        cells.add(cell.format(units));
      } else if (column.isNumeric()) {
        cells.add(column.unit(units).fromSi(cell.si()));
      } else {
        symbol = cell.unit(units).symbol();
        double number = cell.unit(units).fromSi(cell.si());
        cells.add(mixed.get(i) || symbol.isEmpty() ? (Object) number : cell.format(units));
      }
      if (mixed.get(i)) {
        cells.add(symbol);
      }
    }
    return cells;
  }
}
