package org.lamella.core.internal.study.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lamella.core.study.Control;
import org.lamella.solver.Settings;

/**
 * Runs numbered cases on several threads and delivers the results in order. The cases are split
 * into chunks whose size does not depend on the number of threads, and each chunk starts with a new
 * solver, so the results do not depend on it either. Only a few chunks are in memory at a time.
 */
public final class ParallelRunner implements AutoCloseable {
  private static final int CHUNKS_AHEAD_PER_THREAD = 4;

  /** The work on the cases from {@code from} (inclusive) to {@code to} (exclusive). */
  @FunctionalInterface
  public interface Chunk<T> {
    T run(int from, int to);
  }

  private final Control control;
  private final int threads;
  private final Thread caller = Thread.currentThread();
  private volatile boolean closed;
  private ExecutorService pool;
  private double done;
  private double stageEnd = 1;

  public ParallelRunner(Control control) {
    this.control = control;
    this.threads = control.threads();
  }

  /**
   * A chunk should be long enough to benefit from starting each solve from the previous one, and
   * short enough to share among threads.
   */
  public static int chunkSize(int cases) {
    return Math.max(4, Math.min(1024, cases / 32));
  }

  /** The settings with this run's cancellation. */
  public Settings watch(Settings settings) {
    return settings.withCancellation(
        () -> closed || caller.isInterrupted() || control.isCancelled());
  }

  /**
   * Sets the fraction of the whole study that will be done after the next run. It never decreases.
   */
  public void setProgressTarget(double end) {
    stageEnd = Math.max(done, end);
  }

  public double done() {
    return done;
  }

  /** Runs all chunks; the sink is called on the calling thread. */
  public <T> void run(int cases, int size, Chunk<T> chunk, Consumer<T> sink) {
    Deque<Future<T>> pending = new ArrayDeque<>();
    double start = done;
    int submitted = 0;
    for (int from = 0; from < cases; from += size) {
      int to = Math.min(cases, from + size);
      if (threads == 1 || cases <= size) {
        sink.accept(chunk.run(from, to));
      } else {
        while (submitted < cases && pending.size() < CHUNKS_AHEAD_PER_THREAD * threads) {
          int first = submitted;
          submitted += size;
          pending.add(pool().submit(() -> chunk.run(first, Math.min(cases, first + size))));
        }
        sink.accept(await(pending.remove()));
      }
      done = start + (stageEnd - start) * to / cases;
      control.report(done);
    }
  }

  /** One result for each input, in order. */
  public <A, T> List<T> map(List<A> inputs, int size, Supplier<Function<A, T>> perChunk) {
    List<T> results = new ArrayList<>(inputs.size());
    run(
        inputs.size(),
        size,
        (from, to) -> inputs.subList(from, to).stream().map(perChunk.get()).toList(),
        results::addAll);
    return results;
  }

  private ExecutorService pool() {
    if (pool == null) {
      pool =
          Executors.newFixedThreadPool(
              threads,
              task -> {
                Thread thread = new Thread(task, "Lamella study");
                thread.setDaemon(true);
                return thread;
              });
    }
    return pool;
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    closed = true;
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
