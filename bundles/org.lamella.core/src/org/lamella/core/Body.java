package org.lamella.core;

import org.lamella.model.HeadKind;
import org.lamella.model.ShapeKind;

/**
 * The shape and size of a vessel's inner wall, including derived sizes. All values are in SI. A
 * size that is unknown, or does not apply to the shape, is NaN.
 *
 * @noimplement
 * @since 1.1
 */
public interface Body {
  /** Plane, cylinder, sphere or box. */
  ShapeKind shape();

  /** The heads of a cylinder. Other shapes have none. */
  HeadKind heads();

  /**
   * Whether it is a pipe: a cylinder that has no heads, and is given no capacity, volume or fill.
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

  /** The diameter of a cylinder, a sphere or a disc. */
  double diameter();

  /** The length of a box, or of the straight part of a cylinder. */
  double length();

  /** The width of a box. */
  double width();

  /** The height of a box. */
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
