package org.lamella.rcp.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.preference.IPreferenceNode;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.lamella.ui.internal.widgets.UiThread;

/** Handles the start and the shutdown of the workbench. */
final class ApplicationAdvisor extends WorkbenchAdvisor {
  private final List<Path> files;
  private final RecentFiles recent;
  private final StartupCloseGuard startup = new StartupCloseGuard();

  ApplicationAdvisor(List<Path> files, RecentFiles recent) {
    this.files = files;
    this.recent = recent;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer, recent, startup);
  }

  @Override
  public void postStartup() {
    PreferenceManager preferences = PlatformUI.getWorkbench().getPreferenceManager();
    for (IPreferenceNode node : preferences.getRootSubNodes()) {
      if (node.getId().startsWith("org.eclipse.")) {
        preferences.remove(node);
      }
    }
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    startup.finishWith(() -> openFirstEditors(window));
  }

  private void openFirstEditors(IWorkbenchWindow window) {
    if (UiThread.isOpen(window)) {
      files.forEach(file -> FileActions.open(window, file));
      StartPage.openIfAlone(window, recent);
    }
  }

  @Override
  public boolean preShutdown() {
    // An emergency shutdown leaves the editors open, so that their unsaved work is recovered at the
    // next start.
    return startup.allowsClosing()
        && (getWorkbenchConfigurer().emergencyClosing()
            || ExitPrompt.confirmExit(PlatformUI.getWorkbench()));
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
