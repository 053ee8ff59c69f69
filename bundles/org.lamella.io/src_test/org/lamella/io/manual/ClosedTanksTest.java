package org.lamella.io.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.lamella.core.Budget;
import org.lamella.core.Lamella;
import org.lamella.io.table.LayerText;

class ClosedTanksTest {
  /** A plane of 1 m², so that all the heat given to its outer wall reaches the liquid. */
  private static final String TANK =
      """
      kind,area,cryogen,volume [m3],fill,tank_pressure [kPa],relief_pressure [kPa],thickness,conductivity,heat_input [W]
      wall,1 m2,parahydrogen,%s,%s,%s,%s,,,
      solid,,,,,,,1 mm,1 W/mK,
      wall,,,,,,,,,%s
      """;

  private final Lamella lamella = Lamella.create();

  @Test
  void theTimesAreThoseOnThePage() throws IOException {
    List<String> rows = new ArrayList<>();
    String text = Files.readString(Page.ROOT.resolve("tests/validation/closed-tanks.csv"));
    try (CSVParser tests = CSVParser.parse(text, CSVFormat.DEFAULT.builder().setHeader().get())) {
      for (CSVRecord test : tests) {
        rows.add(row(test));
      }
    }
    Page.assertTable(
        "validation.md",
        "| Tank | Fill | Heat, W | Measured, s | Estimate | Stratified | Mixed |",
        rows);
  }

  private String row(CSVRecord test) {
    double volume = number(test, "capacity [m3]") * number(test, "fill");
    String table =
        TANK.formatted(
            volume,
            test.get("fill"),
            test.get("start [kPa]"),
            test.get("end [kPa]"),
            test.get("heat [W]"));
    Budget budget =
        lamella.solve(LayerText.read(table, List.of(), lamella.materials()).content()).budget();
    // One tank was so full that, well mixed, its liquid would have filled it just before it vented.
    assertEquals(number(test, "fill") == 0.804 ? 1 : 0, budget.warnings().size(), test.toString());
    double measured = number(test, "time [s]");
    assertTrue(measured < budget.mixedTimeToRelief(), test.toString());
    double most = test.get("tank").endsWith("above") ? 2.65 : 1.155;
    assertTrue(budget.estimatedTimeToRelief() < most * measured, test.toString());
    return Page.row(
        "`" + test.get("tank") + "`",
        test.get("fill"),
        test.get("heat [W]"),
        test.get("time [s]"),
        Page.ratio(budget.estimatedTimeToRelief(), measured),
        Page.ratio(budget.stratifiedTimeToRelief(), measured),
        Page.ratio(budget.mixedTimeToRelief(), measured));
  }

  private static double number(CSVRecord test, String column) {
    return Double.parseDouble(test.get(column));
  }
}
