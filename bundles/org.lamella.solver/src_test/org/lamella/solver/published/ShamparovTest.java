package org.lamella.solver.published;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lamella.solver.published.Cases.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lamella.solver.Ambient;
import org.lamella.solver.Axis;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Medium;
import org.lamella.solver.Method;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;
import org.lamella.solver.Solution;
import org.lamella.solver.Wall;

class ShamparovTest {
  private static final Method METHOD = Cases.method("shamparov");
  private static final double BLACK = 16 * Planck.SIGMA * 300 * 300 * 300 / 3;
  private static final Coefficient HALF = Coefficient.constant(0.5);
  private static final ShamparovMedium GREY =
      new ShamparovMedium(300, 0.004, Coefficient.constant(500));

  @Test
  void slabsMatchTheReferenceValues() {
    double[][] cases = {
      {1e-4, 1, 0.1, 105298.79},
      {0.002, 1, 0.1, 5333.4544},
      {0.02, 1, 0.1, 551.56719},
      {0.002, 0.04, 0.1, 5137.0001},
      {0.02, 0.04, 0.1, 548.79502},
      {0.002, 0.5, 0.002, 299.76401},
      {0.02, 0.5, 0.002, 57.648411}
    };
    for (double[] c : cases) {
      assertClose(c[3], METHOD.solve(Cases.slab(c[0], c[1], c[2])).heatFlux(), 1e-7);
    }
  }

  @Test
  void halfSpaceFollowsEquations78To80() {
    double radiative = BLACK * 0.002;
    double beta = Math.sqrt(0.004 / (0.004 + radiative));
    double conductance = BLACK * (beta + 1.0 / 3) / Math.pow(1 - beta * beta, 2);
    assertClose(radiative, GREY.radiativeConductivity(), 1e-12);
    assertClose(0.002 * beta, GREY.relaxationThickness(), 1e-12);
    assertClose(conductance, GREY.surfaceConductance(HALF), 1e-12);
    assertClose(10 / conductance, GREY.temperatureJump(HALF, 10), 1e-12);
    assertClose(300 + 10 / conductance, GREY.temperatureNearWall(HALF, 10, 0), 1e-12);
    assertClose(300 - 0.5 / (0.004 + radiative), GREY.temperatureNearWall(HALF, 10, 0.05), 1e-12);
    assertClose(BLACK / 3, Shamparov.surfaceConductance(300, HALF), 1e-12);
    assertClose(
        BLACK / 3, new ShamparovMedium(300, 0, Coefficient.ONE).surfaceConductance(HALF), 1e-12);
    assertClose(2 * Planck.emission(300) / 3, Shamparov.blackPlateFlux(300, 0), 1e-12);
  }

  @Test
  void aThickSlabHasTheProfileOfTwoHalfSpaces() {
    double flux = GREY.slabConductance(HALF, 0.1);
    double[] shares = GREY.slabProfile(HALF, 0.1, 0, 0.001, 0.05, 0.1);
    double fall =
        GREY.temperatureNearWall(HALF, flux, 0) - GREY.temperatureNearWall(HALF, flux, 0.001);
    assertArrayEquals(new double[] {0, fall, 0.5, 1}, shares, 1e-10);
  }

  @Test
  void aStepAveragesItsTwoGreyValuesByTheSlopeOfPlancksFunction() {
    double share = Planck.slopeFractionBelow(9e-6, 300);
    Coefficient extinction = Cases.step(9e-6, 500, 20);
    Coefficient emissivity = Cases.step(9e-6, 0.5, 1);
    ShamparovMedium mixed = new ShamparovMedium(300, 0.004, extinction);
    ShamparovMedium clear = new ShamparovMedium(300, 0.004, Coefficient.constant(20));
    assertClose(share * 500 + (1 - share) * 20, Shamparov.average(extinction, 300), 1e-7);
    assertClose(share / 500 + (1 - share) / 20, mixed.penetrationDepth(), 1e-7);
    assertClose(
        BLACK * (share / 3 + 1 - share), Shamparov.surfaceConductance(300, emissivity), 1e-7);
    assertClose(
        share * GREY.surfaceConductance(HALF)
            + (1 - share) * clear.surfaceConductance(Coefficient.ONE),
        mixed.surfaceConductance(emissivity),
        1e-7);
    assertClose(
        share * GREY.slabConductance(HALF, 0.01)
            + (1 - share) * clear.slabConductance(Coefficient.ONE, 0.01),
        mixed.slabConductance(emissivity, 0.01),
        1e-7);
    assertEquals(clear.relaxationThickness(), mixed.relaxationThickness(20e-6));
  }

  @Test
  void aSteepCurveIsAveragedAsByFineSums() {
    Coefficient extinction =
        Coefficient.curve(
            Axis.WAVENUMBER, new double[] {5e4, 1e5, 3e5}, new double[] {1e4, 10, 1e4});
    double sum = 0;
    for (double from = 1e-6; from < 1e-2; from *= 1.00005) {
      sum += Planck.slopeFraction(from, from * 1.00005, 300) / extinction.at(from * 1.000025, 300);
    }
    assertClose(sum, new ShamparovMedium(300, 0, extinction).penetrationDepth(), 1e-4);
  }

  @Test
  void aFlatCurveGivesTheGreyAnswer() {
    Problem grey = Cases.slab(0.002, 0.5, 0.002);
    Problem flat = grey.withRow(2, Cases.medium(0.002, 0.002, Cases.step(5e-6, 1000, 1000)));
    assertClose(METHOD.solve(grey).heatFlux(), METHOD.solve(flat).heatFlux(), 1e-12);
  }

  @Test
  void theEarthExampleHoldsBothWays() {
    assertEquals(206, Shamparov.boundaryTemperature(137), 0.5);
    assertEquals(245, Shamparov.radiationTemperature(137), 0.5);
    double depth = Shamparov.penetrationDepth(137, 8434, 288);
    assertEquals(3100, depth, 50);
    Medium air = Cases.medium(8434, 0.025, Coefficient.constant(1 / depth));
    Solution held = METHOD.solve(Problem.plane(Wall.at(288, 1), air, new Ambient(0, 0)));
    assertClose(-137, held.heatFlux(), 1e-9);
    assertEquals(206, Cases.figure(held, "boundaryTemperature"), 0.5);
    assertEquals(245, Cases.figure(held, "radiationTemperature"), 0.5);
    assertEquals(List.of(), held.warnings());
    Solution heated = METHOD.solve(held.problem().withRow(1, Cases.heated(137, 1)));
    assertClose(288, heated.layer(1).temperature(), 1e-9);
  }

  @Test
  void theOutgoingSpectrumAddsUpToTheFluxAndShowsAWindow() {
    Problem problem =
        Problem.plane(
            Cases.heated(137, 1), Cases.medium(1, 0, Cases.step(12e-6, 5, 50)), new Ambient(0, 0));
    Coefficient spectrum = METHOD.solve(problem).outgoingSpectrum().orElseThrow();
    assertClose(137, spectrum.integral(0, 0.1), 1e-3);
    assertClose(10, spectrum.at(11.999e-6) / spectrum.at(12.001e-6), 1e-3);
  }

  @Test
  void warnsOfThinLayersShinyWallsAndLargeDifferences() {
    assertEquals(
        List.of("emissivity"), Cases.warnedFields(METHOD.solve(Cases.slab(0.02, 0.04, 1e-4))));
    assertEquals(List.of(), METHOD.solve(Cases.slab(0.02, 1, 0.1)).warnings());
    assertEquals(
        List.of("thickness", ""),
        Cases.warnedFields(METHOD.solve(Cases.slab(1e-4, 1, 0.1).withTemperatures(77, 300))));
  }
}
