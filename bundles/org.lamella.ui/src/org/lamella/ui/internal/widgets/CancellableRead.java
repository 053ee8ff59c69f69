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

/** Reads what may be large in a job, while the window goes on drawing and offers to cancel. */
public final class CancellableRead {
  /** A wait this short passes for none, and needs no event loop. */
  private static final int BRIEF_WAIT_MILLIS = 100;

  private CancellableRead() {}

  /**
   * What the work gives; empty if the user cancels. What it throws is thrown here. It must touch
   * neither widgets nor the edited design.
   */
  public static <T> Optional<T> get(String task, Supplier<T> work) {
    CompletableFuture<T> result = start(task, work);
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

  /** Starts the work in a job. */
  public static <T> CompletableFuture<T> start(String task, Supplier<T> work) {
    return CompletableFuture.supplyAsync(
        work, step -> Job.createSystem(task, (ICoreRunnable) monitor -> step.run()).schedule());
  }

  /** Waits for a moment, and says whether the work has ended, well or not. */
  public static boolean waitBriefly(CompletableFuture<?> work) {
    work.handle((value, failure) -> true)
        .completeOnTimeout(false, BRIEF_WAIT_MILLIS, TimeUnit.MILLISECONDS)
        .join();
    return work.isDone();
  }
}
