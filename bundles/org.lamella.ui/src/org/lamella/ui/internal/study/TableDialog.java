package org.lamella.ui.internal.study;

import java.util.function.Consumer;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.widgets.Widgets;

/** Edits a table as text, and accepts it only once it can be read. */
final class TableDialog extends InputDialog {
  private static final int WIDTH = 80;
  private static final int LINES = 12;

  /** The reader must throw an {@link InputException} if the text is invalid. */
  TableDialog(Shell parent, String title, String help, String text, Consumer<String> reader) {
    super(parent, title, help, text, typed -> fault(reader, typed));
  }

  private static String fault(Consumer<String> reader, String text) {
    try {
      reader.accept(text);
      return null;
    } catch (InputException e) {
      return Widgets.summary(e.findings().stream().filter(Finding::isError).limit(1).toList(), 1);
    }
  }

  @Override
  protected int getInputTextStyle() {
    return SWT.MULTI | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    int width = convertWidthInCharsToPixels(WIDTH);
    Control[] parts = area.getChildren();
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(parts[0]);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(width, convertHeightInCharsToPixels(LINES))
        .applyTo(getText());
    // The error message needs two lines for its place and its advice.
    Control fault = parts[parts.length - 1];
    GridDataFactory.fillDefaults().hint(width, convertHeightInCharsToPixels(2)).applyTo(fault);
    getText().setFont(JFaceResources.getTextFont());
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    // Otherwise all the text would be selected, and the first keystroke would erase it.
    getText().setSelection(getText().getCharCount());
  }
}
