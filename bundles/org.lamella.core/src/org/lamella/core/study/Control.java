package org.lamella.core.study;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** How to run a study. Immutable: start from {@link #DEFAULT}. No setting changes a result. */
public final class Control {
  /** All cores, no progress and no cancellation. */
  public static final Control DEFAULT = new Control(0, () -> false, fraction -> {});

  private static final int MOST_THREADS = 1024;

  private final int threads;
  private final BooleanSupplier cancelled;
  private final DoubleConsumer progress;

  private Control(int threads, BooleanSupplier cancelled, DoubleConsumer progress) {
    this.threads = threads;
    this.cancelled = cancelled;
    this.progress = progress;
  }

  /**
   * Returns a copy that uses the given number of threads.
   *
   * @throws InputException unless it is from 1 to 1024
   */
  public Control withThreads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new InputException(
          Place.NOWHERE.withField("threads"),
          count + " is out of range: it must be from 1 to 1024.",
          "");
    }
    return new Control(count, cancelled, progress);
  }

  /**
   * Returns a copy that ends the study with a {@link CancellationException} once the check is true.
   * The check may be called from any thread.
   */
  public Control withCancellation(BooleanSupplier isCancelled) {
    return new Control(threads, isCancelled, progress);
  }

  /**
   * Returns a copy that reports the fraction done, from 0 to 1, on the thread that runs the study.
   */
  public Control withProgress(DoubleConsumer listener) {
    return new Control(threads, cancelled, listener);
  }

  /**
   * How many threads to use.
   *
   * @since 1.1
   */
  public int threads() {
    return threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
  }

  /**
   * Whether the study is to stop.
   *
   * @since 1.1
   */
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  /**
   * Tells the listener the fraction done, 0 to 1.
   *
   * @since 1.1
   */
  public void report(double fraction) {
    progress.accept(fraction);
  }
}
