package org.lamella.ui.internal.editor;

import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;

/** Undo and Redo over one editor's command stack. */
final class HistoryActions {
  private final Action undo;
  private final Action redo;

  HistoryActions(CommandStack stack) {
    undo = action(stack::undo);
    redo = action(stack::redo);
    stack.addCommandStackListener(event -> update(stack));
    update(stack);
  }

  /** Makes these the actions behind the workbench's Undo and Redo. */
  void install(IActionBars bars) {
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
  }

  private void update(CommandStack stack) {
    undo.setEnabled(stack.canUndo());
    undo.setText(stack.canUndo() ? "&Undo " + stack.getUndoCommand().getLabel() : "&Undo");
    redo.setEnabled(stack.canRedo());
    redo.setText(stack.canRedo() ? "&Redo " + stack.getRedoCommand().getLabel() : "&Redo");
  }

  private static Action action(Runnable code) {
    return new Action() {
      @Override
      public void run() {
        code.run();
      }
    };
  }
}
