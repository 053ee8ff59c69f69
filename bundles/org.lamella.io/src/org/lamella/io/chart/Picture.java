package org.lamella.io.chart;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.lamella.io.internal.chart.Painter;
import org.lamella.io.internal.chart.Scene;

/** A chart drawn to an image, which knows what lies where. Places are in pixels at 100 %. */
public final class Picture {
  /** How near, in pixels, the pointer must come to a screen. */
  private static final double REACH = 4;

  private final BufferedImage image;
  private final Scene scene;
  private final Painter.Layout layout;

  Picture(BufferedImage image, Scene scene, Painter.Layout layout) {
    this.image = image;
    this.scene = scene;
    this.layout = layout;
  }

  /** The image, of type {@link BufferedImage#TYPE_3BYTE_BGR}. */
  public BufferedImage image() {
    return image;
  }

  /** The area of the plots. */
  public Rectangle2D plotArea() {
    return (Rectangle2D) layout.area().clone();
  }

  /** The share of the whole horizontal axis at a pixel, as {@link Zoom} counts it. */
  public double shareAt(double x) {
    return Math.max(0, Math.min(1, layout.whole().share(evenAt(x))));
  }

  /** The row of the stack at a pixel, from 1; 0 if the chart shows no stack. */
  public int rowAt(double x) {
    return scene.rowAt(scene.drawing().x().value(evenAt(x)), reach());
  }

  /** The values at a pixel as lines of text, the first a heading; empty if there are none. */
  public List<String> readout(double x) {
    return scene.readout(scene.drawing().x().value(evenAt(x)), reach());
  }

  private double evenAt(double x) {
    return layout.shown().at((x - layout.area().getX()) / layout.area().getWidth());
  }

  private double reach() {
    return REACH * layout.shown().length() / layout.area().getWidth();
  }
}
