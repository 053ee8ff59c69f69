package org.lamella.core.study;

import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;

/**
 * A limit on the magnitude of a result.
 *
 * @param response the result, in the unit that the limit was typed in; since 1.1
 * @param lowest the least that it may be, in SI; 0 if there is no such limit
 * @param highest the most that it may be, in SI; infinite if there is no such limit
 */
public record Requirement(Response response, double lowest, double highest) {

  /** Allows for rounding errors, so that 10 mm + 15 mm meets a limit of 25 mm. */
  private static final double ROUNDING = 1e-13;

  /** A limit on a result of the whole design. */
  public Requirement(Metric metric, double lowest, double highest) {
    this(Response.of(metric), lowest, highest);
  }

  /** The kind of result. */
  public Metric metric() {
    return response.metric();
  }

  /** Whether a result with this SI value meets it. */
  public boolean isMetBy(double value) {
    return excess(Math.abs(value)) <= ROUNDING;
  }

  /** The limit for people, such as {@code at most 25 mm}. */
  public String describe(UnitSystem system) {
    Unit unit = response.unit(system);
    return highest == Double.POSITIVE_INFINITY
        ? "at least " + unit.brief(lowest, 6)
        : (lowest == highest ? "exactly " : "at most ") + unit.brief(highest, 6);
  }

  /**
   * How far a magnitude is beyond the limit, relative to it; negative within it.
   *
   * @since 1.1
   */
  public double excess(double size) {
    double over =
        highest == Double.POSITIVE_INFINITY ? -1 : (size - highest) / (highest > 0 ? highest : 1);
    return lowest > 0 && size != Double.POSITIVE_INFINITY
        ? Math.max(over, (lowest - size) / lowest)
        : over;
  }
}
