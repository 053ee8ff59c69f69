package org.lamella.model.internal.value;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.lamella.model.Curve;
import org.lamella.model.property.Curves;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Points;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** A cooler's curve as a data sheet gives it: {@code 0 W at 2.8 K; 1.5 W at 4.2 K}. */
public final class RatedPoints {
  /** How to write the points, for messages. */
  public static final String EXAMPLE = "0 W at 2.8 K; 1.5 W at 4.2 K";

  private static final Pattern AT = Pattern.compile("(?i)@|\\sat\\s");

  /** A comma separates points only after a unit, because it may be a decimal mark. */
  private static final Pattern BETWEEN = Pattern.compile("(?i)[;\\n]|(?<=\\p{L}),|\\sand\\s");

  private record Rating(double temperature, double power) {}

  private RatedPoints() {}

  /** Whether the text is meant as such points. */
  public static boolean areIn(String text) {
    return AT.matcher(text).find();
  }

  /**
   * The curve through the points, which may be in any order.
   *
   * @param headingUnit the unit for a power that has none of its own; may be empty
   * @throws InputException with no place, if a point cannot be read or there is only one
   */
  public static Curve parse(String text, String headingUnit, DecimalMark clue) {
    List<Rating> ratings = new ArrayList<>();
    for (String point : BETWEEN.split(text)) {
      if (!point.isBlank()) {
        ratings.add(rating(point.strip(), headingUnit, clue));
      }
    }
    if (ratings.size() < 2) {
      throw new InputException(
          Place.NOWHERE,
          "One point does not say how the cooling power changes with temperature.",
          "Add another, such as the temperature with no load: " + EXAMPLE + ".");
    }
    ratings.sort(
        Comparator.comparingDouble(Rating::temperature).thenComparingDouble(Rating::power));
    Points points =
        new Points(
            ratings.stream().mapToDouble(Rating::temperature).toArray(),
            ratings.stream().mapToDouble(Rating::power).toArray());
    try {
      return Curves.create(Property.COOLER, "K", "W", points);
    } catch (InputException e) {
      // The row of this place is the number of a point, and not a row of the design.
      throw new InputException(
          Place.NOWHERE, e.findings().get(0).cause(), e.findings().get(0).remedy());
    }
  }

  /** The curve in the form that {@link #parse} reads. */
  public static String text(Curve curve) {
    StringJoiner text = new StringJoiner("; ");
    Points points = curve.getPoints();
    for (int i = 0; points != null && i < points.size(); i++) {
      String power = Numbers.exact(points.y(i)) + " " + curve.getUnit();
      text.add(power + " at " + Numbers.exact(points.x(i)) + " " + curve.getAxisUnit());
    }
    return text.toString();
  }

  private static Rating rating(String point, String headingUnit, DecimalMark clue) {
    String[] sides = AT.split(point, -1);
    if (sides.length != 2 || sides[0].isBlank() || sides[1].isBlank()) {
      throw new InputException(
          Place.NOWHERE,
          Numbers.quoted(point) + " is not a cooling power at a temperature.",
          "Write the points like this: " + EXAMPLE + ".");
    }
    // Some data sheets put the temperature first: 4.2 K at 1.5 W.
    int power = sides[1].strip().endsWith("W") ? 1 : 0;
    Measure watts = Values.measure(Property.COOLER, sides[power].strip(), headingUnit, clue);
    Measure kelvin = Values.measure(Property.TEMPERATURE, sides[1 - power].strip(), "", clue);
    return new Rating(kelvin.si(), watts.si());
  }
}
