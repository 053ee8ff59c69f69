package org.lamella.solver.internal.published;

import java.util.List;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Layer;
import org.lamella.solver.Place;
import org.lamella.solver.Problem;
import org.lamella.solver.Wall;

/**
 * Checks that a published formula applies to a stack. Each error names the row at fault.
 *
 * @param method the id of the method
 * @param problem the stack
 */
record ApplicabilityCheck(String method, Problem problem) {
  static final String USE_CHAIN = "Use chain.";

  /** Unless the condition holds, fails with "The METHOD method REASON." */
  void require(boolean holds, int row, String field, String reason) {
    if (!holds) {
      throw misfit(row, field, reason);
    }
  }

  InputException misfit(int row, String field, String reason) {
    return new InputException(
        Place.ofRow(row).withField(field), "The " + method + " method " + reason + ".", USE_CHAIN);
  }

  /**
   * Requires exactly one layer of the given type between the boundaries, and returns it (row 2).
   */
  <T extends Layer> T onlyLayer(Class<T> type, String kind) {
    List<Layer> rows = problem.layers();
    boolean found = false;
    for (int i = 1; i < rows.size() - 1; i++) {
      boolean wanted = type.isInstance(rows.get(i));
      if (found || !wanted) {
        String what = wanted ? "a second" : "a " + rows.get(i).kind();
        throw misfit(i + 1, "", "takes one " + kind + " and nothing else, but this is " + what);
      }
      found = true;
    }
    require(found, 2, "", "needs a " + kind + " between the boundaries");
    require(rows.get(1).thickness() > 0, 2, "thickness", "needs a thickness above 0");
    return type.cast(rows.get(1));
  }

  void requirePlane() {
    require(problem.geometry().isPlane(), 1, "shape", "is for plane stacks only");
  }

  Wall outerWall() {
    if (problem.outerBoundary() instanceof Wall wall) {
      return wall;
    }
    throw misfit(problem.layers().size(), "", "needs a wall here, not an ambient");
  }

  /** Requires both walls to have the same emissivity, and returns it. */
  Coefficient commonWallEmissivity() {
    Coefficient inner = problem.innerWall().emissivity();
    Coefficient outer = outerWall().emissivity();
    require(
        same(inner, outer),
        problem.layers().size(),
        "emissivity",
        "needs the same emissivity on both walls");
    return inner;
  }

  /** Requires a value that does not vary over the spectrum. */
  void requireGrey(Coefficient value, int row, String field) {
    require(
        !value.isSpectral() || value.min() == value.max(),
        row,
        field,
        "needs a value that does not depend on wavelength, but this is a spectral curve");
  }

  /** Whether two values are the same, allowing for units that round differently. */
  static boolean same(Coefficient first, Coefficient second) {
    return first.equals(second)
        || Math.max(first.max(), second.max()) - Math.min(first.min(), second.min()) < 1e-12;
  }

  static Finding warning(int row, String field, String cause, String remedy) {
    return Finding.warning(Place.ofRow(row).withField(field), cause, remedy);
  }
}
