package org.lamella.solver.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds finite numbers and writes them as text, in the same way in every bundle and locale. */
public final class Decimals {
  private Decimals() {}

  /** Rounds to a number of significant digits. Halves are rounded away from zero. */
  public static BigDecimal round(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_UP));
  }

  /** Returns the power of ten of the first significant digit, such as -2 for 0.046. */
  public static int exponent(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  /** Writes all the digits of the number in scientific notation, such as {@code 3.21e-5}. */
  public static String scientific(BigDecimal number) {
    int exponent = exponent(number);
    return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Writes a number with a fixed number of decimal places, such as {@code 77.30}. */
  public static String fixed(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
  }

  /** Writes a whole number with commas between the thousands, such as {@code 10,000}. */
  public static String grouped(long count) {
    // Loading java.util.Formatter would add noticeably to the time of a single solve.
    StringBuilder text = new StringBuilder().append(count);
    for (int at = text.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }
}
