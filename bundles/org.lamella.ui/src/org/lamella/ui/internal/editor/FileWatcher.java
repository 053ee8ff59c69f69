package org.lamella.ui.internal.editor;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.lamella.ui.internal.widgets.UiThread;

/**
 * Reports when a file changes or moves. It also polls the disk in a job, because the workspace does
 * not notice external files or changes by other programs.
 */
final class FileWatcher implements IResourceChangeListener {
  private static final int INTERVAL_MS = 1000;
  private static final int MODAL = SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL | SWT.SYSTEM_MODAL;

  private final Display display = Display.getCurrent();
  private final Runnable changed;
  private final Consumer<IFile> moved;
  private final Job poll = Job.createSystem("Watching the design file", this::pollFile);
  private volatile DesignFile file;
  private volatile boolean stopped;
  private DesignFile.FileStamp seen;

  /** The callbacks run on the UI thread. {@code changed} may also run when nothing has changed. */
  FileWatcher(DesignFile file, Runnable changed, Consumer<IFile> moved) {
    this.file = file;
    this.changed = changed;
    this.moved = moved;
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    poll.schedule(INTERVAL_MS);
  }

  void follow(DesignFile other) {
    file = other;
  }

  void stop() {
    stopped = true;
    poll.cancel();
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    IResourceDelta delta =
        file.workspaceFile()
            .map(own -> event.getDelta().findMember(own.getFullPath()))
            .orElse(null);
    if (delta == null) {
      return;
    }
    if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      IFile target = ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath());
      postToUi(() -> moved.accept(target));
    } else if (delta.getFlags() != IResourceDelta.MARKERS) {
      postToUi(changed);
    }
  }

  private void pollFile(IProgressMonitor monitor) {
    DesignFile.FileStamp now = file.stamp();
    if (!now.equals(seen)) {
      seen = now;
      postToUi(changed);
    }
    if (!stopped && !monitor.isCanceled()) {
      poll.schedule(INTERVAL_MS);
    }
  }

  private void postToUi(Runnable callback) {
    UiThread.post(display, () -> runWhenNoDialogIsOpen(callback));
  }

  /**
   * Waits until no modal dialog is open, because reloading the file would replace the parts that
   * the dialog is editing.
   */
  private void runWhenNoDialogIsOpen(Runnable callback) {
    if (stopped) {
      return;
    }
    if (Stream.of(display.getShells())
        .anyMatch(shell -> shell.isVisible() && (shell.getStyle() & MODAL) != 0)) {
      display.timerExec(INTERVAL_MS / 4, () -> runWhenNoDialogIsOpen(callback));
    } else {
      callback.run();
    }
  }
}
