package org.lamella.core.internal.time;

import java.util.Arrays;
import org.lamella.core.Stack;
import org.lamella.core.Variation;
import org.lamella.solver.Problem;
import org.lamella.solver.internal.time.Course;

/** Operating conditions in which some values of a design change over time. Not thread-safe. */
public abstract class VaryingConditions implements Course {
  private final Variation variation;
  private double[] lastValues;
  private Stack lastStack;

  /** The variation says which values of the design change. */
  protected VaryingConditions(Variation variation) {
    this.variation = variation;
  }

  /** Interpolates linearly. The result is exact at the end, and where both values are equal. */
  public static double interpolate(double from, double to, double fraction) {
    return fraction >= 1 ? to : from + fraction * (to - from);
  }

  /** The design at a time in s, or just before it if a value steps at that time. */
  public abstract Stack stack(double time);

  /** The design just after a time. */
  public abstract Stack stackAfter(double time);

  @Override
  public final Problem at(double time) {
    return stack(time).problem();
  }

  @Override
  public final Problem after(double time) {
    return stackAfter(time).problem();
  }

  /**
   * Returns the same object while the values are unchanged, so that the solver need not rebuild its
   * network.
   */
  protected final Stack stackAt(double[] values) {
    if (!Arrays.equals(values, lastValues)) {
      lastStack = variation.at(values);
      lastValues = values;
    }
    return lastStack;
  }
}
