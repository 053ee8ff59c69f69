package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lamella.core.internal.PartValues;
import org.lamella.model.Design;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.solver.LayerResult;
import org.lamella.solver.Planck;
import org.lamella.solver.internal.fluid.Fluid;
import org.lamella.solver.internal.fluid.Saturation;

/** On random vessels, the heat that enters is what the stages and the vapour remove. */
class VesselBalanceTest {
  private static final List<String> SHAPES =
      List.of(
          "shape=sphere; diameter=%s m",
          "shape=cylinder; heads=flat; length=1 m; diameter=%s m",
          "shape=cylinder; heads=torispherical; length=2 m; diameter=%s m",
          "shape=box; width=1 m; height=0.5 m; length=%s m",
          "area=%s m2");
  private static final List<String> CRYOGENS =
      List.of("helium", "parahydrogen", "neon", "nitrogen");
  private static final double JACKET_EMISSIVITY = 0.2;

  private enum Route {
    NO_VAPOUR,
    SCREENS,
    NECKS
  }

  static IntStream seeds() {
    return IntStream.range(0, 150);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theHeatThatEntersIsRemoved(int seed) {
    Random random = new Random(seed * 7919L);
    String cryogen = CRYOGENS.get(random.nextInt(CRYOGENS.size()));
    double pressure = random.nextDouble(101_325, 180_000);
    Design design = vessel(random, cryogen, pressure, Route.values()[seed % 3]);
    Result result = Lamella.create().solve(design);
    Budget budget = result.budget();
    int last = design.getLayers().size();
    double entering = throughTheJacket(result);
    for (LoadFlow load : budget.loads()) {
      entering += load.outerRow() == last || load.outerRow() == 0 ? load.outerHeat() : 0;
      if (load.kind() == Kind.LEAD) {
        // The heat of a lead is made inside it.
        entering += load.innerHeat();
      }
    }
    Fluid fluid = Fluid.named(cryogen);
    Saturation boiling = fluid.saturatedAt(pressure);
    double removed = budget.boilOff().orElseThrow().massRate() * boiling.latentHeat();
    double enthalpy = boiling.vapourEnthalpy();
    for (Stage stage : budget.stages().subList(1, budget.stages().size())) {
      PartValues screen = result.stack().part(stage.row() - 1);
      double taken = stage.total();
      if (stage.cooling() == Stage.Cooling.VAPOUR) {
        double rise =
            screen.number(Property.EFFECTIVENESS)
                * (fluid.vapourEnthalpy().at(stage.temperature()) - enthalpy);
        enthalpy += rise;
        taken = budget.ventMassRate() * rise;
      } else if (stage.cooling() == Stage.Cooling.COOLER) {
        taken = screen.get(Property.COOLER).at(stage.temperature());
      }
      assertEquals(
          taken, stage.lines().stream().mapToDouble(Budget.Line::heatFlow).sum(), 1e-6 * entering);
      removed += taken;
    }
    for (int i = 0; i < budget.loads().size(); i++) {
      LoadFlow load = budget.loads().get(i);
      if (result.stack().loads().get(i).gives(Property.COOLING)) {
        removed +=
            budget.ventMassRate()
                * (fluid.vapourEnthalpy().at(load.outerTemperature())
                    - fluid.vapourEnthalpy().at(load.innerTemperature()));
      }
    }
    assertEquals(entering, removed, 1e-6 * entering);
    assertEquals(result.stack().stageRows(), budget.stages().stream().map(Stage::row).toList());
  }

  /** By the law of two grey surfaces, across the vacuum between the cover and the jacket. */
  private static double throughTheJacket(Result result) {
    int last = result.stack().rows().size();
    LayerResult cover = result.solution().layer(last - 2);
    double inner = result.stack().body().areaAt(cover.innerPosition());
    double outer = result.stack().body().areaAt(result.stack().thickness());
    double resistance = 1 / (0.05 * inner) + (1 / JACKET_EMISSIVITY - 1) / outer;
    return (Planck.emission(295) - Planck.emission(cover.temperature())) / resistance;
  }

  private static Design vessel(Random random, String cryogen, double pressure, Route path) {
    List<String> rows = new ArrayList<>();
    rows.add(
        "wall; emissivity=0.04; cryogen="
            + cryogen
            + "; tank_pressure="
            + pressure
            + " Pa; "
            + SHAPES.get(random.nextInt(SHAPES.size())).formatted(random.nextDouble(0.3, 3)));
    int shields = random.nextInt(1, 4);
    List<Integer> coolers = new ArrayList<>();
    for (int i = 0; i < shields; i++) {
      rows.add(insulation(random));
      int cooling = random.nextInt(4);
      boolean vapour = path == Route.SCREENS && (i == 0 || cooling == 0);
      rows.add(
          "screen; emissivity=0.03"
              + (vapour
                  ? "; cooling=vapour; effectiveness=" + random.nextDouble(0.3, 1)
                  : cooling == 1 ? "; temperature=" + (100 + 40 * i) + " K" : ""));
      if (!vapour && cooling == 2) {
        coolers.add(rows.size() - 1);
      }
    }
    rows.addAll(
        List.of(
            insulation(random),
            "screen; emissivity=0.05",
            "gap; thickness=10 mm",
            "wall; temperature=295 K; emissivity=" + JACKET_EMISSIVITY));
    int last = rows.size();
    String strut = "strut; length=0.3 m; material=stainless-304; cross_section=";
    if (path == Route.NECKS) {
      rows.add(strut + "40 mm2; cooling=vapour; outer=3");
      rows.add(strut + "40 mm2; cooling=vapour; inner=3");
    }
    for (int i = random.nextInt(5); i > 0; i--) {
      int inner = 1 + 2 * random.nextInt(shields + 1);
      int outer = inner + 2 * random.nextInt(1, (last - inner) / 2 + 1);
      String ends = "; inner=" + inner + "; outer=" + outer;
      rows.add(
          switch (random.nextInt(3)) {
            case 0 -> strut + random.nextDouble(1, 50) + " mm2" + ends;
            case 1 -> "aperture; diameter=" + random.nextDouble(1, 30) + " mm" + ends;
            default -> "fixed_load; power=" + random.nextDouble(0.05) + " W; inner=" + inner;
          });
    }
    if (random.nextBoolean()) {
      rows.add("lead; count=2; inner=3; current=" + random.nextDouble(0.1, 20) + " A");
      rows.add("lead; count=2; outer=3; current=" + random.nextDouble(0.1, 2) + " A");
    }
    Design design = DesignRows.of(rows.toArray(String[]::new));
    coolers.forEach(index -> DesignRows.cool(design.getLayers().get(index), 90, 290, 2000));
    return design;
  }

  private static String insulation(Random random) {
    return switch (random.nextInt(3)) {
      case 0 -> "gap; thickness=15 mm";
      case 1 -> "medium; thickness=40 mm; conductivity=2e-4 W/mK; extinction=4000 1/m";
      default ->
          "blanket; thickness=20 mm; emissivity=0.03; spacer=silk-net; count="
              + random.nextInt(1, 40);
    };
  }
}
