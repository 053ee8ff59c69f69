package org.lamella.ui.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A one-line label that shortens its text with an ellipsis if the text does not fit. */
public final class EllipsisLabel {
  private static final int LONGEST_MEASURED = 400;

  private final Label label;
  private String text = "";
  private int width;

  /** Creates a label that fills a cell of its parent's grid. */
  public EllipsisLabel(Composite parent, EditorTheme theme, Font font) {
    label = theme.label(parent, SWT.NONE, " ", theme.text());
    label.setFont(font);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(0, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(label);
    label.addListener(SWT.Resize, event -> fit());
  }

  /** The widget. */
  public Label label() {
    return label;
  }

  /** The width that would show all of the text. */
  public int fullWidth() {
    return width;
  }

  /** The width, in pixels, of another text in this label's font. */
  public int widthOf(String other) {
    GC gc = new GC(label);
    int extent = gc.stringExtent(other).x;
    gc.dispose();
    return extent;
  }

  /** Whether the label could show all of another text. */
  public boolean hasRoomFor(String other) {
    return widthOf(other) <= label.getSize().x;
  }

  /** Shows the text in the colour. */
  public void show(String newText, Color colour) {
    if (!colour.equals(label.getForeground())) {
      label.setForeground(colour);
    }
    if (!newText.equals(text)) {
      text = newText;
      fit();
    }
  }

  private void fit() {
    String line = text.substring(0, Math.min(text.length(), LONGEST_MEASURED)).replace('\n', ' ');
    int room = label.getSize().x;
    GC gc = new GC(label);
    width = gc.stringExtent(line).x;
    boolean cut = room > 0 && width > room;
    if (cut) {
      int end = Math.min(line.length(), line.length() * room / width + 3);
      while (end > 0 && gc.stringExtent(line.substring(0, end) + "…").x > room) {
        end--;
      }
      line = line.substring(0, end).stripTrailing() + "…";
    }
    gc.dispose();
    label.setText(EditorTheme.escapeMnemonics(line));
    label.setToolTipText(cut ? EditorTheme.escapeMnemonics(text) : null);
  }
}
