package org.lamella.solver.internal.time;

import org.lamella.solver.Coefficient;
import org.lamella.solver.Layer;
import org.lamella.solver.Medium;
import org.lamella.solver.Problem;
import org.lamella.solver.Solid;
import org.lamella.solver.internal.network.CellMesh;
import org.lamella.solver.internal.spectrum.Bands;

/**
 * The resolution of a simulation, and the conditions for which it was chosen.
 *
 * @param cells how often the cells are halved
 * @param bands the level of the spectrum's bands
 * @param streams the index of the rule for the streams
 * @param coldest the lowest temperature expected, in K
 * @param hottest the highest
 * @param shortest the shortest time in s after a corner at which a result is wanted
 * @param relaxedAfterJumps whether the step tolerance is relaxed just after a jump, where no result
 *     is needed
 */
record Fineness(
    int cells,
    int bands,
    int streams,
    double coldest,
    double hottest,
    double shortest,
    boolean relaxedAfterJumps) {
  /** The mesh of each medium and each solid; null for other rows. */
  CellMesh[] meshes(Scenario scenario, Bands spectrum, double pathShare) {
    Problem problem = scenario.course().after(0);
    CellMesh[] meshes = new CellMesh[problem.layers().size()];
    for (int i = 0; i < meshes.length; i++) {
      Layer layer = problem.layers().get(i);
      Coefficient capacity = scenario.capacities().get(i);
      meshes[i] =
          switch (layer.type()) {
            case MEDIUM -> {
              Medium medium = (Medium) layer;
              yield CellMesh.of(problem, medium, spectrum.of(medium), hottest, pathShare)
                  .resolving(depth(medium.conductivity(), capacity));
            }
            case SOLID ->
                layer.thickness() > 0
                    ? CellMesh.ofSolid(problem.geometry(), layer.thickness())
                        .resolving(depth(((Solid) layer).conductivity(), capacity))
                    : null;
            case WALL, SCREEN, GAP, BLANKET, AMBIENT -> null;
          };
    }
    return meshes;
  }

  /** How far heat diffuses in the shortest time, √(kt/C), in m; infinite if it does not apply. */
  private double depth(Coefficient conductivity, Coefficient capacity) {
    double depth = Double.POSITIVE_INFINITY;
    for (double temperature : new double[] {coldest, hottest}) {
      double one = Math.sqrt(shortest * conductivity.at(temperature) / capacity.at(temperature));
      depth = one > 0 && one < depth ? one : depth;
    }
    return depth;
  }
}
