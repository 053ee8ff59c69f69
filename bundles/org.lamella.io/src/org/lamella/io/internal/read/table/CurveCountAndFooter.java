package org.lamella.io.internal.read.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises what surrounds the points of a curve: a count above them, and text below them. */
final class CurveCountAndFooter {
  private static final Pattern COUNT =
      Pattern.compile("(?i)(\\d{1,7})(?: (?:data ?)?(?:points|pts|rows|values))?");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");

  private CurveCountAndFooter() {}

  /** The number of points, if the line holds only that, as in {@code 40} or {@code 40 points}. */
  static OptionalInt statedCount(TableLine line) {
    Matcher count = COUNT.matcher(String.join(" ", line.cells()));
    return count.matches() ? OptionalInt.of(Integer.parseInt(count.group(1))) : OptionalInt.empty();
  }

  /** Whether the line may be the first of the text below the points, given the row above it. */
  static boolean startsFooter(TableLine line, List<String> rowAbove) {
    if (CellText.isSummaryLabel(line.cell(0))) {
      return true;
    }
    // A spreadsheet's error or formula stands for a number, so its row must be reported.
    if (line.cells().stream().anyMatch(cell -> cell.matches("[#=]\\S+"))) {
      return false;
    }
    boolean numbersAbove =
        rowAbove.size() > 1
            && CellText.looksNumeric(rowAbove.get(0))
            && CellText.looksNumeric(rowAbove.get(1));
    boolean labelled = WORD.matcher(line.cell(0)).lookingAt() || line.cell(0).matches("[*(\\[].*");
    return line.numbers() == 0 || numbersAbove && (labelled || isSentence(line));
  }

  /** Whether the line is a point, in which case the text above it was not a footer. */
  static boolean isPoint(TableLine line) {
    String first = line.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    return line.numbers() > 1 && CellText.looksNumeric(first) && !isSentence(line);
  }

  /** Whether the footer is only a last point whose first cell is not a number. */
  static boolean isMistypedPoint(List<TableLine> footer, int columns) {
    TableLine line = footer.get(0);
    return footer.size() == 1
        && line.filled() == columns
        && line.numbers() == columns - 1
        && line.cell(0).matches("\\p{Alnum}+")
        && !CellText.isSummaryLabel(line.cell(0));
  }

  /** A footnote may start with a number, as in {@code 1) Measured in vacuum at 300 K}. */
  private static boolean isSentence(TableLine line) {
    return !CellText.looksNumeric(line.cell(1))
        && WORD.matcher(String.join(" ", line.cells())).results().limit(2).count() == 2;
  }
}
