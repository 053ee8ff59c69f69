package org.lamella.solver.internal.network;

import java.util.List;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.Settings;

/** Brings a {@link State} into balance. */
final class Newton {
  /**
   * One way to iterate.
   *
   * @param iterations the most that it may take
   * @param frozen for up to so many of them, the Jacobian leaves out how properties change
   * @param thaw that ends once no relative step is larger than this
   * @param moves how steps are taken
   */
  private record Attempt(int iterations, int frozen, double thaw, Stepper.Moves moves) {}

  private static final Attempt FROM_GUESS = new Attempt(20, 0, 0, Stepper.Moves.BENT);

  private static final Attempt WARMING = new Attempt(600, 0, 0, Stepper.Moves.TOGETHER);

  /** From a uniform start: the quick way first, then ever more patient ones. */
  private static final List<Attempt> COLD =
      List.of(
          new Attempt(20, 6, 0.2, Stepper.Moves.BENT),
          new Attempt(120, 60, 0.05, Stepper.Moves.STRAIGHT),
          new Attempt(120, 6, 0.2, Stepper.Moves.BENT),
          new Attempt(300, 4, 0.2, Stepper.Moves.TOGETHER),
          new Attempt(600, 300, 1e-3, Stepper.Moves.UNBOUNDED),
          new Attempt(600, 400, 1e-5, Stepper.Moves.STRAIGHT));

  /** From this iteration on, a node that swings to and fro has its moves cut. */
  private static final int CAUTION = 5;

  /** An attempt is given up after so many iterations at a meaningless temperature. */
  private static final int RUNAWAY = 20;

  private final State state;
  private final Grid grid;
  private final Settings settings;
  private final Linearisation grey;
  private final Stepper stepper;
  private Linearisation linear;
  private boolean[] cutOff;

  Newton(State state, Settings settings) {
    this.state = state;
    this.settings = settings;
    grid = state.grid;
    stepper = new Stepper(state);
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
      if (iterate(FROM_GUESS, tolerance)) {
        return;
      }
    }
    for (Attempt attempt : COLD) {
      Guess.uniform(state, state.heated ? typical : state.highest);
      if (iterate(attempt, tolerance)) {
        return;
      }
    }
    // Where surfaces stop absorbing as they warm, only a stack that starts cold finds its balance.
    Guess.uniform(state, state.reference + 0.01 * typical);
    if (iterate(WARMING, tolerance)) {
      return;
    }
    throw failure();
  }

  Linearisation linearisation() {
    return linear;
  }

  /**
   * The heat that a row takes out of the stack; exactly 0 where a perfect barrier leaves only
   * rounding.
   */
  double heatOutOf(Row row) {
    if (!row.ownsNode() || !grid.isFixed[row.outerNode]) {
      return 0 - heatInput(row);
    }
    double heat = linear.heatInto(row.outerNode);
    return Math.abs(heat) < state.noise() ? 0 : heat;
  }

  /** The relative error that the iteration left in the heat flux. */
  double error() {
    return stepper.error;
  }

  /** Whether an unknown is linked to a fixed temperature, and so has a value. */
  boolean isDefined(int unknown) {
    return cutOff == null || !cutOff[unknown];
  }

  private boolean iterate(Attempt attempt, double tolerance) {
    boolean frozen = attempt.frozen() > 0;
    int polished = 0;

    stepper.start(attempt.moves());
    for (int i = 0; i < attempt.iterations(); i++) {
      if (i > CAUTION && grid.opticsVary && !frozen) {
        // After a move that was cut short, the radiation would mislead the properties' derivatives.
        state.settleRadiation(settings);
      }
      state.assemble(frozen, settings);

      linear.prepare();
      boolean accurate = linear.step();
      if (state.heated && i == 0) {
        requireOutlets();
      }
      stepper.move(i >= CAUTION, frozen);
      if (!Double.isFinite(stepper.error) || stepper.overheated > RUNAWAY) {
        return false;
      }
      // A first step also has to find the radiation, on which a changing property acts.
      if (!frozen && accurate && stepper.error <= tolerance && (i > 0 || !grid.opticsVary)) {
        if (isBalanced(polished++ < 2 ? Math.min(tolerance, 1e-9) : 0)) {
          cutOff = linear.cutOff();
          return true;
        }
      }
      frozen &= i + 1 < attempt.frozen() && stepper.stride > attempt.thaw();
    }
    return false;
  }

  /**
   * A step conserves energy but for rounding, which is large if it began far from balance and which
   * another step removes. The share is that of the inner wall's heat that may be lost; with 0, a
   * millionth of the largest heat may be.
   */
  private boolean isBalanced(double share) {
    double sum = 0;
    double largest = 0;
    for (int r = 0; r < grid.rows.size(); r++) {
      double heat = heatOutOf(grid.rows.get(r));
      sum += heat;
      largest = Math.max(largest, Math.abs(heat));
    }
    double allowed =
        share > 0
            ? share * Math.abs(heatOutOf(grid.rows.get(0))) + 1e-14 * largest
            : 1e-6 * largest;
    return Math.abs(sum) <= allowed + state.noise();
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
      if (heatInput(row) > 0 && stepper.overheated > 2) {
        return new NoAnswerException(
            Place.ofRow(row.number).withField("heat_input"),
            "There is no steady state: the stack cannot carry this heat away, even at 100,000 K.",
            "Check the heat input and its unit.");
      }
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
