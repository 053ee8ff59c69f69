package org.lamella.solver.internal.text;

/**
 * Writes a double in the form of {@link Double#toString}, with the digits that read back as exactly
 * it. Java 17's own method goes through big integers and is slow enough to show in a sweep.
 */
public final class FullPrecision {
  private static final int DIGITS = 17;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** The largest power of ten that a double holds exactly. */
  private static final int EXACT = POWERS.length - 1;

  private FullPrecision() {}

  /** Adds the number to the text. */
  public static void append(StringBuilder text, double value) {
    double size = Math.abs(value);
    if (!(size > 1e-27 && size < 1e7)) {
      text.append(value);
      return;
    }
    int exponent = (int) Math.floor(Math.log10(size));
    long digits = digits(size, DIGITS - 1 - exponent);
    if (digits < 10_000_000_000_000_000L || digits >= 100_000_000_000_000_000L) {
      // Beside a power of ten the logarithm may be off by one.
      text.append(value);
      return;
    }
    layOut(value < 0 ? text.append('-') : text, Long.toString(digits), exponent);
  }

  /** size × 10^shift as a whole number, ending in two zeros or one where that reads back too. */
  private static long digits(double size, int shift) {
    double first = POWERS[Math.min(shift, EXACT)];
    double second = POWERS[Math.max(0, shift - EXACT)];
    double power = first * second;
    // The product is high + low, to about 30 digits.
    double high = size * power;
    double low = Math.fma(size, power, -high) + size * Math.fma(first, second, -power);
    long whole = (long) high + Math.round(low);
    double rest = low - Math.round(low);
    double reach = 0.4999999 * (size - Math.nextDown(size)) * power;
    for (long step = 100; step > 1; step /= 10) {
      long rounded = (whole + step / 2 - (rest < 0 ? 1 : 0)) / step * step;
      if (Math.abs(rounded - whole - rest) < reach) {
        return rounded;
      }
    }
    return whole;
  }

  private static void layOut(StringBuilder text, String digits, int exponent) {
    int end = DIGITS;
    while (digits.charAt(end - 1) == '0') {
      end--;
    }
    if (exponent < 0 && exponent >= -3) {
      text.append("0.00", 0, 1 - exponent).append(digits, 0, end);
      return;
    }
    int point = exponent < 0 ? 1 : exponent + 1;
    text.append(digits, 0, point).append('.').append(digits, point, Math.max(end, point + 1));
    if (exponent < 0) {
      text.append('E').append(exponent);
    }
  }
}
