package org.lamella.ui.internal.context;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;

/** A command stack on which a run of keystrokes in one field is one step. */
final class TypingStack extends BasicCommandStack {
  private Object field;
  private CompoundCommand run;

  /** Whether the next keystroke in the field joins the last step. Saving ends a step. */
  boolean continues(Object typedField) {
    return typedField.equals(field) && getUndoCommand() == run && !canRedo() && saveIndex != top;
  }

  void type(Object typedField, String label, Command command) {
    if (continues(typedField)) {
      run.appendAndExecute(command);
      notifyListeners();
    } else {
      field = typedField;
      run = new CompoundCommand(label);
      run.append(command);
      execute(run);
    }
  }

  void endRun() {
    field = null;
    run = null;
  }

  @Override
  public void undo() {
    endRun();
    super.undo();
  }

  /** The inherited test never reports an empty stack as unsaved, as it is after undoing a save. */
  @Override
  public boolean isSaveNeeded() {
    return saveIndex != top;
  }
}
