package org.lamella.io.internal.present.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.List;

/** The chart fonts, and methods to measure, shorten and draw text. */
public final class ChartText {
  /** These fonts have the same metrics, so an SVG keeps its layout on another machine. */
  static final String CSS_FAMILY = "Arial, 'Liberation Sans', Helvetica, sans-serif";

  public static final Font PLAIN = new Font(family(), Font.PLAIN, 12);
  public static final Font SMALL = PLAIN.deriveFont(11f);
  public static final Font BOLD = PLAIN.deriveFont(Font.BOLD);
  public static final Font TITLE = PLAIN.deriveFont(Font.BOLD, 14f);
  public static final int LINE = 14;

  private static final int LONGEST = 240;
  private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

  private ChartText() {}

  private static String family() {
    return System.getProperty("os.name", "").startsWith("Linux") ? "Liberation Sans" : "Arial";
  }

  /** The text as one line of limited length, without the characters that XML forbids. */
  public static String clean(String text) {
    StringBuilder line = new StringBuilder();
    text.codePoints()
        .limit(LONGEST)
        .map(c -> Character.isISOControl(c) ? ' ' : c)
        .map(c -> c >= 0xD800 && c <= 0xDFFF || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c)
        .forEach(line::appendCodePoint);
    return line.toString().strip();
  }

  public static double width(String text, Font font) {
    return fontWithGlyphs(font, text).getStringBounds(text, MEASURE).getWidth();
  }

  /** The text, shortened with an ellipsis if it is wider than the available space. */
  public static String fit(String text, Font font, double room) {
    String whole = clean(text);
    if (width(whole, font) <= room) {
      return whole;
    }
    int fits = 0;
    int tooMany = whole.codePointCount(0, whole.length());
    while (tooMany - fits > 1) {
      int middle = (fits + tooMany) / 2;
      if (width(cut(whole, middle), font) <= room) {
        fits = middle;
      } else {
        tooMany = middle;
      }
    }
    return cut(whole, fits);
  }

  /** The text on one line, or on two if it is too wide and has a space or hyphen to break at. */
  static List<String> wrap(String text, Font font, double room) {
    String whole = clean(text);
    if (width(whole, font) <= room) {
      return List.of(whole);
    }
    int space = -1;
    for (int i = 1; i < whole.length(); i++) {
      if (whole.charAt(i) == ' ' || whole.charAt(i - 1) == '-') {
        if (width(whole.substring(0, i), font) > room) {
          break;
        }
        space = i;
      }
    }
    return space < 0
        ? List.of(fit(whole, font, room))
        : List.of(whole.substring(0, space), fit(whole.substring(space), font, room));
  }

  /** Draws from a baseline; an alignment of 0 starts at x, 0.5 centres on it and 1 ends there. */
  public static void draw(
      Graphics2D g, String text, Font font, double x, double y, double alignment) {
    if (!text.isEmpty()) {
      g.setFont(fontWithGlyphs(font, text));
      g.drawString(text, (float) (x - alignment * width(text, font)), (float) y);
    }
  }

  /**
   * The font, or Java's logical font if a glyph is missing. Only logical fonts take missing glyphs
   * from other fonts.
   */
  static Font fontWithGlyphs(Font font, String text) {
    return font.canDisplayUpTo(text) < 0
        ? font
        : new Font(Font.SANS_SERIF, font.getStyle(), font.getSize());
  }

  private static String cut(String text, int codePoints) {
    return text.substring(0, text.offsetByCodePoints(0, codePoints)).stripTrailing() + "…";
  }
}
