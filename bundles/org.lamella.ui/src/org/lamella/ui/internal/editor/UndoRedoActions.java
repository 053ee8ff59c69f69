package org.lamella.ui.internal.editor;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.lamella.model.Material;
import org.lamella.model.Part;
import org.lamella.model.Vessel;
import org.lamella.ui.internal.context.EditorContext;

/** The Undo and Redo actions for one editor's command stack. */
final class UndoRedoActions {
  private final Action undo;
  private final Action redo;

  UndoRedoActions(EditorContext context) {
    CommandStack stack = context.edits().stack();
    undo = action(() -> step(context, stack::undo));
    redo = action(() -> step(context, stack::redo));
    stack.addCommandStackListener(event -> update(stack));
    update(stack);
  }

  /** Makes these the actions behind the workbench's Undo and Redo. */
  void install(IActionBars bars) {
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
  }

  /** Runs an undo or a redo, and selects what it changed so that the user sees the effect. */
  private static void step(EditorContext context, Runnable move) {
    int row = context.selectedRow();
    move.run();
    Command last = context.edits().stack().getMostRecentCommand();
    List<EObject> changed =
        (last == null ? List.of() : last.getAffectedObjects())
            .stream()
                .map(UndoRedoActions::formOwner)
                .filter(part -> part != null && EcoreUtil.isAncestor(context.design(), part))
                .distinct()
                .toList();
    if (!changed.isEmpty() && Collections.disjoint(context.selection(), new HashSet<>(changed))) {
      context.select(changed);
    } else if (context.selection().isEmpty()) {
      context.selectRow(Math.min(row, context.design().getLayers().size()));
    }
  }

  /** The part, vessel or material whose form shows the object, or null if there is none. */
  private static EObject formOwner(Object affected) {
    EObject at = affected instanceof EObject object ? object : null;
    while (at != null && !(at instanceof Part || at instanceof Vessel || at instanceof Material)) {
      at = at.eContainer();
    }
    return at;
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
