package org.lamella.solver.internal.results;

import java.util.List;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;
import org.lamella.solver.internal.MessageNumbers;

/** Warns of a conductivity curve that is 0 where it is used, which usually means missing data. */
final class ZeroConductivity {
  private ZeroConductivity() {}

  /** Adds a warning for the first stretch of zeros that lies between two temperatures in K. */
  static void check(
      Coefficient curve, double one, double other, Place place, List<Finding> warnings) {
    if (curve.isConstant() || curve.min() > 0) {
      return;
    }
    double coldest = Math.min(one, other);
    double hottest = Math.max(one, other);
    int end = curve.size() - 1;
    int first = 0;
    while (first <= end) {
      int last = first;
      if (curve.y(first) == 0) {
        while (last < end && curve.y(last + 1) == 0) {
          last++;
        }
        // A curve keeps its end values beyond its ends.
        double from = first == 0 ? 0 : curve.x(first);
        double to = last == end ? Double.POSITIVE_INFINITY : curve.x(last);
        // Every solid stops conducting at absolute zero.
        if (to > 0 && from <= hottest && to >= coldest) {
          warnings.add(warning(place, Math.max(from, coldest), Math.min(to, hottest)));
          return;
        }
      }
      first = last + 1;
    }
  }

  private static Finding warning(Place place, double from, double to) {
    String where =
        from == to
            ? "at " + MessageNumbers.kelvin(from)
            : "from " + MessageNumbers.kelvin(from) + " to " + MessageNumbers.kelvin(to);
    return Finding.warning(
        place.withField("conductivity"),
        "The conductivity curve is 0 "
            + where
            + ", within the temperatures at which it is used, so the heat may be far too low.",
        "If the zeros stand for missing data, replace them with real values.");
  }
}
