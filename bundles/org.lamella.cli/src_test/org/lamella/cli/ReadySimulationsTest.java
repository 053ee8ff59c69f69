package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.model.file.ModelFiles;

class ReadySimulationsTest {
  private static final Path EXAMPLES = Path.of("../../examples");

  static List<Path> cryogenicExamples() throws IOException {
    Lamella lamella = Lamella.create();
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      List<Path> cold =
          files
              .filter(ModelFiles::isDesignFile)
              .sorted()
              .filter(file -> isCold(lamella.solve(lamella.load(file).content())))
              .toList();
      assertTrue(cold.size() >= 11, cold.toString());
      return cold;
    }
  }

  private static boolean isCold(Result result) {
    return result.solution().summary().innerTemperature() < 150;
  }

  @ParameterizedTest
  @MethodSource("cryogenicExamples")
  void eachRunsWithAtMostThreeWarnings(Path example) {
    for (String scenario : List.of("cool-down", "warm-up", "loss-of-vacuum")) {
      Run run = Run.of("simulate", example, "--scenario", scenario, "--tolerance=0.01");
      assertEquals(0, run.status(), scenario + ": " + run.err());
      assertTrue(run.err().split("warning: ").length - 1 <= 3, scenario + ": " + run.err());
    }
  }

  private static String coolDown(String example, String format) {
    return Run.of("simulate", EXAMPLES.resolve(example), "--scenario=cool-down", "--format", format)
        .done();
  }

  @Test
  void aCoolDownLeadsWithWhatItsTimeMeans() {
    assertTrue(coolDown("ln2-dewar.lamella", "text").startsWith("The insulation alone settles"));
    String cooled = coolDown("cryocooler-cryostat.lamella", "text");
    assertTrue(cooled.startsWith("Cold mass cools from 293 K to 4."), cooled);
    assertTrue(
        cooled.contains("the cooler removes") && cooled.contains("Cold mass releases 853 kJ"),
        cooled);
    assertTrue(coolDown("cryocooler-cryostat.lamella", "json").contains("\"removedHeat\": 92"));
  }
}
