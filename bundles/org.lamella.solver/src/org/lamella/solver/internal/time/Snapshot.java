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
import org.lamella.solver.internal.network.Row;
import org.lamella.solver.internal.network.State;
import org.lamella.solver.internal.refinement.ResultVector;
import org.lamella.solver.internal.results.Results;
import org.lamella.solver.internal.results.VesselResults;
import org.lamella.solver.internal.results.Warnings;
import org.lamella.solver.internal.vessel.Flows;

/** The full results of a network at one instant. */
final class Snapshot {
  /** Hydrogen is liquid up to 33 K, so a wall at most this warm, in K, is as cold as such a one. */
  private static final double HYDROGEN_WALL = 35;

  /** From this pressure in Pa on, gas that reaches a cold wall is a leak and not a residue. */
  private static final double LEAK = 0.1;

  private Snapshot() {}

  /**
   * For the network's last stage.
   *
   * @param best its reading, extrapolated
   * @param fine its own reading
   */
  static Solution of(
      String method,
      Network network,
      ResultVector best,
      ResultVector fine,
      double error,
      boolean twoFlux) {
    Problem problem = network.problem();
    Newton newton = network.newton();
    Solution.Builder solution = Solution.builder(method, problem, best.heat(0) + 0.0);
    List<Finding> warnings = Warnings.of(problem, newton, twoFlux);
    addFreezing(newton.state(), warnings);
    if (Flows.areWanted(problem)) {
      solution.flows(
          new VesselResults(problem, network.fittings(), best, newton.state()).flows(warnings));
    }
    for (Finding warning : warnings) {
      solution.add(warning);
    }
    Results.fill(problem, newton, best, fine, solution.errorEstimate(error));
    return solution.build();
  }

  /** It warns even where foam covers the wall, since a crack would let the gas through. */
  private static void addFreezing(State state, List<Finding> warnings) {
    for (int r = 0; state.temperature(0) <= HYDROGEN_WALL && r < state.grid().rowCount(); r++) {
      Row row = state.grid().row(r);
      GasFill fill = row.law().gas();
      if (fill != null
          && fill.gas() != Gas.HELIUM
          && fill.pressure() >= LEAK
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
