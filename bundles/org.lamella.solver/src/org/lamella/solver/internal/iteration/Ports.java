package org.lamella.solver.internal.iteration;

import java.util.Arrays;
import org.lamella.solver.internal.cooler.MapBalance;
import org.lamella.solver.internal.linear.LinkMatrix;
import org.lamella.solver.internal.linear.Vectors;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.vessel.Cooler;
import org.lamella.solver.internal.vessel.FittingBalance;

/**
 * Adds the fittings (supports, coolers and vapour cooling) to a Newton step.
 *
 * <p>A support links distant nodes, which would destroy the band structure of the Jacobian. Each
 * free node that a fitting touches is therefore called a <em>port</em>, and is solved separately.
 * With index p for the ports and i for all other free unknowns, the Newton system is
 *
 * <pre>
 * [ A  B ] [ Δx_i ]     [ Q_i ]
 * [ C  D ] [ ΔT_p ] = − [ Q_p ]
 * </pre>
 *
 * <p>where Q is the net heat in W per m² of the inner wall, and A is the banded Jacobian of the
 * insulation. Eliminating Δx_i leaves the Schur complement S, in W/(m² K):
 *
 * <pre>
 * S = D − C A⁻¹ B
 * S ΔT_p = −(Q_p − C A⁻¹ Q_i)
 * Δx_i = −A⁻¹ (Q_i + B ΔT_p)
 * </pre>
 *
 * <p>Column p of S is the heat that each port gains when port p warms by 1 K and the insulation
 * follows ({@link UnitResponse}), plus the derivatives of the fittings' own heat. Each column costs
 * one back substitution with A.
 */
final class Ports {
  /** A sum that is a smaller fraction of its terms has fewer than six significant digits left. */
  private static final double CANCELLATION_LIMIT = 1e-10;

  /** The largest relative change of the boil-off in a step that may be the last. */
  private static final double MAX_BOIL_OFF_STEP = 0.01;

  /** The error that the last step may leave in the leads, as a share of the inner wall's heat. */
  private static final double MAX_LEAD_ERROR = 1e-6;

  private static final int[] NO_NODES = new int[0];
  private static final double[] NO_CHANGES = new double[0];

  private final NetworkState state;
  private final NetworkGrid grid;
  private final Linearisation insulation;
  private final FittingBalance fittings;
  private final double area;

  /** For each port, its terminal in the {@link FittingBalance} and its node in the grid. */
  private final int[] terminals;

  private final int[] nodes;
  private final double[] offsets;
  private final double[] terminalChanges;

  /**
   * The derivative of the insulation's heat flux into the inner wall by each port's temperature.
   */
  private final double[] wallFluxSlopes;

  /** The Schur complement S. It is dense, so its envelope is the whole triangle. */
  private final LinkMatrix schurComplement = new LinkMatrix();

  private final int[] envelope;
  private final boolean[] noneHeld;
  private final double[] heat;
  private final double[] change;

  /** The conductance from each port to fixed nodes and heat capacities, in W/(m² K). */
  private final double[] sinks;

  Ports(NetworkState state, Linearisation insulation, FittingBalance fittings) {
    this.state = state;
    this.insulation = insulation;
    this.fittings = fittings;
    grid = state.grid();
    area = fittings.fittings().area();
    int[] found = new int[fittings.size()];
    int count = 0;
    for (int t = 0; t < found.length; t++) {
      found[count] = t;
      count += fittings.isPort(t) && !grid.isFixed(node(t)) ? 1 : 0;
    }
    terminals = Arrays.copyOf(found, count);
    nodes = new int[count];
    envelope = new int[count + 1];
    for (int p = 0; p < count; p++) {
      nodes[p] = node(terminals[p]);
      envelope[p + 1] = envelope[p] + count - 1 - p;
    }
    offsets = new double[fittings.size()];
    terminalChanges = new double[fittings.size()];
    wallFluxSlopes = new double[count];
    noneHeld = new boolean[count];
    heat = new double[count];
    change = new double[count];
    sinks = new double[count];
  }

  /**
   * Calculates −A⁻¹ Q_i, the step with all ports held. Returns whether the linear solve converged.
   */
  static boolean stepWithPortsHeld(Linearisation insulation) {
    return insulation.step(NO_NODES, NO_CHANGES);
  }

  /**
   * Calculates the step of the ports and the insulation. Returns whether the linear solves
   * converged and the boil-off and the leads have settled.
   */
  boolean step() {
    boolean accurate = stepWithPortsHeld(insulation);
    for (int t = 0; t < offsets.length; t++) {
      offsets[t] = state.offset(node(t));
    }
    fittings.soften(state.softening());
    fittings.evaluate(state.reference(), offsets, area * insulation.heatInto(0), state.floor());
    schurComplement.reset(nodes.length, envelope, noneHeld);
    for (int p = 0; p < nodes.length; p++) {
      heat[p] = insulation.heatInto(nodes[p]) + fittings.heat(terminals[p]) / area;
      addColumn(p);
    }
    for (MapBalance map : fittings.maps()) {
      addMap(map);
    }
    schurComplement.factorise();
    schurComplement.solve(heat, change);
    boolean settled = isBoilOffSettled() && areLeadsSettled();
    return insulation.step(nodes, change) && accurate && settled;
  }

  /**
   * Whether the step leaves the boil-off nearly as it is. If a cooled shield touches the inner
   * wall, a step of 1e-10 K can change the boil-off completely, so a small step does not show
   * convergence.
   */
  private boolean isBoilOffSettled() {
    if (fittings.fittings().vapour().isEmpty()) {
      return true;
    }
    double boiling = Math.abs(insulation.heatInto(0)) + Math.abs(fittings.heat(0)) / area;
    double rounding = state.noise();
    for (int p = 0; p < nodes.length; p++) {
      rounding += Math.abs(wallFluxSlopes[p]) * Math.ulp(2 * state.offset(nodes[p]));
    }
    return Math.abs(Vectors.dot(wallFluxSlopes, change)) <= MAX_BOIL_OFF_STEP * boiling + rounding;
  }

  /**
   * Whether the leads' heat is nearly linear over the step. If a lead's ends are only millikelvins
   * apart, a step that is tiny beside their temperatures still changes that heat greatly.
   */
  private boolean areLeadsSettled() {
    for (int p = 0; p < nodes.length; p++) {
      terminalChanges[terminals[p]] = change[p];
    }
    double wallHeat = area * Math.abs(insulation.heatInto(0)) + Math.abs(fittings.heat(0));
    return fittings.isInTime()
        || fittings.leadError(terminalChanges) <= MAX_LEAD_ERROR * wallHeat + area * state.noise();
  }

  /**
   * Adds one column of S. {@link LinkMatrix} derives the diagonal entry from what the other ports
   * gain and from the sink, which is the heat that goes to fixed nodes, heat capacities and
   * coolers.
   */
  private void addColumn(int port) {
    int terminal = terminals[port];
    UnitResponse response = insulation.respond(nodes[port]);
    wallFluxSlopes[port] = response.into(0, grid);
    double fittingSlopeSum = 0;
    for (int p = 0; p < nodes.length; p++) {
      double slope = fittingSlope(p, terminal, wallFluxSlopes[port]);
      fittingSlopeSum += slope;
      if (p != port) {
        schurComplement.add(p, port, response.into(nodes[p], grid) + slope);
      }
    }
    double ownConductance = -fittingSlope(port, terminal, wallFluxSlopes[port]);
    double sinkConductance = response.lost(grid, false) - fittingSlopeSum;
    sinks[port] = sinkConductance;
    Cooler cooler = fittings.cooler(terminal);
    if (cooler != null) {
      double loadDropPerKelvin = ownConductance - response.into(nodes[port], grid);
      Cooler.Tangent tangent =
          cooler.tangentAtBalance(
              state.temperature(nodes[port]), area * heat[port], area * loadDropPerKelvin);
      heat[port] -= tangent.lift() / area;
      sinkConductance += tangent.slope() / area;
      ownConductance += tangent.slope() / area;
    }
    schurComplement.addSink(port, sinkConductance);
    state.addConductive(nodes[port], Math.max(0, ownConductance));
  }

  /**
   * Adds the cooling power of a two-stage cooler, which links its two ports. A stage is no port if
   * its temperature has been fixed, as a host may do with the inner wall.
   */
  private void addMap(MapBalance map) {
    int[] port = {portOf(map.row(0)), portOf(map.row(1))};
    for (int stage = 0; stage < 2; stage++) {
      if (port[stage] < 0) {
        map.hold(stage, state.temperature(grid.row(map.row(stage) - 1).outerNode()));
      } else {
        setLoad(map, stage, port[stage], port[1 - stage]);
      }
    }
    map.solve();
    for (int stage = 0; stage < 2; stage++) {
      if (port[stage] >= 0) {
        addStage(map, stage, port[stage], port[1 - stage]);
      }
    }
  }

  private void setLoad(MapBalance map, int stage, int port, int otherPort) {
    double toRest = sinks[port];
    for (int p = 0; p < nodes.length; p++) {
      toRest += p == port || p == otherPort ? 0 : schurComplement.get(p, port);
    }
    double toOther = otherPort < 0 ? 0 : schurComplement.get(otherPort, port);
    map.setLoad(
        stage, state.temperature(nodes[port]), area * heat[port], area * toOther, area * toRest);
  }

  private void addStage(MapBalance map, int stage, int port, int otherPort) {
    double own = map.slope(stage, stage) / area;
    double other = map.slope(1 - stage, stage) / area;
    heat[port] -= map.coolingPower(stage) / area;
    if (otherPort >= 0) {
      schurComplement.add(otherPort, port, -other);
    }
    schurComplement.addSink(port, own + other);
    state.addConductive(nodes[port], Math.max(0, own));
  }

  /** The port of a row; −1 if it has none. */
  private int portOf(int row) {
    for (int p = 0; p < terminals.length; p++) {
      if (fittings.row(terminals[p]) == row) {
        return p;
      }
    }
    return -1;
  }

  /**
   * The derivative of the fittings' heat into a port by the temperature of a terminal, in W/(m² K).
   * The second term acts through the boil-off, which changes with the heat flux into the inner
   * wall.
   */
  private double fittingSlope(int port, int terminal, double wallFluxSlope) {
    return fittings.slope(terminals[port], terminal) / area
        + fittings.byInsulation(terminals[port]) * wallFluxSlope;
  }

  /**
   * The total derivative of the heat flux q into the inner wall by a boundary temperature T_b:
   * dq/dT_b = ∂q/∂T_b − (∂q/∂T_p) S⁻¹ (∂Q_p/∂T_b). It is NaN if the two terms cancel to rounding,
   * as they do when a port touches that wall.
   */
  double derivative(int boundary) {
    UnitResponse response = insulation.respond(boundary);
    double direct = response.into(0, grid);
    int terminal = boundary == 0 ? 0 : fittings.size() - 1;
    for (int p = 0; p < nodes.length; p++) {
      heat[p] = response.into(nodes[p], grid) + fittingSlope(p, terminal, direct);
    }
    for (MapBalance map : fittings.maps()) {
      if (boundary == 0 && map.row(1) == 1) {
        heat[portOf(map.row(0))] -= map.slope(0, 1) / area;
      }
    }
    schurComplement.solve(heat, change);
    double sum = direct + Vectors.dot(wallFluxSlopes, change);
    return Math.abs(sum) < CANCELLATION_LIMIT * Math.abs(direct) ? Double.NaN : sum;
  }

  /**
   * The number of the first row with no path to a fixed temperature or a cooler; 0 if there is
   * none.
   */
  int isolatedRow() {
    boolean[] isolated = schurComplement.isolated();
    for (int p = 0; isolated != null && p < isolated.length; p++) {
      if (isolated[p]) {
        return fittings.row(terminals[p]);
      }
    }
    return 0;
  }

  private int node(int terminal) {
    return grid.row(fittings.row(terminal) - 1).outerNode();
  }
}
