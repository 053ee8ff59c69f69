package org.lamella.solver.internal.network;

import org.lamella.solver.Attenuation;
import org.lamella.solver.Geometry;
import org.lamella.solver.Medium;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;

/**
 * The cells of one medium, or of a solid that stores heat. They grow geometrically from each face
 * and level off in the middle. Each level halves them along the same smooth map, so the error is a
 * series in even powers of their size.
 *
 * @param thickness of the medium, in m
 * @param fineness a quarter of the thickness, divided by the depth of the thinnest boundary layer;
 *     1 or more
 * @param halfCells the cells in each half at level 0
 * @param relaxationOpticalThickness the optical thickness of the relaxation layer; infinite if
 *     there is none
 */
public record CellMesh(
    double thickness, double fineness, int halfCells, double relaxationOpticalThickness) {
  /**
   * The step in s (see {@link #widths}) per cell at level 0. Neighbouring cells differ by up to eˢ.
   */
  private static final double STRIDE = 0.8;

  /** With more rows than this, each starts with fewer cells, to save memory. */
  private static final double MANY_ROWS = 1000;

  /** The largest fineness in a simulation. A thinner layer holds too little heat to matter. */
  private static final double FINEST_IN_TIME = 1e8;

  /**
   * A mesh that resolves the mean free path, the relaxation layer and the curvature.
   *
   * @param bands the medium's attenuation in each band
   * @param pathShare the part of the mean free path that must be resolved
   */
  public static CellMesh of(
      Problem problem, Medium medium, Attenuation[] bands, double hottest, double pathShare) {
    double extinction = 0;
    double absorption = 0;
    for (Attenuation band : bands) {
      double most = band.extinction().max();
      extinction = Math.max(extinction, most);
      absorption = Math.max(absorption, most * (1 - band.albedo().min()));
    }
    double inverseDepth = extinction / pathShare;
    double relaxationOpticalThickness = Double.POSITIVE_INFINITY;
    Conduction law = Conduction.of(medium);
    if (law.conducts()) {
      double index = medium.attenuation().refractiveIndex();
      double conductivity =
          Math.min(law.conductivity(hottest), law.conductivity(hottest / 4)) + 1e-30;
      double relaxation =
          index * Math.sqrt(12 * Planck.emission(hottest) / hottest * absorption / conductivity);
      relaxationOpticalThickness =
          relaxation > 0 && medium.thickness() * relaxation > 1
              ? extinction / relaxation
              : relaxationOpticalThickness;
      inverseDepth += Math.min(1.5 * relaxation, 1e8 * (extinction + 1 / medium.thickness()));
    }
    if (!problem.geometry().isPlane()) {
      inverseDepth += 2 / problem.geometry().innerRadius();
    }
    double fineness =
        medium.thickness() > 0 ? Math.min(1 + inverseDepth * medium.thickness() / 4, 1e13) : 1;
    double stride = STRIDE * Math.max(1, Math.min(8, problem.layers().size() / MANY_ROWS));
    return new CellMesh(
        medium.thickness(),
        fineness,
        (int) Math.ceil(length(fineness) / stride),
        relaxationOpticalThickness);
  }

  /** A mesh that resolves the curvature. */
  public static CellMesh ofSolid(Geometry geometry, double thickness) {
    CellMesh even = new CellMesh(thickness, 1, halfCells(1), Double.POSITIVE_INFINITY);
    return geometry.isPlane() ? even : even.resolving(geometry.innerRadius() / 2);
  }

  /** Returns a mesh that also resolves a layer of the given depth in m at each face. */
  public CellMesh resolving(double depth) {
    double needed = Math.min(1 + thickness / (4 * depth), FINEST_IN_TIME);
    return needed > fineness
        ? new CellMesh(thickness, needed, halfCells(needed), relaxationOpticalThickness)
        : this;
  }

  private static int halfCells(double fineness) {
    return (int) Math.ceil(length(fineness) / STRIDE);
  }

  private static double length(double fineness) {
    return Math.log(1 + Math.expm1(2) * fineness);
  }

  /** The width of each cell at a level, in m. */
  public double[] widths(int level) {
    // With no thickness each cell is a contact, and more of them would only add resistance.
    int half = thickness > 0 ? halfCells << level : halfCells;
    double growth = Math.expm1(length(fineness) / half);
    double[] widths = new double[2 * half];
    // The depth is x = d/4 · ln(1 + (eˢ − 1)/fineness) for the thickness d, in equal steps of s.
    double power = 1;
    for (int j = 0; j < half; j++) {
      widths[j] = thickness / 4 * Math.log1p(power * growth / (fineness - 1 + power));
      widths[2 * half - 1 - j] = widths[j];
      power += power * growth;
    }
    return widths;
  }
}
