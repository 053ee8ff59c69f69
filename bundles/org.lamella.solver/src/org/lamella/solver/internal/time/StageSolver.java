package org.lamella.solver.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.Problem;
import org.lamella.solver.Settings;
import org.lamella.solver.internal.Layers;
import org.lamella.solver.internal.iteration.Attempt;
import org.lamella.solver.internal.iteration.Newton;
import org.lamella.solver.internal.iteration.WarmStart;
import org.lamella.solver.internal.network.GridBuilder;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.HeatStore;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.network.RadiationExchange;
import org.lamella.solver.internal.network.Resolution;
import org.lamella.solver.internal.network.TemperatureRange;
import org.lamella.solver.internal.refinement.ResultVector;
import org.lamella.solver.internal.time.Capacities.StorageCell;
import org.lamella.solver.internal.vessel.FittingBalance;

/**
 * Solves one implicit stage of a time step, on the steady solver's network with heat capacities
 * added.
 */
final class StageSolver {
  /**
   * The iteration gets only this share of the tolerance, because its error acts as a heat source.
   */
  private static final double ITERATION_SHARE = 1e-4;

  /** The tightest iteration tolerance that rounding allows. */
  private static final double LEAST_ITERATION_ERROR = 1e-13;

  /**
   * One solve finds the direction of each seam's heat leak and a second confirms it. The further
   * passes are for seams that affect each other.
   */
  private static final int SEAM_PASSES = 5;

  private final Scenario scenario;
  private final Resolution resolution;
  private final double reference;
  private final double tolerance;
  private final Settings settings;
  private final CondensedRadiation condensed;
  private final NetworkGrid grid = new NetworkGrid();
  private final NetworkState state = new NetworkState(grid);
  private final Newton warmStartOnly;
  private final Newton withAllStrategies;
  private final StorageCell[] cells;
  private Newton newton;
  private Problem problem;
  private FittingBalance fittings;

  /** Whether the state holds the radiation of a solved stage, to iterate from. */
  private boolean hasRadiation;

  /**
   * The network of a scenario.
   *
   * @param reference the temperature in K from which all runs of a simulation measure their offsets
   */
  StageSolver(
      Scenario scenario,
      Resolution resolution,
      Fineness fineness,
      double reference,
      Settings settings) {
    this.scenario = scenario;
    this.resolution = resolution;
    this.reference = reference;
    this.settings = settings;
    tolerance =
        Math.max(LEAST_ITERATION_ERROR, ITERATION_SHARE * settings.tolerance().orElseThrow());
    condensed = new CondensedRadiation(fineness, settings);
    warmStartOnly = new Newton(state, settings, List.of(Attempt.WARM_START));
    withAllStrategies = new Newton(state, settings, Attempt.ALL);
    rebuild(scenario.course().after(0));
    cells = Capacities.of(grid, problem.geometry(), resolution, scenario.capacities());
  }

  /** The nodes that store heat. */
  StorageCell[] cells() {
    return cells;
  }

  /** The temperature in K from which its offsets are measured. */
  double reference() {
    return reference;
  }

  /** The iteration, with the state of the last stage and the radiation of every band. */
  Newton newton() {
    state.restoreBands(settings);
    return newton;
  }

  /** The stack of the last stage. */
  Problem problem() {
    return problem;
  }

  /** Its fittings; null if it has none. */
  FittingBalance fittings() {
    return fittings;
  }

  /** The heat in J that the cells hold in a stage, above a temperature in K. */
  double heatAbove(double temperature, SolvedStage stage) {
    double sum = 0;
    for (StorageCell cell : cells) {
      sum += cell.capacity().integral(temperature, stage.nodes()[cell.index()]);
    }
    return sum * problem.fittings().area();
  }

  /** Every node at one temperature. */
  double[] uniform(double temperature) {
    double[] nodes = new double[grid.nodeCount()];
    Arrays.fill(nodes, temperature);
    return nodes;
  }

  /** The temperatures of the steady state before time 0, on this mesh. */
  double[] steady() {
    Problem before = scenario.before();
    FittingBalance all = before.fittings().isEmpty() ? null : new FittingBalance(before, null);
    FittingBalance coupled = coupled(all);
    GridBuilder.build(grid, before, resolution, Map.of(), coupled);
    problem = null;
    int passes = 0;
    do {
      state.reset(TemperatureRange.of(before, coupled));
      withAllStrategies.solve(null, coupled, tolerance);
    } while (coupled != null
        && coupled.updateSeamDirections().isPresent()
        && ++passes < SEAM_PASSES);
    for (StorageCell cell : cells) {
      if (!withAllStrategies.isDefined(grid.node(cell.index()))) {
        throw new NoAnswerException(
            Place.ofRow(cell.row()),
            "This row has no steady temperature to start from: nothing links it to a fixed one.",
            "Give a temperature to start from.");
      }
    }
    return temperatures();
  }

  /**
   * Solves ∫C dT = carried + step × (net heat) for every cell, and the balance of all other nodes.
   *
   * @param start the nodes' temperatures, from which the integral runs
   * @param carried by cell, in J/m²
   * @param step in s
   * @param expected the temperatures to iterate from
   * @param allStrategies whether to try every iteration strategy, because a shorter step would not
   *     help
   * @throws NoAnswerException if it does not converge
   */
  SolvedStage solve(
      Problem now,
      double[] start,
      double[] carried,
      double step,
      double[] expected,
      boolean allStrategies) {
    if (now != problem) {
      rebuild(now);
    }
    List<HeatStore> stores = new ArrayList<>(cells.length);
    for (int c = 0; c < cells.length; c++) {
      int index = cells[c].index();
      stores.add(
          new HeatStore(grid.node(index), cells[c].capacity(), start[index], carried[c], step));
    }
    grid.setStores(stores);
    newton = allStrategies ? withAllStrategies : warmStartOnly;
    RadiationExchange exchange = condensed.forStage(now, state);
    SolvedStage stage = iterate(expected, exchange);
    boolean holds =
        exchange == null || exchange.covers(stage.coldest()) && exchange.covers(stage.hottest());
    return holds ? stage : iterate(stage.nodes(), null);
  }

  /** Solves the stage with an exchange, or band by band if that is null. */
  private SolvedStage iterate(double[] expected, RadiationExchange exchange) {
    state.use(exchange);
    for (int i = 0; i < expected.length; i++) {
      state.setOffset(grid.node(i), expected[i] - reference);
    }
    if (!hasRadiation) {
      state.radiateFromNodes();
    }
    hasRadiation = false;
    newton.solve(new WarmStart(state), coupled(fittings), tolerance);
    hasRadiation = exchange == null;
    return read();
  }

  private void rebuild(Problem now) {
    problem = now;
    hasRadiation = false;
    fittings = now.fittings().isEmpty() ? null : FittingBalance.inTime(now, fittings);
    GridBuilder.build(grid, now, resolution, Map.of(), coupled(fittings));
    TemperatureRange given = TemperatureRange.of(now, fittings);
    double highest =
        scenario.startsSteady() ? given.highest() : Math.max(given.highest(), scenario.uniform());
    highest = Math.max(highest, reference);
    // Stored heat can carry any row beyond the temperatures that are fixed at the time.
    state.reset(new TemperatureRange(reference, highest, true, Math.max(highest, given.typical())));
  }

  private static FittingBalance coupled(FittingBalance all) {
    return all != null && all.hasPorts() ? all : null;
  }

  private double[] temperatures() {
    double[] nodes = new double[grid.nodeCount()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = state.temperature(grid.node(i));
    }
    return nodes;
  }

  private SolvedStage read() {
    double[] nodes = temperatures();
    double coldest = Double.POSITIVE_INFINITY;
    double hottest = 0;
    for (int i = 0; i < nodes.length; i++) {
      if (newton.isDefined(grid.node(i))) {
        coldest = Math.min(coldest, nodes[i]);
        hottest = Math.max(hottest, nodes[i]);
      }
    }
    double[] flows = new double[cells.length];
    for (int c = 0; c < flows.length; c++) {
      flows[c] = newton.flow(grid.store(c));
    }
    double[] rows = new double[grid.rowCount()];
    for (int r = 0; r < rows.length; r++) {
      rows[r] = middle(grid.row(r), nodes);
    }
    ResultVector reading = ResultVector.of(newton, false);
    return new SolvedStage(nodes, rows, flows, reading, exchange(reading), coldest, hottest);
  }

  private double middle(GridRow row, double[] nodes) {
    int last = row.outer().conductor();
    int ends = last + (row.ownsNode() ? last : row.inner().conductor());
    int below = ends / 2;
    int above = ends - below;
    boolean defined = newton.isDefined(grid.node(below)) && newton.isDefined(grid.node(above));
    return defined ? (nodes[below] + nodes[above]) / 2 : Double.NaN;
  }

  private Exchange exchange(ResultVector reading) {
    double area = problem.fittings().area();
    double inner = area * reading.heat(0);
    double outer = -area * reading.heat(grid.rowCount() - 1);
    if (fittings != null) {
      double[] offsets = new double[fittings.size()];
      for (int t = 0; t < offsets.length; t++) {
        offsets[t] = state.offset(grid.row(fittings.row(t) - 1).outerNode());
      }
      fittings.evaluate(reference, offsets, inner, state.floor());
      inner += fittings.heat(0);
      outer -= fittings.heat(offsets.length - 1);
      if (fittings.hasCooler(0)) {
        inner += area * Layers.heatInput(problem.innerWall());
      }
    }
    double net = 0;
    for (int r = 0; r < grid.rowCount(); r++) {
      net -= area * newton.heatOutOf(grid.row(r));
    }
    return new Exchange(
        inner,
        Math.max(0, inner),
        outer,
        net,
        Math.max(Math.abs(net), area * reading.largestHeat()),
        coolingPowers());
  }

  /**
   * The W that each row's cooler removes, from the heat balance of the row. Reading the cooler's
   * curve instead would be inaccurate where the curve is steep.
   */
  private double[] coolingPowers() {
    double[] powers = new double[problem.fittings().coolers().isEmpty() ? 0 : grid.rowCount()];
    for (int t = 0; powers.length > 0 && t < fittings.size(); t++) {
      if (fittings.hasCooler(t)) {
        GridRow row = grid.row(fittings.row(t) - 1);
        double flux = newton.heatOutOf(row) + grid.heatInput(row);
        powers[row.number() - 1] = problem.fittings().area() * flux + fittings.heat(t);
      }
    }
    return powers;
  }
}
