package org.lamella.ui.internal.editor;

import java.util.List;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.UiThread;
import org.lamella.ui.internal.widgets.Widgets;

/** Replaces the editor's pages while the file cannot be read, and shows the reason. */
final class UnreadablePage extends Composite {
  private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

  private final Text reason;

  UnreadablePage(Composite parent, IEditorPart editor, Runnable retry) {
    super(parent, SWT.NONE);
    EditorTheme theme = EditorTheme.current();
    EditorTheme.paint(this, theme.text(), theme.background());
    GridLayoutFactory.fillDefaults().margins(40, 36).spacing(0, 14).applyTo(this);
    theme
        .heading(this, editor.getEditorInput().getName() + " cannot be opened")
        .setFont(EditorTheme.font(1.5, SWT.BOLD));
    reason = new Text(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY);
    Widgets.identify(EditorTheme.paint(reason, theme.error(), theme.background()), "unreadable");
    GridDataFactory wrapped =
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT);
    wrapped.applyTo(reason);
    String advice = "The file is untouched. It opens here as soon as it is fixed.";
    wrapped.applyTo(theme.label(this, SWT.WRAP, advice, theme.muted()));
    Widgets.link(this, theme, "Try again", () -> UiThread.post(this, retry));
    if (PlatformUI.getWorkbench().getEditorRegistry().findEditor(TEXT_EDITOR) != null) {
      Widgets.link(this, theme, "Open as text", () -> openAsText(editor));
    }
  }

  void show(List<Finding> findings) {
    reason.setText(
        Widgets.summary(
            findings.stream().map(each -> each.at(each.place().withFile(""))).toList(), 10));
    layout();
  }

  private static void openAsText(IEditorPart editor) {
    int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
    IWorkbenchPage page = editor.getSite().getPage();
    SafeRunner.run(() -> page.openEditor(editor.getEditorInput(), TEXT_EDITOR, true, match));
  }
}
