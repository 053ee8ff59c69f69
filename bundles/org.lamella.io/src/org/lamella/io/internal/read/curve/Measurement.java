package org.lamella.io.internal.read.curve;

import org.lamella.solver.Place;

/**
 * The points of a curve file, before they are converted into a property.
 *
 * @param axisUnit the unit of the x values
 * @param quantity what the y values are, as given by {@link CurveHeading#quantity}; may be empty
 * @param unit the unit of the y values; may be empty
 * @param origin the place in the file that names the quantity
 * @param places the place in the file of each point
 */
public record Measurement(
    String axisUnit,
    String quantity,
    String unit,
    double[] xs,
    double[] ys,
    Place origin,
    Places places) {
  /** Locates a point in the file, for messages. */
  @FunctionalInterface
  public interface Places {
    /** The place of a point's y if {@code value} is true, or else of its x. Points count from 0. */
    Place of(int point, boolean value);
  }

  /** Creates a measurement that takes its quantity and units from two headings. */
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
