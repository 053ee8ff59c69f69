package org.lamella.rcp.internal;

import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/**
 * The preference page for a light or a dark theme. It uses the restricted theme engine, because
 * Eclipse has no public API for this.
 */
@SuppressWarnings("restriction")
public final class AppearancePage extends PreferencePage implements IWorkbenchPreferencePage {
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  private IThemeEngine engine;
  private Button dark;

  @Override
  public void init(IWorkbench workbench) {
    engine = workbench.getService(IThemeEngine.class);
    noDefaultButton();
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite page =
        WidgetFactory.composite(SWT.NONE)
            .layout(GridLayoutFactory.fillDefaults().create())
            .create(parent);
    WidgetFactory.button(SWT.RADIO).text("&Light").create(page).setSelection(!isDark());
    dark = WidgetFactory.button(SWT.RADIO).text("Dar&k").create(page);
    dark.setSelection(isDark());
    return page;
  }

  @Override
  public boolean performOk() {
    if (dark != null && dark.getSelection() != isDark()) {
      engine.setTheme(dark.getSelection() ? DARK : LIGHT, true);
    }
    return true;
  }

  private boolean isDark() {
    ITheme theme = engine.getActiveTheme();
    return theme != null && theme.getId().equals(DARK);
  }
}
