package org.lamella.ui.internal.study;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** A row of links that act as tabs. */
final class TabStrip {
  private final Composite row;
  private final EditorTheme theme;
  private final String id;
  private final Runnable onChoice;
  private List<String> names = List.of();
  private int chosen;

  TabStrip(Composite parent, EditorTheme theme, String id, Runnable onChoice) {
    this.theme = theme;
    this.id = id;
    this.onChoice = onChoice;
    row = theme.adopt(new Composite(parent, SWT.NONE));
    RowLayoutFactory.fillDefaults().spacing(16).extendedMargins(0, 0, 2, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(row);
  }

  /** Sets the tabs' names. If they have changed, the first tab is chosen. */
  void offer(List<String> newNames) {
    if (!newNames.equals(names)) {
      names = newNames;
      chosen = 0;
      Stream.of(row.getChildren()).forEach(Control::dispose);
      for (int i = 0; i < names.size(); i++) {
        int index = i;
        Hyperlink link =
            Widgets.link(
                row,
                theme,
                names.get(i),
                () -> {
                  choose(index);
                  onChoice.run();
                });
        Widgets.identify(link, "study." + id + "." + i);
      }
      highlightChosen();
    }
    Widgets.show(row, !names.isEmpty());
  }

  /** Chooses a tab without calling the listener. */
  void choose(int index) {
    if (index != chosen) {
      chosen = index;
      highlightChosen();
    }
  }

  int chosen() {
    return chosen;
  }

  private void highlightChosen() {
    Control[] links = row.getChildren();
    for (int i = 0; i < links.length; i++) {
      links[i].setForeground(i == chosen ? theme.text() : theme.accent());
      links[i].setFont(EditorTheme.font(1, i == chosen ? SWT.BOLD : SWT.NORMAL));
    }
    row.layout(true);
  }
}
