package org.lamella.ui.internal.context;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.lamella.ui.internal.help.HelpTopic;
import org.lamella.ui.internal.help.Manual;
import org.lamella.ui.internal.widgets.EditorTheme;

/**
 * A page of the editor that fills its area and does not scroll. Its controls are created when it is
 * first shown.
 */
public abstract class EditorPage extends FormPage {
  private final EditorContext context;
  private Composite body;

  /** A page with the given id and tab title. */
  protected EditorPage(FormEditor editor, EditorContext context, String id, String title) {
    super(editor, id, title);
    this.context = context;
  }

  /** The state that the editor's pages share. */
  protected final EditorContext context() {
    return context;
  }

  /** Fills the page. The parent has the theme's background and a fill layout. */
  protected abstract void createBody(Composite parent);

  @Override
  public final void createPartControl(Composite parent) {
    EditorTheme theme = context.theme();
    body = EditorTheme.paint(new Composite(parent, SWT.NONE), theme.text(), theme.background());
    body.setLayout(new FillLayout());
    Manual.attachHelp(
        body, () -> HelpTopic.of(getId(), context.selection().stream().findFirst().orElse(null)));
    createBody(body);
  }

  @Override
  public final Control getPartControl() {
    return body;
  }

  @Override
  public void setFocus() {
    if (body != null) {
      body.setFocus();
    }
  }
}
