package org.lamella.solver.internal.published;

import org.lamella.solver.Coefficient;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** The range checks of the public formulas. Each failure names the argument and its value. */
public final class ArgumentChecks {
  private ArgumentChecks() {}

  /** Requires finite values of 0 or more. */
  public static void notNegative(String name, double... values) {
    for (double value : values) {
      require(value >= 0, name, value, "0 or more");
    }
  }

  /** Requires a finite value above 0. */
  public static void positive(String name, double value) {
    require(value > 0, name, value, "more than 0");
  }

  /** Requires a value from 0 to 1. */
  public static void fraction(String name, double value) {
    within(name, value, 0, 1);
  }

  /** Requires a curve that stays from 0 to 1. */
  public static void fraction(String name, Coefficient value) {
    fraction(name, value.min());
    fraction(name, value.max());
  }

  /** Requires a value between two ends, which are allowed. */
  public static void within(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      require(false, name, value, "from " + least + " to " + most);
    }
  }

  private static void require(boolean holds, String name, double value, String range) {
    if (!holds || Double.isInfinite(value)) {
      throw new InputException(
          Place.NOWHERE.withField(name),
          "The value is " + value + ", but must be finite and " + range + ".",
          "");
    }
  }
}
