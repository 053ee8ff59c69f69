package org.lamella.solver.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lamella.solver.published.Cases.assertClose;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lamella.solver.Method;
import org.lamella.solver.Planck;
import org.lamella.solver.Solution;

class KoniorczykTest {
  private static final Method METHOD = Cases.method("koniorczyk");

  @Test
  void slabsMatchTheReferenceValues() {
    double[][] cases = {
      {1e-4, 1, 0.1, 100795.64},
      {0.002, 1, 0.1, 5382.7619},
      {0.02, 1, 0.1, 553.74105},
      {0.002, 0.04, 0.1, 5190.1885},
      {0.02, 0.04, 0.1, 551.12385},
      {0.002, 0.5, 0.002, 285.38278},
      {0.02, 0.5, 0.002, 57.245839}
    };
    for (double[] c : cases) {
      assertClose(c[3], METHOD.solve(Cases.slab(c[0], c[1], c[2])).heatFlux(), 1e-7);
    }
  }

  @Test
  void agreesWithTheEquationsInTheirPrintedForm() {
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 200; i++) {
      double k1 = Math.pow(10, random.nextDouble(-3, 0));
      double a = Math.pow(10, random.nextDouble(1, 4));
      double l = Math.pow(10, random.nextDouble(-4, -1));
      double n = random.nextDouble(1, 2);
      double e = random.nextDouble(0.02, 1);
      Koniorczyk slab = new Koniorczyk(k1, a, n, 280, 380);
      double sum = Planck.SIGMA * n * n * 660 * (280 * 280 + 380 * 380);
      double kr = 16 / (3 * a) * sum / 4;
      double k2 = k1 + kr;
      double black = k1 / (3 * a * k1 + 4 * sum);
      double grey = (1 - Math.sqrt(e / (2 - e))) / (2 * a);
      double eq4 = k1 * k2 / (2 * black / l * (1 - Math.exp(-l / (2 * black))) * kr + k1);
      double eq5 = 100 * eq4 * (kr - k1 * (k2 / eq4 - 1)) / (l * k2);
      double g = l - 2 * grey * (1 - Math.exp(-a * l));
      double h = 2 * black * (1 - Math.exp(-g / (2 * black))) * kr + k1 * g;
      double eq9 = k1 * k2 * l * g / (2 * grey * (1 - Math.exp(-a * l)) * (k2 * g - h) + l * h);
      assertClose(black, slab.limitingThickness(), 1e-12);
      assertClose(grey, slab.greyLimitingThickness(e), 1e-12);
      assertClose(eq4, slab.apparentConductivity(l, 1), 1e-9);
      assertClose(eq5, slab.radiativeFlux(l, 1), 1e-7);
      assertClose(eq9, slab.apparentConductivity(l, e), 1e-9);
      if (l > 2 * black) {
        double core = l - 2 * black;
        assertClose(
            k1 * k2 * l / (2 * black * k2 + core * k1), slab.threeZoneConductivity(l), 1e-9);
        assertClose(
            kr * 100 / (core * (1 - k2 / k1) + k2 / k1 * l) * core / l,
            slab.threeZoneRadiativeFlux(l),
            1e-7);
      }
    }
  }

  @Test
  void tableOneRunsFromConductionToTheThickLimit() {
    Koniorczyk slab = new Koniorczyk(0.1, 1000, 1, 280, 380);
    assertEquals(8, slab.conductionParameter(), 0.05);
    assertClose(0.1, slab.apparentConductivity(1e-9, 0.04), 1e-6);
    assertClose(slab.thickConductivity(), slab.apparentConductivity(1e3, 0.04), 1e-6);
    Solution solution = METHOD.solve(Cases.slab(0.01, 0.04, 0.1));
    assertEquals(slab.limitingThickness(), Cases.figure(solution, "limitingThickness"));
    assertClose(slab.radiativeFlux(0.01, 0.04), solution.layer(2).heat().radiation(), 1e-9);
    assertEquals(List.of(), solution.warnings());
    assertEquals(List.of(), solution.profile());
  }

  @Test
  void warnsOfWeakConduction() {
    assertEquals(
        List.of("conductivity"), Cases.warnedFields(METHOD.solve(Cases.slab(0.002, 0.5, 0.002))));
  }
}
