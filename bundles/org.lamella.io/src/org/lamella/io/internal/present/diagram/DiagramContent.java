package org.lamella.io.internal.present.diagram;

/** The content of a diagram. Sizes are in pixels at 100 % zoom. */
public interface DiagramContent {
  /** The preferred height in an image file. */
  int height();

  /**
   * The smallest height at which it can be laid out. In less space, the whole diagram is scaled
   * down.
   */
  int leastHeight();

  /** Draws it from the origin. */
  void draw(DiagramCanvas canvas, double width, double height);
}
