package org.lamella.ui.internal.context;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;

/**
 * A command that records the changes made by some code. Unlike EMF's ChangeCommand, it undoes them
 * if the code fails halfway.
 */
final class RecordedCommand extends AbstractCommand {
  private final EObject scope;
  private final Runnable code;
  private ChangeDescription changes;

  RecordedCommand(EObject scope, Runnable code) {
    this.scope = scope;
    this.code = code;
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    ChangeRecorder recorder = new ChangeRecorder(scope);
    boolean complete = false;
    try {
      code.run();
      complete = true;
    } finally {
      changes = recorder.endRecording();
      recorder.dispose();
      if (!complete) {
        changes.apply();
      }
    }
  }

  @Override
  public void undo() {
    changes.applyAndReverse();
  }

  @Override
  public void redo() {
    changes.applyAndReverse();
  }
}
