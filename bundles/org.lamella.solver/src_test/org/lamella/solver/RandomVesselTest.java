package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.solver.Stacks.CHAIN;
import static org.lamella.solver.Stacks.TRANSPORT;
import static org.lamella.solver.Stacks.assertClose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.solver.RandomStacks.Trait;
import org.lamella.solver.internal.Layers;

/** The whole energy balance of random vessels, against the laws written out afresh. */
class RandomVesselTest {
  private static final Set<Trait> GREY =
      EnumSet.of(Trait.VESSEL, Trait.GAS, Trait.CURVED, Trait.AMBIENT, Trait.SOURCES);

  @Test
  void whatEntersIsWhatTheStagesAndTheVapourRemove() {
    int solved = 0;
    for (int seed = 0; seed < 200; seed++) {
      solved += check(CHAIN, RandomStacks.of(seed, GREY), 2e-4, "seed " + seed);
    }
    assertTrue(solved > 160, solved + " solved");
  }

  @Test
  void soItIsWithCurrentLeads() {
    Set<Trait> traits = EnumSet.copyOf(GREY);
    traits.remove(Trait.VESSEL);
    int solved = 0;
    for (int seed = 0; seed < 200; seed++) {
      Problem problem = RandomVessels.withLeads(RandomStacks.of(seed, traits), seed);
      solved += check(CHAIN, problem, 2e-4, "seed " + seed);
    }
    assertTrue(solved > 130, solved + " solved");
  }

  @Test
  void soItIsWithTwoStageCoolers() {
    Set<Trait> traits = EnumSet.of(Trait.GAS, Trait.CURVED, Trait.AMBIENT);
    int solved = 0;
    for (int seed = 0; seed < 200; seed++) {
      RandomCapacityMap cooler = new RandomCapacityMap(seed, Math.pow(10, 1 + seed % 4));
      Problem problem = RandomVessels.withMap(RandomStacks.of(seed, traits), seed, cooler.map());
      String what = "seed " + seed;
      if (check(CHAIN, problem, 2e-4, what) == 1) {
        solved += checkMap(cooler, CHAIN.solve(problem), what);
      }
    }
    assertTrue(solved > 140, solved + " solved");
  }

  /** Checks each stage's temperature under the loads of both. An idle stage may be colder. */
  private static int checkMap(RandomCapacityMap cooler, Solution solution, String what) {
    int firstRow = solution.problem().fittings().twoStageCoolers().get(0).firstStageRow();
    List<HeatFlows.Stage> stages = new ArrayList<>(solution.flows().stages());
    stages.removeIf(stage -> stage.row() != 1 && stage.row() != firstRow);
    Collections.reverse(stages);
    for (int i = 0; i < 2; i++) {
      double mapped = cooler.temperature(i, stages.get(0).load(), stages.get(1).load());
      double solved = stages.get(i).temperature();
      if (solved < (1 - 2e-4) * mapped) {
        assertEquals(0, stages.get(i).load(), 1e-6, what);
      } else {
        assertClose(mapped, solved, 2e-4, what);
      }
    }
    return 1;
  }

  @Test
  void soItIsInBandsInStreamsAndByCorrelations() {
    int solved = 0;
    Method lockheed = Methods.find("modified-lockheed").orElseThrow();
    for (int seed = 0; seed < 15; seed++) {
      Problem spectral = RandomStacks.of(seed, EnumSet.of(Trait.VESSEL, Trait.SPECTRAL));
      Problem plane = RandomStacks.of(seed, EnumSet.of(Trait.VESSEL));
      solved += check(CHAIN, spectral, 2e-3, "spectral " + seed);
      solved += check(TRANSPORT, plane, 5e-3, "transport " + seed);
      if (lockheed.misfit(plane).isEmpty()) {
        solved += check(lockheed, plane, 2e-4, "correlated " + seed);
      }
    }
    assertTrue(solved > 30, solved + " solved");
  }

  @Test
  void aSessionGivesWhatAColdSolveDoesAndTheSlopesOfIt() {
    Session session = CHAIN.session(Settings.DEFAULT.withTolerance(1e-8));
    int compared = 0;
    for (int seed = 0; seed < 120; seed++) {
      Problem problem = RandomStacks.of(seed, EnumSet.of(Trait.VESSEL));
      if (problem.layers().stream().anyMatch(layer -> layer instanceof Medium)
          || Double.isNaN(problem.innerTemperature())
          || outcome(CHAIN, problem).isEmpty()) {
        continue;
      }
      FluxSlopes exact = session.slopes(problem);
      Session byDifferences = session::solve;
      FluxSlopes differenced = byDifferences.slopes(problem);
      String what = "seed " + seed;
      double size = Math.abs(exact.byInnerTemperature()) + Math.abs(exact.byOuterTemperature());
      assertClose(CHAIN.solve(problem).heatFlux(), exact.summary().heatFlux(), 1e-7, what);
      assertEquals(differenced.byInnerTemperature(), exact.byInnerTemperature(), 1e-3 * size, what);
      assertEquals(differenced.byOuterTemperature(), exact.byOuterTemperature(), 1e-3 * size, what);
      compared++;
    }
    assertTrue(compared > 15, compared + " compared");
  }

  /** In these the iteration stalls before the row has reached 0 K. */
  @ParameterizedTest
  @CsvSource({"4456, 4", "6179, 9"})
  void aSeamThatDrainsARowIsNamed(int seed, int row) {
    Problem problem = RandomStacks.of(seed, GREY);
    String message = assertThrows(NoAnswerException.class, () -> CHAIN.solve(problem)).getMessage();
    assertTrue(message.contains("with this load, row " + row + " loses more heat"), message);
  }

  /** In these the vapour cools a shield that touches the inner wall. */
  @ParameterizedTest
  @CsvSource({"257", "1034", "2603"})
  void aTinyStepThatChangesTheBoilOffIsNotTheLast(int seed) {
    assertEquals(1, check(CHAIN, RandomStacks.of(seed, GREY), 2e-4, "seed " + seed));
  }

  /** In these a lead's ends are only millikelvins apart. */
  @ParameterizedTest
  @CsvSource({"1097", "1182", "1326", "2103", "2612"})
  void aTinyStepThatChangesTheHeatOfALeadIsNotTheLast(int seed) {
    Set<Trait> traits = EnumSet.copyOf(GREY);
    traits.remove(Trait.VESSEL);
    Problem problem = RandomVessels.withLeads(RandomStacks.of(seed, traits), seed);
    assertEquals(1, check(CHAIN, problem, 1e-5, "seed " + seed));
  }

  /** Empty for a vessel that cannot be. */
  private static Optional<Solution> outcome(Method method, Problem problem) {
    try {
      return Optional.of(method.solve(problem));
    } catch (NoAnswerException e) {
      assertTrue(e.getMessage().matches(".*(too weak|no steady state).*"), e.getMessage());
      return Optional.empty();
    }
  }

  private static int check(Method method, Problem problem, double tolerance, String what) {
    Solution solution = outcome(method, problem).orElse(null);
    if (solution == null) {
      return 0;
    }
    Fittings fittings = problem.fittings();
    HeatFlows flows = solution.flows();
    int rows = problem.layers().size();
    // The W that each row receives from the insulation, its heater and the bridges.
    double[] net = new double[rows + 1];
    double largest = 0;
    for (int row = 1; row <= rows; row++) {
      LayerResult here = solution.layer(row);
      double outside = row == rows ? 0 : solution.layer(row + 1).heat().total();
      double inside = row == 1 ? 0 : here.heat().total();
      double input =
          Layers.heatInput(problem.layers().get(row - 1))
              * problem.geometry().areaRatio(here.innerPosition());
      net[row] = fittings.area() * (outside - inside + input);
      largest = Math.max(largest, fittings.area() * Math.abs(outside));
    }
    for (int i = 0; i < flows.bridges().size(); i++) {
      Bridge bridge = fittings.bridges().get(i);
      HeatFlows.Ends ends = flows.bridges().get(i);
      checkLaw(bridge, ends, solution, what);
      net[bridge.innerRow()] += ends.innerHeat();
      net[bridge.outerRow()] -= ends.outerHeat();
      largest = Math.max(largest, Math.max(Math.abs(ends.outerHeat()), ends.innerHeat()));
    }
    checkRows(solution, net, tolerance * largest, what);
    return 1;
  }

  private static void checkRows(Solution solution, double[] net, double allowed, String what) {
    Problem problem = solution.problem();
    Fittings fittings = problem.fittings();
    Vapour vapour = fittings.vapour().orElse(null);
    double vented = vapour == null ? 0 : Math.max(0, net[1]) * vapour.massPerJoule();
    double arriving = vapour == null ? 0 : vapour.saturatedEnthalpy();
    for (int row = 1; row < net.length; row++) {
      double temperature = solution.layer(row).temperature();
      double removed = 0;
      if (fittings.coolers().containsKey(row) && !fittings.twoStageCoolers().isEmpty()) {
        // The stage's load is compared with this below, and with the map by checkMap.
        removed = Math.max(0, net[row]);
      } else if (fittings.coolers().containsKey(row)) {
        Coefficient curve = fittings.coolers().get(row);
        // On a step of the curve, the lift is anything between its two sides.
        double least = temperature < curve.x(0) ? 0 : curve.at(temperature * (1 - 1e-5) - 1e-5);
        removed = Math.max(least, Math.min(curve.at(temperature * (1 + 1e-5)), net[row]));
      } else if (fittings.vapourCooled().containsKey(row)) {
        double gain = fittings.vapourCooled().get(row) * (enthalpy(vapour, temperature) - arriving);
        removed = vented * gain;
        arriving += gain;
      }
      if (Double.isNaN(Layers.fixedTemperature(problem, row))) {
        assertEquals(removed, net[row], allowed, what + ", row " + row);
      }
    }
    for (HeatFlows.Stage stage : solution.flows().stages()) {
      double input =
          Layers.heatInput(problem.layers().get(stage.row() - 1))
              * fittings.area()
              * problem.geometry().areaRatio(solution.layer(stage.row()).innerPosition());
      assertEquals(net[stage.row()], stage.load() + input, 1e-3 * allowed, what);
    }
  }

  private static void checkLaw(Bridge bridge, HeatFlows.Ends ends, Solution solution, String what) {
    double inner = solution.layer(bridge.innerRow()).temperature();
    double outer =
        bridge.outerRow() == Bridge.NO_ROW
            ? bridge.outerTemperature()
            : solution.layer(bridge.outerRow()).temperature();
    double heat =
        switch (bridge.kind()) {
          case STRUT -> bridge.size() * bridge.conductivity().integral(inner, outer);
          case APERTURE -> bridge.size() * (Planck.emission(outer) - Planck.emission(inner));
          case SEAM -> Math.copySign(bridge.size(), outer - inner);
          case POWER -> bridge.size();
          case LEAD -> leadOuterHeat(bridge, ends, inner, outer, what);
          case NECK -> neckOuterHeat(bridge, ends, solution, what);
        };
    // Ends that are alike but for rounding pass a heat that is only rounding.
    assertEquals(heat, ends.outerHeat(), 1e-6 * Math.abs(heat) + 1e-12, what);
  }

  private static double leadOuterHeat(
      Bridge lead, HeatFlows.Ends ends, double inner, double outer, String what) {
    double ideal = lead.size() * Math.sqrt(2.445e-8 * Math.max(0, outer * outer - inner * inner));
    boolean smoothed = outer - inner < 5e-4 * (outer + inner);
    assertTrue(ends.innerHeat() >= 0 && ends.innerHeat() <= ideal * (1 + 1e-6) + 1e-12, what);
    assertTrue(smoothed || ends.innerHeat() >= ideal * (1 - 1e-6), what);
    return 0;
  }

  /** Integrates dx/dT = k / q(T) by the midpoint rule, in steps that crowd at the inner end. */
  private static double neckOuterHeat(
      Bridge neck, HeatFlows.Ends ends, Solution solution, String what) {
    Vapour vapour = solution.problem().fittings().vapour().orElseThrow();
    double vented = solution.flows().ventMassRate();
    double from = ends.innerTemperature();
    double rise = ends.outerTemperature() - from;
    double start = enthalpy(vapour, from);
    double taken = vented * (enthalpy(vapour, from + rise) - start);
    if (ends.innerHeat() / taken > 1e-6) {
      int steps = 4000;
      double length = 0;
      for (int i = 0; i < steps; i++) {
        double t = (i + 0.5) / steps;
        double temperature = from + rise * t * t * t * t;
        double heat = ends.innerHeat() + vented * (enthalpy(vapour, temperature) - start);
        length += neck.conductivity().at(temperature) / heat * rise * 4 * t * t * t / steps;
      }
      assertClose(1 / neck.size(), length, 1e-4, what);
    }
    return ends.innerHeat() + taken;
  }

  private static double enthalpy(Vapour vapour, double temperature) {
    Coefficient table = vapour.enthalpy();
    double within = Math.max(table.x(0), Math.min(table.x(table.size() - 1) - 1e-9, temperature));
    return table.at(within) + table.slopeAt(within) * (temperature - within);
  }
}
