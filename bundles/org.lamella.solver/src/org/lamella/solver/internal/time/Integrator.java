package org.lamella.solver.internal.time;

import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.Problem;
import org.lamella.solver.internal.Words;
import org.lamella.solver.internal.refinement.ResultVector;
import org.lamella.solver.internal.time.Capacities.Cell;

/**
 * Steps the enthalpy of one {@link Network} by Kværnø's diagonally implicit Runge-Kutta method of
 * order 3, which is L-stable. Its last two stages both end the step, with orders 2 and 3, so their
 * difference is the error of every temperature and of every heat flow.
 */
final class Integrator {
  /** The diagonal weight: the root of 6γ³ − 18γ² + 9γ − 1 that makes the method A-stable. */
  private static final double GAMMA = 0.435866521508459;

  /** For each implicit stage, the weights of the stages before it. The first is the start. */
  private static final double[][] WEIGHTS = {
    {GAMMA},
    {(6 * GAMMA - 4 * GAMMA * GAMMA - 1) / (4 * GAMMA), (1 - 2 * GAMMA) / (4 * GAMMA)},
    {
      (6 * GAMMA - 1) / (12 * GAMMA),
      -1 / ((24 * GAMMA - 12) * GAMMA),
      (6 * GAMMA - 6 * GAMMA * GAMMA - 1) / (6 * GAMMA - 3)
    }
  };

  /**
   * The share of the tolerance for the second-order error of a step. The third-order result is
   * kept.
   */
  static final double STEP_SHARE = 0.3;

  /** A hasty run allows more error for this share of the shortest time after a jump. */
  private static final double OPENING = 0.1;

  /** But never more than this, so that the iteration converges and the estimate holds. */
  private static final double MOST_ERROR = 0.05;

  /** A heat flow counts against itself plus this share of the largest. */
  private static final double HEAT_FLOOR = 1e-3;

  /** The next step aims at this share of the longest that the error allows, to spare rejections. */
  private static final double SAFETY = 0.9;

  private static final double MOST_GROWTH = 5;
  private static final double MOST_SHRINKING = 0.1;

  /** A stage that does not converge is tried with this share of the step, and so many times. */
  private static final double RETREAT = 0.25;

  private static final int QUICK_TRIES = 3;

  /** The first step tries this share of the shortest time that matters. */
  private static final double FIRST_STEP = 1e-2;

  /** After a jump, it moves no cell by more than this share of the span of temperatures. */
  private static final double FIRST_MOVE = 0.05;

  /** An instant is this share of that time, times the tolerance. Nothing quicker is followed. */
  private static final double INSTANT = 1e-4;

  /** But it is at least so many of the clock's last digits. */
  private static final double LEAST_INSTANT = 1e4;

  /** A step fails at this share of an instant, or after so many no longer than one. */
  private static final double LEAST_STEP = 1e-3;

  private static final int MOST_INSTANTS = 1000;

  /** A uniform start is also read after a step that is so many times as long. */
  private static final double LATER = 100;

  /** Over a step of so many s, the stores take no heat that counts: the state stays steady. */
  private static final double FOR_EVER = 1e40;

  private final Network network;
  private final Scenario scenario;
  private final Cell[] cells;
  private final double tolerance;
  private final double shortest;
  private final double opening;
  private int instants;

  /**
   * An integrator for a network.
   *
   * @param shortest the shortest time in s that matters
   * @param hasty whether nothing is read from the steps of the {@link #OPENING}
   */
  Integrator(Network network, Scenario scenario, double tolerance, double shortest, boolean hasty) {
    this.network = network;
    this.scenario = scenario;
    this.tolerance = tolerance;
    this.shortest = shortest;
    opening = hasty ? OPENING * shortest : 0;
    cells = network.cells();
  }

  Network network() {
    return network;
  }

  /** Time 0. A steady start shows the stack as it was before anything changed. */
  Point start() {
    double[] nodes =
        scenario.startsSteady() ? network.steady() : network.uniform(scenario.uniform());
    double[] none = new double[cells.length];
    double step = scenario.startsSteady() ? FOR_EVER : LEAST_STEP * instant(0);
    Stage later =
        scenario.startsSteady() ? null : insist(scenario.before(), nodes, none, LATER * step, 0);
    Stage stage = insist(scenario.before(), nodes, none, step, 0);
    // A heat that grows with the step comes of that step alone, and is 0 at the very start.
    ResultVector reading =
        later == null
            ? stage.reading()
            : stage.reading().withoutHeatsBelow(2 / LATER, later.reading());
    double[] held = stage.nodes().clone();
    for (Cell cell : cells) {
      held[cell.index()] = nodes[cell.index()];
    }
    Stage start =
        new Stage(
            held,
            stage.rows(),
            stage.flows(),
            reading,
            stage.rates(),
            stage.coldest(),
            stage.hottest());
    // What touches a fixed row takes its temperature at once, so even that instant moves it.
    Errors moved = new Errors();
    double span = stage.hottest() - stage.coldest();
    for (Cell cell : cells) {
      moved.add(cell.row(), nodes[cell.index()] - stage.nodes()[cell.index()], stage.hottest(), 0);
    }
    double[] trend = new double[nodes.length];
    boolean resolved = moved.largest() <= tolerance;
    boolean settled = scenario.startsSteady() && scenario.before() == scenario.course().after(0);
    return new Point(
        0,
        start,
        none,
        trend,
        Exchange.NONE,
        span,
        FIRST_STEP * shortest,
        resolved,
        settled,
        Double.NEGATIVE_INFINITY);
  }

  /** Goes to a time that lies at or before the next corner. */
  Point reach(Point from, double time) {
    Point point = step(from, time, Math.max(from.next(), time - from.time()));
    while (point.time() < time) {
      point = step(point, time, point.next());
    }
    return point;
  }

  /**
   * Passes the jump at hand, or takes a step within the tolerance, trying the given length first.
   *
   * @param limit not beyond the next corner
   * @throws NoAnswerException with the time and the row, if no step does
   */
  Point step(Point from, double limit, double proposed) {
    if (!from.settled()) {
      return pastJump(from);
    }
    double instant = instant(from.time());
    double left = limit - from.time();
    double wanted = proposed;
    int row = 0;
    for (int failures = 0; wanted >= LEAST_STEP * instant && instants < MOST_INSTANTS; ) {
      // Two even steps serve better than a long one and a sliver.
      double end = wanted >= left ? limit : from.time() + Math.min(wanted, left / 2);
      double length = end - from.time();
      Stage[] stages;
      try {
        stages = stages(from, end, failures >= QUICK_TRIES);
      } catch (NoAnswerException unconverged) {
        failures++;
        row = unconverged.findings().get(0).place().row();
        wanted = RETREAT * length;
        continue;
      }
      double span = Math.max(from.span(), stages[3].hottest() - stages[3].coldest());
      Errors ofCells = cellErrors(stages, span);
      Errors ofHeats = heatErrors(from, stages, length);
      double allowed = allowedError(end - from.jumped());
      double cellError = ofCells.largest() / allowed;
      double heatError = ofHeats.largest() / allowed;
      row = cellError > heatError ? ofCells.row() : ofHeats.row();
      // A heat flow may jump, so only the temperatures can ask for less than an instant.
      double next = Math.min(length * gain(cellError), Math.max(instant, length * gain(heatError)));
      boolean brief = Math.min(wanted, length) <= instant;
      if (cellError <= 1 && (heatError <= 1 || brief)) {
        instants = brief && end < limit ? instants + 1 : 0;
        boolean cutShort = length < wanted && next > length;
        return end(from, stages, end, span, cutShort ? Math.max(next, wanted) : next, heatError);
      }
      wanted = next;
    }
    instants = 0;
    throw failure(from, row);
  }

  /**
   * For a step that ends so many s after a jump. What it gets wrong is a layer of depth √(αt) that
   * diffuses away, falling at least as 1/t. So it may start as much larger as it has time to fall.
   */
  private double allowedError(double since) {
    double usual = STEP_SHARE * tolerance;
    return since < opening ? Math.max(usual, Math.min(MOST_ERROR, usual * opening / since)) : usual;
  }

  private double instant(double time) {
    return Math.max(INSTANT * tolerance * shortest, LEAST_INSTANT * Math.ulp(time));
  }

  /** By how much a step may grow, for its error over what is allowed. That error goes as h³. */
  private static double gain(double error) {
    return Math.max(MOST_SHRINKING, Math.min(MOST_GROWTH, SAFETY / Math.cbrt(error)));
  }

  /**
   * Two steps of Euler's method, each an instant long and off the clock. The first brings all that
   * follows at once to the new conditions, and the second finds the flows that remain.
   */
  private Point pastJump(Point from) {
    Problem after = scenario.course().after(from.time());
    double instant = instant(from.time());
    Stage stage = from.stage();
    double[] owed = from.owed();
    Exchange totals = from.totals();
    double change = 0;
    for (int i = 0; i < 2; i++) {
      Stage next = insist(after, stage.nodes(), new double[cells.length], instant, from.time());
      double[] received = owed.clone();
      for (int c = 0; c < cells.length; c++) {
        received[c] += instant * next.flows()[c];
      }
      owed = unaccounted(received, stage, next);
      totals = totals.plus(instant, next.rates());
      change = Math.abs(next.rates().inner() - stage.rates().inner());
      stage = next;
    }
    double span = Math.max(from.span(), stage.hottest() - stage.coldest());
    double[] trend = new double[stage.nodes().length];
    boolean resolved = change <= tolerance * Math.abs(stage.rates().inner());
    double next = Math.min(from.next(), Math.max(instant, firstStep(stage, span)));
    return new Point(
        from.time(), stage, owed, trend, totals, span, next, resolved, true, from.time());
  }

  /**
   * The s in which the quickest cell would cover {@link #FIRST_MOVE} of the span at its present
   * rate. The second stage carries that rate on, so a far longer step would not even converge.
   */
  private double firstStep(Stage stage, double span) {
    double step = Double.POSITIVE_INFINITY;
    for (int c = 0; c < cells.length; c++) {
      double capacity = cells[c].capacity().at(stage.nodes()[cells[c].index()]);
      double one = FIRST_MOVE * span * capacity / Math.abs(stage.flows()[c]);
      step = one > 0 && one < step ? one : step;
    }
    return step;
  }

  private Stage insist(Problem problem, double[] nodes, double[] carried, double step, double at) {
    try {
      return network.solve(problem, nodes, carried, step, nodes, true);
    } catch (NoAnswerException unconverged) {
      throw new NoAnswerException(
          unconverged.findings().get(0).place(),
          "At " + Words.number(at) + " s, the rows that store no heat find no balance.",
          "Check the heat inputs, and give a heated row a specific heat above 0.");
    }
  }

  /** The start and the three implicit stages. */
  private Stage[] stages(Point from, double end, boolean insist) {
    double length = end - from.time();
    Stage[] stages = {from.stage(), null, null, null};
    double[] start = from.stage().nodes();
    for (int s = 1; s < stages.length; s++) {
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
      stages[s] = network.solve(now, start, carried, GAMMA * length, expected, insist);
    }
    return stages;
  }

  /** The J/m² that each cell has received before the implicit part of a stage. */
  private double[] carried(Point from, Stage[] stages, int stage, double length) {
    double[] carried = from.owed().clone();
    for (int s = 0; s < stage; s++) {
      double weight = length * WEIGHTS[stage - 1][s];
      for (int c = 0; c < carried.length; c++) {
        carried[c] += weight * stages[s].flows()[c];
      }
    }
    return carried;
  }

  private Errors cellErrors(Stage[] stages, double span) {
    Errors errors = new Errors();
    for (Cell cell : cells) {
      int index = cell.index();
      errors.addTemperature(cell.row(), stages[3].nodes()[index], stages[2].nodes()[index], span);
    }
    return errors;
  }

  private Errors heatErrors(Point from, Stage[] stages, double length) {
    Problem problem = network.problem();
    double enthalpy = 0;
    for (Cell cell : cells) {
      double temperature = stages[3].nodes()[cell.index()];
      enthalpy += cell.capacity().at(temperature) * temperature;
    }
    double noise = Errors.ROUNDING * problem.fittings().area() * enthalpy / length;
    double floor = HEAT_FLOOR * Math.max(from.largestHeat(), stages[3].rates().largest());
    Errors errors = new Errors();
    errors.addHeats(problem, stages[3], stages[2], floor, noise);
    return errors;
  }

  private Point end(
      Point from, Stage[] stages, double time, double span, double next, double heatError) {
    double length = time - from.time();
    double[] received = carried(from, stages, 3, length);
    for (int c = 0; c < received.length; c++) {
      received[c] += GAMMA * length * stages[3].flows()[c];
    }
    Exchange totals = from.totals().plus(GAMMA * length, stages[3].rates());
    for (int s = 0; s < 3; s++) {
      totals = totals.plus(WEIGHTS[2][s] * length, stages[s].rates());
    }
    double[] trend = new double[from.trend().length];
    for (int i = 0; i < trend.length; i++) {
      trend[i] = (stages[3].nodes()[i] - stages[0].nodes()[i]) / length;
    }
    double[] owed = unaccounted(received, stages[0], stages[3]);
    boolean settled = !scenario.course().jumpsAt(time);
    return new Point(
        time, stages[3], owed, trend, totals, span, next, heatError <= 1, settled, from.jumped());
  }

  /** Takes from what each cell has received that which its change of temperature accounts for. */
  private double[] unaccounted(double[] received, Stage before, Stage after) {
    for (int c = 0; c < cells.length; c++) {
      int index = cells[c].index();
      received[c] -= cells[c].capacity().integral(before.nodes()[index], after.nodes()[index]);
    }
    return received;
  }

  /** Names the given row or, if that is 0, the one whose temperature changes fastest. */
  private NoAnswerException failure(Point at, int blamed) {
    Errors fastest = new Errors();
    for (Cell cell : cells) {
      fastest.add(cell.row(), at.trend()[cell.index()], at.stage().nodes()[cell.index()], 0);
    }
    int row = blamed > 0 ? blamed : fastest.row();
    double temperature = at.stage().rows()[row - 1];
    return new NoAnswerException(
        Place.ofRow(row),
        "At "
            + Words.number(at.time())
            + " s, no time step meets the tolerance of "
            + Words.number(tolerance)
            + (Double.isNaN(temperature)
                ? "."
                : ": this row is at " + Words.kelvin(temperature) + "."),
        "Look for a row that loses heat down to 0 K, or a property that jumps with temperature.");
  }
}
