package org.lamella.solver.internal.cooler;

/**
 * A region in which a capacity map is linear: the points origin + s u + t v, with s, t ≥ 0.
 * Together the cells cover every pair of temperatures once.
 */
record MapCell(Extent extent, MapPoint origin, MapPoint u, MapPoint v) {
  /** How far a cell reaches. */
  enum Extent {
    /** Between three measured points: s + t ≤ 1. */
    TRIANGLE,
    /** Outside the map, beside its edge u: s ≤ 1. */
    STRIP,
    /** Outside the map, beyond a corner. */
    QUADRANT
  }

  /** How far (s, t) lies outside the cell; at most 0 inside it. */
  double distanceOutside(double s, double t) {
    double below = Math.max(-s, -t);
    return switch (extent) {
      case TRIANGLE -> Math.max(below, s + t - 1);
      case STRIP -> Math.max(below, s - 1);
      case QUADRANT -> below;
    };
  }

  /** The cooling power of a stage in W. */
  double load(int stage, double s, double t) {
    return origin.load(stage) + s * u.load(stage) + t * v.load(stage);
  }

  /** The temperature of a stage in K. */
  double temperature(int stage, double s, double t) {
    return origin.temperature(stage) + s * u.temperature(stage) + t * v.temperature(stage);
  }

  /**
   * The point of the map's edge from which (s, t) is reached; inside the map, that point itself.
   */
  MapPoint withinMap(double s, double t) {
    double a = extent == Extent.QUADRANT ? 0 : s;
    double b = extent == Extent.TRIANGLE ? t : 0;
    return new MapPoint(load(0, a, b), load(1, a, b), temperature(0, a, b), temperature(1, a, b));
  }

  /** The derivative of one stage's cooling power by a stage's temperature, in W/K. */
  double slope(int stage, int by) {
    double determinant = u.t1() * v.t2() - u.t2() * v.t1();
    return by == 0
        ? (u.load(stage) * v.t2() - v.load(stage) * u.t2()) / determinant
        : (v.load(stage) * u.t1() - u.load(stage) * v.t1()) / determinant;
  }
}
