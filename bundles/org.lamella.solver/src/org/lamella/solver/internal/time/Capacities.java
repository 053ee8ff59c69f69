package org.lamella.solver.internal.time;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Geometry;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.Resolution;

/** Distributes the heat capacity of each row among its free nodes. */
final class Capacities {
  /**
   * A node that stores heat.
   *
   * @param index of the node, from the inside out
   * @param row from 1
   * @param capacity in J/K per m² of the inner wall, against temperature
   */
  record StorageCell(int index, int row, Coefficient capacity) {}

  private Capacities() {}

  /** The cells of a grid, from the inside out, for the capacities of a {@link Scenario}. */
  static StorageCell[] of(
      NetworkGrid grid, Geometry geometry, Resolution resolution, List<Coefficient> byRow) {
    List<StorageCell> cells = new ArrayList<>();
    for (int r = 0; r < grid.rowCount(); r++) {
      GridRow row = grid.row(r);
      if (byRow.get(r).max() > 0 && !(row.ownsNode() && grid.isFixed(row.outerNode()))) {
        double[] sizes = sizes(row, geometry, resolution);
        int first = row.ownsNode() ? row.outer().conductor() : row.inner().conductor() + 1;
        for (int i = 0; i < sizes.length; i++) {
          if (sizes[i] > 0) {
            cells.add(new StorageCell(first + i, row.number(), byRow.get(r).scaled(sizes[i])));
          }
        }
      }
    }
    return cells.toArray(new StorageCell[0]);
  }

  /** The area or the volume of each of a row's nodes, over the area of the inner wall. */
  private static double[] sizes(GridRow row, Geometry geometry, Resolution resolution) {
    return switch (row.layer().type()) {
      case WALL, SCREEN -> new double[] {geometry.areaRatio(row.position())};
      case BLANKET -> screens(row, geometry);
      case MEDIUM, SOLID ->
          row.hasCells()
              ? volumes(
                  row, geometry, resolution.meshes()[row.number() - 1].widths(resolution.level()))
              : new double[0];
      case GAP, AMBIENT -> new double[0];
    };
  }

  private static double[] screens(GridRow row, Geometry geometry) {
    double[] areas = new double[((Blanket) row.layer()).count()];
    double pitch = row.layer().thickness() / (areas.length + 1);
    for (int i = 0; i < areas.length; i++) {
      areas[i] = geometry.areaRatio(row.position() + (i + 1) * pitch);
    }
    return areas;
  }

  /**
   * The volume of each cell per m² of the inner wall, in m. Simpson's rule is exact, because the
   * area is quadratic in the depth.
   */
  private static double[] volumes(GridRow row, Geometry geometry, double[] widths) {
    double[] volumes = new double[widths.length];
    double from = row.position();
    for (int i = 0; i < widths.length; i++) {
      double ends = geometry.areaRatio(from) + geometry.areaRatio(from + widths[i]);
      volumes[i] = widths[i] * (ends + 4 * geometry.areaRatio(from + widths[i] / 2)) / 6;
      from += widths[i];
    }
    return volumes;
  }
}
