package org.lamella.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Posts work to the UI thread, and drops the work if its display, window or widget has gone. */
public final class UiThread {
  private UiThread() {}

  /**
   * Queues the action, or drops it if the workbench has closed. Checking the display first would
   * not be enough, because it may be disposed between the check and the call.
   */
  public static void post(Display display, Runnable action) {
    try {
      display.asyncExec(action);
    } catch (SWTException e) {
      if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
        throw e;
      }
    }
  }

  /** Queues the action, and drops it if the window has begun to close by then. */
  public static void post(IWorkbenchWindow window, Runnable action) {
    post(
        window.getWorkbench().getDisplay(),
        () -> {
          if (isOpen(window)) {
            action.run();
          }
        });
  }

  /**
   * Queues the action, and drops it if the widget is disposed by then. Call this only on the UI
   * thread.
   */
  public static void post(Widget owner, Runnable action) {
    post(
        owner.getDisplay(),
        () -> {
          if (!owner.isDisposed()) {
            action.run();
          }
        });
  }

  /**
   * Whether editors can be opened in the window. Its shell can be destroyed without the window
   * being closed.
   */
  public static boolean isOpen(IWorkbenchWindow window) {
    return PlatformUI.isWorkbenchRunning()
        && !window.getWorkbench().isClosing()
        && !window.isClosing()
        && window.getShell() != null
        && !window.getShell().isDisposed()
        && window.getActivePage() != null;
  }
}
