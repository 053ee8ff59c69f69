package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lamella.solver.Stacks.CHAIN;
import static org.lamella.solver.Stacks.assertClose;
import static org.lamella.solver.Stacks.blanket;
import static org.lamella.solver.Stacks.medium;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The results of chain where they can be worked out by hand. */
class ClosedFormTest {
  private static final double BLACK = Planck.emission(300) - Planck.emission(77);

  @Test
  void semiTransparentScreensChainByTheirGreyBodyParameter() {
    Solution solution =
        CHAIN.solve(
            Problem.plane(
                Wall.at(77, 0.1), blanket(25, Optics.grey(0.03, 0.01)), Wall.at(300, 0.5)));
    double resistance = 9.5 + 25 * (2 / 0.05 - 1) + 1.5;
    assertClose(BLACK / resistance, solution.heatFlux(), 1e-10);
    assertClose(1 / resistance, solution.emittance(), 1e-10);
    assertClose(solution.heatFlux() * 0.01 / 223, solution.conductivity(), 1e-10);
    assertEquals(25, solution.screens().size());
    ScreenResult first = solution.screens().get(0);
    assertClose(0.05, first.greyBodyParameter(), 1e-12);
    double potential = Planck.emission(77) + solution.heatFlux() * (9.5 + 19.5);
    assertClose(Planck.temperature(potential), first.temperature(), 1e-9);
    assertClose(first.temperature(), first.brightnessTemperature(), 1e-9);
    assertEquals(new HeatSplit(solution.heatFlux(), 0, 0), solution.layer(1).heat());
  }

  @Test
  void aCooledScreenRemovesTheDifferenceOfItsTwoFluxes() {
    Screen shield = new Screen(Optics.grey(0.1, 0), Condition.fixed(77));
    Solution solution =
        CHAIN.solve(
            Problem.plane(
                Wall.at(4, 0.1), Gap.vacuum(0.01), shield, Gap.vacuum(0.01), Wall.at(300, 0.1)));
    assertClose((Planck.emission(77) - Planck.emission(4)) / 19, solution.heatFlux(), 1e-10);
    assertClose(BLACK / 19 - solution.heatFlux(), solution.layer(3).heatRemoved(), 1e-10);
  }

  @Test
  void aHeatedInnerWallWarmsUntilItSheds() {
    Wall heater = new Wall(Condition.heated(50), Coefficient.constant(0.5));
    Solution solution = CHAIN.solve(Problem.plane(heater, new Ambient(0, 0)));
    assertEquals(-50, solution.heatFlux());
    assertClose(Planck.temperature(100), solution.layer(1).temperature(), 1e-9);
  }

  @Test
  void aSolidConductsByItsConductivityIntegral() {
    Coefficient linear =
        Coefficient.curve(Axis.TEMPERATURE, new double[] {0, 400}, new double[] {0, 0.04});
    Solution solution =
        CHAIN.solve(
            Problem.plane(
                Wall.at(20, 1), new Solid(0.1, linear, Coefficient.ONE), Wall.at(300, 1)));
    assertClose(1e-4 * (300 * 300 - 20 * 20) / 2 / 0.1, solution.heatFlux(), 1e-10);
    assertClose(Math.sqrt((300 * 300 + 20 * 20) / 2.0), solution.layer(2).temperature(), 1e-9);
  }

  @Test
  void aCurvedSolidHasItsOwnConductivity() {
    Solid foam = new Solid(0.1, Coefficient.constant(0.02), Coefficient.ONE);
    Solution solution =
        CHAIN.solve(
            new Problem(
                new Geometry(Shape.CYLINDER, 0.05),
                List.of(Wall.at(100, 1), foam, Wall.at(300, 1))));
    assertClose(0.02 * 200 / (0.05 * Math.log(3)), solution.heatFlux(), 1e-10);
    assertClose(0.02, solution.conductivity(), 1e-10);
    assertClose(100 + 200 * Math.log(2) / Math.log(3), solution.layer(2).temperature(), 1e-9);
  }

  @Test
  void aGapSplitsItsHeatThreeWays() {
    GasFill fill = new GasFill(Gas.HELIUM, 2);
    Gap gap = new Gap(0.01, Coefficient.constant(1e-4), Optional.of(fill));
    HeatSplit heat =
        CHAIN.solve(Problem.plane(Wall.at(77, 0.1), gap, Wall.at(300, 0.1))).layer(2).heat();
    double free =
        0.45 / 1.55 * 4 * Math.sqrt(8.314462618 / (8 * Math.PI * 4.002602e-3 * 293.15)) * 2;
    assertClose(BLACK / 19, heat.radiation(), 1e-9);
    assertClose(2.23, heat.solid(), 1e-9);
    assertClose(
        223 / (1 / free + 0.01 / Gas.HELIUM.conductivity().mean(77, 300)), heat.gas(), 1e-9);
  }

  @Test
  void aSlabHasTheResistanceAndFacesOfTheLinearTheory() {
    double black = 8 * Planck.SIGMA * 27e6;
    for (double thickness : new double[] {1e-4, 2e-3, 0.1}) {
      double total = 0.002 + 2 * black / 3000;
      double beta = Math.sqrt(0.002 / total);
      double length = 2.0 / 3000;
      double e = 0.2 / 1.8;
      double resistance =
          thickness / total
              + 2
                  * length
                  * (1 - beta * beta)
                  / (total * (e + beta / Math.tanh(thickness / (2 * length * beta))));
      Solution solution =
          CHAIN.solve(
              Problem.plane(
                  Wall.at(300, 0.2),
                  medium(thickness, 0.002, Attenuation.grey(1000, 0, 0)),
                  Wall.at(300 + 1e-6, 0.2)));
      assertClose(thickness / resistance, solution.conductivity(), 1e-5);
      FaceResult face = solution.layer(2).innerFace().orElseThrow();
      assertClose(length * beta, face.relaxationThickness(), 1e-9);
      assertClose(
          black * (beta + e) / Math.pow(1 - beta * beta, 2), face.surfaceConductance(), 1e-9);
      assertClose(solution.heatFlux() / face.surfaceConductance(), face.temperatureJump(), 1e-9);
      assertClose(1e-3, solution.layer(2).penetrationDepth(), 1e-12);
    }
  }

  @Test
  void theJumpsOfAThickScatteringSlabMakeUpItsResistance() {
    Attenuation glass =
        new Attenuation(
            Coefficient.constant(1000), Coefficient.constant(0.8), Coefficient.constant(0.5), 1.4);
    Solution solution =
        CHAIN.solve(
            Problem.plane(Wall.at(300, 0.2), medium(0.05, 0.002, glass), Wall.at(300.001, 0.9)));
    double total = 0.002 + 16 * Planck.SIGMA * 27e6 * 1.96 / (3 * 600);
    LayerResult row = solution.layer(2);
    double jumps =
        row.innerFace().orElseThrow().temperatureJump()
            + row.outerFace().orElseThrow().temperatureJump();
    assertClose(0.001, solution.heatFlux() * 0.05 / total + jumps, 3e-5);
  }

  @Test
  void aRefractingMediumSendsNoMoreThanABlackBodyAcrossAGapOrIntoSpace() {
    Attenuation glass = new Attenuation(Coefficient.ZERO, Coefficient.ZERO, Coefficient.ZERO, 1.5);
    Layer pane = Stacks.medium(0.005, 1, glass);
    Layer gap = new Gap(0.01, Coefficient.ZERO, Optional.empty());
    double black = Planck.emission(600) - Planck.emission(300);
    for (Method method : List.of(Stacks.CHAIN, Stacks.TRANSPORT)) {
      Stacks.assertClose(
          black,
          method.solve(Problem.plane(Wall.at(300, 1), pane, gap, Wall.at(600, 1))).heatFlux(),
          1e-6);
      Stacks.assertClose(
          black,
          method.solve(Problem.plane(Wall.at(300, 1), gap, pane, Wall.at(600, 1))).heatFlux(),
          1e-6);
      Stacks.assertClose(
          -black,
          method.solve(Problem.plane(Wall.at(600, 1), pane, new Ambient(300, 0))).heatFlux(),
          1e-6);
    }
  }
}
