package org.lamella.rcp.internal;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.statushandlers.StatusManager;

/** The tab with the templates and the recent files. */
public final class StartPage extends EditorPart {
  private static final String ID = "org.lamella.rcp.start";

  private StartContent content;

  static void open(IWorkbenchWindow window, RecentFiles recent) {
    try {
      window.getActivePage().openEditor(new StartPageInput(recent), ID);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  static void openIfAlone(IWorkbenchWindow window, RecentFiles recent) {
    if (window.getActivePage().getEditorReferences().length == 0) {
      open(window, recent);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    RecentFiles recent = ((StartPageInput) getEditorInput()).recent();
    content = new StartContent(parent, getSite().getWorkbenchWindow(), recent);
  }

  @Override
  public void setFocus() {
    content.show();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // The page holds nothing to save.
  }

  @Override
  public void doSaveAs() {
    // The page holds nothing to save.
  }

  private record StartPageInput(RecentFiles recent) implements IEditorInput {
    @Override
    public <T> T getAdapter(Class<T> type) {
      return null;
    }

    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return null;
    }

    @Override
    public String getName() {
      return "Start";
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return "Templates and recent files";
    }
  }
}
