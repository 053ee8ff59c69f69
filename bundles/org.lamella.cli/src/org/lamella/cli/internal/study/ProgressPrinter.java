package org.lamella.cli.internal.study;

import java.util.function.DoubleConsumer;
import org.lamella.cli.internal.call.Terminal;

/** Prints the progress of a long study on standard error, at most every 3 seconds and every 5 %. */
final class ProgressPrinter implements DoubleConsumer {
  private static final long PAUSE_NANOS = 3_000_000_000L;
  private static final int STEP_PER_CENT = 5;

  private final Terminal terminal;
  private long lastNanos = System.nanoTime();
  private int lastPerCent = -STEP_PER_CENT;

  ProgressPrinter(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void accept(double fraction) {
    int perCent = (int) (100 * fraction);
    long now = System.nanoTime();
    if (now - lastNanos >= PAUSE_NANOS && perCent >= lastPerCent + STEP_PER_CENT && perCent < 100) {
      terminal.note(perCent + " % done\n");
      lastNanos = now;
      lastPerCent = perCent;
    }
  }
}
