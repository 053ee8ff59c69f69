package org.lamella.solver.internal;

import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;

/** Refuses work that the heap cannot hold, before it is begun. */
public final class Memory {
  private static final long SURELY_THERE = 16 << 20;

  private Memory() {}

  /** Throws {@link NoAnswerException} if so many bytes are more than half of the heap. */
  public static void require(long bytes) {
    if (bytes > SURELY_THERE && bytes > Math.min(Runtime.getRuntime().maxMemory() / 2, 1L << 33)) {
      throw new NoAnswerException(
          Place.NOWHERE,
          "Solving this stack to the tolerance needs over " + (bytes >> 19) + " MB of memory.",
          "Loosen the tolerance, use fewer rows or curves, or give Java a larger heap.");
    }
  }
}
