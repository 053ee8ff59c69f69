package org.lamella.io.internal.read.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
    for (char delimiter : candidateDelimiters(start).toCharArray()) {
      boolean spacesAreNotNeeded = delimiter == LineSplitter.SPACES && best != Header.NONE;
      if (best.certain || spacesAreNotNeeded) {
        break;
      }
      samples.put(delimiter, sample(new LineSplitter(start, delimiter, Place.NOWHERE)));
      Header found = findHeader(delimiter, samples.get(delimiter), known);
      best = found.headings > best.headings ? found : best;
    }
    return best != Header.NONE ? best.layout : fromDataRows(samples);
  }

  /** Detects the layout of lines that are already split into cells. */
  static TableLayout of(Supplier<TableLine> lines, Predicate<String> known) {
    List<TableLine> sample = sample(lines);
    Header found = findHeader('\t', sample, known);
    return found != Header.NONE ? found.layout : fromDataRows(Map.of('\t', sample));
  }

  /**
   * A candidate for the header, with its number of recognised headings. It is certain, which ends
   * the search, if it has at least three, has no other cells, and is followed by numbers.
   */
  private record Header(TableLayout layout, int headings, boolean certain) {
    /** It counts as one heading, so that a real header needs at least two. */
    static final Header NONE = new Header(null, 1, false);
  }

  /** The line of the sample with the most recognised headings, or {@link Header#NONE}. */
  private static Header findHeader(
      char delimiter, List<TableLine> sample, Predicate<String> known) {
    Header best = Header.NONE;
    boolean dataHasStarted = false;
    for (int i = 0; i < sample.size() && !best.certain; i++) {
      TableLine line = sample.get(i);
      boolean hasEnoughCells = line.cells().size() >= Math.max(2, best.headings);
      int headings =
          hasEnoughCells && !isProse(delimiter, line, sample) ? countHeadings(line, known) : 0;
      boolean winsTie =
          headings == best.headings && !dataHasStarted && replacesTitle(best, sample, i);
      if (headings > best.headings || winsTie) {
        boolean aboveNumbers = i + 1 < sample.size() && sample.get(i + 1).numbers() > 0;
        boolean certain = headings > 2 && headings == line.filled() && aboveNumbers;
        best = new Header(new TableLayout(delimiter, line.number(), true), headings, certain);
        dataHasStarted = false;
      }
      dataHasStarted |= line.numbers() > 1 || CellText.looksNumeric(line.cell(0));
    }
    return best;
  }

  /**
   * With spaces as the delimiter, a title splits into cells too. It is recognised by having a
   * different number of cells from a typical row.
   */
  private static boolean isProse(char delimiter, TableLine line, List<TableLine> sample) {
    TableLine typicalRow = sample.get(sample.size() / 2);
    return delimiter == LineSplitter.SPACES && line.width() != typicalRow.width();
  }

  /**
   * A title may mention as many quantities as the header. So the lower line wins a tie, unless it
   * has numbers or is the row of units directly under the earlier line.
   */
  private static boolean replacesTitle(Header earlier, List<TableLine> sample, int index) {
    TableLine line = sample.get(index);
    if (earlier == Header.NONE || line.numbers() > 0) {
      return false;
    }
    boolean directlyBelow = sample.get(index - 1).number() == earlier.layout.firstLine;
    return !(directlyBelow && UnitsRow.is(line));
  }

  /** The delimiter that a first line such as {@code sep=;} declares, or else all that occur. */
  private static String candidateDelimiters(String text) {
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

  private static int countHeadings(TableLine line, Predicate<String> known) {
    int count = 0;
    for (int i = 0; i < Math.min(line.cells().size(), SAMPLE_CELLS); i++) {
      String cell = line.cell(i);

      if (!cell.isEmpty()
          && !isNumber(cell)
          && known.test(HeadingParser.parse(i, cell, known).name())) {
        count++;
      }
    }
    return count;
  }

  /** A heading such as {@code 2.thickness} starts like a number, but is not one. */
  private static boolean isNumber(String cell) {
    return CellText.looksNumeric(cell) && !hasDotBeforeLetter(cell);
  }

  private static boolean hasDotBeforeLetter(String cell) {
    String rest = cell.substring(cell.indexOf('.') + 1).strip();
    return cell.contains(".") && !rest.isEmpty() && Character.isLetter(rest.charAt(0));
  }

  /**
   * The layout of a table without recognised headings. The delimiter that gives the most rows of
   * data wins. Spaces win only if they alone give any.
   */
  private static TableLayout fromDataRows(Map<Character, List<TableLine>> samples) {
    TableLayout best = new TableLayout(',', 1, true);
    int mostRows = -1;
    for (Map.Entry<Character, List<TableLine>> entry : samples.entrySet()) {
      char delimiter = entry.getKey();
      List<TableLine> sample = entry.getValue();
      int[] dataRows =
          IntStream.range(0, sample.size()).filter(i -> isDataRow(sample.get(i))).toArray();
      boolean eligible = delimiter != LineSplitter.SPACES || mostRows <= 0 && dataRows.length > 0;
      if (eligible && dataRows.length > mostRows) {
        mostRows = dataRows.length;
        best =
            dataRows.length == 0
                ? withFirstLineAsHeader(delimiter, sample)
                : aboveData(delimiter, sample, dataRows[0]);
      }
    }
    return best;
  }

  /**
   * A row of data has at least two numbers. One is enough if it comes first and the second value is
   * missing or is an error such as {@code #N/A}, so that the row is reported and not skipped as a
   * title.
   */
  private static boolean isDataRow(TableLine line) {
    long numbers = line.cells().stream().filter(TableLayout::isNumber).count();
    if (numbers != 1) {
      return numbers > 1;
    }
    boolean lacksSecondValue = line.filled() == 1 || line.cell(1).startsWith("#");
    return line.width() > 1 && CellText.looksNumeric(line.cell(0)) && lacksSecondValue;
  }

  private static TableLayout withFirstLineAsHeader(char delimiter, List<TableLine> sample) {
    return new TableLayout(delimiter, sample.isEmpty() ? 1 : sample.get(0).number(), true);
  }

  /** The layout of a sample whose first row of data has the given index. */
  private static TableLayout aboveData(char delimiter, List<TableLine> sample, int firstDataRow) {
    int header = firstDataRow - 1;
    // Step over faulty first rows, so that they are reported and not mistaken for the header.
    while (header > 0 && isFaultyRow(sample.get(header))) {
      header--;
    }
    // Step over a row of units to the names above it.
    if (header > 0 && sample.get(header - 1).filled() > 1 && UnitsRow.is(sample.get(header))) {
      header--;
    }
    // A first line that starts with a plain number is a faulty row too.
    if (header == 0 && sample.get(0).cell(0).matches("[-+]?[\\d.,]+")) {
      return new TableLayout(delimiter, sample.get(0).number(), false);
    }
    // A line with a single cell is a title.
    boolean hasHeader = header >= 0 && sample.get(header).filled() > 1;
    return new TableLayout(
        delimiter, sample.get(hasHeader ? header : header + 1).number(), hasHeader);
  }

  /**
   * A faulty row has several cells, and either a number or a leading error such as {@code #N/A}.
   */
  private static boolean isFaultyRow(TableLine line) {
    boolean startsWithError = line.cell(0).startsWith("#") && !CellText.isRemark(line.cell(0));
    return line.filled() > 1 && (line.numbers() > 0 || startsWithError);
  }
}
