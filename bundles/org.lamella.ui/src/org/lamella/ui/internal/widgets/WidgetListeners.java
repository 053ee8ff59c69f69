package org.lamella.ui.internal.widgets;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Listeners that last as long as a widget does. For the UI thread. */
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

  /** A listener that fails is logged, and the others still run. */
  public void fire() {
    for (Runnable listener : listeners) {
      SafeRunner.run(listener::run);
    }
  }
}
