package org.lamella.ui.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.lamella.ui.internal.widgets.EditorTheme;

/** Paints over a chart: the values at the pointer, the zoom controls and notices. */
final class ChartOverlays {
  private static final int PAD = 7;
  private static final int WIDEST_NOTICE = 460;

  private final GC gc;
  private final EditorTheme theme;
  private final Rectangle client;

  ChartOverlays(GC gc, EditorTheme theme, Rectangle client) {
    this.gc = gc;
    this.theme = theme;
    this.client = client;
    gc.setAntialias(SWT.ON);
  }

  void fillTranslucent(Rectangle area, Color colour, int alpha) {
    gc.setAlpha(alpha);
    gc.setBackground(colour);
    gc.fillRectangle(area);
    gc.setAlpha(255);
  }

  /**
   * Draws centred, wrapped text with a bold first line. A box is drawn behind it if it covers a
   * chart.
   */
  void notice(String text, boolean boxed) {
    TextLayout layout = new TextLayout(gc.getDevice());
    try {
      layout.setFont(EditorTheme.font(1, SWT.NORMAL));
      layout.setText(text);
      int firstLine = text.indexOf('\n');
      if (firstLine > 0) {
        var bold = new TextStyle(EditorTheme.font(1, SWT.BOLD), null, null);
        layout.setStyle(bold, 0, firstLine - 1);
      }
      int width = Math.max(40, Math.min(WIDEST_NOTICE, client.width - 6 * PAD));
      width = Math.min(width, layout.getBounds().width + 2);
      layout.setWidth(width);
      layout.setAlignment(SWT.CENTER);
      int height = layout.getBounds().height;
      int x = (client.width - width) / 2;
      int y = Math.max(PAD, (client.height - height) * 2 / 5);
      if (boxed) {
        box(new Rectangle(x - 2 * PAD, y - PAD, width + 4 * PAD, height + 2 * PAD), theme.line());
      }
      gc.setForeground(boxed ? theme.text() : theme.muted());
      layout.draw(gc, x, y);
    } finally {
      layout.dispose();
    }
  }

  /** Draws a vertical line through the plot area at the pointer. */
  void cursor(Point pointer, Rectangle plots) {
    fillTranslucent(new Rectangle(pointer.x, plots.y, 1, plots.height), theme.text(), 130);
  }

  /** Draws a box beside the pointer with the values at that position. */
  void readout(List<String> lines, Point pointer) {
    List<String> shown = new ArrayList<>();
    int width = 0;
    for (String line : lines) {
      gc.setFont(EditorTheme.font(0.9, shown.isEmpty() ? SWT.BOLD : SWT.NORMAL));
      shown.add(line.length() > 60 ? line.substring(0, 59) + "…" : line);
      width = Math.max(width, gc.stringExtent(shown.get(shown.size() - 1)).x + 2 * PAD);
    }
    int step = gc.getFontMetrics().getHeight() + 1;
    int height = shown.size() * step + 2 * PAD - 2;
    int x = pointer.x + 14 + width < client.width ? pointer.x + 14 : pointer.x - 14 - width;
    int y = Math.max(1, Math.min(pointer.y + 14, client.height - height - 2));
    x = Math.max(1, x);
    box(new Rectangle(x, y, width, height), theme.muted());
    gc.setForeground(theme.text());
    for (int i = 0; i < shown.size(); i++) {
      gc.setFont(EditorTheme.font(0.9, i == 0 ? SWT.BOLD : SWT.NORMAL));
      gc.drawString(shown.get(i), x + PAD, y + PAD - 1 + i * step, true);
    }
  }

  /** Draws a button or a hint under the right end of the plot area, and returns its bounds. */
  Rectangle cornerLabel(String text, Rectangle plots, boolean button) {
    gc.setFont(EditorTheme.font(0.9, SWT.NORMAL));
    Point size = gc.stringExtent(text);
    int width = size.x + 2 * PAD;
    Rectangle bounds =
        new Rectangle(
            plots.x + plots.width - width, plots.y + plots.height + 21, width, size.y + 4);
    if (button) {
      box(bounds, theme.accent());
    }
    gc.setForeground(button ? theme.accent() : theme.muted());
    gc.drawString(text, bounds.x + PAD, bounds.y + 2, true);
    return bounds;
  }

  private void box(Rectangle bounds, Color border) {
    gc.setBackground(theme.panel());
    gc.fillRoundRectangle(bounds.x, bounds.y, bounds.width, bounds.height, 8, 8);
    gc.setForeground(border);
    gc.drawRoundRectangle(bounds.x, bounds.y, bounds.width, bounds.height, 8, 8);
  }
}
