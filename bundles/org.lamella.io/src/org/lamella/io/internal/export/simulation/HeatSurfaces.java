package org.lamella.io.internal.export.simulation;

import java.util.List;

/**
 * Smooth interpolations of the heat flux and the total heat load over both boundary temperatures.
 *
 * <p>The total is Q = Q_variable(T_inner, T_outer) + Q_constant + Q_seams sign(T_outer − T_inner).
 * Only the first term is interpolated, because the others do not vanish at equal temperatures and
 * the last one jumps there.
 */
final class HeatSurfaces implements TemperatureMesh.Interpolation {
  /**
   * The error allowed at the checked points. The rest of the accuracy is a reserve for the points
   * between them.
   */
  static final double ERROR_LIMIT = 0.4 * TemperatureMesh.ACCURACY;

  /**
   * The most nodes on each axis. A mesh this fine has taken 65,000 solves, so the function must
   * have a kink that refinement cannot resolve.
   */
  private static final int MAX_NODES = 128;

  private final SolutionCache cases;
  private final TemperatureMesh mesh;
  private final double constant;
  private final double seamHeat;
  private final BicubicSurface flux;
  private final BicubicSurface variableLoad;

  HeatSurfaces(DesignToExport design, SolutionCache cases, TemperatureMesh mesh) {
    this.cases = cases;
    this.mesh = mesh;
    constant = design.constantHeat();
    seamHeat = design.seamHeat();
    solveAll(TemperatureMesh.pairs(mesh.inner(), mesh.outer()));
    flux =
        new BicubicSurface(
            mesh, design.fluxIsZeroAtEqualTemperatures(), pair -> cases.at(pair).flux());
    variableLoad =
        new BicubicSurface(mesh, design.totalIsZeroAtEqualTemperatures(), this::solvedVariableLoad);
  }

  static TemperatureMesh.Refined<HeatSurfaces> of(DesignToExport design, SolutionCache cases) {
    return TemperatureMesh.initial(design)
        .refine(design, ERROR_LIMIT, MAX_NODES, mesh -> new HeatSurfaces(design, cases, mesh));
  }

  /** The surfaces on a mesh that has at least the given nodes. */
  static TemperatureMesh.Refined<HeatSurfaces> of(
      DesignToExport design, SolutionCache cases, TemperatureMesh first) {
    return first.refine(
        design,
        ERROR_LIMIT,
        MAX_NODES + first.size(),
        mesh -> new HeatSurfaces(design, cases, mesh));
  }

  private void solveAll(List<TemperaturePair> pairs) {
    cases.solveAll(pairs.stream().map(BicubicSurface::separated).toList());
  }

  /** Q_constant ± Q_seams in W. As in the solver, a seam leaks inward at equal temperatures. */
  private double fixedLoadsAndSeams(TemperaturePair pair) {
    return constant + (pair.difference() >= 0 ? seamHeat : -seamHeat);
  }

  @Override
  public double[] errors(List<TemperaturePair> pairs) {
    solveAll(pairs);
    return pairs.stream()
        .mapToDouble(pair -> Math.max(flux.error(pair), variableLoad.error(pair)))
        .toArray();
  }

  /** The solver's value of Q_variable in W. */
  double solvedVariableLoad(TemperaturePair pair) {
    return cases.at(pair).total() - fixedLoadsAndSeams(pair);
  }

  TemperatureMesh mesh() {
    return mesh;
  }

  BicubicSurface flux() {
    return flux;
  }

  /** Q_variable: the total heat load without the fixed loads and seams. */
  BicubicSurface variableLoad() {
    return variableLoad;
  }

  double total(TemperaturePair pair) {
    return variableLoad.at(pair) + fixedLoadsAndSeams(pair);
  }
}
