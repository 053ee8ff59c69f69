package org.lamella.solver.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for messages. */
public final class MessageNumbers {
  private static final MathContext DIGITS = new MathContext(3);

  private MessageNumbers() {}

  /** Formats a number with three significant digits, independent of the locale. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || size >= 1e-3 && size < 1e7) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** A temperature with its unit. */
  public static String kelvin(double temperature) {
    return number(temperature) + " K";
  }
}
