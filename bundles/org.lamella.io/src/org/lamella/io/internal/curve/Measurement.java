package org.lamella.io.internal.curve;

import org.lamella.solver.Place;

/**
 * The points of a file, as it gives them.
 *
 * @param axisUnit the unit of the first numbers
 * @param quantity what the second numbers are, as {@link CurveHeading#quantity} has it; may be
 *     empty
 * @param unit their unit; may be empty
 * @param origin where the quantity is named
 */
public record Measurement(
    String axisUnit,
    String quantity,
    String unit,
    double[] xs,
    double[] ys,
    Place origin,
    Places places) {
  /** Finds a number in the file. */
  @FunctionalInterface
  public interface Places {
    /** The place of a point, from 0: that of its value, or else that of its first number. */
    Place of(int point, boolean value);
  }

  /** The points under two headings. */
  public static Measurement of(
      CurveHeading axis,
      CurveHeading value,
      double[] xs,
      double[] ys,
      Place origin,
      Places places) {
    return new Measurement(
        axis.axisUnit(), value.quantity(), value.valueUnit(), xs, ys, origin, places);
  }
}
