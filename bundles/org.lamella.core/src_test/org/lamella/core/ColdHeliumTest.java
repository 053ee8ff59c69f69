package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.model.Design;

/** Helium's accommodation follows the temperature of each face. */
class ColdHeliumTest {
  private static final String HELIUM = "; gas=helium; pressure=1e-5 Pa";

  /** The conductance of free molecules at that pressure and α = 1, in W/(m² K). */
  private static final double FREE =
      4e-5 * Math.sqrt(8.314462618 / (8 * Math.PI * 0.004002602 * 293.15));

  private final Lamella lamella = Lamella.create();

  @ParameterizedTest
  @CsvSource({
    "chain, 4, 1, 20, 0.7",
    "transport, 4, 1, 20, 0.7",
    "chain, 12, 0.85, 300, 0.45",
    "chain, 48.5, 0.575, 3, 1",
    "chain, 80, 0.45, 300, 0.45"
  })
  void aSphericalGapFollowsTheClosedForm(
      String method, double inner, double innerAlpha, double outer, double outerAlpha) {
    Design design =
        DesignRows.of(
            wall(inner) + "; shape=sphere; diameter=0.1 m",
            "gap; thickness=50 mm" + HELIUM,
            wall(outer));
    design.setMethod(method);
    double flux = FREE * (outer - inner) / (1 / innerAlpha + 0.25 * (1 / outerAlpha - 1));
    assertEquals(flux, lamella.solve(design).heatFlux(), 2e-4 * Math.abs(flux));
  }

  @Test
  void eachReflectorOfABlanketHasItsOwnCoefficient() {
    Result result =
        solve(wall(4), "blanket; count=1; thickness=2 mm; emissivity=1e-9" + HELIUM, wall(20));
    double middle = result.solution().screens().get(0).temperature();
    double alpha = 1 - 0.3 * (middle - 4) / 16;
    assertEquals(FREE * alpha * (middle - 4), result.heatFlux(), 1e-4 * result.heatFlux());
    assertEquals(
        FREE * (20 - middle) / (1 / alpha + 1 / 0.7 - 1),
        result.heatFlux(),
        1e-4 * result.heatFlux());
  }

  @Test
  void aPowderTakesTheCoefficientOfItsLocalTemperature() {
    String powder =
        "medium; thickness=10 mm; conductivity=0 W/mK; extinction=1e6 1/m; pore_size=0.1 mm; gas=helium; pressure=1 Pa";
    double typed = solve(wall(11.9), powder + "; accommodation=0.85", wall(12.1)).heatFlux();
    assertEquals(typed, solve(wall(11.9), powder, wall(12.1)).heatFlux(), 1e-4 * typed);
  }

  @Test
  void theExpectedRangeScalesTheCoefficientOfEachFace() {
    Result result = solve(wall(4), "gap; thickness=1 mm" + HELIUM, wall(20));
    double least = 16 * FREE / (1.5 + 1.5 / 0.7 - 1);
    assertEquals(least, result.expectedRange().heatFlux().low(), 1e-3 * least);
    assertEquals(16 * FREE, result.expectedRange().heatFlux().high(), 1e-3 * 16 * FREE);
  }

  private Result solve(String... rows) {
    return lamella.solve(DesignRows.of(rows));
  }

  private static String wall(double temperature) {
    return "wall; emissivity=1e-12; temperature=" + temperature + " K";
  }
}
