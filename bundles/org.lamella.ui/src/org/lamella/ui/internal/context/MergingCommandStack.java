package org.lamella.ui.internal.context;

import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;

/** A command stack that merges successive keystrokes in one field into one undo step. */
final class MergingCommandStack extends BasicCommandStack {
  private static final String ROLLED_BACK =
      "That edit failed, and the design is as it was. The error log has the reason.";
  private static final String HISTORY_LOST =
      "That step could not be undone, and the undo history is lost. Check the design before you save.";

  /** A value of {@code saveIndex} that no undo or redo reaches. */
  private static final int NEVER_SAVED = -2;

  private Consumer<String> onFailure = message -> {};
  private Object field;
  private CompoundCommand typingStep;

  /** Whether the next keystroke in the field joins the last step. Saving ends a step. */
  boolean continues(Object typedField) {
    return typedField.equals(field)
        && getUndoCommand() == typingStep
        && !canRedo()
        && saveIndex != top;
  }

  void type(Object typedField, String label, Command command) {
    if (continues(typedField)) {
      if (!typingStep.appendAndExecute(command)) {
        onFailure.accept(ROLLED_BACK);
      }
      notifyListeners();
    } else {
      field = typedField;
      typingStep = new CompoundCommand(label);
      typingStep.append(command);
      execute(typingStep);
    }
  }

  void endTyping() {
    field = null;
    typingStep = null;
  }

  @Override
  public void undo() {
    endTyping();
    super.undo();
  }

  void onFailure(Consumer<String> listener) {
    onFailure = listener;
  }

  /** Reports a failed edit. The commands have already undone their own changes. */
  @Override
  protected void handleError(Exception failure) {
    ILog.of(MergingCommandStack.class).error("An edit failed.", failure);
    onFailure.accept(ROLLED_BACK);
  }

  /**
   * EMF calls this to clear the history when an undo fails. The design must then count as unsaved.
   */
  @Override
  public void flush() {
    super.flush();
    saveIndex = NEVER_SAVED;
    onFailure.accept(HISTORY_LOST);
    notifyListeners();
  }

  /**
   * The inherited method never reports an empty stack as unsaved, which is wrong after undoing past
   * a save.
   */
  @Override
  public boolean isSaveNeeded() {
    return saveIndex != top;
  }
}
