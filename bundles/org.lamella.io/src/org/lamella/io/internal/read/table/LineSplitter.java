package org.lamella.io.internal.read.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Splits text into records with Commons CSV, one at a time and in bounded memory. */
final class LineSplitter implements Supplier<TableLine> {
  /** The delimiter that means that cells are separated by one or more spaces. */
  static final char SPACES = ' ';

  private static final int LONGEST_RECORD = 1_000_000;

  /** Counts blank lines too, and allows for one after every point of the longest curve. */
  private static final int MAX_LINES = 3_000_000;

  private final Place place;
  private final Source source;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;

  LineSplitter(String text, char delimiter, Place place) {
    this.place = place;
    source = new Source(delimiter == SPACES ? spacesToTabs(text) : text);
    try {
      parser =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(delimiter == SPACES ? '\t' : delimiter)
              .setIgnoreSurroundingSpaces(true)
              .setTrailingData(true)
              .get()
              .parse(source);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records = parser.iterator();
  }

  /** Returns the next record that is not blank, or null at the end of the text. */
  @Override
  public TableLine get() {
    while (true) {
      int number = (int) parser.getCurrentLineNumber() + 1;
      if (number > MAX_LINES) {
        throw new InputException(
            place, "The table has more than the limit of 3,000,000 lines.", "");
      }
      source.charactersLeft = LONGEST_RECORD;
      String[] cells;
      try {
        if (!records.hasNext()) {
          return null;
        }
        cells = records.next().values();
      } catch (UncheckedIOException e) {
        throw source.charactersLeft < 0
            ? new InputException(
                place.withLine(number),
                "The row is longer than the limit of 1,000,000 characters.",
                "Look for a quotation mark that is not closed.")
            : new InputException(
                place.withLine(number), "A quotation mark is never closed.", "Close or delete it.");
      }
      int used = 0;
      for (int i = 0; i < cells.length; i++) {
        cells[i] = CellText.cleaned(cells[i]);
        used = cells[i].isEmpty() ? used : i + 1;
      }
      if (used > 0) {
        return new TableLine(number, List.of(Arrays.copyOf(cells, used)), cells.length);
      }
    }
  }

  /**
   * Turns the spaces that separate cells into tabs. Spaces inside or before a bracket, before % and
   * after # do not separate cells, so that {@code k [W/(m K)]} stays one heading.
   */
  private static String spacesToTabs(String text) {
    StringBuilder tabbed = new StringBuilder(text.length());
    int depth = 0;
    boolean afterSpace = false;
    char last = '\n';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ' ' || c == '\t') {
        afterSpace = true;
        continue;
      }
      boolean opens = c == '[' || c == '(';
      boolean ends = c == '\n' || c == '\r';
      if (afterSpace && !ends && last != '\n' && last != '\r') {
        tabbed.append(depth > 0 || opens || c == '%' || last == '#' ? ' ' : '\t');
      }
      depth = ends ? 0 : depth + (opens ? 1 : c == ']' || c == ')' ? -1 : 0);
      afterSpace = false;
      last = c;
      tabbed.append(c);
    }
    return tabbed.toString();
  }

  /**
   * A reader that fails when one record grows too long, as it does after an unclosed quotation
   * mark.
   */
  private static final class Source extends StringReader {
    private int charactersLeft = LONGEST_RECORD;

    Source(String text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (charactersLeft < 0) {
        throw new IOException("record too long");
      }
      int count = super.read(buffer, offset, length);
      charactersLeft -= Math.max(0, count);
      return count;
    }
  }
}
