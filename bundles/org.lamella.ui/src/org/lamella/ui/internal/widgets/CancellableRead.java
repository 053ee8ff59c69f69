package org.lamella.ui.internal.widgets;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** Runs a slow read in a background job, while the window stays responsive and offers to cancel. */
public final class CancellableRead {
  /** Users do not notice a wait this short, so it needs no progress indicator. */
  private static final int BRIEF_WAIT_MILLIS = 100;

  private CancellableRead() {}

  /**
   * Runs the work and returns its result, or empty if the user cancels. Its exceptions are rethrown
   * here. The work must not touch widgets or the edited design.
   */
  public static <T> Optional<T> get(String task, Supplier<T> work) {
    return await(task, start(task, work));
  }

  private static <T> Optional<T> await(String task, CompletableFuture<T> result) {
    try {
      if (!waitBriefly(result)) {
        PlatformUI.getWorkbench()
            .getProgressService()
            .busyCursorWhile(
                monitor -> {
                  monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                  while (!waitBriefly(result)) {
                    if (monitor.isCanceled()) {
                      throw new InterruptedException();
                    }
                  }
                });
      }
      return Optional.of(result.join());
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    } catch (InvocationTargetException | CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    }
  }

  /**
   * Like {@link #get}, for work that must not be abandoned halfway, such as writing a file. The
   * window stays responsive, but the work cannot be cancelled.
   */
  public static <T> T finish(String task, Supplier<T> work) {
    CompletableFuture<T> result = start(task, work);
    Optional<T> value = Optional.empty();
    while (value.isEmpty()) {
      value = await(task, result);
    }
    return value.get();
  }

  /** Starts the work in a job. */
  public static <T> CompletableFuture<T> start(String task, Supplier<T> work) {
    return CompletableFuture.supplyAsync(
        work, step -> Job.createSystem(task, (ICoreRunnable) monitor -> step.run()).schedule());
  }

  /** Waits briefly, and returns whether the work has finished or failed by then. */
  public static boolean waitBriefly(CompletableFuture<?> work) {
    work.handle((value, failure) -> true)
        .completeOnTimeout(false, BRIEF_WAIT_MILLIS, TimeUnit.MILLISECONDS)
        .join();
    return work.isDone();
  }
}
