package org.lamella.core;

import org.lamella.model.HeadKind;
import org.lamella.model.ShapeKind;

/**
 * The shape and size of a vessel's inner wall, with what its design left open worked out. All is in
 * SI, and a size that the shape lacks, or that is unknown, is NaN.
 *
 * @noimplement
 * @since 1.1
 */
public interface Body {
  /** Plane, cylinder, sphere or box. */
  ShapeKind shape();

  /** None for any shape but a cylinder. */
  HeadKind heads();

  /**
   * Whether it is a pipe: a cylinder that has no heads, and is given no volume or fill.
   *
   * @since 1.2
   */
  boolean isPipe();

  /**
   * Whether a cylinder's axis, or a plane, is vertical. Unless the design says otherwise, a pipe is
   * horizontal and all else is upright.
   *
   * @since 1.2
   */
  boolean isUpright();

  /** Of a cylinder or sphere. */
  double diameter();

  /** Of a box, or of the straight part of a cylinder. */
  double length();

  /** Of a box. */
  double width();

  /** Of a box. */
  double height();

  /** The volume within the wall. */
  double capacity();

  /** The volume of liquid: that given, else the capacity times the fill, else all the capacity. */
  double volume();

  /**
   * The liquid's share of the capacity, if that is given or follows from the volume and the sizes.
   */
  double fill();

  /** The area of the surface at a distance from the inner wall. */
  double areaAt(double position);
}
