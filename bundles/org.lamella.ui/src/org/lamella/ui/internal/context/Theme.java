package org.lamella.ui.internal.context;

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
 * The editor's colours and fonts, for a light or a dark workbench.
 *
 * @param dark whether the workbench is dark
 */
public record Theme(boolean dark) {
  private static final String NO_STYLE_SHEET = "org.eclipse.e4.ui.css.disabled";
  private static final String TAB_COLOUR = "org.eclipse.ui.workbench.INACTIVE_TAB_BG_START";

  /** The theme that suits the workbench now. */
  public static Theme current() {
    RGB tab =
        PlatformUI.getWorkbench()
            .getThemeManager()
            .getCurrentTheme()
            .getColorRegistry()
            .getRGB(TAB_COLOUR);
    return new Theme(tab == null ? Display.isSystemDarkTheme() : tab.getHSB()[2] < 0.5);
  }

  /** The ground of pages and charts. */
  public Color background() {
    return pick(0xFFFFFF, 0x2F2F2F);
  }

  /** The ground of side panels and headers. */
  public Color panel() {
    return pick(0xF3F6FA, 0x26282B);
  }

  /** The ground of a field. */
  public Color field() {
    return pick(0xFFFFFF, 0x1B1D1F);
  }

  /** Ordinary text. */
  public Color text() {
    return pick(0x1C2430, 0xE6E8EB);
  }

  /** What is out of date. */
  public Color faint() {
    return pick(0xA9B0BA, 0x6C727A);
  }

  /** Captions and inherited values. */
  public Color muted() {
    return pick(0x667080, 0x9BA3AE);
  }

  /** Rules between areas. */
  public Color line() {
    return pick(0xD9DFE7, 0x45494F);
  }

  /** Links and the main result. */
  public Color accent() {
    return pick(0x1A62B8, 0x74B4F5);
  }

  /** The text of an error. */
  public Color error() {
    return pick(0xBE2A22, 0xFF8F86);
  }

  /** The ground of a field with an error. */
  public Color errorGround() {
    return pick(0xFDECEA, 0x553432);
  }

  /** The text of a warning. */
  public Color warning() {
    return pick(0x955A00, 0xF0BD5C);
  }

  /** The ground of a notice. */
  public Color warningGround() {
    return pick(0xFFF4D9, 0x4A4028);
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
    control.setForeground(foreground);
    control.setBackground(background);
    return control;
  }

  /** Gives a new control the text colour on its parent's ground. */
  public <T extends Control> T adopt(T control) {
    return paint(control, text(), control.getParent().getBackground());
  }

  /** A label on its parent's ground. */
  public Label label(Composite parent, int style, String text, Color colour) {
    Label label = paint(new Label(parent, style), colour, parent.getBackground());
    label.setText(literal(text));
    return label;
  }

  /** A bold label on its parent's ground. */
  public Label heading(Composite parent, String text) {
    Label label = label(parent, SWT.NONE, text, text());
    label.setFont(font(1, SWT.BOLD));
    return label;
  }

  /** Text for a label, menu or tooltip, in which an ampersand would otherwise mark a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  private Color pick(int onLight, int onDark) {
    int rgb = dark ? onDark : onLight;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
