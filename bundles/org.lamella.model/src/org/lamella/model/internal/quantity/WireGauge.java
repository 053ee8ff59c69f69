package org.lamella.model.internal.quantity;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * A diameter in American Wire Gauge: d = 0.127 mm × 92^((36 − n)/39).
 *
 * @param number n, where 0 is the gauge 0 or 1/0, and −3 the gauge 0000 or 4/0
 */
public record WireGauge(int number) {
  /** What stands in place of a unit. */
  public static final String SYMBOL = "AWG";

  private static final int THINNEST = 60;
  private static final String NUMBER = "([-+]?\\d[\\d.,/]*+)";
  private static final Pattern MARKED =
      Pattern.compile("(?i)(?:#\\h*+)?" + NUMBER + "[\\h-]*+AWG|(?:AWG[\\h#-]*+|#\\h*+)" + NUMBER);
  private static final Pattern BARE = Pattern.compile(NUMBER);

  /** Whether the text is written as a gauge: {@code 36 AWG}, {@code AWG 36} or {@code #36}. */
  public static boolean isGauge(String text) {
    // Every quantity passes here, so most are ruled out without the pattern.
    boolean possible = text.indexOf('#') >= 0 || text.indexOf('G') >= 0 || text.indexOf('g') >= 0;
    return possible && MARKED.matcher(text.strip()).matches();
  }

  /** Whether a heading's unit says that the numbers below it are gauges. */
  public static boolean isSymbol(String unit) {
    return SYMBOL.equalsIgnoreCase(unit);
  }

  /**
   * Reads a gauge, or returns null if the text is not written as one.
   *
   * @param headingUnit the unit of a bare number; may be empty
   * @throws InputException if there is no such gauge
   */
  public static WireGauge read(String text, String headingUnit) {
    if (!isGauge(text) && !(isSymbol(headingUnit) && BARE.matcher(text.strip()).matches())) {
      return null;
    }
    Matcher found = BARE.matcher(text.replace("-", text.strip().startsWith("-") ? "-" : " "));
    String digits = found.find() ? found.group(1) : "";
    if (digits.matches("0{1,4}")) {
      return new WireGauge(1 - digits.length());
    }
    if (digits.matches("[1-4]/0")) {
      return new WireGauge('1' - digits.charAt(0));
    }
    String whole = digits.replaceFirst("[.,]0+$", "");
    if (whole.matches("\\d{1,2}") && Integer.parseInt(whole) <= THINNEST) {
      return new WireGauge(Integer.parseInt(whole));
    }
    throw new InputException(
        Place.NOWHERE,
        "An American Wire Gauge is a whole number from 0 to " + THINNEST + ", or 2/0 to 4/0.",
        "Write a gauge such as 36 AWG, or a diameter such as 0.127 mm.");
  }

  /** The error for a gauge that is given for anything other than a diameter. */
  public static InputException notADiameter() {
    return new InputException(
        Place.NOWHERE,
        "A wire gauge can only give a diameter.",
        "Write this size with a unit such as mm or in.");
  }

  /** The diameter in m. */
  public double diameter() {
    return 0.127e-3 * StrictMath.pow(92, (36 - number) / 39.0);
  }

  /** The form in which a design keeps it. */
  public String text() {
    return (number < 0 ? 1 - number + "/0" : Integer.toString(number)) + " " + SYMBOL;
  }
}
