package org.lamella.ui.internal.recovery;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchWindow;
import org.lamella.model.Design;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.widgets.UiThread;

/**
 * Keeps a {@link Draft} of one editor's design while the design is unsaved. Only the UI thread may
 * call it.
 */
public final class DraftKeeper implements IWorkbenchListener {
  /** The delay from the first edit to the backup. Later edits do not postpone it. */
  private static final int DELAY_MS = 2000;

  private record PendingWrite(Draft draft, DraftOrigin origin, Design design) {}

  private final IWorkbenchWindow window;
  private final Display display;
  private final Design design;
  private final Supplier<DraftOrigin> origin;
  private final Consumer<String> onWriteFailure;
  private final Runnable timer = this::takeSnapshot;
  private final Listener windowWatch;
  private final AtomicReference<PendingWrite> waiting = new AtomicReference<>();
  private final Job writer =
      Job.createSystem("Keeping unsaved work", (ICoreRunnable) monitor -> writeWaiting());

  /** This is null while the design is saved. */
  private Draft draft;

  private boolean writeScheduled;
  private boolean stopped;

  /**
   * Creates a keeper that has no draft yet.
   *
   * @param onWriteFailure receives the reason after a failed write, and an empty text after a
   *     successful one
   */
  public DraftKeeper(
      IWorkbenchWindow window,
      Design design,
      Supplier<DraftOrigin> origin,
      Consumer<String> onWriteFailure) {
    this.window = window;
    this.design = design;
    this.origin = origin;
    this.onWriteFailure = onWriteFailure;
    IWorkbench workbench = window.getWorkbench();
    display = workbench.getDisplay();
    windowWatch =
        event -> {
          if (event.widget == window.getShell() && !window.isClosing() && !workbench.isClosing()) {
            leaveForNextStart();
          }
        };
    // A display filter is needed to learn that the window is gone before the editor is disposed.
    display.addFilter(SWT.Dispose, windowWatch);
    workbench.addWorkbenchListener(this);
  }

  /** Call after each edit, and whenever the design becomes saved or unsaved. */
  public void update(boolean unsaved) {
    if (stopped) {
      return;
    }
    if (!unsaved) {
      discard();
    } else if (!writeScheduled) {
      draft = draft == null ? new Draft() : draft;
      writeScheduled = true;
      display.timerExec(DELAY_MS, timer);
    }
  }

  /** Continues with a recovered draft, so that the work is on disk at every moment. */
  public void adopt(Draft recovered) {
    discard();
    draft = recovered;
    update(true);
  }

  /**
   * Stops, and deletes the draft, because a user who closes the editor has given up the unsaved
   * work.
   */
  public void dispose() {
    stopped = true;
    if (!display.isDisposed()) {
      discard();
      display.removeFilter(SWT.Dispose, windowWatch);
    }
    window.getWorkbench().removeWorkbenchListener(this);
  }

  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    if (forced) {
      leaveForNextStart();
    }
    return true;
  }

  @Override
  public void postShutdown(IWorkbench workbench) {
    // The editors are disposed by then.
  }

  /**
   * Writes the draft and keeps it, because the editor is closing without the user having been asked
   * to save.
   */
  private void leaveForNextStart() {
    stopped = true;
    if (draft != null) {
      waiting.set(new PendingWrite(draft, origin.get(), design));
      writeWaiting();
      draft.release();
      draft = null;
    }
    discard();
  }

  private void discard() {
    writeScheduled = false;
    display.timerExec(-1, timer);
    if (draft != null) {
      draft.delete();
      draft = null;
      onWriteFailure.accept("");
    }
  }

  private void takeSnapshot() {
    writeScheduled = false;
    waiting.set(new PendingWrite(draft, origin.get(), EcoreUtil.copy(design)));
    writer.schedule();
  }

  private synchronized void writeWaiting() {
    PendingWrite snapshot = waiting.getAndSet(null);
    if (snapshot != null) {
      String failure = write(snapshot);
      UiThread.post(
          display,
          () -> {
            if (draft == snapshot.draft()) {
              onWriteFailure.accept(failure);
            }
          });
    }
  }

  private static String write(PendingWrite snapshot) {
    try {
      snapshot.draft().write(snapshot.origin(), snapshot.design());
      return "";
    } catch (InputException e) {
      return e.findings().get(0).message();
    } catch (IOException e) {
      return "The folder " + Draft.folder() + " cannot be written to.";
    }
  }
}
