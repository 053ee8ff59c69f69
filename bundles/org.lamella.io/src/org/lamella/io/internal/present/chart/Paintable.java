package org.lamella.io.internal.present.chart;

import java.awt.Graphics2D;

/** Anything that can be painted as a picture: a chart or a diagram. */
public interface Paintable {
  /**
   * Paints it, with sizes in pixels at 100 %. The zoom is the visible part of a chart's horizontal
   * axis, as fractions from 0 to 1.
   */
  PaintedPicture paint(Graphics2D g, Palette palette, int width, int height, AxisInterval zoom);
}
