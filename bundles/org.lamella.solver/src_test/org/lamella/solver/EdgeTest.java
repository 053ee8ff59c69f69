package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.solver.Stacks.CHAIN;
import static org.lamella.solver.Stacks.TRANSPORT;
import static org.lamella.solver.Stacks.assertClose;
import static org.lamella.solver.Stacks.blanket;
import static org.lamella.solver.Stacks.medium;
import static org.lamella.solver.Stacks.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The ends of every range, and every way in which layers can meet. */
class EdgeTest {
  private static final double BLACK = Planck.emission(300) - Planck.emission(77);
  private static final List<Method> BOTH = List.of(CHAIN, TRANSPORT);

  private static Problem between(Layer... layers) {
    List<Layer> rows = new ArrayList<>(List.of(layers));
    rows.add(0, Wall.at(77, 1));
    rows.add(Wall.at(300, 1));
    return new Problem(Geometry.PLANE, rows);
  }

  @Test
  void equalTemperaturesGiveNoFluxAndTheLimitOfTheConductivity() {
    Problem problem =
        between(
            medium(0.01, 0.002, Attenuation.grey(500, 0.5, 0.3)), blanket(3, Optics.grey(0.1, 0)));
    for (Method method : BOTH) {
      Solution equal = method.solve(problem.withTemperatures(300, 300));
      assertEquals(0, equal.heatFlux());
      assertEquals(300, equal.layer(2).temperature());
      assertClose(
          method.solve(problem.withTemperatures(300, 300 + 1e-9)).conductivity(),
          equal.conductivity(),
          1e-4);
      assertEquals(0, method.solve(problem.withTemperatures(0, 0)).heatFlux());
    }
  }

  @Test
  void zeroToThreeThousandKelvinWithNoConduction() {
    Problem problem = between(blanket(9, Optics.grey(1, 0))).withTemperatures(0, 3000);
    assertClose(Planck.emission(3000) / 10, CHAIN.solve(problem).heatFlux(), 1e-10);
    Problem slab = between(medium(1, 0, Attenuation.grey(4, 0, 0))).withTemperatures(3000, 0);
    assertClose(-Planck.emission(3000) / 4, CHAIN.solve(slab).heatFlux(), 1e-6);
  }

  @Test
  void clearLayersAreNotThere() {
    for (Method method : BOTH) {
      assertClose(BLACK, method.solve(between(blanket(100, Optics.grey(0, 1)))).heatFlux(), 1e-7);
      assertClose(BLACK, method.solve(between(blanket(0, Optics.grey(0.1, 0)))).heatFlux(), 1e-10);
      assertClose(
          BLACK, method.solve(between(medium(0, 0, Attenuation.grey(1e7, 0, 0)))).heatFlux(), 1e-7);
      assertClose(
          BLACK, method.solve(between(medium(1, 0, Attenuation.grey(100, 1, 1)))).heatFlux(), 1e-6);
      assertClose(
          BLACK + 22.3,
          method.solve(between(medium(0.1, 0.01, Attenuation.grey(0, 0.5, 0.5)))).heatFlux(),
          1e-7);
    }
  }

  @Test
  void anOpaqueMediumDiffuses() {
    for (Method method : BOTH) {
      for (double albedo : new double[] {0, 0.5, 1}) {
        for (double asymmetry : new double[] {-0.99, 0.99}) {
          Problem problem = between(medium(1, 0, Attenuation.grey(1e7, albedo, asymmetry)));
          assertClose(
              4 * BLACK / (3e7 * (1 - albedo * asymmetry)), method.solve(problem).heatFlux(), 2e-5);
        }
      }
    }
  }

  @Test
  void aHundredThousandScreensAreExact() {
    Solution solution = CHAIN.solve(between(blanket(Problem.MAX_SCREENS, Optics.grey(0.04, 0))));
    assertClose(BLACK / (1 + 49.0 * Problem.MAX_SCREENS), solution.heatFlux(), 1e-9);
  }

  @Test
  void manyPowdersAndFoilsInTurnConverge() {
    List<Layer> rows = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      rows.addAll(
          List.of(
              medium(1e-3, 1e-3, Attenuation.grey(2000, 0.5, 0.3)),
              new Screen(Optics.grey(0.03, 0), Condition.FREE),
              Gap.vacuum(1e-3)));
    }
    double flux =
        CHAIN.solve(between(rows.toArray(Layer[]::new)).withTemperatures(4, 300)).heatFlux();
    // The shiny faces alone give 1/0.03 − 1/2 each, and the rest adds a little.
    assertClose(Planck.emission(300) / (100 * 34.5), flux, 0.03);
  }

  @Test
  void blanketsThatTouchShareOneDoubleGap() {
    Contact contact = Contact.of(Coefficient.constant(1e-5));
    Optics optics = Optics.grey(0.03, 0);
    Blanket half = new Blanket(1, 0.002, optics, contact, Optional.empty());
    Screen screen = new Screen(optics, Condition.FREE);
    Gap single = new Gap(0.001, contact.conductivity(), Optional.empty());
    Gap twice = new Gap(0.002, contact.conductivity(), Optional.empty());
    assertClose(
        CHAIN.solve(between(single, screen, twice, screen, single)).heatFlux(),
        CHAIN.solve(between(half, half)).heatFlux(),
        1e-9);
  }

  @Test
  void screensThatTouchAreOneAndSolidsAddUp() {
    Screen screen = new Screen(Optics.grey(0.1, 0), Condition.FREE);
    Gap gap = Gap.vacuum(0.01);
    assertClose(
        BLACK / 20, CHAIN.solve(between(gap, screen, screen, screen, gap)).heatFlux(), 1e-9);
    Solid copper = new Solid(0.001, Coefficient.constant(400), Coefficient.ZERO);
    Solid foam = new Solid(1, Coefficient.constant(1e-4), Coefficient.ZERO);
    assertClose(223 / (1e4 + 5e-6), CHAIN.solve(between(copper, foam, copper)).heatFlux(), 1e-9);
  }

  @Test
  void aMirrorWithNoConductionHasNoTemperature() {
    for (Layer mirror :
        List.of(blanket(3, Optics.grey(0, 0)), medium(0.01, 0, Attenuation.grey(100, 1, 0)))) {
      Solution solution = CHAIN.solve(between(mirror));
      assertEquals(Double.NaN, solution.layer(2).temperature());
      assertEquals(2, solution.warnings().get(0).place().row());
      assertTrue(solution.warnings().get(0).cause().contains("undefined"));
      assertClose(mirror instanceof Blanket ? 0 : BLACK / 1.75, solution.heatFlux(), 1e-9);
    }
  }

  @Test
  void aHeatInputWithNoSteadyStateIsAnError() {
    for (double[] input : new double[][] {{-1000, 1}, {1, 0}, {1e15, 1}}) {
      Wall wall = new Wall(Condition.heated(input[0]), Coefficient.constant(input[1]));
      NoAnswerException failure =
          assertThrows(
              NoAnswerException.class,
              () -> CHAIN.solve(between(Gap.vacuum(0.01)).withRow(1, wall)));
      assertEquals(Place.ofRow(1).withField("heat_input"), failure.findings().get(0).place());
    }
  }

  @Test
  void aSinkThatCanBeFedCoolsBelowTheBoundary() {
    Wall sink = new Wall(Condition.heated(-400), Coefficient.ONE);
    Solution solution = CHAIN.solve(between(Gap.vacuum(0.01)).withRow(1, sink));
    assertClose(
        Planck.temperature(Planck.emission(300) - 400), solution.layer(1).temperature(), 1e-9);
  }

  @Test
  void twoFixedTemperaturesMayNotTouch() {
    assertEquals(
        2,
        assertThrows(InputException.class, () -> CHAIN.solve(between()))
            .findings()
            .get(0)
            .place()
            .row());
    assertThrows(
        InputException.class,
        () -> CHAIN.solve(between(new Solid(0, Coefficient.ONE, Coefficient.ONE))));
    assertClose(BLACK, CHAIN.solve(between(Gap.vacuum(0))).heatFlux(), 1e-10);
  }

  @Test
  void aScreenMayRestOnAStepOfItsEmissivity() {
    // Below 250 K it is dark to the warm side and heats up; above, it is shiny and cools.
    Optics optics =
        new Optics(
            Coefficient.constant(0.1), steps(Axis.TEMPERATURE, 250, 0.9, 0.01), Coefficient.ZERO);
    Solution solution = CHAIN.solve(between(blanket(1, optics)));
    assertClose(250, solution.screens().get(0).temperature(), 1e-5);
    assertClose(0.1 * (Planck.emission(250) - Planck.emission(77)), solution.heatFlux(), 1e-5);
  }
}
