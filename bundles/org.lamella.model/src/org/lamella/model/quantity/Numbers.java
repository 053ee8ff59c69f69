package org.lamella.model.quantity;

import java.math.BigDecimal;
import org.lamella.model.internal.quantity.NumberParts;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.solver.internal.text.Decimals;

/**
 * Reads numbers as people type them, and writes them the same in every locale.
 *
 * @noreference This is a helper for Lamella's own bundles. It keeps working, but is not for new
 *     use. Use {@link Measure} and {@link Unit} to read and write quantities.
 */
public final class Numbers {
  private static final int LONGEST_QUOTE = 40;

  private Numbers() {}

  /**
   * Reads a bare number, such as {@code 0,5}, {@code 1.27E+01} or {@code −1 234.5}.
   *
   * @throws InputException if it is no finite number, or is ambiguous
   */
  public static double parse(String text, DecimalMark clue) {
    NumberParts parts = NumberParts.split(text);
    if (parts == null || !parts.rest().isEmpty()) {
      throw notANumber(text);
    }
    return valueOf(parts.canonical(clue));
  }

  /** Whether the text starts with a number, and so is meant as a quantity. */
  public static boolean startsWithNumber(String text) {
    return NumberParts.split(text) != null;
  }

  /**
   * Returns the decimal mark if the text alone determines it, as {@code 0,5 mm} does and {@code
   * 1,234} does not.
   */
  public static DecimalMark evidence(String text) {
    NumberParts parts = NumberParts.split(text);
    return parts == null ? DecimalMark.UNKNOWN : parts.evidence();
  }

  /** Text that reads back as exactly this finite number, with no needless {@code .0}. */
  public static String exact(double value) {
    String text = Double.toString(value + 0.0);
    return text.endsWith(".0")
        ? text.substring(0, text.length() - 2)
        : text.replace(".0E", "E").replace('E', 'e');
  }

  /** The number to so many significant digits, for people: {@code 0.0460}, {@code 3.21e-5}. */
  public static String rounded(double value, int digits) {
    return write(value, digits, true);
  }

  /** As {@link #rounded}, but with no trailing zeros: {@code 0.046}. */
  public static String brief(double value, int digits) {
    return write(value, digits, false);
  }

  private static String write(double value, int digits, boolean keepZeros) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
    }
    if (value == 0) {
      return "0";
    }
    BigDecimal number = Decimals.round(value, digits);
    int exponent = Decimals.exponent(number);
    number = keepZeros ? number.setScale(digits - 1 - exponent) : number.stripTrailingZeros();
    return exponent >= -3 && exponent < 7 ? number.toPlainString() : Decimals.scientific(number);
  }

  /** A count with its noun, whose plural takes an s: {@code 1 test}, {@code 10,000 cases}. */
  public static String counted(long count, String noun) {
    return Decimals.grouped(count).concat(" ").concat(noun).concat(count == 1 ? "" : "s");
  }

  /** The text in quotes for a message, cut short if it is long. */
  public static String quoted(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return "'" + shown.strip().replaceAll("\\p{Cntrl}", " ") + "'";
  }

  static InputException notANumber(String text) {
    if (text.isBlank()) {
      return new InputException(Place.NOWHERE, "The number is missing.", "");
    }
    if (text.startsWith("=")) {
      return new InputException(
          Place.NOWHERE,
          quoted(text) + " is a formula whose value was not saved.",
          "Open the file in a spreadsheet program, let it recalculate, and save it.");
    }
    return text.strip().startsWith("#")
        ? new InputException(
            Place.NOWHERE,
            quoted(text) + " is a spreadsheet error, not a number.",
            "Fix the formula and save again.")
        : new InputException(
            Place.NOWHERE,
            quoted(text) + " is not a number.",
            text.matches("(?s).*\\d ?[/^].*") ? "Write it in decimals, as 0.5 or 1e-4." : "");
  }

  static double valueOf(String canonical) {
    double value = Double.parseDouble(canonical);
    if (Double.isInfinite(value) || value == 0 && new BigDecimal(canonical).signum() != 0) {
      throw new InputException(
          Place.NOWHERE, quoted(canonical) + " is too large or too small to compute with.", "");
    }
    return value + 0.0;
  }
}
