package org.lamella.model.internal.vessel;

import org.lamella.model.HeadKind;

/**
 * What a pair of heads adds to a cylinder of radius r. The surface at a distance x outside the wall
 * has the area A(x) = A₀ + Bx + Cx².
 *
 * @param area the heads' contribution to A₀, divided by r²
 * @param growth their contribution to B, divided by r
 * @param volume their contribution to the volume, divided by r³
 * @param depth their contribution to the overall length, divided by r
 */
public record Head(double area, double growth, double volume, double depth) {
  /**
   * Returns the coefficients for a type of head. Those of dished heads were integrated over the
   * head's profile.
   */
  public static Head of(HeadKind kind) {
    return switch (kind) {
      case NONE -> new Head(0, 0, 0, 0);
      case FLAT -> new Head(2 * Math.PI, 2 * Math.PI * Math.PI, 0, 0);
      case TORISPHERICAL -> new Head(7.919897, 20.901528, 1.583456, 0.775097);
      case ELLIPTICAL -> new Head(8.671883, 21.478435, 2 * Math.PI / 3, 1);
      case HEMISPHERICAL -> new Head(4 * Math.PI, 8 * Math.PI, 4 * Math.PI / 3, 2);
    };
  }
}
