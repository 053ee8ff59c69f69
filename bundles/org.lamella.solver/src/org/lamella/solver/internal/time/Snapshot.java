package org.lamella.solver.internal.time;

import java.util.List;
import org.lamella.solver.Finding;
import org.lamella.solver.Gas;
import org.lamella.solver.GasFill;
import org.lamella.solver.Place;
import org.lamella.solver.Problem;
import org.lamella.solver.Solution;
import org.lamella.solver.internal.gas.Condensation;
import org.lamella.solver.internal.iteration.Newton;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.refinement.ResultVector;
import org.lamella.solver.internal.results.Results;
import org.lamella.solver.internal.results.VesselResults;
import org.lamella.solver.internal.results.Warnings;
import org.lamella.solver.internal.vessel.Flows;

/** The full results of a network at one instant. */
final class Snapshot {
  /**
   * A wall up to this temperature in K counts as a helium or hydrogen wall. Hydrogen is liquid up
   * to 33 K.
   */
  private static final double HYDROGEN_WALL = 35;

  /**
   * At this pressure in Pa or more, gas at a cold wall is taken as a vacuum leak, not as residual
   * gas.
   */
  private static final double VACUUM_LEAK_PRESSURE = 0.1;

  private Snapshot() {}

  /**
   * Builds the solution of the network's last stage.
   *
   * @param extrapolated the results extrapolated to cells of zero size
   * @param onFinestMesh the results on the network's own mesh
   */
  static Solution of(
      String method,
      StageSolver network,
      ResultVector extrapolated,
      ResultVector onFinestMesh,
      double error,
      boolean twoFlux) {
    Problem problem = network.problem();
    Newton newton = network.newton();
    Solution.Builder solution = Solution.builder(method, problem, extrapolated.heat(0) + 0.0);
    List<Finding> warnings = Warnings.of(problem, newton, twoFlux);
    addFreezing(newton.state(), warnings);
    if (Flows.areWanted(problem)) {
      solution.flows(
          new VesselResults(problem, network.fittings(), extrapolated, newton.state())
              .flows(warnings));
    }
    for (Finding warning : warnings) {
      solution.add(warning);
    }
    Results.fill(problem, newton, extrapolated, onFinestMesh, solution.errorEstimate(error));
    return solution.build();
  }

  /**
   * Warns if leaking gas would freeze on the inner wall. Foam does not prevent it, because it may
   * crack.
   */
  private static void addFreezing(NetworkState state, List<Finding> warnings) {
    for (int r = 0; state.temperature(0) <= HYDROGEN_WALL && r < state.grid().rowCount(); r++) {
      GridRow row = state.grid().row(r);
      GasFill fill = row.law().gas();
      if (fill != null
          && fill.gas() != Gas.HELIUM
          && fill.pressure() >= VACUUM_LEAK_PRESSURE
          && fill.pressure() > Condensation.pressure(fill.gas(), state.temperature(0))) {
        warnings.add(
            0,
            Finding.warning(
                Place.ofRow(row.number()).withField("gas"),
                Transient.FREEZING,
                "Do not size a relief device from this result."));
        return;
      }
    }
  }
}
