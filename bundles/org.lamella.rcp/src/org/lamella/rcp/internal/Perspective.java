package org.lamella.rcp.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The default layout, in which the editor fills the window until the user opens a view. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.lamella.rcp.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout.addPlaceholder(IPageLayout.ID_OUTLINE, IPageLayout.LEFT, 0.18f, editor);
    layout.addPlaceholder(IPageLayout.ID_PROP_SHEET, IPageLayout.BOTTOM, 0.72f, editor);
  }
}
