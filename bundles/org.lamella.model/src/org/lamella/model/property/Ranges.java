package org.lamella.model.property;

import org.lamella.model.Range;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.solver.InputException;

/** Reads the ranges in which material values are valid. */
public final class Ranges {
  private Ranges() {}

  /**
   * The ends of a range in SI; an end that is not given is open.
   *
   * @throws InputException if an end is not a quantity of the right kind
   */
  public static Limits of(Range range) {
    Dimension dimension = dimension(range);
    return Limits.closed(
        range.getFrom() == null ? 0 : Measure.parse(range.getFrom(), dimension).si(),
        range.getTo() == null
            ? Double.POSITIVE_INFINITY
            : Measure.parse(range.getTo(), dimension).si());
  }

  /** Returns the dimension of the quantity that the range limits. */
  public static Dimension dimension(Range range) {
    return switch (range.getOf()) {
      case TEMPERATURE -> Dimension.TEMPERATURE;
      case DENSITY -> Dimension.DENSITY;
      case PRESSURE -> Dimension.PRESSURE;
      case LAYER_DENSITY -> Dimension.LAYER_DENSITY;
    };
  }

  /** The range as typed, such as {@code 4 K to 300 K}. */
  public static String text(Range range) {
    if (range.getFrom() != null && range.getFrom().equals(range.getTo())) {
      return range.getFrom();
    }
    if (range.getFrom() == null) {
      return range.getTo() == null ? "any " + range.getOf().getLiteral() : "up to " + range.getTo();
    }
    return range.getFrom() + (range.getTo() == null ? " and above" : " to " + range.getTo());
  }
}
