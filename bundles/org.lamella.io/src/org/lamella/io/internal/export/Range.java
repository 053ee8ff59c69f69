package org.lamella.io.internal.export;

import java.util.List;
import java.util.stream.IntStream;
import org.lamella.model.internal.value.RangeText;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Temperatures of one boundary in K, in the order in which they were given. */
public record Range(double from, double to) {
  /**
   * Reads a temperature or {@code FROM..TO}, where the first may leave its unit to the second.
   *
   * @throws InputException at the named field, if it is neither
   */
  public static Range parse(String text, String field) {
    try {
      List<Measure> ends = RangeText.measures(Property.TEMPERATURE, RangeText.split(text));
      ends.forEach(end -> Values.requireAllowed(Property.TEMPERATURE, end.si(), end.unit()));
      return new Range(ends.get(0).si(), ends.get(ends.size() - 1).si());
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

  /** The least range that holds both, rising. */
  public Range with(Range other) {
    return new Range(Math.min(low(), other.low()), Math.max(high(), other.high()));
  }

  /** So many even steps from one end to the other; one if they are the same. */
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
