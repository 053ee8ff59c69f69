package org.lamella.io.internal.read.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * The delimiter of a table and the position of its header, detected from its first lines.
 *
 * @param delimiter the character that separates cells
 * @param firstLine the line of the header, or of the first row if there is no header
 * @param hasHeader whether that line is a header
 */
record TableLayout(char delimiter, int firstLine, boolean hasHeader) {
  /** In order of preference. The comma comes late because it can also be a decimal mark. */
  private static final String DELIMITERS = "\t;|," + LineSplitter.SPACES;

  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_CHARACTERS = 200_000;
  private static final int SAMPLE_CELLS = 200;

  /**
   * Detects the layout of text. The header is the line with the most recognised headings. If no
   * line has at least two, the header is the text directly above the first line of numbers.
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

  /** Detects the layout of lines that are already split into cells. */
  static TableLayout of(Supplier<TableLine> lines, Predicate<String> known) {
    List<TableLine> sample = sample(lines);
    Header found = header('\t', sample, known);
    return found != Header.NONE ? found.layout : byNumbers(Map.of('\t', sample));
  }

  /**
   * A candidate for the header, with its number of recognised headings. It is certain, which ends
   * the search, if it has at least three, has no other cells, and is followed by numbers.
   */
  private record Header(TableLayout layout, int headings, boolean certain) {
    static final Header NONE = new Header(null, 1, false);
  }

  private static Header header(char delimiter, List<TableLine> sample, Predicate<String> known) {
    Header best = Header.NONE;
    boolean inRows = false;
    for (int i = 0; i < sample.size() && !best.certain; i++) {
      TableLine line = sample.get(i);
      // With spaces as the delimiter, a title splits into cells too. Only a line with as many cells
      // as a typical row can be the header.
      boolean prose =
          delimiter == LineSplitter.SPACES && line.width() != sample.get(sample.size() / 2).width();
      int headings =
          !prose && line.cells().size() >= Math.max(2, best.headings) ? headings(line, known) : 0;
      boolean aboveNumbers = i + 1 < sample.size() && sample.get(i + 1).numbers() > 0;
      // A title may mention as many quantities as the header, so in a tie take the lower line.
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
      // The parser will report the unclosed quotation mark if this delimiter is chosen.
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

  /** Detects a heading such as {@code 2.thickness}, which starts like a number. */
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

  /**
   * Whether the line is a row of data. One number can be enough, so that a first row with a faulty
   * cell is reported and not skipped as a title.
   */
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
    // Step over faulty first rows, so that they are reported and not mistaken for the header.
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
