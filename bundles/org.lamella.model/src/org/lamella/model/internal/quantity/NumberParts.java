package org.lamella.model.internal.quantity;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Typed text split into its leading number and the rest.
 *
 * @param sign empty or a minus
 * @param digits the mantissa as typed, with its decimal mark and group separators
 * @param exponent empty, or such as {@code e-4}
 * @param rest what follows the number: a unit, if anything
 */
public record NumberParts(String sign, String digits, String exponent, String rest) {
  private static final int MAX_LENGTH = 200;
  private static final Pattern NUMBER =
      Pattern.compile(
          "([+-]?) ?(\\d{1,3}(?:[ ']\\d{3})+(?!\\d)(?:[.,]\\d*)?|[.,]?\\d[\\d.,]*)"
              + "(?:[eE]([+-]?\\d{1,4})| ?[x×*·] ?10 ?(?:\\^ ?([+-]?\\d{1,4})|(-\\d{1,4})))?(.*)");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:[.,]\\d{3})+");

  /** The parts of the text, or null if it does not start with a number. */
  public static NumberParts split(String text) {
    if (text.length() > MAX_LENGTH) {
      return null;
    }
    Matcher match = NUMBER.matcher(Typography.plain(text));
    if (!match.matches()) {
      return null;
    }
    String exponent = "";
    for (int group = 3; group <= 5; group++) {
      exponent = match.group(group) == null ? exponent : "e" + match.group(group);
    }
    String sign = match.group(1).equals("-") ? "-" : "";
    return new NumberParts(sign, match.group(2), exponent, match.group(6).strip());
  }

  /** Returns the decimal mark if this number alone determines it, and otherwise {@code UNKNOWN}. */
  public DecimalMark evidence() {
    int point = digits.lastIndexOf('.');
    int comma = digits.lastIndexOf(',');
    if (point >= 0 && comma >= 0) {
      return point > comma ? DecimalMark.POINT : DecimalMark.COMMA;
    }
    if (point < 0 && comma < 0) {
      return DecimalMark.UNKNOWN;
    }
    boolean repeated = digits.indexOf(point >= 0 ? '.' : ',') != Math.max(point, comma);
    if (!repeated && exponent.isEmpty() && GROUPED.matcher(digits).matches()) {
      return DecimalMark.UNKNOWN;
    }
    return (point >= 0) != repeated ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** The number with its typed digits, a decimal point and no group separators. */
  public String canonical(DecimalMark fileMark) {
    DecimalMark mark = evidence();
    if (mark == DecimalMark.UNKNOWN) {
      mark = resolveAmbiguity(fileMark);
    }
    char decimal = mark == DecimalMark.COMMA ? ',' : '.';
    String group = mark == DecimalMark.COMMA ? "." : ",";
    int at = digits.indexOf(decimal);
    String whole = at < 0 ? digits : digits.substring(0, at);
    String fraction = at < 0 ? "" : digits.substring(at + 1);
    if (fraction.contains(".")
        || fraction.contains(",")
        || whole.contains(group) && !GROUPED.matcher(whole).matches()) {
      throw new InputException(
          Place.NOWHERE, "'" + digits + "' is not a number: its separators are out of place.", "");
    }
    whole = whole.replace(group, "").replace(" ", "").replace("'", "");
    return sign
        + (whole.isEmpty() ? "0" : whole)
        + (fraction.isEmpty() ? "" : "." + fraction)
        + exponent;
  }

  private DecimalMark resolveAmbiguity(DecimalMark fileMark) {
    if (digits.contains(",") && fileMark == DecimalMark.UNKNOWN) {
      throw ambiguous(digits.replace(',', '.'), digits.replace(",", ""));
    }
    if (digits.contains(".") && fileMark == DecimalMark.COMMA) {
      throw ambiguous(digits.replace('.', ','), digits.replace(".", ""));
    }
    return fileMark;
  }

  private InputException ambiguous(String asDecimal, String asThousands) {
    return new InputException(
        Place.NOWHERE,
        "'" + digits + "' is ambiguous: its separator may mark decimals or thousands.",
        "Write " + asDecimal + " or " + asThousands + ".");
  }
}
