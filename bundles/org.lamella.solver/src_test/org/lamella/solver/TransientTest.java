package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.solver.Stacks.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.solver.RandomStacks.Trait;
import org.lamella.solver.internal.time.Course;
import org.lamella.solver.internal.time.Sample;
import org.lamella.solver.internal.time.Scenario;
import org.lamella.solver.internal.time.Transient;
import org.lamella.solver.internal.time.Watch;

/** Stacks in time, against closed forms and against what must hold for any stack. */
class TransientTest {
  private static final int SEEDS = Integer.getInteger("lamella.seeds", 12);
  private static final Set<Trait> GREY =
      EnumSet.of(Trait.GAS, Trait.TEMPERATURE_CURVES, Trait.CURVED, Trait.AMBIENT, Trait.VESSEL);

  private static Transient start(
      Problem problem, double from, List<Coefficient> capacities, double tolerance, double first) {
    return start(problem, from, capacities, tolerance, first, false);
  }

  private static Transient start(
      Problem problem,
      double from,
      List<Coefficient> capacities,
      double tolerance,
      double first,
      boolean transport) {
    Scenario scenario = new Scenario(problem, from, Course.constant(problem), capacities);
    return new Transient(scenario, transport, Settings.DEFAULT.withTolerance(tolerance), first);
  }

  private static List<Coefficient> constants(double... capacities) {
    return Arrays.stream(capacities).mapToObj(Coefficient::constant).toList();
  }

  /** Specific heats that fall a thousandfold towards 4 K; some rows store nothing. */
  private static List<Coefficient> capacities(Problem problem, SplittableRandom random) {
    Coefficient shape =
        Coefficient.curve(
            Axis.TEMPERATURE, new double[] {4, 20, 100, 300}, new double[] {1e-3, 0.02, 0.6, 1});
    List<Coefficient> capacities = new ArrayList<>();
    for (Layer layer : problem.layers()) {
      double size = layer instanceof Medium || layer instanceof Solid ? 1e4 : 10;
      size *= random.nextInt(6) == 0 ? 0 : Math.pow(100, random.nextDouble());
      capacities.add((random.nextBoolean() ? shape : Coefficient.ONE).scaled(size));
    }
    return capacities;
  }

  /** 50 mm with a diffusivity of 1e-6 m²/s, at 300 K until its outer face jumps to 400 K. */
  private static Problem slab() {
    Solid solid = new Solid(0.05, Coefficient.ONE, Coefficient.ONE);
    return Problem.plane(Wall.at(300, 1), solid, Wall.at(400, 1));
  }

  /** The largest relative error of the slab's heat flux, against its Fourier series. */
  private static double slabError(double tolerance) {
    Transient run = start(slab(), 300, constants(0, 1e6, 0), tolerance, 250);
    double worst = 0;
    for (double time = 250; time <= 1000; time += 250) {
      double sum = 1;
      for (int n = 1; n < 50; n++) {
        sum += 2 * Math.pow(-1, n) * Math.exp(-n * n * Math.PI * Math.PI * time / 2500);
      }
      worst =
          Math.max(worst, Math.abs(run.advance(time, Watch.NONE).heatFlux() / (2000 * sum) - 1));
    }
    return worst;
  }

  /** A black plate that radiates to 0 K: 1/T³ = 1/T₀³ + 3σt/C. */
  private static double plateError(double tolerance) {
    Problem plate = Problem.plane(new Wall(Condition.FREE, Coefficient.ONE), new Ambient(0, 0));
    Transient run = start(plate, 1000, constants(500, 0), tolerance, 1e4);
    double exact = 1 / Math.cbrt(1e-9 + 3 * Planck.SIGMA * 1e4 / 500);
    return Math.abs(run.advance(1e4, Watch.NONE).temperature(1) / exact - 1);
  }

  @Test
  void theErrorFallsWithTheToleranceAndStaysWithinIt() {
    double slab = 1;
    double plate = 1;
    for (double tolerance : new double[] {1e-2, 1e-3, 1e-4, 1e-5}) {
      double ofSlab = slabError(tolerance);
      double ofPlate = plateError(tolerance);
      String errors = tolerance + ": " + ofSlab + ", " + ofPlate;
      assertTrue(ofSlab < tolerance && ofPlate < tolerance, errors);
      assertTrue(ofSlab < slab / 2 && ofPlate < plate / 2, errors);
      slab = ofSlab;
      plate = ofPlate;
    }
  }

  @Test
  void aMeshPlannedForHoursIsRefinedForMilliseconds() {
    Transient run = start(slab(), 300, constants(0, 1e6, 0), 1e-3, 1e4);
    // Into a half space, q = k ΔT / √(παt), and the heat so far is 2 q t.
    Sample sample = run.advance(1e-3, Watch.NONE);
    double flux = 100 / Math.sqrt(Math.PI * 1e-9);
    assertClose(flux, sample.rates().outer(), 1e-3);
    assertClose(2e-3 * flux, sample.totals().outer(), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.05, 0.2, 0.5, 1})
  void longStepsAfterAJumpLeaveNoErrorInAnyResult(double time) {
    for (double tolerance : new double[] {1e-3, 1e-4}) {
      Transient run = start(slab(), 300, constants(0, 1e6, 0), tolerance, 1);
      Sample sample = run.advance(time, Watch.NONE);
      double flux = 100 / Math.sqrt(Math.PI * 1e-6 * time);
      assertClose(flux, sample.rates().outer(), tolerance);
      assertClose(2 * time * flux, sample.totals().outer(), tolerance);
    }
  }

  /** Those before 1 s, of a run to 100 s. */
  private static int earlySteps(boolean findsThere) {
    List<Sample> samples = new ArrayList<>();
    Watch watch =
        new Watch() {
          @Override
          public void passed(Sample sample) {
            samples.add(sample);
          }

          @Override
          public void restart() {
            samples.clear();
          }

          @Override
          public boolean foundBetween(double from, double to) {
            return findsThere && from < 1 && 1 < to;
          }
        };
    start(slab(), 300, constants(0, 1e6, 0), 1e-3, 100).advance(100, watch);
    return (int) samples.stream().filter(sample -> sample.time() < 1).count();
  }

  @Test
  void stepsAfterAJumpAreShortOnlyIfSomethingIsFoundThere() {
    assertTrue(2 * earlySteps(false) < earlySteps(true));
  }

  @Test
  void noHeatFlowsFromAHeatedWallAtAUniformStart() {
    Solid solid = new Solid(0.05, Coefficient.ONE, Coefficient.ONE);
    Wall heated = new Wall(Condition.heated(1e4), Coefficient.ONE);
    Problem problem = Problem.plane(heated, solid, Wall.at(300, 1));
    Transient run = start(problem, 300, constants(1e3, 1e6, 0), 1e-3, 1e3);
    assertEquals(0, run.solution("").heatFlux());
    assertTrue(run.advance(1e3, Watch.NONE).heatFlux() < -1e3);
  }

  @Test
  void aFoilThatTouchesAHeldWallGivesUpItsHeatAtOnce() {
    Screen foil = new Screen(Optics.grey(0, 0), Condition.FREE);
    Problem problem = Problem.plane(Wall.at(77, 0.1), foil, Gap.vacuum(0.01), Wall.at(300, 0.1));
    Transient run = start(problem, 300, constants(0, 50, 0, 0), 1e-3, 60);
    assertFalse(run.sample().isResolved());
    assertClose(50 * 223, run.advance(60, Watch.NONE).totals().inner(), 1e-6);
  }

  @Test
  void aRowThatIsDrainedFailsWithItsTime() {
    Problem problem =
        Problem.plane(new Wall(Condition.heated(-100), Coefficient.ZERO), new Ambient(300, 0));
    Transient run = start(problem, 300, constants(1000, 0), 1e-3, 1000);
    assertClose(100, run.advance(2000, Watch.NONE).temperature(1), 1e-6);
    Finding failure =
        assertThrows(NoAnswerException.class, () -> run.advance(4000, Watch.NONE))
            .findings()
            .get(0);
    assertEquals(1, failure.place().row());
    assertTrue(failure.cause().startsWith("At 3000 s"), failure.cause());
    assertEquals(2000, run.sample().time());
  }

  @ParameterizedTest
  @ValueSource(strings = {"grey", "spectral", "transport"})
  void heatIsConservedAndALongRunEndsInTheSteadyState(String kind) {
    boolean transport = kind.equals("transport");
    Set<Trait> traits =
        switch (kind) {
          case "grey" -> GREY;
          case "spectral" -> EnumSet.of(Trait.SPECTRAL, Trait.GAS, Trait.CURVED);
          default -> EnumSet.of(Trait.GAS, Trait.AMBIENT, Trait.SOURCES);
        };
    int count = kind.equals("grey") ? SEEDS : SEEDS / 4;
    int compared = 0;
    for (long seed = 0; seed < count; seed++) {
      compared += check(seed, RandomStacks.of(seed, traits), transport) ? 1 : 0;
    }
    assertTrue(2 * compared > count, compared + " of " + count);
  }

  @Test
  void soItIsWithCurrentLeads() {
    Set<Trait> traits = EnumSet.of(Trait.GAS, Trait.CURVED, Trait.AMBIENT);
    int compared = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomVessels.withLeads(RandomStacks.of(seed, traits), seed);
      compared += check(seed, problem, false) ? 1 : 0;
    }
    assertTrue(2 * compared > SEEDS, compared + " of " + SEEDS);
  }

  /** Returns false for a stack that has no steady state. */
  private static boolean check(long seed, Problem problem, boolean transport) {
    Solution steady;
    try {
      steady = (transport ? Stacks.TRANSPORT : Stacks.CHAIN).solve(problem, Settings.DEFAULT);
    } catch (NoAnswerException none) {
      return false;
    }
    String what = "seed " + seed;
    SplittableRandom random = new SplittableRandom(seed);
    double tolerance = 1e-2;
    Transient run =
        start(
            problem,
            random.nextDouble(50, 400),
            capacities(problem, random),
            tolerance,
            1e3,
            transport);
    for (double time : new double[] {1e3, 1e15}) {
      Sample sample = run.advance(time, Watch.NONE);
      if (time == 1e3) {
        double stored = run.storedHeat();
        assertEquals(
            stored,
            sample.totals().net(),
            1e-5 * (Math.abs(stored) + sample.totals().largest()),
            what);
      }
    }
    Solution end = run.solution("");
    assertClose(steady.heatFlux(), end.heatFlux(), tolerance, what);
    for (LayerResult layer : steady.layers()) {
      if (!Double.isNaN(layer.temperature())) {
        assertClose(layer.temperature(), end.layer(layer.row()).temperature(), tolerance, what);
      }
    }
    return true;
  }
}
