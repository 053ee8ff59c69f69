package org.lamella.io.internal.export.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.lamella.model.internal.value.RangeText;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** A range of temperatures in K. Its ends are in the order in which the user gave them. */
public record BoundaryRange(double from, double to) {
  /**
   * Parses one temperature or {@code FROM..TO}. If FROM has no unit, it takes that of TO.
   *
   * @throws InputException at the named field, if the text has neither form
   */
  public static BoundaryRange parse(String text, String field) {
    try {
      List<Measure> ends = RangeText.measures(Property.TEMPERATURE, RangeText.split(text));
      ends.forEach(end -> Values.requireAllowed(Property.TEMPERATURE, end.si(), end.unit()));
      return new BoundaryRange(ends.get(0).si(), ends.get(ends.size() - 1).si());
    } catch (InputException e) {
      throw e.at(Place.NOWHERE.withField(field));
    }
  }

  /** The colder end. */
  public double low() {
    return Math.min(from, to);
  }

  /** The warmer end. */
  public double high() {
    return Math.max(from, to);
  }

  /** The smallest ascending range that contains both ranges. */
  public BoundaryRange with(BoundaryRange other) {
    return new BoundaryRange(Math.min(low(), other.low()), Math.max(high(), other.high()));
  }

  /** Evenly spaced temperatures including both ends, or a single one if the ends are equal. */
  public double[] points(int count) {
    return IntStream.range(from == to ? count - 1 : 0, count)
        .mapToDouble(i -> i == count - 1 ? to : from + (to - from) * i / (count - 1))
        .toArray();
  }

  double clamp(double temperature) {
    return Math.max(low(), Math.min(high(), temperature));
  }

  static String kelvin(double temperature) {
    return Numbers.brief(temperature, 6) + " K";
  }

  @Override
  public String toString() {
    return Numbers.brief(low(), 6) + " to " + kelvin(high());
  }
}
