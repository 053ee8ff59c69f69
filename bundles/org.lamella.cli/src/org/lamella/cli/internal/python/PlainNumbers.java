package org.lamella.cli.internal.python;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;

/**
 * Gives Python's numbers their SI units. Python puts each between two NUL characters, so that text
 * without a unit, such as "25", is still refused.
 */
final class PlainNumbers {
  private static final Pattern MARKED = Pattern.compile("\0([^\0]*)\0");

  private PlainNumbers() {}

  /** If the property is null or not numeric, the numbers get no unit. */
  static String withUnits(String text, Property property) {
    boolean numeric = property != null && property.isNumeric();
    return withUnits(text, numeric ? property.dimension() : Dimension.NUMBER);
  }

  static String withUnits(String text, Dimension dimension) {
    return MARKED
        .matcher(text)
        .replaceAll(number -> Matcher.quoteReplacement(withUnit(number.group(1), dimension)));
  }

  private static String withUnit(String number, Dimension dimension) {
    return dimension == Dimension.PERCENTAGE
        ? new BigDecimal(number).movePointRight(2).toPlainString() + " %"
        : (number + " " + dimension.baseUnit().symbol()).strip();
  }
}
