package org.lamella.ui.internal.design;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.lamella.ui.internal.chart.ProfilePanel;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.EditorPage;

/** The layers, their temperature profile and the form for the selected one. */
public final class DesignPage extends EditorPage {
  /** The id of the page. */
  public static final String ID = "design";

  /** The page for an editor. */
  public DesignPage(FormEditor editor, EditorContext context) {
    super(editor, context, ID, "Design");
  }

  @Override
  protected void createBody(Composite parent) {
    new ProfilePanel(parent, context());
  }
}
