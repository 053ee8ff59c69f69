package org.lamella.core.study;

import java.util.List;
import java.util.StringJoiner;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;

/**
 * A property that a study varies, understood. Immutable and free of EMF.
 *
 * @param key its {@code ROW.COLUMN}, such as {@code 2.thickness}
 * @param label its name for people, such as {@code Blanket thickness}
 * @param partIds the ids of the layers or loads that take its value; most often one
 * @param property what is varied
 * @param from one end in SI; the lower one, except in a sweep
 * @param to the other end in SI
 * @param unit the unit in which the range was typed
 * @param logarithmic whether it is spaced or sampled evenly in its logarithm
 */
public record Factor(
    String key,
    String label,
    List<String> partIds,
    Property property,
    double from,
    double to,
    Unit unit,
    boolean logarithmic) {
  /** Beyond this ratio of the ends, a search in the logarithm sees the small values better. */
  private static final double WIDE = 30;

  /** Whether it takes whole numbers only. */
  public boolean isWhole() {
    return property.dimension() == Dimension.COUNT;
  }

  /** A value as one would type it, in the unit of the range. */
  public String text(double si, int digits) {
    return unit.brief(si, isWhole() ? 15 : digits);
  }

  /** The value at a fraction of the range; exact at both ends. */
  double at(double fraction) {
    return between(fraction, logarithmic);
  }

  /** As {@link #at}, on the scale that suits a search. */
  double searchAt(double fraction) {
    return between(fraction, isWide());
  }

  /** The inverse of {@link #searchAt}. */
  double searchFraction(double si) {
    if (from == to) {
      return 0;
    }
    return isWide() ? Math.log(si / from) / Math.log(to / from) : (si - from) / (to - from);
  }

  /** The derivative of {@link #searchAt} at a value. */
  double searchSlope(double si) {
    return isWide() ? si * Math.log(to / from) : to - from;
  }

  /** What puts a value into the design. */
  List<Change> changes(String text, String source) {
    return partIds.stream().map(id -> new Change(id, property, text, source)).toList();
  }

  private boolean isWide() {
    return logarithmic || from > 0 && to > WIDE * from && !isWhole();
  }

  private double between(double fraction, boolean inLogarithm) {
    if (fraction <= 0 || fraction >= 1) {
      return fraction <= 0 ? from : to;
    }
    double value =
        inLogarithm ? from * Math.pow(to / from, fraction) : from + (to - from) * fraction;
    return Math.max(Math.min(from, to), Math.min(Math.max(from, to), value));
  }

  /** Such as {@code 2.count = 30, 2.thickness = 25 mm}. */
  static String describe(List<Factor> factors, double[] values) {
    StringJoiner words = new StringJoiner(", ");
    for (int i = 0; i < values.length; i++) {
      words.add(factors.get(i).key + " = " + factors.get(i).text(values[i], 5));
    }
    return words.toString();
  }
}
