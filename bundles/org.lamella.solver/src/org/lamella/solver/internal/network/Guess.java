package org.lamella.solver.internal.network;

import java.util.Arrays;

/** A solved state, kept to start from on another mesh or in another case. */
final class Guess {
  private final int rows;
  private final double reference;
  private final double range;
  private final double excess;
  private final boolean heated;
  private final double[] nodeMark;
  private final double[] offset;
  private final double[] siteMark;

  /** Each band's mean potential at each site. */
  private final double[][] potential;

  /** How the middle node's share of the range changed from the case before. */
  private double trend;

  /** The values expected in the next case, where the trend is steady; otherwise null. */
  private double[] nextOffset;

  private double[] nextPotential;

  Guess(State state) {
    Grid grid = state.grid;
    rows = grid.rows.size();
    reference = state.reference;
    range = state.highest - reference;
    excess = state.excess(range);
    heated = state.heated;
    nodeMark = new double[grid.nodeCount];
    offset = new double[grid.nodeCount];
    for (int i = 0; i < offset.length; i++) {
      nodeMark[i] = grid.mark[grid.nodes[i]];
      offset[i] = state.offset[grid.nodes[i]];
    }
    siteMark = new double[grid.sites.size()];
    potential = new double[state.balances.length][siteMark.length];
    for (int i = 0; i < siteMark.length; i++) {
      Site site = grid.sites.get(i);
      siteMark[i] = grid.mark[site.first()];
      for (int b = 0; b < potential.length; b++) {
        potential[b][i] = state.balances[b].mean(site.first(), site.streams().meanWeight);
      }
    }
  }

  /** Sets every free node to one temperature, with the radiation in balance with it. */
  static void uniform(State state, double temperature) {
    Arrays.fill(state.offset, 0, state.grid.size, temperature - state.reference);
    followNodes(state);
    state.hold();
  }

  /**
   * Carries on the trend from the case before to this one, if it held from the case before that. On
   * a sweep's even steps, one Newton step is then enough.
   *
   * @param last the case before; or null
   */
  void follow(Guess last) {
    if (last == null
        || last.offset.length != offset.length
        || last.siteMark.length != siteMark.length
        || potential.length > 1
        || last.potential.length > 1
        || heated
        || !(excess > 0 && last.excess > 0)) {
      return;
    }
    int middle = offset.length / 2;
    trend = offset[middle] / range - last.offset[middle] / last.range;
    if (Math.abs(trend - last.trend) < 0.2 * Math.abs(trend) && Math.abs(trend) < 0.01) {
      nextOffset = onward(offset, last.offset, range / last.range);
      nextPotential = onward(potential[0], last.potential[0], excess / last.excess);
    }
  }

  private static double[] onward(double[] now, double[] before, double scale) {
    double[] next = new double[now.length];
    for (int i = 0; i < next.length; i++) {
      next[i] = 2 * now[i] - scale * before[i];
    }
    return next;
  }

  /** Whether this is of use for the state's stack. */
  boolean suits(State state) {
    return rows == state.grid.rows.size() && heated == state.heated && (heated || excess > 0);
  }

  /** Interpolates into the state, stretched to its range of temperature. */
  void applyTo(State state) {
    Grid grid = state.grid;
    double newRange = state.highest - state.reference;
    double stretch = heated ? 1 : newRange / range;
    double shift = heated ? reference - state.reference : 0;
    double[] offsets = nextOffset == null ? offset : nextOffset;
    for (int i = 0, below = 0; i < grid.nodeCount; i++) {
      double mark = grid.mark[grid.nodes[i]];
      below = find(nodeMark, below, mark);
      double value = shift + stretch * interpolate(nodeMark, offsets, below, mark);
      state.offset[grid.nodes[i]] = value < -state.reference ? -state.reference : value;
    }
    state.hold();
    if (potential.length != state.balances.length) {
      followNodes(state);
      return;
    }
    double gain = heated ? 1 : state.excess(newRange) / excess;
    for (int i = 0, below = 0; i < grid.sites.size(); i++) {
      Site site = grid.sites.get(i);
      double mark = grid.mark[site.first()];
      below = find(siteMark, below, mark);
      for (int b = 0; b < potential.length; b++) {
        double value =
            gain
                * interpolate(
                    siteMark, nextPotential == null ? potential[b] : nextPotential, below, mark);
        for (int k = site.first(); k <= site.last(); k++) {
          state.balances[b].potential[k] = value;
        }
      }
    }
  }

  private static void followNodes(State state) {
    state.emit();
    for (Balance balance : state.balances) {
      for (int k = 1; k < state.grid.size; k++) {
        if (!state.grid.isNode[k]) {
          balance.potential[k] = balance.potential[k - 1];
        }
      }
    }
  }

  private static int find(double[] marks, int from, double mark) {
    int below = from;
    while (below + 1 < marks.length && marks[below + 1] <= mark) {
      below++;
    }
    return below;
  }

  /**
   * By the flatter of the two parabolas through a further point, so that a kink beside the stretch
   * does no harm. On a finer mesh, one Newton step is then enough where a straight line needs two.
   */
  private static double interpolate(double[] marks, double[] values, int below, double mark) {
    if (mark <= marks[below] || below + 1 == marks.length) {
      return values[below];
    }
    double before = curvature(marks, values, below);
    double after = curvature(marks, values, below + 1);
    double flatter = Math.abs(before) < Math.abs(after) ? before : after;
    double slope = slope(marks, values, below);
    boolean overshoots = !(Math.abs(flatter) * (marks[below + 1] - marks[below]) < Math.abs(slope));
    double bend = overshoots ? 0 : flatter * (mark - marks[below + 1]);
    return values[below] + (mark - marks[below]) * (slope + bend);
  }

  private static double slope(double[] marks, double[] values, int from) {
    return (values[from + 1] - values[from]) / (marks[from + 1] - marks[from]);
  }

  /** Half the second derivative at a point; infinite at the ends. */
  private static double curvature(double[] marks, double[] values, int at) {
    if (at == 0 || at + 1 == marks.length) {
      return Double.POSITIVE_INFINITY;
    }
    return (slope(marks, values, at) - slope(marks, values, at - 1))
        / (marks[at + 1] - marks[at - 1]);
  }
}
