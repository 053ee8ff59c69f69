package org.lamella.io.internal.read.table;

import java.util.Locale;
import java.util.Set;
import org.lamella.io.internal.format.FormulaGuard;
import org.lamella.model.property.Words;

/** Cleans up and classifies the text of a cell. */
public final class CellText {
  private static final Set<String> PLACEHOLDERS =
      Set.of("-", "--", "–", "—", "−", "n/a", "n.a.", "na", "null");

  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "sum", "average", "avg", "mean", "median");
  private static final Set<String> NAME_HEADINGS = Set.of("name", "test", "run", "id");

  private CellText() {}

  /** Whether the cell labels a summary row, such as "Total" or "Average". */
  public static boolean isSummaryLabel(String cell) {
    return SUMMARIES.contains(Words.fold(cell).replace(":", ""));
  }

  /** Whether a column with this heading holds the names of the rows. */
  public static boolean isNameHeading(String heading) {
    return NAME_HEADINGS.contains(Words.fold(heading));
  }

  /**
   * Removes surrounding spaces, a protecting apostrophe, and the {@code ="..."} that marks text.
   */
  static String cleaned(String cell) {
    String text = trimmed(cell);
    if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1).strip();
    }
    return FormulaGuard.unguarded(text);
  }

  /** Removes spaces from both ends, including non-breaking and zero-width ones. */
  static String trimmed(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return start == end ? "" : cell.substring(start, end);
  }

  /** Whether the cell is empty or holds a placeholder such as a dash or {@code n/a}. */
  public static boolean isVacant(String cell) {
    return cell.isEmpty()
        || cell.length() <= 4 && PLACEHOLDERS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether the cell starts a comment. A spreadsheet error such as {@code #DIV/0!} does not. */
  static boolean isRemark(String cell) {
    if (!cell.startsWith("#")) {
      return cell.startsWith("//") || cell.startsWith("```");
    }
    boolean error = cell.indexOf(' ') < 0 && cell.equals(cell.toUpperCase(Locale.ROOT));
    return !error || cell.length() == 1;
  }

  /** Replaces the full-width letters and symbols of East Asian keyboards with ASCII. */
  static String withoutFullWidth(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= '！' && characters[i] <= '～') {
        characters[i] -= '！' - '!';
      }
    }
    return new String(characters);
  }

  /** A quick test of whether the cell starts like a number. The unit {@code 1/m} does not count. */
  static boolean looksNumeric(String cell) {
    int at = 0;
    while (at < cell.length() && "+-−–－.,".indexOf(cell.charAt(at)) >= 0) {
      at++;
    }
    boolean inverse =
        cell.startsWith("1/") && !(cell.length() > 2 && Character.isDigit(cell.charAt(2)));
    return at < cell.length()
        && Character.isDigit(cell.charAt(at))
        && !inverse
        && !isComplement(cell);
  }

  /** Whether the cell is the heading {@code 1-R}, which means one minus the reflectance. */
  private static boolean isComplement(String cell) {
    return cell.startsWith("1-R") || cell.startsWith("1 - R");
  }

  /** Includes 0x1A, which marks the end of a file in DOS. */
  private static boolean isSpace(char c) {
    return c <= ' ' && (Character.isWhitespace(c) || c == 0x1A)
        || c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
  }
}
