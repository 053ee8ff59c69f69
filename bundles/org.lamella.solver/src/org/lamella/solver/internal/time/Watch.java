package org.lamella.solver.internal.time;

/** Observes a {@link Transient} step by step, and may stop it. */
public interface Watch {
  /** A watch that ignores every sample. */
  Watch NONE = sample -> {};

  /** Takes the next sample. A jump gives two at one time. */
  void passed(Sample sample);

  /** Discards all samples, because the simulation is about to be repeated at a finer resolution. */
  default void restart() {}

  /** Whether the run is to stop; it then finds the first time at which this holds. */
  default boolean stopsAt(Sample sample) {
    return false;
  }

  /** Whether it has taken a result, such as a peak, from the steps strictly between two times. */
  default boolean foundBetween(double from, double to) {
    return false;
  }
}
