package org.lamella.ui.internal.editor;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.lamella.model.Design;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.design.DesignPage;
import org.lamella.ui.internal.results.ResultsPage;
import org.lamella.ui.internal.study.StudyPage;

/** The editor of a design file. */
public final class DesignEditor extends FormEditor {
  private EditorContext context;

  @Override
  protected void addPages() {
    DesignFile file = new DesignFile(getEditorInput());
    context = new EditorContext(file.load().content());
    context.setFile(file::path);
    setPartName(file.name());
    try {
      addPage(new DesignPage(this, context));
      addPage(new ResultsPage(this, context));
      addPage(new StudyPage(this, context));
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    new DesignFile(getEditorInput()).save(context.design());
  }

  @Override
  public void doSaveAs() {
    doSave(null);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (context != null && type == Design.class) {
      return type.cast(context.design());
    }
    return type == EditorContext.class ? type.cast(context) : super.getAdapter(type);
  }
}
