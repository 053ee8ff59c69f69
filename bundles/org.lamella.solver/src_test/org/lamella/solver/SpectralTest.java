package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.solver.Stacks.CHAIN;
import static org.lamella.solver.Stacks.TRANSPORT;
import static org.lamella.solver.Stacks.assertClose;
import static org.lamella.solver.Stacks.medium;
import static org.lamella.solver.Stacks.steps;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Properties against wavelength. */
class SpectralTest {
  private static Problem slab(Coefficient extinction, double albedo, double conductivity) {
    Attenuation attenuation =
        new Attenuation(extinction, Coefficient.constant(albedo), Coefficient.constant(0.3), 1);
    return Problem.plane(Wall.at(300, 1), medium(0.02, conductivity, attenuation), Wall.at(600, 1));
  }

  @Test
  void aFlatOrNearlyFlatCurveGivesTheGreyAnswer() {
    for (Method method : List.of(CHAIN, TRANSPORT)) {
      double grey = method.solve(slab(Coefficient.constant(300), 0.5, 0.002)).heatFlux();
      assertClose(
          grey,
          method.solve(slab(steps(Axis.WAVELENGTH, 8e-6, 300, 300), 0.5, 0.002)).heatFlux(),
          1e-9);
      assertClose(
          grey,
          method.solve(slab(steps(Axis.WAVENUMBER, 1e5, 300, 300.00001), 0.5, 0.002)).heatFlux(),
          1e-5);
    }
  }

  @Test
  void eachBandOfAGapCarriesItsOwnPlanckShare() {
    Wall inner = new Wall(Condition.fixed(0), steps(Axis.WAVELENGTH, 1e-6, 0.9, 0.1));
    Solution solution = CHAIN.solve(Problem.plane(inner, Gap.vacuum(0.01), Wall.at(3000, 1)));
    double fraction = Planck.fractionBelow(1e-6, 3000);
    assertEquals(2, solution.bands().size());
    assertEquals(1e-6, solution.bands().get(0).longestWavelength());
    assertClose(0.9 * fraction * Planck.emission(3000), solution.bands().get(0).innerFlux(), 1e-5);
    assertClose(
        0.1 * (1 - fraction) * Planck.emission(3000), solution.bands().get(1).outerFlux(), 1e-5);
  }

  @Test
  void aNoisyCurveOfManyPointsMeetsTheTolerance() {
    SplittableRandom random = new SplittableRandom(1);
    double[] x = new double[5000];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = 1e3 + 150 * i;
      y[i] = 500 * Math.exp(2 * Math.sin(x[i] / 2e4) + random.nextDouble());
    }
    Coefficient extinction = Coefficient.curve(Axis.WAVENUMBER, x, y);
    // A medium that only scatters passes 1 / (1 + 3τ/4) of each wavelength by itself.
    double exact =
        integral(
            at ->
                (Planck.spectralEmission(at, 600) - Planck.spectralEmission(at, 300))
                    / (1 + 0.75 * 0.7 * 0.02 * extinction.at(1 / at)));
    Solution solution = CHAIN.solve(slab(extinction, 1, 0));
    assertClose(exact, solution.heatFlux(), solution.errorEstimate());
    assertTrue(solution.errorEstimate() < 4e-4);
    assertClose(exact, solution.bands().stream().mapToDouble(BandFlux::innerFlux).sum(), 1e-3);
    Problem absorbing = slab(extinction, 0.3, 0.002);
    assertClose(
        CHAIN.solve(absorbing, Settings.DEFAULT.withTolerance(2e-5)).heatFlux(),
        CHAIN.solve(absorbing).heatFlux(),
        3e-4);
  }

  @Test
  void thePenetrationDepthIsRosselandsMean() {
    LayerResult row = CHAIN.solve(slab(steps(Axis.WAVELENGTH, 8e-6, 2000, 100), 0, 0.002)).layer(2);
    double share = Planck.slopeFractionBelow(8e-6, row.temperature());
    assertClose(share / 2000 + (1 - share) / 100, row.penetrationDepth(), 1e-5);
  }

  private static double integral(DoubleUnaryOperator overWavelength) {
    double sum = 0;
    double step = 4e-5;
    for (double at = 3e-7; at < 1e-2; at *= Math.exp(step)) {
      sum += overWavelength.applyAsDouble(at) * at * step;
    }
    return sum;
  }
}
