package org.lamella.ui.internal.widgets;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/**
 * A list of listeners, each of which is removed when its widget is disposed. Only the UI thread may
 * use it.
 */
public final class WidgetListeners {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  public void add(Widget owner, Runnable listener) {
    Runnable guarded =
        () -> {
          if (!owner.isDisposed()) {
            listener.run();
          }
        };
    listeners.add(guarded);
    owner.addListener(SWT.Dispose, event -> listeners.remove(guarded));
  }

  /** Calls every listener. If one fails, the failure is logged and the others still run. */
  public void fire() {
    for (Runnable listener : listeners) {
      SafeRunner.run(listener::run);
    }
  }
}
