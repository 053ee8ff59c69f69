package org.lamella.io.internal.format;

/** Keeps a spreadsheet from running the text of a cell as a formula. */
public final class FormulaGuard {
  private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";

  private FormulaGuard() {}

  /** Puts an apostrophe before text that a spreadsheet would otherwise run as a formula. */
  public static String guarded(String text) {
    return startsFormula(text) ? "'".concat(text) : text;
  }

  /** Removes the apostrophe that {@link #guarded} added. */
  public static String unguarded(String text) {
    return text.startsWith("'") && startsFormula(text) ? text.substring(1) : text;
  }

  /**
   * Skips leading apostrophes, so that text which already starts with one survives a round trip.
   */
  private static boolean startsFormula(String text) {
    int at = 0;
    while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == ' ')) {
      at++;
    }
    return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
  }
}
