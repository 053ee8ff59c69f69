package org.lamella.ui.internal.editor;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Icons;
import org.lamella.ui.internal.widgets.UiThread;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * The notice bars at the top of the editor. Each has one message, such as that the file has changed
 * on disk.
 */
final class NoticeBars extends Composite {
  /** The subject of a bar. At most one bar is shown for each subject. */
  enum NoticeKind {
    DISK,
    READ_ONLY,
    MATERIALS,
    LOADING,
    RECOVERED,
    UNPROTECTED,
    FAILED_EDIT
  }

  /** A link on a bar. */
  record NoticeLink(String label, Runnable action) {}

  private final EditorTheme theme;
  private final Map<NoticeKind, Composite> bars = new EnumMap<>(NoticeKind.class);

  NoticeBars(Composite parent, EditorTheme theme) {
    super(parent, SWT.NONE);
    this.theme = theme;
    EditorTheme.paint(this, theme.text(), theme.line());
    GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
  }

  void show(NoticeKind topic, String text, NoticeLink... choices) {
    hide(topic);
    Composite bar =
        EditorTheme.paint(new Composite(this, SWT.NONE), theme.text(), theme.warningBackground());
    GridLayoutFactory.fillDefaults()
        .numColumns(2 + choices.length)
        .margins(14, 6)
        .spacing(12, 0)
        .applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    theme.label(bar, SWT.NONE, "", theme.text()).setImage(Icons.get("warning"));
    Label message = theme.label(bar, SWT.WRAP, text, theme.text());
    Widgets.identify(message, "notice." + topic.name());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .applyTo(message);
    for (NoticeLink choice : choices) {
      // The action is deferred, because it may dispose the link while that is still handling the
      // click.
      Runnable action = () -> UiThread.post(this, choice.action());
      Widgets.identify(Widgets.link(bar, theme, choice.label(), action), choice.label());
    }
    bars.put(topic, bar);
    arrange();
  }

  /** A link that closes the bar. */
  NoticeLink dismiss(NoticeKind topic) {
    return new NoticeLink("Dismiss", () -> hide(topic));
  }

  boolean shows(NoticeKind topic) {
    return bars.containsKey(topic);
  }

  void hide(NoticeKind topic) {
    Composite bar = bars.remove(topic);
    if (bar != null && !bar.isDisposed()) {
      bar.dispose();
      arrange();
    }
  }

  private void arrange() {
    Widgets.show(this, !bars.isEmpty());
    getParent().layout(true, true);
  }
}
