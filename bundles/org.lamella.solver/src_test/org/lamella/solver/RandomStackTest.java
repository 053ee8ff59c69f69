package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.solver.Stacks.CHAIN;
import static org.lamella.solver.Stacks.TRANSPORT;
import static org.lamella.solver.Stacks.assertClose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lamella.solver.RandomStacks.Trait;
import org.lamella.solver.internal.iteration.Attempt;
import org.lamella.solver.internal.iteration.Newton;
import org.lamella.solver.internal.network.NetworkGrid;

/** What must hold for any stack, whatever its layers. */
class RandomStackTest {
  /** Conduction through a contact of 1e12 W/(m² K) keeps about six digits. */
  private static final double CONTACT_ROUNDING = 1e-5;

  private static final Set<Trait> PLANE = EnumSet.of(Trait.GAS, Trait.TEMPERATURE_CURVES);

  @Test
  void greyStacksConvergeConserveEnergyAndStayBetweenTheBoundaries() {
    Set<Trait> traits =
        EnumSet.of(Trait.EXTREME, Trait.GAS, Trait.CURVED, Trait.AMBIENT, Trait.TEMPERATURE_CURVES);
    for (int seed = 0; seed < 300; seed++) {
      check(CHAIN.solve(RandomStacks.of(seed, traits)), seed);
    }
    traits.remove(Trait.CURVED);
    for (int seed = 0; seed < 40; seed++) {
      check(TRANSPORT.solve(RandomStacks.of(seed, traits)), seed);
    }
  }

  @Test
  void soDoSpectralAndLongOnes() {
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = RandomStacks.of(seed, EnumSet.of(Trait.SPECTRAL, Trait.GAS, Trait.AMBIENT));
      check((seed % 3 == 0 ? TRANSPORT : CHAIN).solve(problem), seed);
    }
    for (int seed = 0; seed < 6; seed++) {
      check(CHAIN.solve(RandomStacks.of(seed, EnumSet.of(Trait.REPEATED))), seed);
    }
  }

  @Test
  void sourcesAndSinksAddUp() {
    for (int seed = 0; seed < 100; seed++) {
      Problem problem = RandomStacks.of(seed, EnumSet.of(Trait.SOURCES, Trait.CURVED, Trait.GAS));
      Solution solution = CHAIN.solve(problem);
      double flux = solution.heatFlux();
      double largest = Math.abs(flux);
      for (LayerResult row : solution.layers()) {
        if (problem.layers().get(row.row() - 1) instanceof Screen screen) {
          double area = problem.geometry().areaRatio(row.innerPosition());
          flux +=
              screen.condition().isFixed()
                  ? row.heatRemoved()
                  : -screen.condition().heatInput() * area;
          largest = Math.max(largest, Math.abs(flux));
        }
      }
      assertTrue(solution.energyResidual() < 1e-8, "seed " + seed);
      // In a medium the brightness is that of one mesh, and a heated wall's temperature is not.
      boolean meshed = problem.layers().stream().anyMatch(layer -> layer instanceof Medium);
      for (int row : new int[] {1, problem.layers().size()}) {
        if (!meshed || ((Wall) problem.layers().get(row - 1)).condition().isFixed()) {
          assertEquals(
              row == 1 ? solution.heatFlux() : flux,
              fromTheWall(solution, row),
              (meshed ? 1e-3 : CONTACT_ROUNDING) * largest,
              "seed " + seed);
        }
      }
    }
  }

  /**
   * The flux at a wall, with the radiation from the brightness in front of it. The result's own
   * figure for that is what conduction leaves of the flux, and would add up whatever it was.
   */
  private static double fromTheWall(Solution solution, int row) {
    Problem problem = solution.problem();
    LayerResult wall = solution.layer(row);
    double index =
        problem.layers().get(row == 1 ? 1 : row - 2) instanceof Medium medium
            ? medium.attenuation().refractiveIndex()
            : 1;
    double emissivity = ((Wall) problem.layers().get(row - 1)).emissivity().min();
    double absorbed =
        (Planck.emission(wall.brightnessTemperature()) - Planck.emission(wall.temperature()))
            / (1 / emissivity - 0.5)
            * (index * index * problem.geometry().areaRatio(wall.innerPosition()));
    return (row == 1 ? absorbed : -absorbed) + wall.heat().solid() + wall.heat().gas();
  }

  @Test
  void reversingAPlaneStackChangesOnlyTheSign() {
    for (int seed = 0; seed < 80; seed++) {
      Method method = seed % 4 == 0 ? TRANSPORT : CHAIN;
      Problem problem = RandomStacks.of(seed, PLANE);
      List<Layer> reversed =
          new ArrayList<>(problem.layers().stream().map(RandomStackTest::turned).toList());
      Collections.reverse(reversed);
      double back = method.solve(new Problem(Geometry.PLANE, reversed)).heatFlux();
      assertClose(
          method.solve(problem).heatFlux(), -back, method == CHAIN ? 1e-5 : 1e-3, "seed " + seed);
    }
  }

  @Test
  void cuttingAMediumInTwoChangesNothing() {
    for (int seed = 0; seed < 80; seed++) {
      Method method = seed % 4 == 0 ? TRANSPORT : CHAIN;
      Problem problem =
          RandomStacks.of(seed, method == CHAIN ? EnumSet.of(Trait.GAS, Trait.CURVED) : PLANE);
      List<Layer> cut = new ArrayList<>();
      for (Layer layer : problem.layers()) {
        if (layer instanceof Medium m) {
          cut.add(new Medium(0.3 * m.thickness(), m.conductivity(), m.attenuation(), m.pores()));
          cut.add(new Medium(0.7 * m.thickness(), m.conductivity(), m.attenuation(), m.pores()));
        } else {
          cut.add(layer);
        }
      }
      double halves = method.solve(new Problem(problem.geometry(), cut)).heatFlux();
      assertClose(
          method.solve(problem).heatFlux(), halves, method == CHAIN ? 2e-5 : 1e-3, "seed " + seed);
    }
  }

  @Test
  void aCurvedStackTendsToThePlaneOne() {
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = RandomStacks.of(seed, PLANE);
      double plane = CHAIN.solve(problem).heatFlux();
      for (double radius : new double[] {1e2, 1e4, 1e6}) {
        Geometry geometry = new Geometry(seed % 2 == 0 ? Shape.SPHERE : Shape.CYLINDER, radius);
        double curved = CHAIN.solve(new Problem(geometry, problem.layers())).heatFlux();
        assertClose(plane, curved, 1e-5 + 3 * problem.thickness() / radius, "seed " + seed);
      }
    }
  }

  @Test
  void theErrorIsWithinTheToleranceAndNearItsEstimate() {
    for (int seed = 0; seed < 40; seed++) {
      Method method = seed % 2 == 0 ? TRANSPORT : CHAIN;
      double tolerance = method == CHAIN ? 1e-5 : 1e-3;
      Problem problem = RandomStacks.of(seed, EnumSet.of(Trait.GAS, Trait.AMBIENT));
      Solution solution = method.solve(problem);
      double exact =
          method.session(Settings.DEFAULT.withTolerance(tolerance / 50)).solve(problem).heatFlux();
      assertTrue(solution.errorEstimate() <= tolerance, "seed " + seed);
      assertClose(
          exact,
          solution.heatFlux(),
          Math.min(tolerance, 2 * solution.errorEstimate() + tolerance / 50),
          "seed " + seed);
    }
  }

  private static void check(Solution solution, int seed) {
    String what = "seed " + seed;
    Problem problem = solution.problem();
    double low = Math.min(problem.innerTemperature(), problem.outerTemperature());
    double high = Math.max(problem.innerTemperature(), problem.outerTemperature());
    assertTrue(solution.energyResidual() < 1e-8, what);
    assertTrue(
        solution.heatFlux() * (problem.outerTemperature() - problem.innerTemperature()) >= 0, what);
    boolean explained = solution.warnings().stream().anyMatch(w -> w.cause().contains("undefined"));
    double position = 0;
    for (ProfilePoint point : solution.profile()) {
      assertTrue(point.position() >= position, what);
      position = point.position();
      assertTrue(!Double.isNaN(point.temperature()) || explained, what);
    }
    // The results are clamped to the bounds, so the check is of the network's own temperatures.
    boolean manyStreams = solution.method().equals(Methods.TRANSPORT);
    Newton newton = Stacks.refined(problem, manyStreams, Attempt.ALL).newton();
    NetworkGrid grid = newton.state().grid();
    double slack = 1e-4 * (high - low);
    for (int i = 0; i < grid.nodeCount(); i++) {
      double rise = newton.state().offset(grid.node(i));
      assertTrue(
          rise >= -slack && rise <= high - low + slack || !newton.isDefined(grid.node(i)), what);
    }
    double shares = solution.layers().stream().mapToDouble(LayerResult::dropShare).sum();
    // A face that gives nothing to the ambient is at the temperature of the inner wall.
    boolean level = solution.warnings().stream().anyMatch(w -> w.cause().startsWith("Both faces"));
    assertEquals(low == high || level ? Double.NaN : 1, shares, 1e-9, what);
  }

  private static Layer turned(Layer layer) {
    if (layer instanceof Screen screen) {
      return new Screen(turned(screen.optics()), screen.condition());
    }
    return layer instanceof Blanket b
        ? new Blanket(b.count(), b.thickness(), turned(b.optics()), b.contact(), b.gas())
        : layer;
  }

  private static Optics turned(Optics optics) {
    return new Optics(optics.outerEmissivity(), optics.innerEmissivity(), optics.transmittance());
  }
}
