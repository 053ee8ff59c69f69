package org.lamella.rcp.internal;

import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/**
 * Puts off closing until the workbench has started. The window shows before that, and Eclipse fails
 * if it is closed while its first events are still on their way to the UI thread.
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

  /** Posted events arrive in order, so ours comes after all of Eclipse's. */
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
