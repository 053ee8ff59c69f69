package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.solver.Stacks.assertClose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lamella.solver.internal.iteration.Attempt;
import org.lamella.solver.internal.iteration.Newton;
import org.lamella.solver.internal.network.CellMesh;
import org.lamella.solver.internal.network.GridBuilder;
import org.lamella.solver.internal.network.HeatStore;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.network.Resolution;
import org.lamella.solver.internal.network.TemperatureRange;
import org.lamella.solver.internal.ordinates.Streams;
import org.lamella.solver.internal.spectrum.Bands;
import org.lamella.solver.internal.spectrum.SpectralCurves;
import org.lamella.solver.internal.spectrum.Spectrum;
import org.lamella.solver.internal.vessel.FittingBalance;

/** Heat capacities on the network, by Euler's implicit method. */
class StoreTest {
  private static final Coefficient CAPACITY = Coefficient.constant(500);
  private static final Screen SHIELD = new Screen(Optics.grey(0, 0), Condition.FREE);

  @Test
  void aShieldOnAStrutCoolsAsEulersMethodSays() {
    Gap foam = new Gap(0.1, Coefficient.constant(0.1), Optional.empty());
    Problem bare = Problem.plane(Wall.at(100, 0), foam, SHIELD, Gap.vacuum(0.1), Wall.at(100, 0));
    Bridge strut = Bridge.strut(1, 3, 1, Coefficient.constant(8));
    assertClose(100 + 200 / (1 + 50.0 / 500), step(bare, CAPACITY, 50)[0], 1e-12);
    assertClose(
        100 + 200 / (1 + 5 * 50.0 / 500),
        step(bare.with(Fittings.builder(2).add(strut).build()), CAPACITY, 50)[0],
        1e-12);
  }

  @Test
  void aShieldThatOnlyStoresHeatHasATemperature() {
    Screen heated = new Screen(SHIELD.optics(), Condition.heated(10));
    Gap gap = Gap.vacuum(0.1);
    Problem alone = Problem.plane(Wall.at(100, 0), gap, heated, gap, Wall.at(100, 0));
    assertClose(301, step(alone, CAPACITY, 50)[0], 1e-12);
  }

  @Test
  void theWallsGainTheEnthalpyThatTheShieldLosesInGreyAndSpectralStacks() {
    Coefficient capacity = Stacks.STEEL.scaled(30);
    for (Coefficient emissivity :
        List.of(Coefficient.constant(0.5), Stacks.steps(Axis.WAVELENGTH, 2e-5, 0.8, 0.2))) {
      Screen shield = new Screen(Optics.opaque(emissivity), Condition.FREE);
      Gap gap = Gap.vacuum(0.1);
      Problem problem = Problem.plane(Wall.at(20, 1), gap, shield, gap, Wall.at(80, 1));
      double[] after = step(problem, capacity, 2000);
      assertTrue(after[0] < 200);
      assertClose(capacity.integral(after[0], 300), 2000 * after[1], 1e-8);
    }
  }

  /** Row 3's temperature after one step from 300 K, and the heat flux into both walls. */
  private static double[] step(Problem problem, Coefficient capacity, double seconds) {
    FittingBalance fittings =
        problem.fittings().isEmpty() ? null : new FittingBalance(problem, null);
    SpectralCurves curves = SpectralCurves.of(problem);
    Bands bands = curves.isEmpty() ? Bands.GREY : Spectrum.of(curves, 20, 300, 1e-4, null).bands(0);
    NetworkGrid grid = new NetworkGrid();
    Resolution resolution = new Resolution(bands, Streams.SINGLE, new CellMesh[0], 0);
    GridBuilder.build(grid, problem, resolution, Map.of(), fittings);
    int node = grid.row(2).outerNode();
    grid.setStores(List.of(new HeatStore(node, capacity, 300, 0, seconds)));
    NetworkState state = new NetworkState(grid);
    state.reset(new TemperatureRange(problem.innerTemperature(), 300, true, 300));
    Newton newton = new Newton(state, Settings.DEFAULT, Attempt.ALL);
    newton.solve(null, fittings, 1e-10);
    assertTrue(newton.isDefined(node));
    double walls = newton.heatOutOf(grid.row(0)) + newton.heatOutOf(grid.row(4));
    return new double[] {state.temperature(node), walls};
  }
}
