package org.lamella.ui.internal.recovery;

import org.eclipse.ui.IEditorPart;
import org.lamella.model.Design;

/** An editor that can take over the unsaved work of a workbench that has crashed. */
public interface RecoverableEditor extends IEditorPart {
  /**
   * Shows the recovered design as unsaved work, and takes over the draft that held it. The editor
   * must have no edits of its own.
   */
  void recover(Draft draft, DraftOrigin origin, Design work);
}
