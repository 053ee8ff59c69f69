package org.lamella.ui.internal.chart;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.Theme;

/** The temperature profile across the layers. */
public final class ProfilePanel extends Composite {
  /** A panel that follows the context's result and selection. */
  public ProfilePanel(Composite parent, EditorContext context) {
    super(parent, SWT.NONE);
    Theme.paint(this, context.theme().text(), context.theme().background());
  }
}
