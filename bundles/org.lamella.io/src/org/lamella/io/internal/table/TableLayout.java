package org.lamella.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * How a table is laid out, as its first lines show.
 *
 * @param delimiter what parts its cells
 * @param firstLine the line of its header, or of its first row if it has none
 * @param hasHeader whether that line is a header
 */
record TableLayout(char delimiter, int firstLine, boolean hasHeader) {
  /** A comma comes late, since it also marks decimals. */
  private static final String DELIMITERS = "\t;|," + LineSplitter.SPACES;

  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_CHARACTERS = 200_000;
  private static final int SAMPLE_CELLS = 200;

  /**
   * The header is the line with the most known headings. Failing two of them, it is the text above
   * the first line of numbers.
   */
  static TableLayout of(String text, Predicate<String> known) {
    String start = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
    Header best = Header.NONE;
    Map<Character, List<TableLine>> samples = new LinkedHashMap<>();
    for (char delimiter : candidates(start).toCharArray()) {
      if (best.certain || delimiter == LineSplitter.SPACES && best != Header.NONE) {
        break;
      }
      samples.put(delimiter, sample(new LineSplitter(start, delimiter, Place.NOWHERE)));
      Header found = header(delimiter, samples.get(delimiter), known);
      best = found.headings > best.headings ? found : best;
    }
    return best != Header.NONE ? best.layout : byNumbers(samples);
  }

  /** The same for lines whose cells are parted already. */
  static TableLayout of(Supplier<TableLine> lines, Predicate<String> known) {
    List<TableLine> sample = sample(lines);
    Header found = header('\t', sample, known);
    return found != Header.NONE ? found.layout : byNumbers(Map.of('\t', sample));
  }

  /** A line with so many known headings; certain if it has only those, and numbers follow. */
  private record Header(TableLayout layout, int headings, boolean certain) {
    static final Header NONE = new Header(null, 1, false);
  }

  private static Header header(char delimiter, List<TableLine> sample, Predicate<String> known) {
    Header best = Header.NONE;
    boolean inRows = false;
    for (int i = 0; i < sample.size() && !best.certain; i++) {
      TableLine line = sample.get(i);
      // Any title is words between spaces; a header has as many as the rows have cells.
      boolean prose =
          delimiter == LineSplitter.SPACES && line.width() != sample.get(sample.size() / 2).width();
      int headings =
          !prose && line.cells().size() >= Math.max(2, best.headings) ? headings(line, known) : 0;
      boolean aboveNumbers = i + 1 < sample.size() && sample.get(i + 1).numbers() > 0;
      // A title may name as many quantities as the header under it.
      boolean nearer =
          headings == best.headings
              && best != Header.NONE
              && !inRows
              && line.numbers() == 0
              && !(UnitsRow.is(line) && sample.get(i - 1).number() == best.layout.firstLine);
      if (headings > best.headings || nearer) {
        boolean certain = headings > 2 && headings == line.filled() && aboveNumbers;
        best = new Header(new TableLayout(delimiter, line.number(), true), headings, certain);
        inRows = false;
      }
      inRows |= line.numbers() > 1 || CellText.looksNumeric(line.cell(0));
    }
    return best;
  }

  private static String candidates(String text) {
    int at = text.startsWith("\"") ? 1 : 0;
    if (text.regionMatches(true, at, "sep=", 0, 4) && text.length() > at + 4) {
      char declared = text.charAt(at + 4);
      if ("\"\r\n".indexOf(declared) < 0) {
        return String.valueOf(declared);
      }
    }
    StringBuilder present = new StringBuilder();
    for (char delimiter : DELIMITERS.toCharArray()) {
      if (text.indexOf(delimiter) >= 0) {
        present.append(delimiter);
      }
    }
    return present.toString();
  }

  private static List<TableLine> sample(Supplier<TableLine> lines) {
    List<TableLine> sample = new ArrayList<>();
    try {
      for (TableLine line = lines.get(); line != null; line = lines.get()) {
        if (sample.size() == SAMPLE_LINES) {
          break;
        }
        sample.add(line);
      }
      return sample;
    } catch (InputException openQuotation) {
      // The full reading reports it, if this delimiter is the right one.
      return sample;
    }
  }

  private static int headings(TableLine line, Predicate<String> known) {
    int count = 0;
    for (int i = 0; i < Math.min(line.cells().size(), SAMPLE_CELLS); i++) {
      String cell = line.cell(i);
      boolean number = CellText.looksNumeric(cell) && !hasDotBeforeLetter(cell);
      if (!cell.isEmpty() && !number && known.test(HeadingParser.parse(i, cell, known).name())) {
        count++;
      }
    }
    return count;
  }

  /** As in {@code 2.thickness}. */
  private static boolean hasDotBeforeLetter(String cell) {
    String rest = cell.substring(cell.indexOf('.') + 1).strip();
    return cell.contains(".") && !rest.isEmpty() && Character.isLetter(rest.charAt(0));
  }

  private static TableLayout byNumbers(Map<Character, List<TableLine>> samples) {
    TableLayout best = new TableLayout(',', 1, true);
    int mostRows = -1;
    for (Map.Entry<Character, List<TableLine>> entry : samples.entrySet()) {
      List<TableLine> sample = entry.getValue();
      int rows = 0;
      int first = -1;
      for (int i = 0; i < sample.size(); i++) {
        if (isNumbers(sample.get(i))) {
          rows++;
          first = first < 0 ? i : first;
        }
      }
      if (rows > mostRows && (entry.getKey() != LineSplitter.SPACES || mostRows <= 0 && rows > 0)) {
        mostRows = rows;
        best = above(entry.getKey(), sample, first);
      }
    }
    return best;
  }

  /** One number is enough, so that a first row with a bad cell is not taken for a title. */
  private static boolean isNumbers(TableLine line) {
    int numbers = 0;
    for (String cell : line.cells()) {
      numbers += CellText.looksNumeric(cell) && !hasDotBeforeLetter(cell) ? 1 : 0;
    }
    return numbers > 1
        || line.width() > 1
            && numbers == 1
            && CellText.looksNumeric(line.cell(0))
            && (line.filled() == 1 || line.cell(1).startsWith("#"));
  }

  private static boolean isFaultyRow(TableLine line) {
    return line.filled() > 1
        && (line.numbers() > 0 || line.cell(0).startsWith("#") && !CellText.isRemark(line.cell(0)));
  }

  private static TableLayout above(char delimiter, List<TableLine> sample, int firstNumbers) {
    int header = firstNumbers < 0 ? 0 : firstNumbers - 1;
    // A bad first row must be reported, so the header is sought above any line with a number.
    while (header > 0 && isFaultyRow(sample.get(header))) {
      header--;
    }
    if (header > 0 && sample.get(header - 1).filled() > 1 && UnitsRow.is(sample.get(header))) {
      header--;
    }
    if (sample.isEmpty()) {
      return new TableLayout(delimiter, 1, true);
    }
    if (firstNumbers > 0 && header == 0 && sample.get(0).cell(0).matches("[-+]?[\\d.,]+")) {
      return new TableLayout(delimiter, sample.get(0).number(), false);
    }
    return firstNumbers >= 0 && (header < 0 || sample.get(header).filled() < 2)
        ? new TableLayout(delimiter, sample.get(header + 1).number(), false)
        : new TableLayout(delimiter, sample.get(header).number(), true);
  }
}
