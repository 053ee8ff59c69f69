package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.lamella.solver.Stacks.blanket;
import static org.lamella.solver.Stacks.steps;

import org.junit.jupiter.api.Test;

/** Curves, Planck's law and the checks of the constructors. */
class ValuesTest {
  @Test
  void aCurveIsLinearWithStepsAndConstantBeyondItsEnds() {
    Coefficient curve =
        Coefficient.curve(
                Axis.TEMPERATURE, new double[] {10, 20, 20, 40}, new double[] {1, 3, 5, 9})
            .scaled(2);
    assertEquals(2, curve.at(0));
    assertEquals(4, curve.at(15));
    assertEquals(10, curve.at(20));
    assertEquals(18, curve.at(99));
    assertEquals(0.4, curve.slopeAt(30), 1e-15);
    assertEquals(20 + 40 + 280 + 180, curve.integral(0, 50), 1e-12);
    assertEquals(-(25 + 120), curve.integral(30, 15), 1e-12);
    assertEquals(8, curve.mean(20 - 1e-9, 20 + 1e-9), 1e-5);
  }

  @Test
  void planckFractionsAreTheIntegralOfTheLawAndFiniteAtTheEnds() {
    double sum = 0;
    for (int i = 0; i < 30_000; i++) {
      sum += Planck.spectralEmission((i + 0.5) * 1e-9, 1000) * 1e-9 / Planck.emission(1000);
      if (i % 3000 == 2999) {
        double at = (i + 1) * 1e-9;
        assertEquals(sum, Planck.fractionBelow(at, 1000), 1e-8);
        double rise =
            Planck.emission(1000.01) * Planck.fractionBelow(at, 1000.01)
                - Planck.emission(999.99) * Planck.fractionBelow(at, 999.99);
        assertEquals(rise / (0.02 * 4e9 * Planck.SIGMA), Planck.slopeFractionBelow(at, 1000), 1e-8);
      }
    }
    assertEquals(1, Planck.fraction(0, Double.POSITIVE_INFINITY, 0));
    assertEquals(0, Planck.slopeFraction(1e-6, 1, 0));
  }

  @Test
  void badValuesAreRejectedWithTheirField() {
    assertEquals("transmittance", field(() -> Optics.grey(0.6, 0.5)));
    assertEquals("emissivity", field(() -> Wall.at(300, 3.5)));
    assertEquals("temperature", field(() -> Wall.at(Double.NaN, 1)));
    assertEquals("thickness", field(() -> Gap.vacuum(-1)));
    assertEquals("radius", field(() -> new Geometry(Shape.SPHERE, 0)));
    assertEquals("count", field(() -> blanket(Problem.MAX_SCREENS + 1, Optics.grey(0.1, 0))));
    assertEquals("tolerance", field(() -> Settings.DEFAULT.withTolerance(0)));
    assertThrows(InputException.class, () -> Problem.plane(Wall.at(4, 1), Gap.vacuum(1)));
  }

  @Test
  void emissivityAndTransmittanceAreAddedAtEachWavelength() {
    Coefficient emissivity = steps(Axis.WAVELENGTH, 1e-5, 0.9, 0.1);
    assertEquals(
        0.9,
        new Optics(emissivity, emissivity, steps(Axis.WAVENUMBER, 1e5, 0.9, 0.1))
            .transmittance()
            .max());
    assertEquals(
        "transmittance",
        field(() -> new Optics(emissivity, emissivity, steps(Axis.WAVELENGTH, 0.9e-5, 0.1, 0.9))));
  }

  private static String field(Runnable construction) {
    return assertThrows(InputException.class, construction::run).findings().get(0).place().field();
  }
}
