package org.lamella.ui.internal.study;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** Creates the small controls of the Study page, in the theme's colours. */
final class StudyControls {
  private StudyControls() {}

  static Button button(Composite parent, EditorTheme theme, String id, String text, String help) {
    Button button = EditorTheme.paint(new Button(parent, SWT.PUSH), theme.text(), theme.panel());
    button.setText(text);
    button.setToolTipText(help);
    button.setLayoutData(new GridData());
    return Widgets.identify(button, "study." + id);
  }

  /**
   * Enables or disables a control. SWT does not grey out one that has a custom colour, so this does
   * it.
   */
  static void enable(Control control, EditorTheme theme, boolean enabled) {
    if (control.getEnabled() != enabled) {
      control.setEnabled(enabled);
      control.setForeground(enabled ? theme.text() : theme.faint());
    }
  }

  /** Creates wrapped text that spans {@code span} columns of the grid. */
  static Label paragraph(Composite parent, EditorTheme theme, Color colour, int span) {
    Label label = theme.label(parent, SWT.WRAP, "", colour);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(span, 1)
        .hint(40, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /**
   * Sets the text of a {@link #paragraph}, hides it if the text is empty, and returns whether
   * anything changed.
   */
  static boolean setParagraphText(Label paragraph, String text) {
    boolean changed = !EditorTheme.escapeMnemonics(text).equals(paragraph.getText());
    if (changed) {
      paragraph.setText(EditorTheme.escapeMnemonics(text));
    }
    return Widgets.show(paragraph, !text.isEmpty()) || changed;
  }

  static Composite row(Composite parent, int columns, int span) {
    Composite row =
        Widgets.box(parent, GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 4));
    GridDataFactory.fillDefaults().grab(true, false).span(span, 1).applyTo(row);
    return row;
  }
}
