package org.lamella.ui.internal.widgets;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * Switches the controls that {@link EditorTheme} has coloured from one palette to the other. The
 * controls are not recreated, so the focus, pinned results and finished studies are kept.
 *
 * @param changes the new colour for each old one
 */
record ThemeRecolouring(Map<Color, Color> changes) {
  private static final String KEY = "org.lamella.ui.colours";

  /**
   * A control's first colours. They are remembered because a new style sheet resets the colours of
   * some tables and panes.
   */
  private record InitialColours(Color foreground, Color background) {}

  /** Colours a new control, and marks it for recolouring when the theme changes. */
  static void register(Control control, Color foreground, Color background) {
    control.setData(KEY, new InitialColours(foreground, background));
    control.setForeground(foreground);
    control.setBackground(background);
  }

  void applyTo(Control control) {
    if (control instanceof Composite parent) {
      for (Control child : parent.getChildren()) {
        applyTo(child);
      }
    }
    if (control.getData(KEY) instanceof InitialColours first) {
      change(known(control.getForeground(), first.foreground()), control::setForeground);
      change(known(control.getBackground(), first.background()), control::setBackground);
      if (control instanceof Table table) {
        // A reset table is white, which would be mistaken for the page background.
        change(first.background(), table::setBackground);
        applyToCells(table);
      }
    }
    control.redraw();
  }

  private void applyToCells(Table table) {
    change(table.getHeaderForeground(), table::setHeaderForeground);
    change(table.getHeaderBackground(), table::setHeaderBackground);
    if ((table.getStyle() & SWT.VIRTUAL) != 0) {
      table.clearAll();
      return;
    }
    for (TableItem item : table.getItems()) {
      for (int i = 0; i < table.getColumnCount(); i++) {
        int column = i;
        change(item.getForeground(column), colour -> item.setForeground(column, colour));
      }
    }
  }

  private Color known(Color present, Color first) {
    return changes.containsKey(present) ? present : first;
  }

  private void change(Color old, Consumer<Color> setter) {
    if (changes.containsKey(old)) {
      setter.accept(changes.get(old));
    }
  }
}
