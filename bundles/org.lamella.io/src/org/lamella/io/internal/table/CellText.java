package org.lamella.io.internal.table;

import java.util.Locale;
import java.util.Set;
import org.lamella.model.property.Words;

/** What spreadsheets do to the text of a cell, done and undone. */
public final class CellText {
  private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";
  private static final Set<String> PLACEHOLDERS =
      Set.of("-", "--", "–", "—", "−", "n/a", "n.a.", "na", "null");

  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "sum", "average", "avg", "mean", "median");
  private static final Set<String> NAME_HEADINGS = Set.of("name", "test", "run", "id");

  private CellText() {}

  /** Whether the cell is the label of a row that sums up the others. */
  public static boolean isSummaryLabel(String cell) {
    return SUMMARIES.contains(Words.fold(cell).replace(":", ""));
  }

  /** Whether the heading is that of a column which names the rows. */
  public static boolean isNameHeading(String heading) {
    return NAME_HEADINGS.contains(Words.fold(heading));
  }

  /** The text, behind an apostrophe if a spreadsheet would take it for a formula. */
  public static String guarded(String text) {
    return startsFormula(text) ? "'".concat(text) : text;
  }

  /** A cell as it was meant: with no stray spaces, guarding apostrophe or {@code ="..."}. */
  static String cleaned(String cell) {
    String text = trimmed(cell);
    if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1).strip();
    }
    return unguarded(text);
  }

  /** The text that {@link #guarded} was given. */
  public static String unguarded(String text) {
    return text.startsWith("'") && startsFormula(text) ? text.substring(1) : text;
  }

  /** The cell without spaces of any kind at its ends. */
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

  /** Whether the cell is empty, or holds what people write for "does not apply". */
  public static boolean isVacant(String cell) {
    return cell.isEmpty()
        || cell.length() <= 4 && PLACEHOLDERS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether the cell starts a remark, rather than being an error such as {@code #DIV/0!}. */
  static boolean isRemark(String cell) {
    if (!cell.startsWith("#")) {
      return cell.startsWith("//") || cell.startsWith("```");
    }
    boolean error = cell.indexOf(' ') < 0 && cell.equals(cell.toUpperCase(Locale.ROOT));
    return !error || cell.length() == 1;
  }

  /** The text with ASCII for the full-width letters and signs of East Asian keyboards. */
  static String withoutFullWidth(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= '！' && characters[i] <= '～') {
        characters[i] -= '！' - '!';
      }
    }
    return new String(characters);
  }

  /** A quick look at whether the cell is meant as a number; {@code 1/m} is not. */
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

  /** As in the heading {@code 1-R}. */
  private static boolean isComplement(String cell) {
    return cell.startsWith("1-R") || cell.startsWith("1 - R");
  }

  /** Apostrophes are skipped too, so that a name which starts with a guard keeps it. */
  private static boolean startsFormula(String text) {
    int at = 0;
    while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == ' ')) {
      at++;
    }
    return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
  }

  /** The control character is the end-of-file mark of DOS. */
  private static boolean isSpace(char c) {
    return c <= ' ' && (Character.isWhitespace(c) || c == 0x1A)
        || c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
  }
}
