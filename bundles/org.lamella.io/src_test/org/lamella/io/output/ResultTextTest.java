package org.lamella.io.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lamella.core.Lamella;
import org.lamella.core.Materials;
import org.lamella.core.Result;
import org.lamella.io.table.LayerText;
import org.lamella.model.quantity.UnitSystem;

class ResultTextTest {
  private static String text(String table) {
    return ResultText.of(solve(table), "Test", UnitSystem.SI).replaceAll("\\s+", " ");
  }

  private static Result solve(String table) {
    return Lamella.create().solve(LayerText.read(table, List.of(), Materials.builtIn()).content());
  }

  private static void assertSays(String text, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(text.contains(phrase), () -> phrase + " is not in: " + text);
    }
  }

  @Test
  void givesTheLoadAndTheBudgetOfEachStage() {
    String table =
        """
        kind,name,temperature [K],thickness [m],conductivity [W/(m K)],emissivity,power [W],inner
        wall,Bath,4,,,0,,
        gap,,,1,0.01,,,
        screen,,54,,,0,,
        gap,,,1,0.01,,,
        wall,,294,,,0,,
        load,Amplifier,,,,,3,3
        """;
    assertSays(
        text(table),
        "Load on Bath 0.5000 W Load on Shield (row 3) 4.900 W",
        "Heat budget of Shield (row 3)",
        "Insulation, passed inward -0.5000",
        "Total: heat to remove 4.900",
        "Amplifier Shield (row 3) 54.00 3.000");
    List<String> csv = ResultTables.stages(solve(table)).toCsv().lines().toList();
    assertEquals(7, csv.size());
    assertTrue(csv.get(4).startsWith("3,Screen,54,fixed,fixed_load,Amplifier,3,"), csv.get(4));
  }

  @Test
  void givesBothTimesToReliefAndWhatTheyMean() {
    assertSays(
        text(
            """
            kind,shape,diameter [m],cryogen,fill,relief_pressure [bar],temperature [K],thickness [m],conductivity [W/(m K)]
            wall,sphere,1,helium,0.5,1.5,,,
            solid,,,,,,,0.1,0.001
            wall,,,,,,300,,
            """),
        "Time until empty",
        "Capacity 524 L",
        "Vented vapour",
        "Time to relief, stratified",
        "Time to relief, mixed",
        "do not rely on the mixed time alone");
  }

  @Test
  void aPipeSaysThatItsEndsAreNotCountedAndShowsNothingOfATank() {
    String text =
        text(
            """
            kind,material,shape,diameter [m],temperature [K],thickness [m]
            wall,,cylinder,0.1,200,
            solid,spray-foam,,,,0.1
            wall,,,,300,
            """);
    assertSays(text, "The ends of the cylinder are not counted.", "2 Solid (Spray-on foam)");
    for (String word : List.of("Capacity", "Load on", "budget", "relief", "Vented")) {
      assertFalse(text.contains(word), word);
    }
  }
}
