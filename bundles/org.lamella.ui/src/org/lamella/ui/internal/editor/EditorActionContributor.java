package org.lamella.ui.internal.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points the workbench's Undo and Redo at the active design editor. */
public final class EditorActionContributor extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart part) {
    getActionBars().clearGlobalActionHandlers();
    if (part instanceof DesignEditor editor) {
      editor.history().ifPresent(history -> history.install(getActionBars()));
    }
    getActionBars().updateActionBars();
  }
}
