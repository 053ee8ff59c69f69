package org.lamella.rcp.internal;

import java.nio.file.Path;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.lamella.model.Design;
import org.lamella.ui.internal.widgets.UiThread;

/**
 * Shows the active design's name in the window's title, adds its file to the recent files, and
 * reopens the start page when the last editor closes.
 */
final class ActiveEditorTracker implements IPartListener2, IPropertyListener {
  static final String APPLICATION = "Lamella";

  private final IWorkbenchWindowConfigurer configurer;
  private final RecentFiles recent;

  ActiveEditorTracker(IWorkbenchWindowConfigurer configurer, RecentFiles recent) {
    this.configurer = configurer;
    this.recent = recent;
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    part.addPropertyListener(this);
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void propertyChanged(Object source, int property) {
    update();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    IWorkbenchWindow window = configurer.getWindow();
    UiThread.post(
        window,
        () -> {
          StartPage.openIfAlone(window, recent);
          update();
        });
  }

  private void update() {
    IWorkbenchPage page = configurer.getWindow().getActivePage();
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    if (editor == null || editor instanceof StartPage) {
      configurer.setTitle(APPLICATION);
      return;
    }
    Design design = editor.getAdapter(Design.class);
    boolean named = design != null && design.getName() != null && !design.getName().isBlank();
    String name = named ? design.getName() : editor.getTitle();
    configurer.setTitle((editor.isDirty() ? "*" : "") + name + " - " + APPLICATION);
    if (editor.getEditorInput() instanceof IURIEditorInput input
        && "file".equals(input.getURI().getScheme())) {
      recent.add(Path.of(input.getURI()));
    }
  }
}
