package org.lamella.io.chart;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.lamella.io.internal.present.chart.PaintedPicture;
import org.lamella.solver.Place;

/**
 * A chart drawn to an image, which can tell what is shown at each pixel. Coordinates are at 100 %
 * zoom.
 *
 * @noreference This is a helper for Lamella's own bundles. It keeps working, but is not for new
 *     use.
 */
public final class Picture {
  private final BufferedImage image;
  private final PaintedPicture painted;

  Picture(BufferedImage image, PaintedPicture painted) {
    this.image = image;
    this.painted = painted;
  }

  /** The image, of type {@link BufferedImage#TYPE_3BYTE_BGR}. */
  public BufferedImage image() {
    return image;
  }

  /** The area of the plots, or all of a {@link Diagram}. */
  public Rectangle2D plotArea() {
    return (Rectangle2D) painted.area().clone();
  }

  /**
   * The position of a pixel as a fraction of the whole horizontal axis, as used by {@link Zoom}.
   */
  public double shareAt(double x) {
    return painted.shareAt(x);
  }

  /** The row of the stack at a pixel, from 1; 0 if the chart has no stack along its axis. */
  public int rowAt(double x) {
    return painted.rowAt(x);
  }

  /** The values at a pixel as lines of text, the first a heading; empty if there are none. */
  public List<String> readout(double x) {
    return readout(x, painted.area().getCenterY());
  }

  /**
   * As {@link #readout(double)}, for a {@link Diagram} too.
   *
   * @since 1.1
   */
  public List<String> readout(double x, double y) {
    return painted.readout(x, y);
  }

  /**
   * The layer, load or size of the vessel at a pixel, as {@code Designs.partAt} takes it.
   *
   * @since 1.1
   */
  public Optional<Place> placeAt(double x, double y) {
    return painted.placeAt(x, y);
  }
}
