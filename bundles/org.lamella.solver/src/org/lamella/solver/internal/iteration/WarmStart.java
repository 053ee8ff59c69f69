package org.lamella.solver.internal.iteration;

import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.network.RadiationSite;

/**
 * A copy of a solved state, used as the starting point on a finer mesh or in the next case of a
 * study. Values are interpolated by their coordinate, {@link NetworkGrid#coordinate}.
 */
public final class WarmStart {
  /** A trend from case to case is extrapolated only if it changed by less than this fraction. */
  private static final double MAX_TREND_CHANGE = 0.2;

  /** The trend must also be below this fraction of the temperature range, or a line fits badly. */
  private static final double MAX_TREND = 0.01;

  private final int rows;
  private final double reference;
  private final double range;
  private final double emissionSpan;
  private final boolean heated;
  private final double[] nodeCoordinates;
  private final double[] offset;
  private final double[] siteCoordinates;

  /** Each band's mean potential at each site. */
  private final double[][] potential;

  /** The change since the previous case in the middle node's offset, relative to the range. */
  private double trend;

  /** The values expected in the next case, where the trend is steady; otherwise null. */
  private double[] nextOffset;

  private double[] nextPotential;

  /** Keeps the values of a solved state. */
  public WarmStart(NetworkState state) {
    NetworkGrid grid = state.grid();
    rows = grid.rowCount();
    reference = state.reference();
    range = state.range().span();
    emissionSpan = state.excess(range);
    heated = state.range().heated();
    nodeCoordinates = new double[grid.nodeCount()];
    offset = new double[grid.nodeCount()];
    for (int i = 0; i < offset.length; i++) {
      nodeCoordinates[i] = grid.coordinate(grid.node(i));
      offset[i] = state.offset(grid.node(i));
    }
    siteCoordinates = new double[grid.siteCount()];
    potential = new double[state.bandCount()][siteCoordinates.length];
    for (int i = 0; i < siteCoordinates.length; i++) {
      RadiationSite site = grid.site(i);
      siteCoordinates[i] = grid.coordinate(site.first());
      for (int b = 0; b < potential.length; b++) {
        potential[b][i] = state.balance(b).mean(site.first(), site.streams().meanWeight());
      }
    }
  }

  /**
   * Predicts the next case as x_next = 2 x − x_previous, if the last three cases show a steady
   * trend. In a sweep with equal steps, one Newton step is then enough.
   *
   * @param last the previous case, or null
   */
  public void extrapolateFrom(WarmStart last) {
    if (last == null
        || last.offset.length != offset.length
        || last.siteCoordinates.length != siteCoordinates.length
        || potential.length > 1
        || last.potential.length > 1
        || heated
        || !(emissionSpan > 0 && last.emissionSpan > 0)) {
      return;
    }
    int middle = offset.length / 2;
    trend = offset[middle] / range - last.offset[middle] / last.range;
    if (Math.abs(trend - last.trend) < MAX_TREND_CHANGE * Math.abs(trend)
        && Math.abs(trend) < MAX_TREND) {
      nextOffset = extrapolate(offset, last.offset, range / last.range);
      nextPotential =
          extrapolate(potential[0], last.potential[0], emissionSpan / last.emissionSpan);
    }
  }

  private static double[] extrapolate(double[] now, double[] before, double scale) {
    double[] next = new double[now.length];
    for (int i = 0; i < next.length; i++) {
      next[i] = 2 * now[i] - scale * before[i];
    }
    return next;
  }

  /**
   * Interpolates these values into a state, scaled to its temperature range. Returns false if they
   * do not suit its stack.
   */
  boolean applyTo(NetworkState state) {
    NetworkGrid grid = state.grid();
    if (rows != grid.rowCount()
        || heated != state.range().heated()
        || !heated && emissionSpan <= 0) {
      return false;
    }
    double newRange = state.range().span();
    double stretch = heated ? 1 : newRange / range;
    double shift = heated ? reference - state.reference() : 0;
    double[] offsets = nextOffset == null ? offset : nextOffset;
    for (int i = 0, below = 0; i < grid.nodeCount(); i++) {
      double mark = grid.coordinate(grid.node(i));
      below = find(nodeCoordinates, below, mark);
      double value = shift + stretch * valueAt(nodeCoordinates, offsets, below, mark);
      state.setOffset(grid.node(i), value < -state.reference() ? -state.reference() : value);
    }
    if (potential.length != state.bandCount()) {
      state.radiateFromNodes();
      return true;
    }
    double gain = heated ? 1 : state.excess(newRange) / emissionSpan;
    for (int i = 0, below = 0; i < grid.siteCount(); i++) {
      RadiationSite site = grid.site(i);
      double mark = grid.coordinate(site.first());
      below = find(siteCoordinates, below, mark);
      for (int b = 0; b < potential.length; b++) {
        double[] values = nextPotential == null ? potential[b] : nextPotential;
        state.setPotential(b, site, gain * valueAt(siteCoordinates, values, below, mark));
      }
    }
    return true;
  }

  private static int find(double[] coordinates, int from, double mark) {
    int below = from;
    while (below + 1 < coordinates.length && coordinates[below + 1] <= mark) {
      below++;
    }
    return below;
  }

  /** In a sweep the coordinates rarely change, so most values need no interpolation. */
  private static double valueAt(double[] coordinates, double[] values, int below, double mark) {
    return mark <= coordinates[below]
        ? values[below]
        : interpolate(coordinates, values, below, mark);
  }

  /**
   * Interpolates with the flatter of the two parabolas through the interval and one neighbouring
   * point, so that a kink next to the interval does no harm. On a finer mesh this needs one Newton
   * step where linear interpolation needs two.
   */
  private static double interpolate(double[] coordinates, double[] values, int below, double mark) {
    if (below + 1 == coordinates.length) {
      return values[below];
    }
    double before = curvature(coordinates, values, below);
    double after = curvature(coordinates, values, below + 1);
    double flatter = Math.abs(before) < Math.abs(after) ? before : after;
    double slope = slope(coordinates, values, below);
    boolean overshoots =
        !(Math.abs(flatter) * (coordinates[below + 1] - coordinates[below]) < Math.abs(slope));
    double bend = overshoots ? 0 : flatter * (mark - coordinates[below + 1]);
    return values[below] + (mark - coordinates[below]) * (slope + bend);
  }

  private static double slope(double[] coordinates, double[] values, int from) {
    return (values[from + 1] - values[from]) / (coordinates[from + 1] - coordinates[from]);
  }

  /** Half the second derivative at a point; infinite at the ends. */
  private static double curvature(double[] coordinates, double[] values, int at) {
    if (at == 0 || at + 1 == coordinates.length) {
      return Double.POSITIVE_INFINITY;
    }
    return (slope(coordinates, values, at) - slope(coordinates, values, at - 1))
        / (coordinates[at + 1] - coordinates[at - 1]);
  }
}
