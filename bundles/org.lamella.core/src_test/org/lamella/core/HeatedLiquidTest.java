package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A heat input on a wall that holds a cryogen does what a load of the same power does. */
class HeatedLiquidTest {
  private static final String TANK =
      "wall; emissivity=0.05; area=2 m2; cryogen=helium; margin=10 %; volume=50 L; fill=0.7; relief_pressure=1.5 bar";
  private static final String GAP = "gap; thickness=10 mm";
  private static final String SHIELD = "screen; emissivity=0.05; cooling=vapour";
  private static final String JACKET = "wall; temperature=300 K; emissivity=0.05";

  private final Lamella lamella = Lamella.create();

  @ParameterizedTest
  @ValueSource(strings = {"heat_power=0.5 W", "heat_input=0.25 W/m2"})
  void itBoilsLiquidAndTheVapourCoolsTheShield(String input) {
    Budget heated = solve(TANK + "; " + input, GAP, SHIELD, GAP, JACKET);
    Budget loaded = solve(TANK, GAP, SHIELD, GAP, JACKET, "fixed_load; power=0.5 W");
    assertEquals(4.22, heated.stages().get(0).temperature(), 0.01);
    assertEquals(loaded.total(), heated.total(), 1e-9);
    assertEquals(loaded.stages().get(1).temperature(), heated.stages().get(1).temperature(), 1e-6);
    assertEquals(loaded.estimatedTimeToRelief(), heated.estimatedTimeToRelief(), 1e-3);
    assertEquals(
        heated.total(), heated.lines().stream().mapToDouble(Budget.Line::heatFlow).sum(), 1e-12);
    assertEquals(List.of(), heated.loads());
  }

  @Test
  void aTypedTemperatureStaysAndALeakStillEnters() {
    String wall = TANK + "; temperature=4.3 K";
    Budget heated = solve(wall + "; heat_power=1 W", GAP, JACKET, "fixed_load; power=2 W");
    assertEquals(4.3, heated.stages().get(0).temperature());
    assertEquals(solve(wall, GAP, JACKET).total() + 1.1 * 3, heated.total(), 1e-9);
  }

  private Budget solve(String... rows) {
    return lamella.solve(DesignRows.of(rows)).budget();
  }
}
