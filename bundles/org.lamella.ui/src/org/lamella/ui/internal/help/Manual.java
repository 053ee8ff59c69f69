package org.lamella.ui.internal.help;

import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Opens the manual from the Help menu or with F1. */
public final class Manual extends AbstractHandler {
  private static final String TOPIC = "org.lamella.ui.topic";

  /** Sets the topic that F1 opens in the control and its children. */
  public static void attachHelp(Control control, Supplier<HelpTopic> topic) {
    control.setData(TOPIC, topic);
    control.addListener(SWT.Help, event -> ManualWindow.show(control.getShell(), topic.get()));
    // GTK sends no help event for F1, and a host workbench binds no command to it.
    Listener key =
        event -> {
          if (event.keyCode == SWT.F1
              && event.stateMask == 0
              && event.widget instanceof Control pressed
              && nearestWithTopic(pressed) == control) {
            event.doit = false;
            ManualWindow.show(control.getShell(), topic.get());
          }
        };
    Display display = control.getDisplay();
    display.addFilter(SWT.KeyDown, key);
    control.addListener(SWT.Dispose, event -> display.removeFilter(SWT.KeyDown, key));
  }

  @Override
  public Object execute(ExecutionEvent event) {
    Display display = Display.getCurrent();
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    Control focus = display.getFocusControl();
    // While a menu is closing, nothing may have the focus.
    if (focus == null && window != null && window.getActivePage().getActivePart() != null) {
      window.getActivePage().getActivePart().setFocus();
      focus = display.getFocusControl();
    }
    Shell shell = focus != null ? focus.getShell() : window == null ? null : window.getShell();
    if (shell != null && !(shell.getData() instanceof ManualWindow)) {
      ManualWindow.show(shell, topicAt(focus));
    }
    return null;
  }

  private static HelpTopic topicAt(Control focus) {
    Control holder = nearestWithTopic(focus);
    return holder == null
        ? HelpTopic.TOUR
        : (HelpTopic) ((Supplier<?>) holder.getData(TOPIC)).get();
  }

  /**
   * The control itself or its nearest parent that has a topic, within the same shell. It is null if
   * there is none.
   */
  private static Control nearestWithTopic(Control control) {
    Control at = control;
    while (at != null && at.getData(TOPIC) == null) {
      at = at instanceof Shell ? null : at.getParent();
    }
    return at;
  }
}
