package org.lamella.io.internal.read.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/** The cells of delimited text, such as CSV. */
final class RawTextTable extends RawTable {
  private final String text;

  RawTextTable(String raw, Place place, List<Finding> warnings) {
    super(place, warnings);
    int start = 0;
    while (raw.startsWith("\ufeff", start)) {
      start++;
    }
    text = raw.substring(start);
  }

  @Override
  public List<String> firstLines() {
    return text.lines().limit(PREAMBLE_LINES).toList();
  }

  @Override
  public RawTable from(int line) {
    int at = 0;
    for (int number = 1; number < line && at < text.length(); at++) {
      char c = text.charAt(at);
      number += c == '\n' || c == '\r' && !text.startsWith("\n", at + 1) ? 1 : 0;
    }
    return new RawTextTable("\n".repeat(line - 1) + text.substring(at), place(), warnings());
  }

  @Override
  TableLayout layout(Predicate<String> known) {
    return TableLayout.of(text, known);
  }

  @Override
  Supplier<TableLine> lines(TableLayout layout) {
    return new LineSplitter(text, layout.delimiter(), place());
  }

  @Override
  boolean isText(int line, int column) {
    return true;
  }

  @Override
  boolean canShiftColumns() {
    return true;
  }
}
