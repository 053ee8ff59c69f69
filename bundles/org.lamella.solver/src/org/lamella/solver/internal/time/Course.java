package org.lamella.solver.internal.time;

import org.lamella.solver.Problem;

/**
 * How a stack's conditions change with time, in s from 0. Its rows keep their kinds and sizes, and
 * their temperatures stay either fixed or free. A <em>corner</em> is a time at which a condition
 * has a kink or a jump. Between corners, the conditions change smoothly.
 */
public interface Course {
  /** Conditions that never change. */
  static Course constant(Problem problem) {
    return new Course() {
      @Override
      public Problem at(double time) {
        return problem;
      }

      @Override
      public Problem after(double time) {
        return problem;
      }

      @Override
      public boolean jumpsAt(double time) {
        return false;
      }

      @Override
      public double nextCorner(double time) {
        return Double.POSITIVE_INFINITY;
      }
    };
  }

  /**
   * The stack at a time, or just before it at a jump. Returns the same object while nothing
   * changes.
   */
  Problem at(double time);

  /** The stack just after a time. */
  Problem after(double time);

  /** Whether a condition jumps at a time. */
  boolean jumpsAt(double time);

  /** The first kink or jump later than a time; infinite if there is none. */
  double nextCorner(double time);
}
