package org.lamella.solver.internal.results;

import org.lamella.solver.Coefficient;
import org.lamella.solver.Geometry;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.LayerResult;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.Solution;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.refinement.ResultVector;
import org.lamella.solver.internal.roots.Roots;

/** Builds the temperature profile of solids, and of other conducting rows that have no mesh. */
final class SolidRows {
  /**
   * The number of intervals in a curved profile. It is even, so that one point lies at mid-depth.
   */
  private static final int CURVE_POINTS = 16;

  private final Geometry geometry;
  private final NetworkGrid grid;
  private final ResultVector extrapolated;
  private final Temperatures temperatures;
  private final HeatFluxCursor walk;
  private final Solution.Builder solution;

  SolidRows(
      Geometry geometry,
      NetworkGrid grid,
      ResultVector extrapolated,
      Temperatures temperatures,
      HeatFluxCursor walk,
      Solution.Builder solution) {
    this.geometry = geometry;
    this.grid = grid;
    this.extrapolated = extrapolated;
    this.temperatures = temperatures;
    this.walk = walk;
    this.solution = solution;
  }

  HeatSplit addSolid(GridRow row, LayerResult.Builder result) {
    double inner = temperatures.at(row.innerNode());
    double outer = temperatures.at(row.outerNode());
    HeatSplit heat = new HeatSplit(0, walk.flux(), 0);
    solution.add(new ProfilePoint(row.position(), row.number(), inner, Double.NaN, heat));
    double middle =
        row.law().conducts() ? addCurve(row, inner, outer, Double.NaN, heat) : Double.NaN;
    solution.add(
        new ProfilePoint(
            row.position() + row.layer().thickness(), row.number(), outer, Double.NaN, heat));
    result.temperatures(inner, middle, outer);
    return heat;
  }

  /** A solid that stores heat. */
  HeatSplit addCells(GridRow row, LayerResult.Builder result) {
    double thickness = row.layer().thickness();
    int last = row.outer().conductor();
    double depth = 0;
    double before = walk.flux();
    double mean = 0;
    for (int i = row.inner().conductor(); i <= last; i++) {
      double after = walk.flux() + walk.storedBefore(Math.min(i, last - 1));
      solution.add(
          new ProfilePoint(
              row.position() + (i == last ? thickness : Math.min(depth, thickness)),
              row.number(),
              temperatures.at(grid.node(i)),
              Double.NaN,
              new HeatSplit(0, (before + after) / 2, 0)));
      double width = i == last ? 0 : grid.conductor(i).width();
      mean += after * width / thickness;
      depth += width;
      before = after;
    }
    result.temperatures(
        temperatures.at(row.innerNode()),
        temperatures.ofOffset(extrapolated.middle(row.number() - 1)),
        temperatures.at(row.outerNode()));
    return new HeatSplit(0, mean, 0);
  }

  /**
   * Adds the profile inside a conducting layer, where ∫k dT grows in proportion to the equivalent
   * plane thickness. Returns the temperature at mid-depth.
   */
  double addCurve(GridRow row, double inner, double outer, double brightness, HeatSplit heat) {
    Coefficient conductivity = row.law().solid();
    double thickness = row.layer().thickness();
    double middle = (inner + outer) / 2;
    if (conductivity.isConstant() && geometry.isPlane() || thickness == 0 || Double.isNaN(middle)) {
      return middle;
    }
    double whole =
        conductivity.mean(inner, outer) / geometry.planeThickness(row.position(), thickness);
    int points = grid.rowCount() > 1000 ? 2 : CURVE_POINTS;
    for (int i = 1; i < points; i++) {
      double depth = thickness * i / points;
      double target = whole * geometry.planeThickness(row.position(), depth);
      double part =
          Roots.whereReaches(
              x -> x * conductivity.mean(inner, inner + x * (outer - inner)), target, 0, 1, 1e-13);
      double temperature = inner + part * (outer - inner);
      middle = 2 * i == points ? temperature : middle;
      solution.add(
          new ProfilePoint(row.position() + depth, row.number(), temperature, brightness, heat));
    }
    return middle;
  }
}
