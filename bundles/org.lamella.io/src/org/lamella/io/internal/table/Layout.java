package org.lamella.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * How a table is laid out, as its first lines show.
 *
 * @param delimiter what parts its cells
 * @param firstLine the line of its header, or of its first row if it has none
 * @param hasHeader whether that line is a header
 */
record Layout(char delimiter, int firstLine, boolean hasHeader) {
  /** A comma comes late, since it also marks decimals. */
  private static final String DELIMITERS = "\t;|," + Lines.SPACES;

  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_CHARACTERS = 200_000;
  private static final int SAMPLE_CELLS = 200;

  /**
   * The header is the line with the most known headings. Failing two of them, it is the text above
   * the first line of numbers.
   */
  static Layout of(String text, Predicate<String> known) {
    String start = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
    Layout byHeadings = null;
    int mostHeadings = 1;
    Map<Character, List<Line>> samples = new LinkedHashMap<>();
    for (char delimiter : candidates(start).toCharArray()) {
      if (delimiter == Lines.SPACES && byHeadings != null) {
        break;
      }
      List<Line> sample = sample(start, delimiter);
      samples.put(delimiter, sample);
      for (int i = 0; i < sample.size(); i++) {
        Line line = sample.get(i);
        // Any title is words between spaces; a header has as many as the rows have cells.
        boolean prose =
            delimiter == Lines.SPACES && line.width() != sample.get(sample.size() / 2).width();
        int headings = !prose && line.cells().size() > mostHeadings ? headings(line, known) : 0;
        if (headings > mostHeadings) {
          mostHeadings = headings;
          byHeadings = new Layout(delimiter, line.number(), true);
        }
        boolean aboveNumbers = i + 1 < sample.size() && sample.get(i + 1).numbers() > 0;
        if (headings > 2 && headings == line.filled() && aboveNumbers) {
          return byHeadings;
        }
      }
    }
    return byHeadings != null ? byHeadings : byNumbers(samples);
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

  private static List<Line> sample(String text, char delimiter) {
    List<Line> sample = new ArrayList<>();
    try {
      Lines lines = new Lines(text, delimiter, Place.NOWHERE);
      for (Line line = lines.next(); line != null; line = lines.next()) {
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

  private static int headings(Line line, Predicate<String> known) {
    int count = 0;
    for (int i = 0; i < Math.min(line.cells().size(), SAMPLE_CELLS); i++) {
      String cell = line.cell(i);
      boolean number = Cells.looksNumeric(cell) && !hasDotBeforeLetter(cell);
      if (!cell.isEmpty() && !number && known.test(Headings.parse(i, cell, known).name())) {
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

  private static Layout byNumbers(Map<Character, List<Line>> samples) {
    Layout best = new Layout(',', 1, true);
    int mostRows = -1;
    for (Map.Entry<Character, List<Line>> entry : samples.entrySet()) {
      List<Line> sample = entry.getValue();
      int rows = 0;
      int first = -1;
      for (int i = 0; i < sample.size(); i++) {
        if (isNumbers(sample.get(i))) {
          rows++;
          first = first < 0 ? i : first;
        }
      }
      if (rows > mostRows && (entry.getKey() != Lines.SPACES || mostRows <= 0 && rows > 0)) {
        mostRows = rows;
        best = above(entry.getKey(), sample, first);
      }
    }
    return best;
  }

  /** One number is enough, so that a first row with a bad cell is not taken for a title. */
  private static boolean isNumbers(Line line) {
    int numbers = 0;
    for (String cell : line.cells()) {
      numbers += Cells.looksNumeric(cell) && !hasDotBeforeLetter(cell) ? 1 : 0;
    }
    return numbers > 1
        || line.width() > 1
            && numbers == 1
            && Cells.looksNumeric(line.cell(0))
            && (line.filled() == 1 || line.cell(1).startsWith("#"));
  }

  private static boolean isSpoiltRow(Line line) {
    return line.filled() > 1
        && (line.numbers() > 0 || line.cell(0).startsWith("#") && !Cells.isRemark(line.cell(0)));
  }

  private static Layout above(char delimiter, List<Line> sample, int firstNumbers) {
    int header = firstNumbers < 0 ? 0 : firstNumbers - 1;
    // A bad first row must be reported, so the header is sought above any line with a number.
    while (header > 0 && isSpoiltRow(sample.get(header))) {
      header--;
    }
    if (header > 0 && sample.get(header - 1).filled() > 1 && UnitsRow.is(sample.get(header))) {
      header--;
    }
    if (sample.isEmpty()) {
      return new Layout(delimiter, 1, true);
    }
    return firstNumbers >= 0 && (header < 0 || sample.get(header).filled() < 2)
        ? new Layout(delimiter, sample.get(header + 1).number(), false)
        : new Layout(delimiter, sample.get(header).number(), true);
  }
}
