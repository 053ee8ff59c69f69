package org.lamella.io.internal.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes an .xlsx workbook row by row with fastexcel. Text is stored in text cells, so it is never
 * run as a formula.
 */
public final class WorkbookWriter implements AutoCloseable {
  private static final int LONGEST_NAME = 31;
  private static final int LONGEST_TEXT = 32_767;
  private static final int WIDEST_COLUMN = 60;
  private static final int NUMBER_WIDTH = 11;
  private static final int ROWS_IN_MEMORY = 2000;

  private final OutputStream out;
  private final Path draft;
  private final OutputStream toDraft;
  private final Workbook workbook;
  private final List<String> usedRanges = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final List<Integer> widths = new ArrayList<>();
  private Worksheet sheet;
  private String title;
  private List<String> headings;
  private int row;

  /** A writer to the stream, which stays open. */
  public WorkbookWriter(OutputStream out) throws IOException {
    this.out = out;
    draft = Files.createTempFile("lamella", ".xlsx");
    toDraft = new BufferedOutputStream(Files.newOutputStream(draft));
    workbook = new Workbook(toDraft, "Lamella", null);
    workbook.setCompressionLevel(Deflater.BEST_SPEED);
  }

  /** Starts a sheet with a header row. The title is adapted to Excel's rules for sheet names. */
  public void sheet(String newTitle, List<String> newHeadings) throws IOException {
    endSheet();
    title = newTitle;
    headings = newHeadings;
    sheet = workbook.newWorksheet(tabName(title));
    sheet.freezePane(0, 1);
    row = 0;
    widths.clear();
    row(headings);
    for (int column = 0; column < headings.size(); column++) {
      sheet.style(0, column).bold().set();
    }
  }

  /**
   * Adds a row of strings and finite doubles. When a sheet is full, the rows continue in a new one.
   */
  public void row(List<?> cells) throws IOException {
    if (row == Worksheet.MAX_ROWS) {
      sheet(title, headings);
    }
    for (int column = 0; column < cells.size(); column++) {
      int width = NUMBER_WIDTH;
      if (cells.get(column) instanceof Double number) {
        sheet.value(row, column, number);
      } else if (cells.get(column) instanceof String text && !text.isEmpty()) {
        sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        width = Math.max(width, Math.min(text.length(), WIDEST_COLUMN));
      }
      if (column == widths.size()) {
        widths.add(0);
      }
      if (width > widths.get(column)) {
        widths.set(column, width);
        sheet.width(column, width + 2);
      }
    }
    if (++row % ROWS_IN_MEMORY == 0) {
      sheet.flush();
    }
  }

  /** Ends the workbook, which must have a sheet. */
  public void finish() throws IOException {
    endSheet();
    workbook.finish();
    toDraft.close();
    WorkbookMetadata.copyWithMetadata(draft, usedRanges, out);
  }

  /** Deletes the temporary file in which the workbook was assembled. */
  @Override
  public void close() throws IOException {
    try {
      toDraft.close();
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void endSheet() throws IOException {
    if (sheet != null) {
      usedRanges.add(sheet.range(0, 0, row - 1, Math.max(0, widths.size() - 1)).toString());
      sheet.finish();
    }
  }

  private String tabName(String wish) {
    String stem = wish.replaceAll("[\\[\\]:*?/\\\\'\\p{Cntrl}]", " ").strip();
    for (int copy = 1; ; copy++) {
      String suffix = copy == 1 && !stem.isEmpty() ? "" : " " + copy;
      String name =
          (stem.substring(0, Math.min(stem.length(), LONGEST_NAME - suffix.length())) + suffix)
              .strip();
      if (names.add(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
  }
}
