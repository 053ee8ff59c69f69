package org.lamella.solver.internal.iteration;

import java.util.List;
import java.util.stream.IntStream;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.Settings;
import org.lamella.solver.internal.network.ConductionLink;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.HeatStore;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.network.TemperatureRange;
import org.lamella.solver.internal.vessel.FittingBalance;

/**
 * Solves the heat balance Q(x) = 0 of a {@link NetworkState} by Newton's method, J Δx = −Q. Here x
 * holds the node temperatures and the radiation potentials, Q is the net heat into each in W per m²
 * of the inner wall, and J = ∂Q/∂x. A result is accepted only if the last step was small and the
 * heat that enters the stack equals the heat that leaves it.
 */
public final class Newton {
  /** From this iteration on, the moves of an oscillating node are shortened. */
  private static final int FIRST_CAUTIOUS_ITERATION = 5;

  /** An attempt is abandoned after this number of iterations at an absurdly high temperature. */
  private static final int MAX_OVERHEATED_ITERATIONS = 20;

  /** A relative step above this is mostly not taken, though the radiation follows all of it. */
  private static final double HUGE_STEP = 10;

  /** A cold start is this fraction of the typical temperature above the lowest one. */
  private static final double COLD_START_RISE = 0.01;

  /**
   * After convergence, up to this number of further steps may be taken to bring the energy
   * imbalance below {@link #TARGET_IMBALANCE} times the heat into the inner wall.
   */
  private static final int MAX_EXTRA_STEPS = 2;

  private static final double TARGET_IMBALANCE = 1e-9;

  /** The imbalance that rounding alone causes, as a fraction of the largest heat flow. */
  private static final double ROUNDING = 1e-14;

  /**
   * The imbalance accepted if the further steps do not help, as a fraction of the largest heat
   * flow.
   */
  private static final double MAX_IMBALANCE = 1e-6;

  /** With more nodes than this, {@link #recover} could take many minutes. */
  private static final int MAX_RECOVERED_NODES = 3000;

  private final NetworkState state;
  private final NetworkGrid grid;
  private final Settings settings;
  private final List<Attempt> attempts;
  private final NewtonStep step = new NewtonStep();
  private final Linearisation grey;
  private final StepLimiter stepper;
  private Linearisation condensed;
  private Linearisation linear;
  private Ports ports;
  private boolean[] isolated;
  private boolean stalled;
  private boolean ranAway;

  /** A row with no path to a fixed temperature in a converged attempt; 0 if there was none. */
  private int isolatedRow;

  /** Creates a solver that tries the attempts in order, normally {@link Attempt#ALL}. */
  public Newton(NetworkState state, Settings settings, List<Attempt> attempts) {
    this.state = state;
    this.settings = settings;
    this.attempts = attempts;
    grid = state.grid();
    stepper = new StepLimiter(state, step);
    grey = new GreyLinearisation(state, step);
  }

  /**
   * Solves the state, which must have been reset for its grid.
   *
   * @param guess the starting point, or null
   * @param fittings the loads and coolers for which the grid has ports, or null
   * @param tolerance the relative error that may be left in the heat flux
   * @throws NoAnswerException if no attempt converges
   */
  public void solve(WarmStart guess, FittingBalance fittings, double tolerance) {
    stalled = false;
    ranAway = false;
    isolatedRow = 0;
    step.fit(state);
    linear = state.bandCount() == 1 ? grey : spectral();
    ports = fittings == null ? null : new Ports(state, linear, fittings);
    for (int i = 0; i < attempts.size(); i++) {
      if (start(attempts.get(i), guess) && iterate(attempts.get(i), tolerance)) {
        return;
      }
    }
    ranAway = FailureDiagnosis.isOverheated(stepper.overheated());
    if (ports != null && ports.isolatedRow() > 0) {
      throw FailureDiagnosis.noOutlet(Place.ofRow(ports.isolatedRow()));
    }
    NoAnswerException cause = FailureDiagnosis.rowAtLimit(state, fittings, stepper.overheated());
    stalled = cause == null;
    if (stalled && isolatedRow > 0) {
      throw FailureDiagnosis.noOutlet(Place.ofRow(isolatedRow));
    }
    throw stalled ? FailureDiagnosis.stalled(fittings) : cause;
  }

  /**
   * Tries the slow remedies after {@link #solve} has stalled, and returns whether the state is now
   * solved. They are left out if the attempts were restricted.
   */
  public boolean recover(double tolerance) {
    if (!stalled || !attempts.equals(Attempt.ALL) || grid.nodeCount() > MAX_RECOVERED_NODES) {
      return false;
    }
    boolean solved = new Continuation(state, this::converges).solve(tolerance);
    if (!solved) {
      state.raiseFloor();
      solved = converges(Attempt.DAMPED, null, tolerance);
    }
    stalled = !solved;
    return solved;
  }

  /** Runs an attempt from a guess, or from its own start if the guess is null. */
  private boolean converges(Attempt attempt, WarmStart guess, double tolerance) {
    return (guess == null ? start(attempt, null) : guess.applyTo(state))
        && iterate(attempt, tolerance)
        && !isTooHot();
  }

  private boolean isTooHot() {
    double limit = TemperatureRange.HOTTEST + state.range().highest();
    return IntStream.range(0, grid.nodeCount())
        .map(grid::node)
        .anyMatch(node -> isDefined(node) && state.temperature(node) > limit);
  }

  /** Whether the last solve failed without showing why. */
  public boolean hasStalled() {
    return stalled;
  }

  private Linearisation spectral() {
    if (state.exchange() == null) {
      return new SpectralLinearisation(state, step, settings);
    }
    condensed = condensed == null ? new ExchangeLinearisation(state, step) : condensed;
    return condensed;
  }

  /** Whether the last solve failed, and its last attempt diverged to absurdly high temperatures. */
  public boolean ranAway() {
    return ranAway;
  }

  /** The state that it solves. */
  public NetworkState state() {
    return state;
  }

  /**
   * The heat that a row removes from the insulation, by its cooling or its loads, in W per m² of
   * the inner wall. It is exactly 0 if it is no larger than the rounding error.
   */
  public double heatOutOf(GridRow row) {
    int node = row.outerNode();
    if (!grid.isHeld(node) || !row.ownsNode()) {
      return 0 - grid.heatInput(row);
    }
    double heat = linear.heatInto(node) - grid.heatInput(row);
    return Math.abs(heat) < state.noise() ? 0 : heat;
  }

  /** The inward heat flow in a conductor, in W/m². */
  public double flow(ConductionLink conductor) {
    return conductor.flow(step.temperatures());
  }

  /** The heat flow into a heat capacity, in W/m². */
  public double flow(HeatStore store) {
    return store.flow(step.temperatures()[store.node()]);
  }

  /**
   * The derivative of the heat flux with respect to the temperature of a fixed boundary node, in
   * W/(m² K); NaN if rounding has destroyed it.
   */
  public double derivative(int boundary) {
    return ports == null ? linear.respond(boundary).into(0, grid) : ports.derivative(boundary);
  }

  /** The relative error that the iteration left in the heat flux. */
  public double error() {
    return stepper.error();
  }

  /** Whether an unknown is linked to a fixed temperature, and so has a value. */
  public boolean isDefined(int unknown) {
    return isolated == null || !isolated[unknown];
  }

  /**
   * Sets the starting values. Returns false if the attempt needs a warm start and none is usable.
   */
  private boolean start(Attempt attempt, WarmStart guess) {
    TemperatureRange range = state.range();
    return switch (attempt.start) {
      case GUESS -> guess != null && guess.applyTo(state);
      case HOT -> startUniform(range.heated() ? range.typical() : range.highest());
      case COLD -> startUniform(range.lowest() + COLD_START_RISE * range.typical());
    };
  }

  /** Sets every free node to one temperature, with the radiation in balance with it. */
  private boolean startUniform(double temperature) {
    for (int i = 0; i < grid.nodeCount(); i++) {
      state.setOffset(grid.node(i), temperature - state.reference());
    }
    state.radiateAt(temperature);
    return true;
  }

  private boolean iterate(Attempt attempt, double tolerance) {
    boolean frozen = attempt.frozenIterations > 0;
    int extraSteps = 0;
    stepper.start(attempt.moves);
    for (int i = 0; i < attempt.iterations; i++) {
      if (i > FIRST_CAUTIOUS_ITERATION
          && (grid.opticsVary() && !frozen
              || state.exchange() == null && stepper.stepNorm() > HUGE_STEP)) {
        // After a shortened move the radiation is out of balance. That would spoil the derivatives
        // of the properties, and after a huge step its rounding would swamp a small heat flow.
        state.settleRadiation(settings);
      }
      state.assemble(frozen, settings);
      linear.prepare();
      boolean accurate = ports == null ? Ports.stepWithPortsHeld(linear) : ports.step();
      if (state.range().heated() && i == 0) {
        requireOutlets();
      }
      stepper.move(i >= FIRST_CAUTIOUS_ITERATION, frozen);
      if (!Double.isFinite(error()) || stepper.overheated() > MAX_OVERHEATED_ITERATIONS) {
        return false;
      }
      // If the optical properties vary, the first step only establishes the radiation field.
      if (!frozen && accurate && error() <= tolerance && (i > 0 || !grid.opticsVary())) {
        if (ports != null && ports.isolatedRow() > 0) {
          isolatedRow = ports.isolatedRow();
          return false;
        } else if (isBalanced(
            extraSteps++ < MAX_EXTRA_STEPS ? Math.min(tolerance, TARGET_IMBALANCE) : 0)) {
          isolated = linear.isolated();
          return true;
        }
      }
      frozen &= i + 1 < attempt.frozenIterations && stepper.stepNorm() > attempt.frozenAbove;
    }
    return false;
  }

  /**
   * Whether the heat flows into and out of the stack add up to 0. A step that starts far from the
   * solution leaves a large rounding error in that sum, which one more step removes.
   *
   * @param share the imbalance allowed, as a fraction of the heat into the inner wall; 0 allows
   *     {@link #MAX_IMBALANCE} of the largest heat flow
   */
  private boolean isBalanced(double share) {
    double sum = 0;
    double largest = 0;
    double inputs = 0;
    for (int r = 0; r < grid.rowCount(); r++) {
      inputs += Math.abs(grid.heatInput(grid.row(r)));
      double heat = heatOutOf(grid.row(r));
      sum += heat;
      largest = Math.max(largest, Math.abs(heat));
    }
    for (int i = 0; i < grid.storeCount(); i++) {
      double heat = flow(grid.store(i));
      sum += heat;
      largest = Math.max(largest, Math.abs(heat));
    }
    // If a support takes nearly all of a heat input, what is left has that input's rounding error.
    double allowed =
        share > 0
            ? share * Math.abs(heatOutOf(grid.row(0))) + ROUNDING * largest
            : MAX_IMBALANCE * largest + ROUNDING * inputs;
    return Math.abs(sum) <= allowed + state.noise();
  }

  /** Fails if a heated row has no path to a fixed temperature. */
  private void requireOutlets() {
    isolated = linear.isolated();
    for (int r = 0; isolated != null && r < grid.rowCount(); r++) {
      GridRow row = grid.row(r);
      if (grid.heatInput(row) != 0 && !isDefined(row.outerNode())) {
        throw FailureDiagnosis.noOutlet(Place.ofRow(row.number()).withField("heat_input"));
      }
    }
  }
}
