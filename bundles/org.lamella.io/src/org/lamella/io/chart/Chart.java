package org.lamella.io.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.lamella.io.internal.present.chart.AxisInterval;
import org.lamella.io.internal.present.chart.ChartPainter;
import org.lamella.io.internal.present.chart.Paintable;
import org.lamella.io.internal.present.chart.PaintedPicture;
import org.lamella.io.internal.present.chart.Palette;
import org.lamella.io.internal.present.chart.SvgWriter;
import org.lamella.model.file.SafeFiles;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * A chart for the editor, image files and the report. It is immutable and thread-safe, needs no
 * display, and looks the same in every locale. Sizes are in pixels at 100 % zoom.
 */
public abstract sealed class Chart permits ProfileChart, XyChart, BarChart, Diagram {
  /** The width of a chart in a file. */
  public static final int WIDTH = 900;

  Chart() {}

  abstract Paintable scene();

  /** The heading drawn above it; empty for none. */
  public abstract String title();

  /** The height that suits it at {@link #WIDTH}. */
  public int height() {
    return 500;
  }

  /** Draws the chart to an image, enlarged by the scale. Use a scale of 2 for a screen at 200 %. */
  public final Picture draw(int width, int height, double scale, Theme theme, Zoom zoom) {
    ChartPainter.requireFonts();
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(width * scale)),
            (int) Math.max(1, Math.round(height * scale)),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    try {
      g.setBackground(new Color(theme.background()));
      g.clearRect(0, 0, image.getWidth(), image.getHeight());
      g.scale(scale, scale);
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      g.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      return new Picture(image, paint(g, width, height, theme, zoom));
    } finally {
      g.dispose();
    }
  }

  /** The bytes of a PNG file. */
  public final byte[] png(int width, int height, double scale, Theme theme) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(draw(width, height, scale, theme, Zoom.NONE).image(), "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * An {@code svg} element, to save as a file or to embed in HTML. Labels are stored as text, not
   * as outlines.
   */
  public final String svg(int width, int height, Theme theme) {
    ChartPainter.requireFonts();
    String name = title().isEmpty() ? "Chart" : title();
    return SvgWriter.of(g -> paint(g, width, height, theme, Zoom.NONE), width, height, name);
  }

  /**
   * Writes the chart atomically in the light theme, as SVG or as PNG at 200 %, depending on the
   * file's extension.
   *
   * @throws InputException if the extension is neither, or the file cannot be written
   */
  public final void write(Path file) {
    requireImageName(file);
    byte[] bytes =
        endsWith(file, ".svg")
            ? (svg(WIDTH, height(), Theme.LIGHT) + "\n").getBytes(StandardCharsets.UTF_8)
            : png(WIDTH, height(), 2, Theme.LIGHT);
    SafeFiles.write(file, out -> out.write(bytes));
  }

  /**
   * Checks a name for {@link #write}, so that a caller can refuse it before any long work.
   *
   * @throws InputException unless it ends in {@code .png} or {@code .svg}
   */
  public static void requireImageName(Path file) {
    if (!endsWith(file, ".svg") && !endsWith(file, ".png")) {
      throw new InputException(
          Place.ofFile(file.toString()),
          "A chart is written as PNG or SVG.",
          "End the name with .png or .svg.");
    }
  }

  private static boolean endsWith(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private PaintedPicture paint(Graphics2D g, int width, int height, Theme theme, Zoom zoom) {
    Palette palette = new Palette(theme.background(), theme.isDark());
    return scene().paint(g, palette, width, height, new AxisInterval(zoom.from(), zoom.to()));
  }
}
