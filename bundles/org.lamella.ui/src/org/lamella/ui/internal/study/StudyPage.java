package org.lamella.ui.internal.study;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.EditorPage;

/** The design's studies. */
public final class StudyPage extends EditorPage {
  /** The page for an editor. */
  public StudyPage(FormEditor editor, EditorContext context) {
    super(editor, context, "study", "Study");
  }

  @Override
  protected void createBody(Composite parent) {
    context().theme().heading(parent, "Study");
  }
}
