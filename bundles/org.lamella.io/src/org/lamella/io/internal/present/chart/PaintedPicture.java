package org.lamella.io.internal.present.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.lamella.solver.Place;

/**
 * The result of painting a picture, which tells what is shown at each pixel. Coordinates are at 100
 * % zoom.
 */
public interface PaintedPicture {
  /** The area of the plots, or of the whole diagram. */
  Rectangle2D area();

  /** The tooltip at a pixel, starting with its heading. The list is empty if there is none. */
  List<String> readout(double x, double y);

  /** The part of the design that is shown at a pixel. */
  Optional<Place> placeAt(double x, double y);

  /**
   * The position of a pixel as a fraction of the whole horizontal axis, or 0 if there is no axis.
   */
  default double shareAt(double x) {
    return 0;
  }

  /** The number of the stack's row at a horizontal pixel position, or 0 if there is none. */
  default int rowAt(double x) {
    return 0;
  }
}
