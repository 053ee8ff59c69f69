package org.lamella.model.internal.value;

import java.util.List;
import org.lamella.model.Blanket;
import org.lamella.model.CoolerMap;
import org.lamella.model.Curve;
import org.lamella.model.MaterialUser;
import org.lamella.model.Quantity;
import org.lamella.model.SpacerKind;
import org.lamella.model.Value;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Reads and writes the optional uncertainty factor f of a value x, which means that the true value
 * lies between x/f and x·f. Users type f after the value, following a star and a slash, or ×/÷.
 */
public final class Uncertainties {
  private static final List<String> SEPARATORS = List.of("*/", "×/÷", "×÷");
  private static final double MAX_FACTOR = 1000;

  private Uncertainties() {}

  /** The factor as it was typed; empty if the value has none, or {@link #isOutdated}. */
  public static String text(Value value) {
    String text =
        value instanceof Curve curve
            ? curve.getUncertainty()
            : value instanceof CoolerMap map
                ? map.getUncertainty()
                : ((Quantity) value).getUncertainty();
    return text == null || isOutdated(value) ? "" : text;
  }

  /**
   * Names the row's material and, for a blanket, its spacer. A fitted value is valid only for that
   * construction.
   */
  public static String makeOf(MaterialUser row) {
    String material =
        row.getMaterial() == null ? "no material" : Parts.text(row, Property.MATERIAL);
    SpacerKind spacer =
        row instanceof Blanket blanket ? Effective.spacerOf(blanket) : SpacerKind.NONE;
    return spacer == SpacerKind.NONE
        ? material
        : String.join(" and ", material, spacer.getLiteral());
  }

  /**
   * Returns whether the row's material, spacer or other properties have changed since the value was
   * fitted.
   */
  public static boolean isOutdated(Value value) {
    return value instanceof Quantity quantity
        && quantity.getFittedWith() != null
        && value.eContainer() instanceof MaterialUser row
        && (!quantity.getFittedWith().equals(makeOf(row))
            || !FitRecord.changedSince(quantity).isEmpty());
  }

  /**
   * Sets the factor without checking it; blank text removes it. A new factor also clears the record
   * of the construction that was fitted.
   */
  public static void set(Value value, String factor) {
    String text = factor.isBlank() ? null : factor.strip();
    if (value instanceof Curve curve) {
      curve.setUncertainty(text);
    } else if (value instanceof CoolerMap map) {
      map.setUncertainty(text);
    } else if (value instanceof Quantity quantity) {
      if (text != null && !text.equals(quantity.getUncertainty())) {
        quantity.setFittedWith(null);
        quantity.setFittedBeside(null);
      }
      quantity.setUncertainty(text);
    }
  }

  /**
   * The factor of a value of the property; NaN if it has none.
   *
   * @throws InputException without a place, if the factor is invalid or the property cannot have
   *     one
   */
  public static double of(Property property, Value value) {
    String text = text(value);
    return text.isEmpty() ? Double.NaN : measure(property, text, DecimalMark.UNKNOWN).si();
  }

  /** Returns the typed text without its uncertainty factor. */
  public static String valueIn(String typed) {
    for (String sign : SEPARATORS) {
      int start = typed.indexOf(sign);
      if (start > 0) {
        return typed.substring(0, start).strip();
      }
    }
    return typed;
  }

  /**
   * Gives the value the factor at the end of typed text, if there is one.
   *
   * @throws InputException as {@link #of} does
   */
  public static void take(Property property, Value value, String typed, DecimalMark clue) {
    for (String sign : SEPARATORS) {
      int start = typed.indexOf(sign);
      if (start > 0) {
        set(value, measure(property, typed.substring(start + sign.length()).strip(), clue).text());
        return;
      }
    }
  }

  /**
   * Returns the factor as it is written after the value in a cell, or empty text if there is none.
   */
  public static String suffix(Value value) {
    String text = text(value);
    return text.isEmpty() ? "" : String.join(" ", "", SEPARATORS.get(0), text);
  }

  private static Measure measure(Property property, String text, DecimalMark clue) {
    if (property.dimension() == Dimension.COUNT || property == Property.TOLERANCE) {
      throw new InputException(
          Place.NOWHERE, "A " + property.key() + " takes no uncertainty factor.", "");
    }
    Measure measure;
    try {
      measure = Measure.parse(text, Dimension.NUMBER, "", clue);
    } catch (InputException e) {
      throw invalidFactor(text);
    }
    if (!(measure.si() >= 1 && measure.si() <= MAX_FACTOR) || !measure.unit().symbol().isEmpty()) {
      throw invalidFactor(text);
    }
    return measure;
  }

  private static InputException invalidFactor(String text) {
    return new InputException(
        Place.NOWHERE,
        Numbers.quoted(text)
            + " is not a valid uncertainty factor. It must be a plain number from 1 to 1000.",
        "For about 20 % either way, write 1.2.");
  }
}
