package org.lamella.ui.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column of controls that takes the width it is given and scrolls up and down. */
public final class ScrollPane extends ScrolledComposite {
  private final Composite body;

  /** Creates an empty pane with its parent's background. */
  public ScrollPane(Composite parent, GridLayoutFactory layout) {
    super(parent, SWT.V_SCROLL);
    EditorTheme.paint(this, parent.getForeground(), parent.getBackground());
    Widgets.presized(this);
    body = Widgets.box(this, layout);
    setContent(body);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    getVerticalBar().setIncrement(20);
    addListener(SWT.Resize, event -> reflow());
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(this);
  }

  /** The parent of the controls. */
  public Composite body() {
    return body;
  }

  /**
   * Disposes the controls. The pane takes the focus first, because it would otherwise pass through
   * each control in turn.
   */
  public void clear() {
    for (Control at = getDisplay().getFocusControl(); at != null; at = at.getParent()) {
      if (at == body) {
        body.forceFocus();
      }
    }
    for (Control child : body.getChildren()) {
      child.dispose();
    }
  }

  /**
   * Lays the controls out again. Call it after adding or removing controls, or changing their text.
   */
  public void reflow() {
    int width = getClientArea().width;
    if (width > 0) {
      setMinHeight(body.computeSize(width, SWT.DEFAULT, true).y);
      body.layout(false);
    }
  }
}
