package org.lamella.io.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.core.Lamella;
import org.lamella.core.Materials;
import org.lamella.core.Result;
import org.lamella.io.internal.present.result.DesignLabels;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.table.LayerText;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;

/** The answer that each kind of design leads with. Every value can be checked by hand. */
class AnswerTest {
  private static Result solve(String table) {
    return Lamella.create().solve(LayerText.read(table, List.of(), Materials.builtIn()).content());
  }

  private static List<String> answer(String table) {
    return ResultText.of(solve(table), "Test", UnitSystem.SI)
        .lines()
        .takeWhile(line -> !line.isEmpty())
        .toList();
  }

  @Test
  void aPlaneLeadsWithItsFluxAndShowsAMarginOnlyOnTheHeatLeak() {
    String table =
        """
        kind,area [m2],margin [%%],temperature [K],thickness [m],conductivity [W/(m K)]
        wall,2,%s,100,,
        solid,,,,0.1,0.001
        wall,,,300,,
        """;
    assertEquals(List.of("Test: 2.000 W/m² into the inner wall"), answer(table.formatted("")));
    assertEquals(
        List.of(
            "Test",
            "  Heat flux: 2.000 W/m² into the inner wall",
            "  Heat leak: 5.000 W into the inner wall",
            "  The heat leak includes a margin of 25 %."),
        answer(table.formatted("25")));
  }

  /** 4 W over nitrogen's latent heat of 199.2 kJ/kg is 1.735 kg/day, or 2.15 L/day. */
  @Test
  void aTankLeadsWithItsBoilOffAndHeatLeak() {
    assertEquals(
        List.of(
            "Test",
            "  Boil-off: 2.15 %/day (1.74 kg/day, 2.15 L/day)",
            "  Heat leak: 4.000 W into the liquid",
            "  These results include a margin of 100 % on the heat leak."),
        answer(
            """
            kind,area [m2],volume [L],cryogen,margin [%],temperature [K],thickness [m],conductivity [W/(m K)]
            wall,1,100,nitrogen,100,77.35,,
            solid,,,,,,0.1,0.001
            wall,,,,,277.35,,
            """));
  }

  @Test
  void aCryostatLeadsWithTheLoadAndTemperatureOfEachStage() {
    assertEquals(
        List.of(
            "Test", "  Load on Plate: 5.000 mW at 4.000 K", "  Load on Can: 19.00 mW at 54.00 K"),
        answer(
            """
            kind,name,temperature [K],thickness [m],conductivity [W/(m K)],emissivity
            wall,Plate,4,,,0
            gap,,,1,0.0001,
            screen,Can,54,,,0
            gap,,,1,0.0001,
            wall,,294,,,0
            """));
  }

  @ParameterizedTest
  @CsvSource({
    "70, 1, Warms the liquid",
    "70, 0.001, Warms and boils the liquid",
    "'', 1, Boils the liquid"
  })
  void theHeatWarmsASubcooledLiquidBeforeItBoilsIt(String inlet, double flow, String label) {
    Result line =
        solve(
            """
            kind,shape,diameter [m],length [m],cryogen,flow [kg/s],temperature [K],thickness [m],conductivity [W/(m K)]
            wall,cylinder,0.1,10,nitrogen,%s,%s,,
            solid,,,,,,,0.05,0.002
            wall,,,,,,300,,
            """
                .formatted(flow, inlet));
    assertEquals(label, DesignLabels.heatRemovalLabel(line, line.budget().stages().get(0)));
  }

  @ParameterizedTest
  @CsvSource({
    "0.00291, POWER, 2.91 mW",
    "-2.91e-6, POWER, -2.91 µW",
    "0.291, POWER, 0.291 W",
    "29100, HEAT_FLUX, 29.1 kW/m²",
    "0.02, TEMPERATURE, 20.0 mK"
  })
  void aValueHasThePrefixThatSuitsIt(double si, Dimension dimension, String text) {
    assertEquals(text, Cell.of(si, dimension, 3).format(UnitSystem.SI));
  }
}
