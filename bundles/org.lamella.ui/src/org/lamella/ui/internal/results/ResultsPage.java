package org.lamella.ui.internal.results;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.EditorPage;

/** The results in full. */
public final class ResultsPage extends EditorPage {
  /** The page for an editor. */
  public ResultsPage(FormEditor editor, EditorContext context) {
    super(editor, context, "results", "Results");
  }

  @Override
  protected void createBody(Composite parent) {
    context().theme().heading(parent, "Results");
  }
}
