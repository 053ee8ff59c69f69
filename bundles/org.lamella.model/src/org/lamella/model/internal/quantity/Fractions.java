package org.lamella.model.internal.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads fractional sizes as written on drawings: {@code 1/2 in}, {@code 1 1/4 in}, {@code 1-1/4"},
 * {@code ¾ in}.
 */
public final class Fractions {
  private static final Pattern FRACTION =
      Pattern.compile("(?:(\\d{1,6})[ -])?([1-9]\\d{0,2})/([1-9]\\d{0,3}) ?([\\p{L}\"″].*)?");
  private static final int MAX_BINARY_DENOMINATOR = 128;
  private static final MathContext DIGITS = new MathContext(15);

  private Fractions() {}

  /**
   * Replaces a leading proper fraction with a decimal number, and returns other text unchanged.
   * Without a unit, only halves, quarters, eighths and so on are accepted, because {@code 3/5} may
   * be a date.
   */
  public static String inDecimals(String text) {
    Matcher match = FRACTION.matcher(Typography.plain(spelledOut(text)));
    if (!match.matches()) {
      return text;
    }
    int numerator = Integer.parseInt(match.group(2));
    int denominator = Integer.parseInt(match.group(3));
    String unit = match.group(4) == null ? "" : match.group(4);
    boolean isBinaryFraction =
        Integer.bitCount(denominator) == 1
            && denominator <= MAX_BINARY_DENOMINATOR
            && numerator % 2 == 1;
    if (numerator >= denominator || unit.isEmpty() && !isBinaryFraction) {
      return text;
    }
    BigDecimal whole = new BigDecimal(match.group(1) == null ? "0" : match.group(1));
    BigDecimal part = BigDecimal.valueOf(numerator).divide(BigDecimal.valueOf(denominator), DIGITS);
    String number = whole.add(part).toPlainString();
    // Write 1.1250 rather than 1.125, whose point could be read as a thousands separator.
    return number + (part.scale() == 3 && whole.signum() > 0 ? "0 " : " ") + unit;
  }

  /** Replaces fraction characters such as {@code ½} with {@code 1/2}. */
  private static String spelledOut(String text) {
    StringBuilder spelled = new StringBuilder();
    for (char c : text.toCharArray()) {
      boolean isFractionCharacter = c >= '¼' && c <= '¾' || c >= '⅐' && c <= '⅞';
      spelled.append(
          isFractionCharacter ? " " + Normalizer.normalize("" + c, Normalizer.Form.NFKD) : c);
    }
    return spelled.toString().replace('⁄', '/');
  }
}
