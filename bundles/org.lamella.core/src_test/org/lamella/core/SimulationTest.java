package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.lamella.core.study.Control;
import org.lamella.core.study.History;
import org.lamella.core.study.Preset;
import org.lamella.core.study.SimulationPlan;
import org.lamella.core.study.Studies;
import org.lamella.model.Blanket;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Material;
import org.lamella.model.Simulation;
import org.lamella.solver.InputException;

class SimulationTest {
  private static final Studies STUDIES = Studies.of(Lamella.create());
  private static final String MIRROR = "emissivity=0";
  private static final String BLANKET =
      "blanket; material=aluminized-mylar; count=10; thickness=10 mm; spacer=dacron-net";

  /** 1,000 J/K behind 10 W/K, so with a time constant of 100 s. */
  private static Design plate(String... loads) {
    List<String> rows = new ArrayList<>();
    rows.add("wall; heat_input=0 W/m2; mass=2 kg; specific_heat=500 J/(kg K); " + MIRROR);
    rows.add("ambient; temperature=100 K; convection=10 W/(m2 K)");
    rows.addAll(List.of(loads));
    return DesignRows.of(rows.toArray(String[]::new));
  }

  private static Design tank(String cryogen) {
    return DesignRows.of(
        "wall; shape=sphere; volume=50 L; margin=20 %; material=stainless-304; mass=5 kg; cryogen="
            + cryogen,
        BLANKET,
        "gap; thickness=30 mm",
        "wall; temperature=293 K; emissivity=0.1");
  }

  private static Simulation from(String temperature, String until) {
    Simulation study = LamellaFactory.eINSTANCE.createSimulation();
    study.setFrom(temperature);
    study.setUntil(until);
    return study;
  }

  private static History run(Design design, Preset preset) {
    return STUDIES.plan(design, (Simulation) preset.create(design)).run();
  }

  private static boolean warns(History history, String words) {
    return history.warnings().stream().anyMatch(warning -> warning.cause().contains(words));
  }

  @Test
  void whatStaysOnOrIsColdAtOnceIsNamed() {
    Design design =
        DesignRows.of(
            "wall; cryogen=nitrogen; mass=2 kg; specific_heat=500 J/(kg K); " + MIRROR,
            "solid; thickness=1 m; conductivity=1 W/(m K); specific_heat=0 J/(kg K)",
            "screen; temperature=150 K; specific_heat=0 J/(kg K); " + MIRROR,
            "solid; thickness=1 m; conductivity=1 W/(m K); specific_heat=0 J/(kg K)",
            "wall; temperature=300 K",
            "load; power=3 W");
    History cooling = run(design, Preset.COOL_DOWN);
    assertTrue(warns(cooling, "chill the wall") && warns(cooling, "time to cool row 3"));
    // 1000 J/K from 300 K to 77.35 K, over a latent heat of 199 kJ/kg.
    assertTrue(cooling.warnings().get(0).remedy().contains("1.12 kg"));
    History warming = run(design, Preset.WARM_UP);
    assertTrue(warns(warming, "stay on at full power") && !warns(warming, "from the start"));
  }

  @Test
  void aWarmUpNamesTheLeadsThatStayOn() {
    Design design =
        DesignRows.of(
            "wall; temperature=100 K; mass=2 kg; specific_heat=500 J/(kg K); " + MIRROR,
            "solid; thickness=1 m; conductivity=1 W/(m K); specific_heat=0 J/(kg K)",
            "wall; temperature=300 K",
            "lead; name=Magnet; current=50 A; count=2");
    assertTrue(warns(run(design, Preset.WARM_UP), "Magnet (100 A in all)"));
  }

  @Test
  void anEffectiveEmittanceCannotLoseItsVacuum() {
    Design design =
        DesignRows.of(
            "wall; temperature=77 K",
            "blanket; effective_emittance=0.01; thickness=1 cm",
            "wall; temperature=300 K");
    InputException refusal =
        assertThrows(InputException.class, () -> run(design, Preset.LOSS_OF_VACUUM));
    assertTrue(refusal.getMessage().contains("row 2 holds only in a vacuum"));
  }

  @Test
  void aWarmUpSettlesAlthoughASeamLeaksUntilItsEndsAreEquallyWarm() {
    Design design =
        DesignRows.of(
            "wall; temperature=100 K; mass=2 kg; specific_heat=500 J/(kg K); " + MIRROR,
            "solid; thickness=1 m; conductivity=1 W/(m K); specific_heat=0 J/(kg K)",
            "wall; temperature=300 K",
            "seam; length=1 m; leak_per_length=10 W/m");
    History history = run(design, Preset.WARM_UP);
    // 1000 J/K dT/dt = 1 W/K (300 K - T) + 10 W, until the flow is 5 % of its first 210 W.
    assertEquals(1000 * Math.log(20), history.settlingTime(), 10);
    assertEquals(300, history.last().result().solution().layer(1).temperature(), 0.1);
  }

  @Test
  void theAnswersOfAnExponentialDecayDoNotDependOnTheReportedTimes() {
    for (int steps : new int[] {1, 300}) {
      Simulation study = from("300 K", "1000 s");
      study.setSteps(steps);
      History history = STUDIES.plan(plate(), study).run();
      assertEquals(steps + 1, history.moments().size());
      assertEquals(-2000, history.peakHeatFlow(), 1e-3);
      assertEquals(100 * Math.log(200 / 5.0), history.settlingTime(), 0.4);
      assertEquals(-2e5 * (1 - Math.exp(-10)), history.last().heat(), 20);
      study.setStop("1.temperature <= 120 K");
      history = STUDIES.plan(plate(), study).run();
      assertEquals(100 * Math.log(10), history.stopTime(), 0.2);
      assertEquals(history.stopTime(), history.last().time());
    }
  }

  @Test
  void aSeamLeaksOnlyUntilItsEndsAreEquallyWarm() {
    Design design = plate("seam; length=1 m; leak_per_length=500 W/m");
    Simulation study = from("300 K", "1000 s");
    assertEquals(
        100,
        STUDIES.plan(design, study).run().last().result().solution().layer(1).temperature(),
        0.01);
    // T − 100 K + 50 K falls from 250 K.
    study.setStop("1.temperature<=110 K");
    assertEquals(100 * Math.log(250 / 60.0), STUDIES.plan(design, study).run().stopTime(), 0.15);
  }

  @Test
  void aCoolerKeepsItsLastLiftAboveItsCurveAndSaysSo() {
    Design design =
        DesignRows.of(
            "wall; heat_input=0 W/m2; mass=2 kg; specific_heat=500 J/(kg K); " + MIRROR,
            "ambient; temperature=300 K");
    DesignRows.cool(design.getLayers().get(0), 20, 80, 50);
    History history = STUDIES.plan(design, from("300 K", "2000 s")).run();
    assertEquals(200, history.last().result().solution().layer(1).temperature(), 1e-3);
    assertTrue(warns(history, "curve ends at 80 K"));
  }

  @Test
  void aCoolerRemovesWhatTheMassReleasesAndWhatTheHeaterGives() {
    Design design =
        DesignRows.of(
            "wall; heat_input=5 W/m2; mass=2 kg; specific_heat=500 J/(kg K); " + MIRROR,
            "ambient; temperature=300 K",
            "load; power=5 W");
    // 1 W/K above 20 K, so T = 30 K + 270 K exp(−t / 1000 s).
    DesignRows.cool(design.getLayers().get(0), 20, 320, 300);
    History history = STUDIES.plan(design, from("300 K", "8000 s")).run();
    History.StageChange stage = history.stageChanges().get(0);
    double released = 270e3 * (1 - Math.exp(-8));
    assertEquals(released, stage.releasedHeat(), 30);
    assertEquals(released, history.releasedHeat(), 30);
    assertEquals(released + 10 * 8000, stage.removedHeat(), 30);
    assertEquals(31.5, stage.targetTemperature(), 1e-3);
    assertEquals(1000 * Math.log(270 / 1.5), stage.targetTime(), 10);
  }

  private static Design heated(String wall, String... loads) {
    List<String> rows = new ArrayList<>();
    rows.add("wall; mass=2 kg; specific_heat=500 J/(kg K); " + wall);
    rows.add("solid; thickness=1 m; conductivity=1 W/(m K); specific_heat=0 J/(kg K)");
    rows.add("wall; temperature=300 K");
    rows.addAll(List.of(loads));
    return DesignRows.of(rows.toArray(String[]::new));
  }

  @Test
  void aWarmUpEndsAtTheOuterTemperatureUnlessItHasADuration() {
    Design design =
        heated("temperature=100 K", "load; name=Leads; power=60 W", "load; name=Lamp; power=40 W");
    History history = run(design, Preset.WARM_UP);
    // T = 400 K − 300 K exp(−t / 1000 s).
    assertEquals(1000 * Math.log(3), history.stopTime(), 2);
    assertEquals(1, history.warnings().size());
    assertTrue(warns(history, "Leads (60 W), Lamp (40 W)"));
    Simulation longer = (Simulation) Preset.WARM_UP.create(design);
    longer.setUntil("3 h");
    assertEquals(
        400,
        STUDIES.plan(design, longer).run().last().result().solution().layer(1).temperature(),
        0.1);
  }

  @Test
  void aHotDesignCoolsDownWithItsHeatingOff() {
    for (Design design :
        List.of(
            heated("temperature=400 K"),
            heated("temperature=400 K", "load; power=30 W"),
            heated("heat_input=100 W/m2"),
            heated("heat_power=130 W", "fixed_load; power=30 W"))) {
      History history = run(design, Preset.COOL_DOWN);
      // T = 300 K + 100 K exp(−t / 1000 s).
      assertEquals(305, history.stageChanges().get(0).targetTemperature(), 1e-3);
      assertEquals(1000 * Math.log(20), history.stageChanges().get(0).targetTime(), 5);
      assertEquals(List.of(), history.warnings());
    }
    assertThrows(InputException.class, () -> Preset.COOL_DOWN.create(heated("temperature=300 K")));
  }

  @Test
  void aDesignThatCannotSettleRunsUntilItsTemperatureHasChangedALot() {
    for (int watts : new int[] {100, -100}) {
      Design design =
          DesignRows.of(
              "wall; mass=2 kg; specific_heat=500 J/(kg K); "
                  + MIRROR
                  + "; heat_power="
                  + watts
                  + " W",
              "ambient; temperature=300 K");
      History history = STUDIES.plan(design, from("300 K", null)).run();
      double change = Math.abs(history.last().result().solution().layer(1).temperature() - 300);
      assertTrue(history.failure().isEmpty() && change > 100 && change < 400, "" + change);
      assertTrue(history.notes().get(0).contains("no steady state"));
    }
  }

  @Test
  void aLostVacuumBoilsTheTankDry() {
    History history = run(tank("helium"), Preset.LOSS_OF_VACUUM);
    Budget budget = history.last().result().budget();
    double holdTime = budget.boilOff().orElseThrow().holdTime();
    assertEquals(holdTime, history.emptyTime(), 0.15 * holdTime);
    assertEquals(history.emptyTime(), history.last().time(), 1e-4 * holdTime);
    assertEquals(
        holdTime * budget.boilOff().orElseThrow().massRate(),
        history.last().evaporatedMass(),
        1e-3);
    assertTrue(budget.total() > 50 * history.moments().get(0).result().budget().total());
    assertTrue(warns(history, "16 to 38 kW/m²"));
    assertTrue(history.freezesGas());
    assertFalse(run(tank("nitrogen"), Preset.LOSS_OF_VACUUM).freezesGas());
  }

  @Test
  void coolDownEndsWhereWarmUpStarts() {
    Design design = tank("nitrogen");
    double steady = Lamella.create().solve(design).budget().total();
    History down = run(design, Preset.COOL_DOWN);
    assertEquals(steady, down.last().result().budget().total(), 0.05 * steady);
    History up = run(design, Preset.WARM_UP);
    assertEquals(steady, up.moments().get(0).result().budget().total(), 1e-6 * steady);
    assertEquals(293, up.last().result().solution().layer(1).temperature(), 0.05 * 293);
    assertTrue(Double.isNaN(up.last().evaporatedMass()));
  }

  @Test
  void anOrbitRepeatsItsShadow() {
    Design design =
        DesignRows.of(
            "wall; temperature=293 K; emissivity=0.05",
            BLANKET,
            "screen; emissivity=0.7; solar_absorptance=0.4; areal_density=0.1 kg/m2; specific_heat=1000 J/(kg K)",
            "ambient; temperature=3 K");
    List<Moment> moments = run(design, Preset.SUN_AND_ECLIPSE).moments();
    assertEquals(181, moments.size());
    double[] cover =
        moments.stream().mapToDouble(m -> m.result().solution().layer(3).temperature()).toArray();
    assertEquals(cover[0], cover[36], 1e-6);
    assertTrue(cover[0] > 330 && cover[60] < 130);
    assertEquals(cover[120], cover[180], 0.5);
  }

  @Test
  void theCataloguesSpecificHeatsAreOfferedAndNamed() {
    Design design = tank("nitrogen");
    ((Blanket) design.getLayers().get(1)).getMaterial().setSpecificHeat(null);
    History borrowed = STUDIES.plan(design, from("293 K", "1 h")).run();
    assertEquals(
        List.of(),
        borrowed.warnings().stream().filter(w -> w.cause().contains("catalogue")).toList());
    assertTrue(borrowed.notes().get(0).contains("catalogue for aluminized-mylar"));
    STUDIES.specificHeats(design).forEach(Material::setSpecificHeat);
    assertTrue(STUDIES.specificHeats(design).isEmpty());
    History own = STUDIES.plan(design, from("293 K", "1 h")).run();
    assertEquals(List.of(), own.notes());
    assertEquals(borrowed.last().heat(), own.last().heat());
  }

  @Test
  void aFreeRowWithNoCapacityIsNamed() {
    Design design =
        DesignRows.of(
            "wall; temperature=77 K; emissivity=0.1",
            "gap; thickness=1 mm",
            "screen; emissivity=0.1",
            "gap; thickness=1 mm",
            "wall; temperature=293 K; emissivity=0.1");
    InputException refusal =
        assertThrows(InputException.class, () -> STUDIES.plan(design, from("293 K", "1 h")));
    assertEquals(
        List.of("3 specific_heat", "3 mass"),
        refusal.findings().stream().map(f -> f.place().row() + " " + f.place().field()).toList());
  }

  @Test
  void everyTimeIsStreamedButFewAreKeptAndARunCanBeCancelled() {
    Simulation study = from("300 K", "1000 s");
    study.setSteps(5001);
    SimulationPlan plan = STUDIES.plan(plate(), study);
    int[] count = {0};
    History history = plan.run(Control.DEFAULT, moment -> count[0]++);
    assertEquals(5002, count[0]);
    assertEquals(1252, history.moments().size());
    assertEquals(1000, history.last().time());
    Control control = Control.DEFAULT.withCancellation(() -> count[0] > 5010);
    assertThrows(CancellationException.class, () -> plan.run(control, moment -> count[0]++));
  }
}
