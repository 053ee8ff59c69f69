package org.lamella.solver.internal.network;

import org.lamella.solver.Planck;

/** Turns Newton steps into moves that stay safe far from the solution, and measures them. */
final class Stepper {
  /** How a step is taken. */
  enum Moves {
    /** Along each node's own law, which is quickest but may tear close neighbours apart. */
    BENT,
    /** Likewise, and not kept near the range of the fixed temperatures. */
    UNBOUNDED,
    /** In the temperature itself. */
    STRAIGHT,
    /** Likewise, with all steps cut by one factor, for nodes that hang on one at a kink. */
    TOGETHER
  }

  /**
   * A heat input that would warm a row by more than this, in K, has no answer that means anything.
   */
  private static final double HOTTEST = 1e5;

  /** The largest relative step of the last iteration, and the error that it leaves in the flux. */
  double stride;

  double error;

  /** In how many iterations a node has been, or was sent, beyond any meaningful temperature. */
  int overheated;

  private final State state;
  private final Grid grid;
  private boolean bounded;
  private boolean straight;
  private boolean together;

  /** The largest relative move allowed, and the last one made, when nodes move together. */
  private double radius;

  private double lastStride;

  /** Each node's last move, and the most that it may make next; 0 for no limit. */
  private double[] lastMove = new double[0];

  private double[] leash = new double[0];

  Stepper(State state) {
    this.state = state;
    grid = state.grid;
  }

  /** Begins an attempt. */
  void start(Moves moves) {
    bounded = moves != Moves.UNBOUNDED && !state.heated;
    together = moves == Moves.TOGETHER;
    straight = together || moves == Moves.STRAIGHT;
    radius = 1;
    lastStride = 1;
    overheated = 0;
    lastMove = LinkMatrix.zeroed(lastMove, grid.nodeCount);
    leash = LinkMatrix.zeroed(leash, grid.nodeCount);
  }

  /** Takes the step that the balances hold; a cautious move costs more, but cannot cycle. */
  void move(boolean cautious, boolean frozen) {
    double[] change = state.balances[0].change;
    double range = 0;
    double hottest = state.highest;
    for (int i = 0; i < grid.nodeCount; i++) {
      double offset = state.offset[grid.nodes[i]];
      range = Math.abs(offset) > range ? Math.abs(offset) : range;
      hottest = state.reference + offset > hottest ? state.reference + offset : hottest;
    }
    double ceiling =
        bounded
            ? 1.05 * state.highest
            : Math.min(8 * hottest + state.floor, 2 * HOTTEST + state.highest);

    double bottom = bounded ? 0.95 * state.reference : 0;
    double part = together ? commonPart(change) : 1;
    double largest = 0;
    double left = 0;
    for (int i = 0; i < grid.nodeCount; i++) {
      int node = grid.nodes[i];
      double step = change[node];
      if (step == 0) {
        continue;
      }
      double temperature = state.temperature(node);
      double relative = Math.abs(step) / (temperature + 10 * state.floor);
      double ofRange = Math.max(relative, Math.abs(step) / (range + Math.abs(step)));
      largest = relative <= largest ? largest : relative;
      left = Math.max(left, ofRange * (grid.opticsVary ? ofRange : relative));
      step *= part;
      double move;
      if (straight && temperature > 100 * state.floor) {
        move = Math.max(-0.7 * temperature, Math.min(step, temperature));
      } else if (cautious && !frozen && relative > 1e-7) {
        move = bendAlongCurves(i, temperature, step, ceiling);
      } else {
        move = bend(node, temperature, step);
      }
      if (temperature + move > ceiling || temperature + move < bottom) {
        move = (move > 0 ? ceiling : bottom) - temperature;
      }
      state.offset[node] += cautious && !together ? restrain(i, move) : move;
    }
    overheated += state.heated && (hottest > HOTTEST + state.highest || largest > 1e7) ? 1 : 0;
    stride = largest;
    error = 3 * left;
    for (Balance balance : state.balances) {
      for (int k = 0; k < grid.size; k++) {
        balance.potential[k] += balance.slope[k] * balance.change[k];
      }
    }
  }

  /**
   * Takes the step in cT + rT⁴, weighted as the node conducts and radiates, and not in T. That is
   * exact for conduction alone and for radiation alone, down to 0 K.
   */
  private double bend(int node, double temperature, double step) {
    double radiative = state.radiative[node];
    double share = radiative > 0 ? radiative / (radiative + state.conductive[node]) : 0;
    if (Math.abs(step) < 0.01 * temperature && temperature > state.floor) {
      double curve = share * step / temperature;
      return step * (1 - 1.5 * curve + 4.5 * curve * curve - curve * step / temperature);
    }
    double unit = Math.max(temperature, state.floor);
    double now = temperature / unit;
    double target = (1 - share) * now + share * now * now * now * now / 4 + step / unit;
    double x = 0;
    if (target > 0) {
      x = Math.min(target / (1 - share), Math.sqrt(Math.sqrt(4 * target / share)));
      for (int i = 0; i < 5; i++) {
        x -=
            ((1 - share) * x + share * x * x * x * x / 4 - target)
                / (1 - share + share * x * x * x);
      }
    }
    return Math.max(x * unit, temperature * (temperature > 100 * state.floor ? 0.05 : 1e-4))
        - temperature;
  }

  /** Halves the moves of a node that overshoots, which homes in on a kink as bisection does. */
  private double restrain(int index, double move) {
    if (move * lastMove[index] < 0 && Math.abs(move) > 0.5 * Math.abs(lastMove[index])) {
      leash[index] = 0.5 * Math.abs(lastMove[index]);
    } else {
      leash[index] *= 1.2;
    }
    boolean held = leash[index] > 0 && Math.abs(move) > leash[index];
    lastMove[index] = held ? Math.copySign(leash[index], move) : move;
    return lastMove[index];
  }

  /** As {@link #bend}, with ∫k dT in place of cT, for a conductivity that changes sharply. */
  private double bendAlongCurves(int index, double temperature, double step, double ceiling) {
    int node = grid.nodes[index];
    Conductor before = index == 0 ? null : grid.conductors.get(index - 1);
    Conductor after = index == grid.conductors.size() ? null : grid.conductors.get(index);
    if ((before == null || !before.hasCurve()) && (after == null || !after.hasCurve())) {
      return bend(node, temperature, step);
    }
    double unit = Math.max(temperature, state.floor);
    double radiative = state.radiative[node] / (4 * Planck.SIGMA * unit * unit * unit);
    double target = (state.conductive[node] + state.radiative[node]) * step;
    double low = step > 0 ? 0 : -0.95 * temperature;
    double high = step > 0 ? ceiling - temperature : 0;
    for (int i = 0; i < 60; i++) {
      double move = (low + high) / 2;
      double to = temperature + move;
      double heat =
          state.conductive[node] * move
              + radiative * (Planck.emission(to) - Planck.emission(temperature))
              + (before == null ? 0 : before.surplus(temperature, to))
              + (after == null ? 0 : after.surplus(temperature, to));
      low = heat < target ? move : low;
      high = heat < target ? high : move;
    }
    return (low + high) / 2;
  }

  /** The part of the step to take: half as far as the last move if it turns back. */
  private double commonPart(double[] change) {
    double largest = 0;
    double alignment = 0;
    for (int i = 0; i < grid.nodeCount; i++) {
      double relative =
          change[grid.nodes[i]] / (state.temperature(grid.nodes[i]) + 10 * state.floor);
      largest = Math.max(largest, Math.abs(relative));
      alignment += relative * lastMove[i];
      lastMove[i] = relative;
    }
    radius = alignment < 0 ? 0.5 * lastStride : 1.5 * radius;
    lastStride = Math.min(largest, radius);
    return largest > radius ? radius / largest : 1;
  }
}
