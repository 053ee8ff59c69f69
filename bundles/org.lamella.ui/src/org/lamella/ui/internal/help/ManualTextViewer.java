package org.lamella.ui.internal.help;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** Shows the pages of the manual on a machine that has no browser to embed. */
final class ManualTextViewer {
  private static final int MARGIN = 20;

  private final EditorTheme theme;
  private final StyledText text;
  private final List<Image> pictures = new ArrayList<>();
  private URI address;

  ManualTextViewer(Composite parent, EditorTheme theme, Consumer<URI> follow) {
    this.theme = theme;
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
    EditorTheme.paint(Widgets.identify(text, "manual.text"), theme.text(), theme.background());
    text.setMargins(MARGIN, 8, MARGIN, 8);
    text.setMarginColor(theme.background());
    text.setLineSpacing(2);
    text.setCaret(null);
    text.addListener(
        SWT.MouseUp,
        event -> {
          int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
          if (event.button == 1
              && text.getSelectionCount() == 0
              && offset >= 0
              && offset < text.getCharCount()
              && text.getStyleRangeAtOffset(offset) != null
              && text.getStyleRangeAtOffset(offset).data instanceof String link) {
            follow.accept(address.resolve(link));
          }
        });
    text.addPaintObjectListener(
        event -> {
          if (event.style.data instanceof Image picture) {
            Rectangle whole = picture.getBounds();
            GlyphMetrics room = event.style.metrics;
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(
                picture,
                0,
                0,
                whole.width,
                whole.height,
                event.x,
                event.y,
                room.width,
                room.ascent);
          }
        });
    text.addListener(SWT.Dispose, event -> pictures.forEach(Image::dispose));
  }

  void show(URI newAddress) {
    address = newAddress;
    Path file = Path.of(URI.create(address.toASCIIString().replaceFirst("#.*", "")));
    text.setText("");
    pictures.forEach(Image::dispose);
    pictures.clear();
    try {
      ManualPageText page = new ManualPageText(file);
      text.setText(page.text.toString());
      text.setStyleRanges(page.runs.stream().map(this::style).toArray(StyleRange[]::new));
      page.pictures.forEach((offset, name) -> place(file.resolveSibling(name), offset));
      for (int offset : page.indented) {
        text.setLineIndent(text.getLineAtOffset(offset), 1, MARGIN);
        text.setLineWrapIndent(text.getLineAtOffset(offset), 1, MARGIN);
      }
      int start =
          address.getFragment() == null ? 0 : page.anchors.getOrDefault(address.getFragment(), 0);
      text.setCaretOffset(start);
      // From the empty line above the heading, which the margin would otherwise clip.
      text.setTopIndex(Math.max(0, text.getLineAtOffset(start) - 1));
    } catch (IOException e) {
      text.setText("This page cannot be read: " + e.getMessage());
    }
  }

  private StyleRange style(ManualPageText.StyledRun run) {
    ManualPageText.TextAppearance look = run.look();
    StyleRange style =
        new StyleRange(run.start(), run.length(), look.muted() ? theme.muted() : null, null);
    int weight = (look.bold() ? SWT.BOLD : 0) | (look.italic() ? SWT.ITALIC : 0);
    style.font =
        look.code() && look.scale() == 1
            ? JFaceResources.getTextFont()
            : EditorTheme.font(look.scale(), weight);
    style.background = look.code() ? theme.panel() : null;
    if (look.link() != null) {
      style.foreground = theme.accent();
      style.underline = true;
      style.underlineStyle = SWT.UNDERLINE_LINK;
      style.data = look.link();
    }
    return style;
  }

  private void place(Path file, int offset) {
    Image picture = new Image(text.getDisplay(), file.toString());
    pictures.add(picture);
    Rectangle whole = picture.getBounds();
    int width = Math.min(whole.width, Math.max(200, text.getClientArea().width - 3 * MARGIN));
    StyleRange style = new StyleRange(offset, 1, null, null);
    style.metrics = new GlyphMetrics(whole.height * width / whole.width, 0, width);
    style.data = picture;
    text.setStyleRange(style);
  }
}
