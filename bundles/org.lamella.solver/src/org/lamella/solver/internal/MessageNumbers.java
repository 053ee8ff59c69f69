package org.lamella.solver.internal;

import java.math.BigDecimal;
import org.lamella.solver.internal.text.Decimals;

/** Numbers for messages. */
public final class MessageNumbers {
  private static final int DIGITS = 3;

  private MessageNumbers() {}

  /** Formats a number with three significant digits, independent of the locale. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = Decimals.round(value, DIGITS).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || size >= 1e-3 && size < 1e7) {
      return rounded.toPlainString();
    }
    return Decimals.scientific(rounded);
  }

  /** A temperature with its unit. */
  public static String kelvin(double temperature) {
    return number(temperature) + " K";
  }
}
