package org.lamella.rcp.internal;

import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/**
 * Postpones closing until the workbench has fully started. The window appears earlier, and Eclipse
 * fails if it is closed while startup events are still queued for the UI thread.
 */
final class StartupCloseGuard {
  private static final String LAST_EVENT = "org/lamella/rcp/started";

  private boolean started;
  private boolean closeWanted;

  /** Whether the workbench may close now. If not, it closes as soon as it may. */
  boolean allowsClosing() {
    closeWanted = !started;
    return started;
  }

  /** Queues the last step of the start, which is left out if the user has closed the window. */
  void finishWith(Runnable lastStep) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              try {
                if (!closeWanted) {
                  lastStep.run();
                }
              } finally {
                endAfterPostedEvents();
              }
            });
  }

  /** Posted events arrive in order, so this one arrives after all of Eclipse's startup events. */
  private void endAfterPostedEvents() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IEventBroker events = workbench.getService(IEventBroker.class);
    events.subscribe(LAST_EVENT, event -> workbench.getDisplay().asyncExec(this::end));
    if (!events.post(LAST_EVENT, this)) {
      end();
    }
  }

  private void end() {
    started = true;
    if (closeWanted) {
      PlatformUI.getWorkbench().close();
    }
  }
}
