package org.lamella.solver.internal.network;

import java.util.List;
import org.lamella.solver.Blanket;
import org.lamella.solver.Gap;
import org.lamella.solver.Geometry;
import org.lamella.solver.Layer;
import org.lamella.solver.Problem;
import org.lamella.solver.Wall;
import org.lamella.solver.internal.Layers;
import org.lamella.solver.internal.spectrum.SpectralCurves;

/**
 * Carries a {@link NetworkGrid} over to the next case of a study, if only the conduction in its
 * gaps and the temperatures of its walls differ. That is much quicker than building it again.
 */
public final class GridUpdate {
  private final NetworkGrid grid;
  private final Geometry geometry;
  private final List<Layer> layers;

  private GridUpdate(NetworkGrid grid, Problem problem) {
    this.grid = grid;
    geometry = problem.geometry();
    layers = problem.layers();
  }

  /**
   * Updates a grid that has no cells, ports or correlations. If it returns false, the grid must be
   * built again.
   *
   * @param last the stack that the grid holds
   */
  public static boolean apply(NetworkGrid grid, Problem last, Problem problem) {
    // With only two rows, the layout depends on the loads.
    if (last.layers().size() != problem.layers().size()
        || problem.layers().size() == 2
        || !areSame(last.geometry(), problem.geometry())) {
      return false;
    }
    GridUpdate update = new GridUpdate(grid, problem);
    double position = 0;
    for (int r = 0; r < grid.rowCount(); r++) {
      GridRow row = grid.row(r);
      Layer layer = problem.layers().get(r);
      if ((layer != row.layer() || position != row.position())
          && !update.replace(row, layer, position)) {
        return false;
      }
      position += layer.thickness();
    }
    return true;
  }

  /** The first call of a record's own equals takes longer than a thousand cases. */
  private static boolean areSame(Geometry one, Geometry other) {
    return one.shape() == other.shape()
        && one.innerRadius() == other.innerRadius()
        && one.linear() == other.linear()
        && one.quadratic() == other.quadratic();
  }

  private boolean replace(GridRow row, Layer layer, double position) {
    Layer old = row.layer();
    boolean sameAreas = geometry.isPlane() || layer.thickness() == old.thickness();
    if (layer.type() != old.type()
        || !sameAreas
        || !SpectralCurves.radiative(layer).equals(SpectralCurves.radiative(old))) {
      return false;
    }
    Conduction law = row.law();
    if (layer instanceof Wall && isFixedApart(row, layer)) {
      grid.fix(row.outerNode(), Layers.fixedTemperature(layer));
    } else if (layer.thickness() == 0 || old.thickness() == 0) {
      return false;
    } else if (layer instanceof Gap gap) {
      law = Conduction.of(gap);
      replaceGaps(row, law, position, gap.thickness());
    } else if (layer instanceof Blanket blanket && blanket.count() == ((Blanket) old).count()) {
      law = Conduction.of(blanket);
      replaceGaps(row, law, position, blanket.thickness());
    } else {
      return false;
    }
    grid.replace(new GridRow(layer, row.number(), position, row.inner(), row.outer(), law, null));
    return true;
  }

  /** Whether a wall stays fixed and touches no other, which could have a different temperature. */
  private boolean isFixedApart(GridRow row, Layer wall) {
    int index = row.number() - 1;
    return !Double.isNaN(Layers.fixedTemperature(wall) + Layers.fixedTemperature(row.layer()))
        && (index == 0 || layers.get(index - 1).thickness() > 0)
        && (index == layers.size() - 1 || layers.get(index + 1).thickness() > 0);
  }

  private void replaceGaps(GridRow row, Conduction law, double position, double thickness) {
    int first = row.inner().conductor();
    int gaps = row.outer().conductor() - first;
    double width = thickness * (1.0 / gaps);
    for (int i = 0; i < gaps; i++) {
      grid.conductor(first + i).span(law, geometry, position + i * width, width);
    }
  }
}
