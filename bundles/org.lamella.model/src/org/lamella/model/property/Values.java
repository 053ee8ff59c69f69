package org.lamella.model.property;

import org.lamella.model.CoolerMap;
import org.lamella.model.Curve;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Quantity;
import org.lamella.model.Value;
import org.lamella.model.internal.part.CoolerMaps;
import org.lamella.model.internal.quantity.WireGauge;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Creates quantities and reads them in SI. Its errors have a cause and a remedy, and the caller
 * adds the place.
 */
public final class Values {
  /** A fraction a little above 1 is more likely an instrument's overshoot than a percentage. */
  private static final double MAX_OVERSHOOT = 1.2;

  private Values() {}

  /** A quantity with the given text, unchecked. */
  public static Quantity quantity(String text) {
    Quantity quantity = LamellaFactory.eINSTANCE.createQuantity();
    quantity.setText(text);
    return quantity;
  }

  /**
   * Reads text as a value of the property, and checks its range.
   *
   * @throws InputException if it is no such value
   */
  public static Measure measure(Property property, String text) {
    return measure(property, text, "", DecimalMark.UNKNOWN);
  }

  /** As {@link #measure(Property, String)}, for a cell under a heading that may give the unit. */
  public static Measure measure(
      Property property, String text, String headingUnit, DecimalMark clue) {
    Measure measure = Measure.parse(text, property.dimension(), headingUnit, clue);
    if (property != Property.DIAMETER && WireGauge.isGauge(measure.text())) {
      throw WireGauge.notADiameter();
    }
    if (property.dimension() == Dimension.PERCENTAGE
        && measure.si() != 0
        && measure.unit().symbol().isEmpty()) {
      throw new InputException(
          Place.NOWHERE,
          Numbers.quoted(text) + " may be a percentage, a fraction or a factor.",
          "Write it in per cent, such as 20 %.");
    }
    requireAllowed(property, measure.si(), measure.unit());
    return property.dimension() == Dimension.COUNT
        ? new Measure(measure.si(), measure.unit(), Numbers.exact(measure.si()))
        : measure;
  }

  /**
   * Checks an SI value against the property's range; the unit is for the message.
   *
   * @throws InputException if it is out of range, or is a count and not whole
   */
  public static void requireAllowed(Property property, double si, Unit unit) {
    Limits limits = property.limits();
    if (!limits.contains(si)) {
      String allowed =
          si > limits.highest() || si < -limits.highest()
              ? limits.describe(unit, true)
              : limits.describe(unit);
      boolean likelyPerCent =
          limits.highest() == 1 && si > MAX_OVERSHOOT && si <= 100 && unit.symbol().isEmpty();
      throw new InputException(
          Place.NOWHERE,
          unit.brief(si, 10) + " is out of range: it must be " + allowed + ".",
          likelyPerCent ? "For per cent, write " + Numbers.brief(si, 10) + " %." : "");
    }
    if (property.dimension() == Dimension.COUNT && si != Math.rint(si)) {
      throw new InputException(Place.NOWHERE, Numbers.exact(si) + " is not a whole number.", "");
    }
  }

  /**
   * The SI value of a quantity.
   *
   * @throws InputException if its text is no value of the property
   */
  public static double si(Property property, Quantity quantity) {
    return measure(property, text(quantity)).si();
  }

  /** A quantity's text, or a curve in a few words. */
  public static String text(Value value) {
    if (value instanceof Curve curve) {
      int size = curve.getPoints() == null ? 0 : curve.getPoints().size();
      return "curve of " + size + " points against " + curve.getAxisUnit();
    }
    if (value instanceof CoolerMap map) {
      return CoolerMaps.text(map);
    }
    String text = ((Quantity) value).getText();
    return text == null ? "" : text;
  }
}
