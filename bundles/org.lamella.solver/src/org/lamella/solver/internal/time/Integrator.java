package org.lamella.solver.internal.time;

import static org.lamella.solver.internal.time.ButcherTableau.GAMMA;
import static org.lamella.solver.internal.time.ButcherTableau.WEIGHTS;

import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Problem;
import org.lamella.solver.internal.refinement.ResultVector;
import org.lamella.solver.internal.time.Capacities.StorageCell;

/**
 * Integrates dH/dt = Q for one {@link StageSolver}, where H is the enthalpy of each cell in J/m²
 * and Q the net heat into it in W/m². It uses Kværnø's L-stable, diagonally implicit Runge-Kutta
 * method of order 3. For a step of length h, stage s solves H_s = H_0 + h Σ_(j &lt; s) a_sj Q_j + γ
 * h Q_s. The last two stages both reach the end of the step, with orders 2 and 3, so their
 * difference estimates the error of every temperature and heat flow.
 *
 * <p>Here a <em>stage</em> is one of the Runge-Kutta method, not a cooling stage. A <em>corner</em>
 * is a time at which a boundary condition has a kink or a jump; see {@link Course}.
 */
final class Integrator {

  /**
   * The share of the tolerance for the second-order error of a step. The third-order result is
   * kept.
   */
  static final double STEP_SHARE = 0.3;

  /** The index of the stage that reaches the end of a step with order 2. */
  private static final int SECOND_ORDER = 2;

  /** The index of the last stage, which reaches the end of a step with order 3. */
  private static final int THIRD_ORDER = 3;

  /**
   * After a jump, the step tolerance may be relaxed for this fraction of the shortest time of
   * interest.
   */
  private static final double RELAXED_PERIOD_SHARE = 0.1;

  /**
   * The largest relaxed tolerance at which the iteration converges and the error estimate is valid.
   */
  private static final double MAX_RELAXED_ERROR = 0.05;

  /** The error in a heat flow is divided by the flow plus this fraction of the largest flow. */
  private static final double HEAT_FLOOR = 1e-3;

  /**
   * The next step is this fraction of the longest that the error allows, to avoid rejected steps.
   */
  private static final double SAFETY = 0.9;

  private static final double MAX_STEP_FACTOR = 5;
  private static final double MIN_STEP_FACTOR = 0.1;

  /**
   * If a stage does not converge, the step is shortened by this factor. After QUICK_TRIES failures,
   * all iteration strategies are used.
   */
  private static final double RETRY_FACTOR = 0.25;

  private static final int QUICK_TRIES = 3;

  /** The first step is this fraction of the shortest time of interest. */
  private static final double FIRST_STEP = 1e-2;

  /**
   * The first step after a jump changes no cell by more than this fraction of the temperature span.
   */
  private static final double FIRST_MOVE = 0.05;

  /**
   * An <em>instant</em> is the shortest time that is resolved: this factor times the tolerance
   * times the shortest time of interest.
   */
  private static final double INSTANT = 1e-4;

  /** An instant is at least this multiple of the rounding error of the current time. */
  private static final double LEAST_INSTANT = 1e4;

  /**
   * The integration fails if a step falls below this fraction of an instant, or after MAX_INSTANTS
   * consecutive steps that last no longer than an instant.
   */
  private static final double LEAST_STEP = 1e-3;

  private static final int MAX_INSTANTS = 1000;

  /**
   * A uniform start is solved a second time, with a step longer by this factor; see {@link #start}.
   */
  private static final double SECOND_STEP_FACTOR = 100;

  /** A step in s so long that the heat capacities have no effect, which gives the steady state. */
  private static final double STEADY_STEP = 1e40;

  private final StageSolver network;
  private final Scenario scenario;
  private final StorageCell[] cells;
  private final double tolerance;
  private final double shortest;
  private final double relaxedPeriod;

  /** The number of consecutive steps that have lasted no longer than an instant. */
  private int briefSteps;

  /**
   * An integrator for a network.
   *
   * @param shortest the shortest time in s that matters
   * @param relaxedAfterJumps whether the tolerance may be relaxed just after a jump; see {@link
   *     #allowedError}
   */
  Integrator(
      StageSolver network,
      Scenario scenario,
      double tolerance,
      double shortest,
      boolean relaxedAfterJumps) {
    this.network = network;
    this.scenario = scenario;
    this.tolerance = tolerance;
    this.shortest = shortest;
    relaxedPeriod = relaxedAfterJumps ? RELAXED_PERIOD_SHARE * shortest : 0;
    cells = network.cells();
  }

  StageSolver network() {
    return network;
  }

  /** The state at time 0. For a steady start, it is the stack before any condition has changed. */
  TimePoint start() {
    double[] nodes =
        scenario.startsSteady() ? network.steady() : network.uniform(scenario.uniform());
    double[] noHeat = new double[cells.length];
    double step = scenario.startsSteady() ? STEADY_STEP : LEAST_STEP * instant(0);
    SolvedStage longerStep =
        scenario.startsSteady()
            ? null
            : solveOrFail(scenario.before(), nodes, noHeat, SECOND_STEP_FACTOR * step, 0);
    SolvedStage stage = solveOrFail(scenario.before(), nodes, noHeat, step, 0);
    // A heat flow that grows with the length of this tiny step is caused by it, and is really 0 at
    // time 0.
    ResultVector reading =
        longerStep == null
            ? stage.reading()
            : stage.reading().withoutHeatsBelow(2 / SECOND_STEP_FACTOR, longerStep.reading());
    // Cells that store heat keep their starting temperatures; the other nodes are in balance.
    double[] startTemperatures = stage.nodes().clone();
    for (StorageCell cell : cells) {
      startTemperatures[cell.index()] = nodes[cell.index()];
    }
    SolvedStage start =
        new SolvedStage(
            startTemperatures,
            stage.rows(),
            stage.flows(),
            reading,
            stage.rates(),
            stage.coldest(),
            stage.hottest());
    // A cell that touches a fixed row takes on its temperature at once, even within this tiny step.
    LargestDifference moved = new LargestDifference();
    double span = stage.hottest() - stage.coldest();
    for (StorageCell cell : cells) {
      moved.add(cell.row(), nodes[cell.index()] - stage.nodes()[cell.index()], stage.hottest(), 0);
    }
    double[] trend = new double[nodes.length];
    boolean resolved = moved.largest() <= tolerance;
    boolean jumpPassed = scenario.startsSteady() && scenario.before() == scenario.course().after(0);
    return new TimePoint(
        0,
        start,
        noHeat,
        trend,
        Exchange.NONE,
        span,
        FIRST_STEP * shortest,
        resolved,
        jumpPassed,
        Double.NEGATIVE_INFINITY);
  }

  /** Goes to a time that lies at or before the next corner. */
  TimePoint reach(TimePoint from, double time) {
    TimePoint point = step(from, time, Math.max(from.next(), time - from.time()));
    while (point.time() < time) {
      point = step(point, time, point.next());
    }
    return point;
  }

  /**
   * Passes a pending jump, or takes one step within the tolerance, trying the proposed length
   * first.
   *
   * @param limit the latest end of the step in s, which must not be after the next corner
   * @throws NoAnswerException naming the time and the row, if no step meets the tolerance
   */
  TimePoint step(TimePoint from, double limit, double proposed) {
    if (!from.jumpPassed()) {
      return pastJump(from);
    }
    double instant = instant(from.time());
    double left = limit - from.time();
    double wanted = proposed;
    int row = 0;
    for (int failures = 0; wanted >= LEAST_STEP * instant && briefSteps < MAX_INSTANTS; ) {
      // Two equal steps are better than a long one and a very short one.
      double end = wanted >= left ? limit : from.time() + Math.min(wanted, left / 2);
      double length = end - from.time();
      SolvedStage[] stages;
      try {
        stages = stages(from, end, failures >= QUICK_TRIES);
      } catch (NoAnswerException unconverged) {
        failures++;
        row = unconverged.findings().get(0).place().row();
        wanted = RETRY_FACTOR * length;
        continue;
      }
      double span =
          Math.max(from.span(), stages[THIRD_ORDER].hottest() - stages[THIRD_ORDER].coldest());
      LargestDifference cellErrors = cellErrors(stages, span);
      LargestDifference heatErrors = heatErrors(from, stages, length);
      double allowed = allowedError(end - from.lastJump());
      double cellError = cellErrors.largest() / allowed;
      double heatError = heatErrors.largest() / allowed;
      row = cellError > heatError ? cellErrors.row() : heatErrors.row();
      // A heat flow may be discontinuous, so only temperature errors can shorten a step below an
      // instant.
      double next =
          Math.min(
              length * stepFactor(cellError), Math.max(instant, length * stepFactor(heatError)));
      boolean brief = Math.min(wanted, length) <= instant;
      if (cellError <= 1 && (heatError <= 1 || brief)) {
        briefSteps = brief && end < limit ? briefSteps + 1 : 0;
        // A step that was shortened only to land on the limit should not shorten the next one.
        boolean cutShort = length < wanted && next > length;
        return acceptStep(
            from, stages, end, span, cutShort ? Math.max(next, wanted) : next, heatError);
      }
      wanted = next;
    }
    briefSteps = 0;
    throw IntegrationFailures.noStep(from, row, cells, tolerance);
  }

  /**
   * The error allowed in a step that ends t seconds after a jump. Such an error lies in a layer of
   * depth √(αt), where α is the thermal diffusivity, and decays at least as 1/t. It may therefore
   * be larger by the factor by which it will decay before the first result.
   */
  private double allowedError(double sinceJump) {
    double usual = STEP_SHARE * tolerance;
    return sinceJump < relaxedPeriod
        ? Math.max(usual, Math.min(MAX_RELAXED_ERROR, usual * relaxedPeriod / sinceJump))
        : usual;
  }

  private double instant(double time) {
    return Math.max(INSTANT * tolerance * shortest, LEAST_INSTANT * Math.ulp(time));
  }

  /**
   * The factor for the next step length, given the ratio of the error to its limit. The error grows
   * as h³.
   */
  private static double stepFactor(double error) {
    return Math.max(MIN_STEP_FACTOR, Math.min(MAX_STEP_FACTOR, SAFETY / Math.cbrt(error)));
  }

  /**
   * Passes a jump in the conditions with two implicit Euler steps. Each lasts one instant, but does
   * not advance the simulated time. The first adjusts everything that responds immediately, and the
   * second finds the heat flows that remain.
   */
  private TimePoint pastJump(TimePoint from) {
    Problem after = scenario.course().after(from.time());
    double instant = instant(from.time());
    SolvedStage stage = from.stage();
    double[] residualHeat = from.residualHeat();
    Exchange totals = from.totals();
    double change = 0;
    for (int i = 0; i < 2; i++) {
      SolvedStage next =
          solveOrFail(after, stage.nodes(), new double[cells.length], instant, from.time());
      double[] received = residualHeat.clone();
      for (int c = 0; c < cells.length; c++) {
        received[c] += instant * next.flows()[c];
      }
      residualHeat = unaccounted(received, stage, next);
      totals = totals.plus(instant, next.rates());
      change = Math.abs(next.rates().inner() - stage.rates().inner());
      stage = next;
    }
    double span = Math.max(from.span(), stage.hottest() - stage.coldest());
    double[] trend = new double[stage.nodes().length];
    boolean resolved = change <= tolerance * Math.abs(stage.rates().inner());
    double next = Math.min(from.next(), Math.max(instant, firstStep(stage, span)));
    return new TimePoint(
        from.time(), stage, residualHeat, trend, totals, span, next, resolved, true, from.time());
  }

  /**
   * The time in s in which the fastest cell would cover {@link #FIRST_MOVE} of the temperature span
   * at its current rate. The second stage extrapolates that rate, so a much longer step would not
   * converge.
   */
  private double firstStep(SolvedStage stage, double span) {
    double step = Double.POSITIVE_INFINITY;
    for (int c = 0; c < cells.length; c++) {
      double capacity = cells[c].capacity().at(stage.nodes()[cells[c].index()]);
      double cellStep = FIRST_MOVE * span * capacity / Math.abs(stage.flows()[c]);
      step = cellStep > 0 && cellStep < step ? cellStep : step;
    }
    return step;
  }

  private SolvedStage solveOrFail(
      Problem problem, double[] nodes, double[] carried, double step, double at) {
    try {
      return network.solve(problem, nodes, carried, step, nodes, true);
    } catch (NoAnswerException unconverged) {
      throw IntegrationFailures.noBalance(unconverged, at);
    }
  }

  /** The start and the three implicit stages. */
  private SolvedStage[] stages(TimePoint from, double end, boolean allStrategies) {
    double length = end - from.time();
    SolvedStage[] stages = {from.stage(), null, null, null};
    double[] start = from.stage().nodes();
    for (int s = 1; s < stages.length; s++) {
      // The first guess extrapolates linearly in time: stage 1 lies at 2γh, and the others at h.
      // It may at most halve or double a temperature.
      double[] expected = new double[start.length];
      for (int i = 0; i < start.length; i++) {
        double last = stages[s - 1].nodes()[i] - start[i];
        double change =
            s == 1 ? 2 * GAMMA * length * from.trend()[i] : s == 2 ? last / (2 * GAMMA) : last;
        expected[i] = start[i] + Math.max(-start[i] / 2, Math.min(start[i], change));
      }
      double time = s == 1 ? from.time() + 2 * GAMMA * length : end;
      Problem now = scenario.course().at(Math.max(time, Math.nextUp(from.time())));
      double[] carried = carried(from, stages, s, length);
      stages[s] = network.solve(now, start, carried, GAMMA * length, expected, allStrategies);
    }
    return stages;
  }

  /** The heat in J/m² that each cell has received before the implicit part of a stage. */
  private double[] carried(TimePoint from, SolvedStage[] stages, int stage, double length) {
    double[] carried = from.residualHeat().clone();
    for (int s = 0; s < stage; s++) {
      double weight = length * WEIGHTS[stage - 1][s];
      for (int c = 0; c < carried.length; c++) {
        carried[c] += weight * stages[s].flows()[c];
      }
    }
    return carried;
  }

  private LargestDifference cellErrors(SolvedStage[] stages, double span) {
    LargestDifference errors = new LargestDifference();
    for (StorageCell cell : cells) {
      int index = cell.index();
      errors.addTemperature(
          cell.row(),
          stages[THIRD_ORDER].nodes()[index],
          stages[SECOND_ORDER].nodes()[index],
          span);
    }
    return errors;
  }

  private LargestDifference heatErrors(TimePoint from, SolvedStage[] stages, double length) {
    Problem problem = network.problem();
    double enthalpy = 0;
    for (StorageCell cell : cells) {
      double temperature = stages[THIRD_ORDER].nodes()[cell.index()];
      enthalpy += cell.capacity().at(temperature) * temperature;
    }
    // The heat flow in W that rounding errors in the stored enthalpy alone would cause.
    double noise = LargestDifference.ROUNDING * problem.fittings().area() * enthalpy / length;
    double floor = HEAT_FLOOR * Math.max(from.largestHeat(), stages[THIRD_ORDER].rates().largest());
    LargestDifference errors = new LargestDifference();
    errors.addHeats(problem, stages[THIRD_ORDER], stages[SECOND_ORDER], floor, noise);
    return errors;
  }

  /** The state at the end of a step that has met the tolerance. */
  private TimePoint acceptStep(
      TimePoint from,
      SolvedStage[] stages,
      double time,
      double span,
      double next,
      double heatError) {
    double length = time - from.time();
    double[] received = carried(from, stages, THIRD_ORDER, length);
    for (int c = 0; c < received.length; c++) {
      received[c] += GAMMA * length * stages[THIRD_ORDER].flows()[c];
    }
    Exchange totals = from.totals().plus(GAMMA * length, stages[THIRD_ORDER].rates());
    for (int s = 0; s < THIRD_ORDER; s++) {
      totals = totals.plus(WEIGHTS[THIRD_ORDER - 1][s] * length, stages[s].rates());
    }
    double[] trend = new double[from.trend().length];
    for (int i = 0; i < trend.length; i++) {
      trend[i] = (stages[THIRD_ORDER].nodes()[i] - stages[0].nodes()[i]) / length;
    }
    double[] residualHeat = unaccounted(received, stages[0], stages[THIRD_ORDER]);
    boolean jumpPassed = !scenario.course().jumpsAt(time);
    return new TimePoint(
        time,
        stages[THIRD_ORDER],
        residualHeat,
        trend,
        totals,
        span,
        next,
        heatError <= 1,
        jumpPassed,
        from.lastJump());
  }

  /**
   * Subtracts each cell's change in enthalpy from the heat that it has received, and returns the
   * rest.
   */
  private double[] unaccounted(double[] received, SolvedStage before, SolvedStage after) {
    for (int c = 0; c < cells.length; c++) {
      int index = cells[c].index();
      received[c] -= cells[c].capacity().integral(before.nodes()[index], after.nodes()[index]);
    }
    return received;
  }
}
