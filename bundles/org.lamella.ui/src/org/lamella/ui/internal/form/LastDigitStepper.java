package org.lamella.ui.internal.form;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.solver.InputException;

/** Steps a typed quantity by one in its last digit, as a spinner would. */
final class LastDigitStepper {
  private static final Pattern QUANTITY =
      Pattern.compile("(-?\\d{1,15}(?:\\.\\d{1,15})?)([eE][-+]?\\d{1,3})?( .*)?");

  private LastDigitStepper() {}

  /**
   * Returns the text stepped up or down. It is empty if the text has no number, or if the new value
   * is out of range.
   */
  static Optional<String> step(Property property, String text, boolean up) {
    Matcher parts = QUANTITY.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    BigDecimal number = new BigDecimal(parts.group(1));
    number = up ? number.add(number.ulp()) : number.subtract(number.ulp());
    String digits = number.toPlainString();
    if (parts.group(2) != null) {
      // 1e-4 goes down to 9e-5, and 9e-4 up to 1e-3.
      int exponent = Integer.parseInt(parts.group(2).substring(1));
      digits =
          switch (digits) {
            case "0" -> "9e" + (exponent - 1);
            case "10" -> "1e" + (exponent + 1);
            default -> digits + parts.group(2);
          };
    }
    String next = digits + Objects.toString(parts.group(3), "");
    try {
      Values.measure(property, next);
      return Optional.of(next);
    } catch (InputException outOfRange) {
      return Optional.empty();
    }
  }
}
