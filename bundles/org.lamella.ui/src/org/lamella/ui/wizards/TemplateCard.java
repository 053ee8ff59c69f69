package org.lamella.ui.wizards;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.lamella.ui.internal.widgets.EditorTheme;

/** A button with a template's stack, name and description. */
public final class TemplateCard {
  private static final int PADDING = 12;
  private static final int SKETCH_HEIGHT = 30;
  private static final int DESCRIPTION_LINES = 3;
  private static final int ROUNDING = 10;

  private final Template template;
  private final Canvas canvas;
  private boolean hovered;

  /** A card in a parent with a grid layout, which runs the action when it is pressed. */
  public TemplateCard(Composite parent, Template template, Runnable action) {
    this.template = template;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setData(template);

    canvas.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    GC gc = new GC(canvas);
    int text = (DESCRIPTION_LINES + 1) * gc.getFontMetrics().getHeight();
    gc.dispose();
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, 3 * PADDING + SKETCH_HEIGHT + text + 4)
        .applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
      canvas.addListener(type, this::highlight);
    }
    canvas.addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && canvas.getClientArea().contains(event.x, event.y)) {
            action.run();
          }
        });
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR || event.character == ' ') {
            action.run();
          }
        });
    describeToScreenReaders();
  }

  private void describeToScreenReaders() {
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = template.name()));
    canvas
        .getAccessible()
        .addAccessibleControlListener(
            new AccessibleControlAdapter() {
              @Override
              public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_PUSHBUTTON;
              }
            });
  }

  private void highlight(Event event) {
    hovered = event.type == SWT.MouseEnter || hovered && event.type != SWT.MouseExit;
    canvas.redraw();
  }

  private void paint(GC gc) {
    EditorTheme theme = EditorTheme.current();
    Rectangle area = canvas.getClientArea();
    gc.setAntialias(SWT.ON);
    gc.setBackground(theme.field());
    gc.fillRoundRectangle(1, 1, area.width - 3, area.height - 3, ROUNDING, ROUNDING);
    gc.setForeground(hovered || canvas.isFocusControl() ? theme.accent() : theme.line());
    gc.setLineWidth(canvas.isFocusControl() ? 2 : 1);
    gc.drawRoundRectangle(1, 1, area.width - 3, area.height - 3, ROUNDING, ROUNDING);

    int width = Math.max(1, area.width - 2 * PADDING);
    StackSketch.draw(gc, new Rectangle(PADDING, PADDING, width, SKETCH_HEIGHT), template.design());
    int y = 2 * PADDING + SKETCH_HEIGHT - 2;
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    gc.setForeground(theme.text());
    y += draw(gc, template.name(), y, width, 1) + 4;
    gc.setFont(JFaceResources.getDialogFont());
    gc.setForeground(theme.muted());
    String firstSentence = template.description().split("(?<=\\.)\\s+(?=\\p{Lu})", 2)[0];
    draw(gc, firstSentence, y, width, DESCRIPTION_LINES);
  }

  /** Draws as many words as fit in the given number of lines, and returns the height used. */
  private static int draw(GC gc, String text, int y, int width, int lines) {
    var layout = new TextLayout(gc.getDevice());
    layout.setFont(gc.getFont());
    layout.setWidth(width);
    layout.setText(text);
    int end = text.length();
    while (layout.getLineCount() > lines && end > 0) {
      end = Math.max(0, text.lastIndexOf(' ', end - 1));
      layout.setText(text.substring(0, end) + "…");
    }
    layout.draw(gc, PADDING, y);
    int height = layout.getBounds().height;
    layout.dispose();
    return height;
  }
}
