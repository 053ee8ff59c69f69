package org.lamella.ui.internal.widgets;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;

/**
 * The editor's colours and fonts. They follow the workbench between light and dark, as does every
 * control that was coloured by {@link #paint}. Drawing code must not cache them.
 */
public final class EditorTheme {
  private static final String NO_STYLE_SHEET = "org.eclipse.e4.ui.css.disabled";
  private static final String TAB_COLOUR = "org.eclipse.ui.workbench.INACTIVE_TAB_BG_START";

  /**
   * Each role needs a colour of its own, because a control's role is recognised by its colour when
   * the theme changes.
   */
  private enum ColourRole {
    BACKGROUND(0xFFFFFF, 0x2F2F2F),
    PANEL(0xF3F6FA, 0x26282B),
    FIELD(0xFEFEFE, 0x1B1D1F),
    TEXT(0x1C2430, 0xE6E8EB),
    FAINT(0xA9B0BA, 0x6C727A),
    MUTED(0x667080, 0x9BA3AE),
    LINE(0xD9DFE7, 0x45494F),
    ACCENT(0x1A62B8, 0x74B4F5),
    ERROR(0xBE2A22, 0xFF8F86),
    ERROR_BACKGROUND(0xFDECEA, 0x553432),
    WARNING(0x955A00, 0xF0BD5C),
    WARNING_BACKGROUND(0xFFF4D9, 0x4A4028);

    private final int onLight;
    private final int onDark;

    ColourRole(int onLight, int onDark) {
      this.onLight = onLight;
      this.onDark = onDark;
    }

    Color colour(boolean dark) {
      int rgb = dark ? onDark : onLight;
      return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
  }

  private static EditorTheme current;

  /** A change of theme fires many events. This flag makes them cause only one recolouring. */
  private final AtomicBoolean changed = new AtomicBoolean();

  private boolean dark = isWorkbenchDark();

  private EditorTheme() {}

  /** The theme of the workbench. Call this only on the UI thread. */
  public static EditorTheme current() {
    if (current == null) {
      current = new EditorTheme();
      Display display = PlatformUI.getWorkbench().getDisplay();
      PlatformUI.getWorkbench()
          .getThemeManager()
          .addPropertyChangeListener(
              event -> {
                current.changed.set(true);
                UiThread.post(display, current::followWorkbench);
              });
    }
    return current;
  }

  /** Whether the workbench is dark. */
  public boolean dark() {
    return dark;
  }

  /** The background of pages and charts. */
  public Color background() {
    return ColourRole.BACKGROUND.colour(dark);
  }

  /** The background of side panels and headers. */
  public Color panel() {
    return ColourRole.PANEL.colour(dark);
  }

  /** The background of a field. */
  public Color field() {
    return ColourRole.FIELD.colour(dark);
  }

  /** Ordinary text. */
  public Color text() {
    return ColourRole.TEXT.colour(dark);
  }

  /** Text that is out of date. */
  public Color faint() {
    return ColourRole.FAINT.colour(dark);
  }

  /** Captions and inherited values. */
  public Color muted() {
    return ColourRole.MUTED.colour(dark);
  }

  /** Separator lines. */
  public Color line() {
    return ColourRole.LINE.colour(dark);
  }

  /** Links and the main result. */
  public Color accent() {
    return ColourRole.ACCENT.colour(dark);
  }

  /** The text of an error. */
  public Color error() {
    return ColourRole.ERROR.colour(dark);
  }

  /** The background of a field with an error. */
  public Color errorBackground() {
    return ColourRole.ERROR_BACKGROUND.colour(dark);
  }

  /** The text of a warning. */
  public Color warning() {
    return ColourRole.WARNING.colour(dark);
  }

  /** The background of a notice. */
  public Color warningBackground() {
    return ColourRole.WARNING_BACKGROUND.colour(dark);
  }

  /** The dialog font, scaled. It is shared: do not dispose it. */
  public static Font font(double scale, int style) {
    String key = "org.lamella.ui.font." + scale + "." + style;
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(key)) {
      FontData data = JFaceResources.getDialogFont().getFontData()[0];
      int height = (int) Math.round(data.getHeight() * scale);
      fonts.put(key, new FontData[] {new FontData(data.getName(), height, style)});
    }
    return fonts.get(key);
  }

  /** Gives a new control its colours, and keeps the workbench's style sheet from changing them. */
  public static <T extends Control> T paint(T control, Color foreground, Color background) {
    control.setData(NO_STYLE_SHEET, Boolean.TRUE);
    ThemeRecolouring.register(control, foreground, background);
    return control;
  }

  /** Gives a new control the ordinary text colour and its parent's background. */
  public <T extends Control> T adopt(T control) {
    return paint(control, text(), control.getParent().getBackground());
  }

  /** Creates a label with its parent's background. */
  public Label label(Composite parent, int style, String text, Color colour) {
    Label label = paint(new Label(parent, style), colour, parent.getBackground());
    label.setText(escapeMnemonics(text));
    return label;
  }

  /** Creates a bold label with its parent's background. */
  public Label heading(Composite parent, String text) {
    Label label = label(parent, SWT.NONE, text, text());
    label.setFont(font(1, SWT.BOLD));
    return label;
  }

  /** Escapes ampersands, which would otherwise mark a mnemonic in a label, menu or tooltip. */
  public static String escapeMnemonics(String text) {
    return text.replace("&", "&&");
  }

  private void followWorkbench() {
    if (!changed.getAndSet(false) || !PlatformUI.isWorkbenchRunning()) {
      return;
    }
    dark = isWorkbenchDark();
    Map<Color, Color> changes = new HashMap<>();
    for (ColourRole role : ColourRole.values()) {
      changes.put(role.colour(false), role.colour(dark));
      changes.put(role.colour(true), role.colour(dark));
    }
    for (Control shell : Display.getCurrent().getShells()) {
      new ThemeRecolouring(changes).applyTo(shell);
    }
  }

  private static boolean isWorkbenchDark() {
    RGB tab =
        PlatformUI.getWorkbench()
            .getThemeManager()
            .getCurrentTheme()
            .getColorRegistry()
            .getRGB(TAB_COLOUR);
    return tab == null ? Display.isSystemDarkTheme() : tab.getHSB()[2] < 0.5;
  }
}
