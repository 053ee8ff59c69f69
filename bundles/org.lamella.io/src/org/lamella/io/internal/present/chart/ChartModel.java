package org.lamella.io.internal.present.chart;

import java.awt.Graphics2D;
import java.util.List;

/** A chart's content, together with the tooltips along its horizontal axis. */
public interface ChartModel extends Paintable {
  /** What to paint. */
  ChartContent drawing();

  /**
   * The tooltip at an axis position, starting with its heading. It includes markers within the hit
   * distance.
   */
  default List<String> readout(double place, double hitDistance) {
    return List.of();
  }

  /** The number of the stack's row at an axis position, or 0 if the chart shows no stack. */
  default int rowAt(double place, double hitDistance) {
    return 0;
  }

  @Override
  default PaintedPicture paint(
      Graphics2D g, Palette palette, int width, int height, AxisInterval zoom) {
    return new PaintedChart(
        this, new ChartPainter(drawing(), palette, width, height, zoom).paint(g));
  }
}
