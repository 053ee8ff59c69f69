package org.lamella.rcp.internal;

import java.nio.file.Path;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.lamella.ui.internal.widgets.UiThread;

/** The application's window. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final int WIDTH = 1560;
  private static final int HEIGHT = 940;

  private final RecentFiles recent;
  private final StartupCloseGuard startup;

  WindowAdvisor(
      IWorkbenchWindowConfigurer configurer, RecentFiles recent, StartupCloseGuard startup) {
    super(configurer);
    this.recent = recent;
    this.startup = startup;
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new Menus(configurer, recent);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    configurer.setTitle(ActiveEditorTracker.APPLICATION);
    configurer.setInitialSize(new Point(WIDTH, HEIGHT));
    configurer.setShowCoolBar(true);
    configurer.setShowStatusLine(false);
    configurer.setShowPerspectiveBar(false);
    configurer.addEditorAreaTransfer(FileTransfer.getInstance());
    configurer.configureEditorAreaDropListener(new FileDrop());
  }

  @Override
  public void postWindowCreate() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    Shell shell = window.getShell();
    Rectangle screen = shell.getMonitor().getClientArea();
    if (screen.width < WIDTH || screen.height < HEIGHT) {
      shell.setBounds(screen);
      shell.setMaximized(true);
    }
    window.getPartService().addPartListener(new ActiveEditorTracker(getWindowConfigurer(), recent));
  }

  @Override
  public boolean preWindowShellClose() {
    return startup.allowsClosing();
  }

  private final class FileDrop extends DropTargetAdapter {
    @Override
    public void dragEnter(DropTargetEvent event) {
      // A move would let the file manager delete the file.
      event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
      dragEnter(event);
    }

    @Override
    public void drop(DropTargetEvent event) {
      if (event.data instanceof String[] files) {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        for (String file : files) {
          UiThread.post(window, () -> FileActions.open(window, Path.of(file)));
        }
      }
    }
  }
}
