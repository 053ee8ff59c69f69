package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssumptionOutputTest {
  private static final String HEADING = "What this result assumes";
  private static final String POWDER =
      """
      kind,temperature,emissivity,material,thickness,gas
      wall,273 K,0.9,,,
      medium,,,perlite,20 mm,%s
      wall,293 K,0.9,,,
      """;

  @TempDir Path folder;

  private Path powder(String gas) throws IOException {
    return Files.writeString(folder.resolve("powder.csv"), POWDER.formatted(gas));
  }

  @Test
  void theTextTheReportAndJsonGiveTheAlternative() throws IOException {
    Path table = powder("");
    Path report = folder.resolve("report.html");
    assertTrue(Run.of("solve", table, "--report", report).done().contains(HEADING));
    assertTrue(
        Files.readString(report)
            .matches("(?s).*<h2>Assumptions.*because no gas is given.*<h2>Drawing.*"));
    Run inAir =
        Run.of(
            "solve", table, "--format", "json", "--set", "2.gas=air", "--set", "2.pressure=1 atm");
    double total = inAir.number("totalHeatFlow");
    Run json = Run.of("solve", table, "--format", "json");
    assertEquals(total, json.number("assumptions", "totalHeatFlow"), 1e-3 * total);
  }

  @Test
  void aSweepWarnsWithoutTheFigure() throws IOException {
    String said = Run.of("sweep", powder(""), "--vary", "2.thickness=10 mm..30 mm").err();
    assertTrue(said.contains("perfect vacuum") && !said.contains("would be"), said);
  }

  @Test
  void aTypedNoneSurvivesEveryFormOfFile() throws IOException {
    Path file = powder("none");
    for (String name : List.of("a.lamella", "b.xlsx", "c.csv")) {
      Run.of("convert", file, folder.resolve(name)).done();
      file = folder.resolve(name);
      Run solved = Run.of("solve", file);
      assertFalse((solved.done() + solved.err()).contains("perfect vacuum"), name);
    }
  }
}
