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
 * Takes the controls that a {@link EditorTheme} has painted from one palette to the other. They
 * stay the same controls, so that the focus, pinned results and finished studies stay too.
 *
 * @param changes the new colour for each old one
 */
record ThemeRecolouring(Map<Color, Color> changes) {
  private static final String KEY = "org.lamella.ui.colours";

  /** A change of style sheet wipes the colours of some tables and panes, so they are noted. */
  private record InitialColours(Color foreground, Color background) {}

  /** Colours a new control, and has it follow the theme. */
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
        // A wiped table is white, which would pass for the ground of a page.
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
