package org.lamella.model.property;

import org.lamella.model.quantity.Unit;

/**
 * The values that a property may take, in SI.
 *
 * @param lowest the lower end
 * @param highest the upper end
 * @param lowestAllowed whether the lower end itself is allowed
 * @param highestAllowed whether the upper end itself is allowed
 */
public record Limits(double lowest, double highest, boolean lowestAllowed, boolean highestAllowed) {
  /**
   * Stands for no limit. It is far above any real property, but small enough that products of
   * several values stay finite.
   */
  private static final double HUGE = 1e15;

  static final Limits ANY = closed(-HUGE, HUGE);
  static final Limits NOT_NEGATIVE = closed(0, HUGE);
  static final Limits POSITIVE = upTo(HUGE);
  static final Limits FRACTION = closed(0, 1);

  static Limits closed(double lowest, double highest) {
    return new Limits(lowest, highest, true, true);
  }

  static Limits upTo(double highest) {
    return new Limits(0, highest, false, true);
  }

  /** Whether the SI value is allowed. */
  public boolean contains(double si) {
    return (lowestAllowed ? si >= lowest : si > lowest)
        && (highestAllowed ? si <= highest : si < highest);
  }

  /** The limits in words and in the given unit, such as {@code from 0 to 1}. */
  public String describe(Unit unit) {
    return describe(unit, highest < HUGE);
  }

  String describe(Unit unit, boolean withUpperEnd) {
    String low = unit.brief(lowest, 6);
    String high = unit.brief(highest, 6);
    if (!withUpperEnd) {
      return lowest == -HUGE ? "any value" : lowestAllowed ? low + " or more" : "more than " + low;
    }
    if (lowestAllowed && highestAllowed) {
      return "from " + low + " to " + high;
    }
    return "more than " + low + (highestAllowed ? " and at most " : " and less than ") + high;
  }
}
