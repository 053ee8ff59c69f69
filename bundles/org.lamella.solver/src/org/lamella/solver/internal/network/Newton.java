package org.lamella.solver.internal.network;

import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.Settings;

/** Brings a {@link State} into balance. */
final class Newton {
  private static final int WARM_ITERATIONS = 25;
  private static final int COLD_ITERATIONS = 80;
  private static final int PATIENT_ITERATIONS = 600;

  /** From this iteration on, a node that swings to and fro has its moves cut. */
  private static final int CAUTION = 5;

  private final State state;
  private final Grid grid;
  private final Settings settings;
  private final Linearisation grey;
  private Linearisation linear;
  private boolean[] cutOff;

  /** Each node's last move, and the most that it may make next; 0 for no limit. */
  private double[] lastMove = new double[0];

  private double[] leash = new double[0];

  /** The largest relative step of the last iteration, and the error that it leaves in the flux. */
  private double stride;

  private double error;

  Newton(State state, Settings settings) {
    this.state = state;
    this.settings = settings;
    grid = state.grid;
    grey = new GreyLinearisation(state);
  }

  /**
   * Solves the state's grid.
   *
   * @param guess where to start; or null
   * @param typical a temperature near the highest in the stack
   * @param tolerance the relative error that may be left in the heat flux
   * @throws NoAnswerException if it does not converge
   */
  void solve(Guess guess, double typical, double tolerance) {
    state.floor = 1e-5 * typical;
    state.fit();
    linear = state.balances.length == 1 ? grey : new SpectralLinearisation(state, settings);
    if (guess != null && guess.suits(state)) {
      guess.applyTo(state);
      if (iterate(WARM_ITERATIONS, 0, 0, tolerance)) {
        return;
      }
    }
    double start = state.heated ? typical : state.highest;
    Guess.uniform(state, start);
    if (iterate(COLD_ITERATIONS, 6, 0.2, tolerance)) {
      return;
    }
    for (double thaw = 1e-2; thaw > 1e-7; thaw *= 1e-2) {
      Guess.uniform(state, start);
      if (iterate(PATIENT_ITERATIONS, PATIENT_ITERATIONS / 2, thaw, tolerance)) {
        return;
      }
    }
    throw failure();
  }

  Linearisation linearisation() {
    return linear;
  }

  /** The relative error that the iteration left in the heat flux. */
  double error() {
    return error;
  }

  /** Whether an unknown is linked to a fixed temperature, and so has a value. */
  boolean isDefined(int unknown) {
    return cutOff == null || !cutOff[unknown];
  }

  /**
   * Properties stay frozen in the Jacobian for up to so many iterations, until the step is small.
   */
  private boolean iterate(int iterations, int frozenIterations, double thaw, double tolerance) {
    boolean frozen = frozenIterations > 0;
    lastMove = LinkMatrix.zeroed(lastMove, grid.nodeCount);
    leash = LinkMatrix.zeroed(leash, grid.nodeCount);
    for (int i = 0; i < iterations; i++) {
      state.assemble(frozen, settings);
      double imbalance = i == 0 ? imbalance() : 0;
      linear.prepare();
      boolean accurate = linear.step();
      if (state.heated && i == 0) {
        requireOutlets();
      }
      move(i >= CAUTION);
      if (!Double.isFinite(error)) {
        return false;
      }
      // The first step also has to find the radiation, and a large imbalance leaves rounding
      // behind.
      boolean settled =
          i > 0
              || !grid.opticsVary && 1e-14 * imbalance <= tolerance * Math.abs(linear.heatInto(0));
      if (!frozen && accurate && settled && error <= tolerance) {
        cutOff = linear.cutOff();
        return true;
      }
      frozen &= i + 1 < frozenIterations && stride > thaw;
    }
    return false;
  }

  private double imbalance() {
    double sum = 0;
    for (Balance balance : state.balances) {
      for (int k = 0; k < grid.size; k++) {
        sum += Math.abs(balance.heat[k]);
      }
    }
    return sum;
  }

  private void move(boolean cautious) {
    double[] change = state.balances[0].change;
    double range = 0;
    double hottest = state.highest;
    for (int i = 0; i < grid.nodeCount; i++) {
      double offset = state.offset[grid.nodes[i]];
      range = Math.abs(offset) > range ? Math.abs(offset) : range;
      hottest = state.reference + offset > hottest ? state.reference + offset : hottest;
    }
    double ceiling = state.heated ? 8 * hottest : 1.05 * state.highest;
    double bottom = state.heated ? 0 : 0.95 * state.reference;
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
      double move = bend(node, temperature, step);
      if (temperature + move > ceiling || temperature + move < bottom) {
        move = (move > 0 ? ceiling : bottom) - temperature;
      }
      state.offset[node] += cautious ? restrain(i, move) : move;
    }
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
    return Math.max(x * unit, temperature / 20) - temperature;
  }

  /** Halves the moves of a node that overshoots, which homes in on a kink as bisection does. */
  private double restrain(int index, double move) {
    if (move * lastMove[index] < 0 && Math.abs(move) > 0.5 * Math.abs(lastMove[index])) {
      leash[index] = 0.5 * Math.abs(lastMove[index]);
    } else {
      leash[index] *= 1.3;
    }
    boolean held = leash[index] > 0 && Math.abs(move) > leash[index];
    lastMove[index] = held ? Math.copySign(leash[index], move) : move;
    return lastMove[index];
  }

  private void requireOutlets() {
    cutOff = linear.cutOff();
    for (Row row : grid.rows) {
      if (heatInput(row) != 0 && !isDefined(row.outerNode)) {
        throw new NoAnswerException(
            Place.ofRow(row.number).withField("heat_input"),
            "There is no steady state: nothing carries heat between this row and a fixed temperature.",
            "Give the layers between them some emissivity or conductivity.");
      }
    }
  }

  private double heatInput(Row row) {
    return row.ownsNode() && !grid.isFixed[row.outerNode] ? grid.given[row.outerNode] : 0;
  }

  private NoAnswerException failure() {
    for (Row row : grid.rows) {
      if (heatInput(row) < 0 && state.temperature(row.outerNode) < 100 * state.floor) {
        return new NoAnswerException(
            Place.ofRow(row.number).withField("heat_input"),
            "There is no steady state: this row loses more heat than can reach it, even at 0 K.",
            "Take less heat from it, or give it a temperature.");
      }
    }
    return new NoAnswerException(
        Place.NOWHERE,
        "The temperatures did not converge.",
        "Look for a property that changes abruptly with temperature, or a very large heat input.");
  }
}
