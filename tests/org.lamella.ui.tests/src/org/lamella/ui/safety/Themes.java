package org.lamella.ui.safety;

import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.ui.PlatformUI;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.testing.Drive;

/** Changes the workbench's theme, as its preference page does. */
@SuppressWarnings("restriction")
final class Themes {
  private Themes() {}

  static void setDark(boolean dark) {
    if (EditorTheme.current().dark() != dark) {
      String id = "org.eclipse.e4.ui.css.theme." + (dark ? "e4_dark" : "e4_default");
      PlatformUI.getWorkbench().getService(IThemeEngine.class).setTheme(id, false);
      Drive.until("the editors follow the theme", () -> EditorTheme.current().dark() == dark);
    }
  }
}
