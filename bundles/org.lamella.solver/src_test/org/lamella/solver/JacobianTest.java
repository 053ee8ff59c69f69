package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lamella.solver.internal.network.CellMesh;
import org.lamella.solver.internal.network.GridBuilder;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.network.Resolution;
import org.lamella.solver.internal.network.TemperatureRange;
import org.lamella.solver.internal.ordinates.Ordinates;
import org.lamella.solver.internal.ordinates.Streams;
import org.lamella.solver.internal.spectrum.Bands;
import org.lamella.solver.internal.vessel.FittingBalance;

/** The derivatives of each kind of link against finite differences, far from any balance. */
class JacobianTest {
  private static final double STEP = 1e-3;
  private static final Coefficient RISING = line(0.1, 0.3);
  private static final Optional<GasFill> NITROGEN = Optional.of(new GasFill(Gas.NITROGEN, 1e5));
  private static final Geometry TANK = Geometry.convex(1, 5, 4 * Math.PI);

  @Test
  void surfacesAndCurvedGaps() {
    check(Gap.vacuum(0.1), 1e-5);
  }

  @Test
  void solids() {
    check(new Solid(0.1, Stacks.STEEL.scaled(0.01), RISING), 1e-5);
  }

  @Test
  void gasStillAndCirculating() {
    check(new Gap(0.05, Coefficient.ZERO, Optional.of(new GasFill(Gas.HELIUM, 1))), 1e-5);
    check(new Gap(0.05, Coefficient.ZERO, NITROGEN), 1e-5);
    check(new Gap(0.05, Coefficient.ZERO, NITROGEN, true), 1e-5);
  }

  @Test
  void foilsAndSpacers() {
    Optics optics = new Optics(RISING, line(0.5, 0.2), line(0.3, 0.1));
    for (Spacer spacer : Spacer.values()) {
      check(new Blanket(2, 0.001, optics, Contact.of(spacer, 1), Optional.empty()), 1e-5);
    }
  }

  @Test
  void mediaWithOneStreamAndWithSeveral() {
    Attenuation varying = new Attenuation(line(50, 200), line(0.8, 0.4), line(0.1, 0.5), 1.3);
    check(Stacks.medium(0.01, 0.001, varying), 1e-5);
    check(Stacks.medium(0.01, 0, varying), 1e-5);
  }

  /** The derivative is that of the exact mean, and the flow a two-point rule for it. */
  @Test
  void gasInPores() {
    Attenuation clear = new Attenuation(Coefficient.ONE, Coefficient.ZERO, Coefficient.ZERO, 1);
    Optional<Pores> pores = Optional.of(new Pores(NITROGEN.get(), 1e-7));
    check(new Medium(0.01, Coefficient.ZERO, clear, pores), 1e-3);
  }

  @Test
  void bridgesNecksAndVapourCooledScreens() {
    Screen screen = new Screen(Optics.grey(0.1, 0), Condition.FREE);
    Gap gap = Gap.vacuum(0.01);
    Problem stack = Problem.plane(Wall.at(4.3, 1), gap, screen, gap, screen, gap, Wall.at(290, 1));
    Fittings.Builder necks = bridged().add(Bridge.neck(1, 3, 3e-4, Stacks.STEEL));
    necks.add(Bridge.neck(3, 5, 1e-3, Stacks.STEEL)).add(Bridge.neck(5, 7, 1e-3, Stacks.STEEL));
    for (Fittings.Builder fittings :
        List.of(necks, bridged().vapourCooled(3, 0.8).vapourCooled(5, 0.6))) {
      check(stack.with(fittings.build()), new double[] {4.3, 61, 143, 290});
      check(stack.with(fittings.build()), new double[] {4.3, 143, 61, 290});
    }
  }

  @Test
  void currentLeadsInBothDirectionsAndInTheSmoothedCorner() {
    Screen screen = new Screen(Optics.grey(0.1, 0), Condition.FREE);
    Gap gap = Gap.vacuum(0.01);
    Problem stack = Problem.plane(Wall.at(4.3, 1), gap, screen, gap, screen, gap, Wall.at(290, 1));
    Fittings.Builder leads = Fittings.builder(1).add(Bridge.lead(1, 3, 2));
    Problem problem =
        stack.with(leads.add(Bridge.lead(3, 5, 20)).add(Bridge.lead(5, 7, 50)).build());
    check(problem, new double[] {4.3, 61, 143, 290});
    check(problem, new double[] {4.3, 143, 61, 290});
    check(problem, new double[] {4.3, 61, 899.4, 900});
  }

  private static Fittings.Builder bridged() {
    return Fittings.builder(1)
        .vapour(Stacks.vapour("helium", 101_325))
        .add(Bridge.strut(1, 5, 1e-5, Stacks.STEEL))
        .add(Bridge.aperture(3, 7, 1e-3));
  }

  private static void check(Problem problem, double[] temperatures) {
    FittingBalance at = evaluated(problem, temperatures, 0, 0, 0.05);
    for (int into = 0; into < at.size(); into++) {
      for (int by = 0; by < at.size(); by++) {
        double up = evaluated(problem, temperatures, by, STEP, 0.05).heat(into);
        double down = evaluated(problem, temperatures, by, -STEP, 0.05).heat(into);
        assertSlope((up - down) / (2 * STEP), at.slope(into, by), into + " by " + by);
      }
      double more = evaluated(problem, temperatures, 0, 0, 0.05 + 1e-5).heat(into);
      double less = evaluated(problem, temperatures, 0, 0, 0.05 - 1e-5).heat(into);
      assertSlope((more - less) / 2e-5, at.byInsulation(into), into + " by the insulation");
    }
  }

  /** A difference of heats near 1 W resolves no less than 1e-12 W/K. */
  private static void assertSlope(double differenced, double derived, String what) {
    assertEquals(differenced, derived, 1e-5 * Math.abs(differenced) + 1e-12, what);
  }

  private static FittingBalance evaluated(
      Problem problem, double[] temperatures, int moved, double step, double insulation) {
    double[] offsets = temperatures.clone();
    offsets[moved] += step;
    FittingBalance balance = new FittingBalance(problem, null);
    balance.evaluate(0, offsets, insulation, 1e-3);
    return balance;
  }

  private static void check(Layer layer, double tolerance) {
    List<Layer> rows =
        List.of(
            new Wall(Condition.fixed(78), RISING), layer, Gap.vacuum(0.01), new Ambient(290, 2));
    for (Streams streams : List.of(Streams.SINGLE, Ordinates.streams(3, 1))) {
      Problem problem = new Problem(TANK, rows);
      CellMesh[] meshes = {null, new CellMesh(layer.thickness(), 1, 1, 1), null, null};
      NetworkGrid grid = new NetworkGrid();
      GridBuilder.build(
          grid, problem, new Resolution(Bands.GREY, streams, meshes, 0), Map.of(), null);
      NetworkState state = new NetworkState(grid);
      state.reset(TemperatureRange.of(problem, null));
      SplittableRandom random = new SplittableRandom(1);
      state.radiateAt(200);
      state.advance(0, random.doubles(grid.size(), -50, 50).toArray());
      for (int i = 0; i < grid.nodeCount(); i++) {
        state.setOffset(grid.node(i), 31.0 * i);
      }
      for (int by = 0; by < grid.size(); by++) {
        checkColumn(state, by, tolerance);
      }
    }
  }

  private static void checkColumn(NetworkState state, int by, double tolerance) {
    double[] up = heatAfter(state, by, STEP);
    double[] down = heatAfter(state, by, -2 * STEP);
    heatAfter(state, by, STEP);
    double scale = Math.abs(up[by] - down[by]) / (2 * STEP);
    for (int into = 0; into < up.length; into++) {
      if (into != by) {
        assertEquals(
            (up[into] - down[into]) / (2 * STEP),
            state.balance(0).matrix().get(into, by),
            tolerance * scale,
            into + " by " + by + " in " + state.grid().row(1).layer());
      }
    }
  }

  private static double[] heatAfter(NetworkState state, int unknown, double step) {
    double[] values = new double[state.grid().size()];
    if (state.grid().isNode(unknown)) {
      state.move(unknown, step);
    } else {
      values[unknown] = step;
      state.advance(0, values);
    }
    state.assemble(false, Settings.DEFAULT);
    state.balance(0).copyHeat(values);
    return values;
  }

  private static Coefficient line(double cold, double hot) {
    return Coefficient.curve(Axis.TEMPERATURE, new double[] {0, 500}, new double[] {cold, hot});
  }
}
