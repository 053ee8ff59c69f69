package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.model.Design;

/** What a vessel holds, and the vacuum around it. */
class TankTest {
  private static final String SPHERE = "wall; emissivity=0.1; shape=sphere; diameter=1 m; ";
  private static final String NITROGEN = SPHERE + "cryogen=nitrogen; ";
  private static final String GAP = "gap; thickness=10 mm";
  private static final String WRAP =
      "blanket; count=20; thickness=10 mm; emissivity=0.03; spacer=silk-net";
  private static final String JACKET = "wall; temperature=300 K; emissivity=0.1";

  private final Lamella lamella = Lamella.create();

  @Test
  void lngIsMethaneWithANote() {
    Result lng = solve(SPHERE + "cryogen=LNG");
    assertEquals(solve(SPHERE + "cryogen=methane").budget().boilOff(), lng.budget().boilOff());
    assertTrue(lng.notes().get(0).contains("methane"));
  }

  @Test
  void aTankWithNoFillIsFullWithANote() {
    Result full = solve(SPHERE + "cryogen=nitrogen");
    Result half = solve(NITROGEN + "fill=0.5");
    assertEquals(
        2,
        full.budget().boilOff().orElseThrow().holdTime()
            / half.budget().boilOff().orElseThrow().holdTime(),
        1e-12);
    assertTrue(full.notes().get(0).contains("from a full vessel"));
    assertEquals(List.of(), half.notes());
  }

  @ParameterizedTest
  @CsvSource({"0.4, 0.5", "0.7, 0.3", "0.9, 0.1"})
  void theEstimatedTimeToReliefIsAShareOfTheMixedTime(double fill, double share) {
    Result result = solve(NITROGEN + "relief_pressure=2 bar; fill=" + fill);
    double time = result.budget().estimatedTimeToRelief();
    assertEquals(share * result.budget().mixedTimeToRelief(), time, 1e-12 * time);
    assertTrue(result.notes().toString().contains("hydrogen tanks only"));
  }

  @Test
  void theEstimatedTimeToReliefIsNeverBelowTheStratifiedTime() {
    Budget budget = solve(NITROGEN + "relief_pressure=2 bar; fill=0.02").budget();
    assertTrue(budget.stratifiedTimeToRelief() > budget.mixedTimeToRelief() / 2);
    assertEquals(budget.stratifiedTimeToRelief(), budget.estimatedTimeToRelief());
  }

  @Test
  void theMixedTimeEndsWhereTheLiquidFillsTheTank() {
    Result result = solve(NITROGEN + "fill=0.95; relief_pressure=10 bar");
    assertTrue(result.warnings().toString().contains("fill with liquid first"));
    double time = result.budget().mixedTimeToRelief();
    assertEquals(
        time,
        solve(NITROGEN + "fill=0.95; relief_pressure=20 bar").budget().mixedTimeToRelief(),
        1e-6 * time);
    assertTrue(
        time > solve(NITROGEN + "fill=0.95; relief_pressure=2 bar").budget().mixedTimeToRelief());
    String advice =
        result.warnings().get(0).remedy().replaceAll("Keep the fill below (.*)\\.", "$1");
    assertEquals(List.of(), solve(NITROGEN + "relief_pressure=10 bar; fill=" + advice).warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fill=0.5; relief_pressure=40 bar | beyond the saturation table",
        "fill=0.01; relief_pressure=20 bar | last liquid evaporates",
        "relief_pressure=3 bar | without the fill"
      })
  void saysWhyThereIsNoTimeToRelief(String contents, String cause) {
    Result result = solve(NITROGEN + contents);
    assertTrue(result.warnings().toString().contains(cause), result.warnings().toString());
    assertEquals(Double.NaN, result.budget().mixedTimeToRelief());
    assertEquals(Double.NaN, result.budget().stratifiedTimeToRelief());
  }

  @Test
  void pressuresThatCannotBeAreRefused() {
    DesignRows.assertRefused(
        "row 1, tank_pressure: Liquid nitrogen is known to boil",
        NITROGEN + "tank_pressure=50 bar",
        GAP,
        JACKET);
    DesignRows.assertRefused(
        "row 1, relief_pressure: The relief pressure of 1 bar is not above",
        NITROGEN + "relief_pressure=1 bar",
        GAP,
        JACKET);
  }

  @Test
  void theVacuumFillsEveryRowThatNamesNoGas() {
    String own = "; gas=CO2; pressure=1 Pa";
    Result shared =
        lamella.solve(
            DesignRows.of(NITROGEN + "vacuum_gas=CO2; vacuum_pressure=1 Pa", WRAP, GAP, JACKET));
    assertEquals(
        lamella.solve(DesignRows.of(NITROGEN + "fill=1", WRAP + own, GAP + own, JACKET)).heatFlux(),
        shared.heatFlux());
    assertEquals(List.of(), shared.stack().warnings());
  }

  @Test
  void onlyASolidPartsTwoPressures() {
    String soft = WRAP + "; gas=helium; pressure=1 Pa";
    String tank = NITROGEN + "fill=1";
    assertEquals(1, Stack.of(DesignRows.of(tank, soft, GAP, JACKET)).warnings().size());
    assertEquals(
        1,
        Stack.of(DesignRows.of(tank, soft, "screen; emissivity=0.1", GAP, JACKET))
            .warnings()
            .size());
    assertEquals(
        List.of(),
        Stack.of(
                DesignRows.of(
                    tank,
                    soft,
                    "solid; thickness=1 mm; conductivity=15 W/mK; emissivity=0.1",
                    GAP,
                    JACKET))
            .warnings());
  }

  @Test
  void aVacuumNeedsItsGasItsPressureAndARow() {
    DesignRows.assertRefused(
        "vacuum_gas: A vacuum pressure is given, but no gas",
        NITROGEN + "vacuum_pressure=1 Pa",
        GAP,
        JACKET);
    DesignRows.assertRefused(
        "The vacuum_pressure is missing", NITROGEN + "vacuum_gas=air", GAP, JACKET);
    Design idle =
        DesignRows.of(
            NITROGEN + "vacuum_gas=air; vacuum_pressure=1 Pa",
            GAP + "; gas=helium; pressure=1 Pa",
            JACKET);
    assertTrue(Stack.of(idle).warnings().toString().contains("has no effect"));
  }

  private Result solve(String tank) {
    return lamella.solve(DesignRows.of(tank, WRAP, JACKET));
  }
}
