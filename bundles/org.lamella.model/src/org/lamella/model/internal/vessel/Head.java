package org.lamella.model.internal.vessel;

import org.lamella.model.HeadKind;

/**
 * What two heads add to a cylinder of radius r, whose area at a distance x is A₀ + Bx + Cx².
 *
 * @param area A₀ gains this times r²
 * @param growth B gains this times r
 * @param volume the capacity gains this times r³
 * @param depth the overall length gains this times r
 */
public record Head(double area, double growth, double volume, double depth) {
  /** The figures of a kind; the dished ones are integrals over their profiles. */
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
