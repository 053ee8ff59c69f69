package org.lamella.io.internal.present.chart;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.Blanket;
import org.lamella.solver.Layer;
import org.lamella.solver.LayerResult;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.ScreenResult;
import org.lamella.solver.Solution;

/**
 * Positions a solution's points on the horizontal axis. When the chart is drawn by layer, row r
 * runs from r − ½ to r + ½ whatever its thickness.
 */
public final class ProfileAxis {
  private final Solution solution;
  private final boolean byLayer;
  private final Unit length;
  private final int rows;
  private final double[] places;

  /** The axis of one solution, in rows or in a unit of length. */
  public ProfileAxis(Solution solution, boolean byLayer, Unit length) {
    this.solution = solution;
    this.byLayer = byLayer;
    this.length = length;
    rows = solution.layers().size();
    List<ProfilePoint> points = solution.profile();
    places = new double[points.size()];
    for (int start = 0, end = 0; start < places.length; start = end) {
      int row = points.get(start).row();
      while (end < places.length && points.get(end).row() == row) {
        end++;
      }
      LayerResult layer = solution.layer(row);
      double thickness = layer.outerPosition() - layer.innerPosition();
      for (int i = start; i < end; i++) {
        double position = points.get(i).position();
        double byCount = end - start == 1 ? 0.5 : (i - start) / (end - start - 1.0);
        double depth = thickness > 0 ? (position - layer.innerPosition()) / thickness : byCount;
        places[i] = byLayer ? within(row, depth) : length.fromSi(position);
      }
    }
  }

  /** The axis position of the profile point with this index. */
  public double ofPoint(int index) {
    return places[index];
  }

  /** The axis position at a fraction of the way through a row. */
  public double within(int row, double depth) {
    if (byLayer) {
      return row == 1 ? 1.5 : row == rows ? Math.max(2.5, rows - 0.5) : row - 0.5 + depth;
    }
    LayerResult layer = solution.layer(row);
    return length.fromSi(
        layer.innerPosition() + depth * (layer.outerPosition() - layer.innerPosition()));
  }

  /** The axis position of a shield or reflector. */
  public double of(ScreenResult screen) {
    if (!byLayer) {
      return length.fromSi(screen.position());
    }
    Layer layer = solution.problem().layers().get(screen.row() - 1);
    int count = layer instanceof Blanket blanket ? blanket.count() : 1;
    return within(screen.row(), screen.number() / (count + 1.0));
  }

  /** The axis position of a distance in m from the inner wall. */
  public double ofPosition(double position) {
    if (!byLayer) {
      return length.fromSi(position);
    }
    int index = firstAtLeast(rows, i -> solution.layer(i + 1).outerPosition(), position);
    LayerResult layer = solution.layer(Math.min(rows, index + 1));
    double thickness = layer.outerPosition() - layer.innerPosition();
    return within(layer.row(), thickness > 0 ? (position - layer.innerPosition()) / thickness : 0);
  }

  /** The axis position of the outer boundary. */
  public double end() {
    return within(rows, 0);
  }

  /**
   * The row at an axis position. A very narrow row is also found from up to the hit distance away.
   */
  public int rowAt(double place, double hitDistance) {
    int first = firstAtLeast(rows, i -> within(i + 1, 1), place - hitDistance) + 1;
    for (int row = Math.max(2, first); row < rows && within(row, 0) <= place + hitDistance; row++) {
      if (within(row, 1) - within(row, 0) < hitDistance) {
        return row;
      }
    }
    return Math.min(rows, firstAtLeast(rows, i -> within(i + 1, 1), place) + 1);
  }

  /** The index of the first profile point at or beyond an axis position. */
  public int pointFrom(double place) {
    return firstAtLeast(places.length, i -> places[i], place);
  }

  /** The first index at which ascending values reach the target, or count if none does. */
  public static int firstAtLeast(int count, IntToDoubleFunction values, double target) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values.applyAsDouble(middle) < target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
