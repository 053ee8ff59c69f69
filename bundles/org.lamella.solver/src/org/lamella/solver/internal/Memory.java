package org.lamella.solver.internal;

import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;

/** Refuses a calculation that would not fit into the Java heap, before it starts. */
public final class Memory {
  private static final long ALWAYS_AVAILABLE = 16 << 20;

  private Memory() {}

  /** Throws {@link NoAnswerException} if the given number of bytes exceeds half of the heap. */
  public static void require(long bytes) {
    if (bytes > ALWAYS_AVAILABLE
        && bytes > Math.min(Runtime.getRuntime().maxMemory() / 2, 1L << 33)) {
      throw new NoAnswerException(
          Place.NOWHERE,
          "Solving this stack to the tolerance needs over " + (bytes >> 19) + " MB of memory.",
          "Use a larger tolerance, use fewer rows or curves, or give Java a larger heap.");
    }
  }
}
