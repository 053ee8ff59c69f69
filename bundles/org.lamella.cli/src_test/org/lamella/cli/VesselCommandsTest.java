package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts of a vessel, as the commands tell of them. */
class VesselCommandsTest {
  private static final String NECK =
      """
      kind,cryogen,emissivity,thickness,temperature,material,cross_section,length,cooling,power
      wall,helium,0.01,,,,,,,
      gap,,,10 mm,,,,,,
      wall,,0.1,,293 K,,,,,
      strut,,,,,stainless-304,10 mm2,1 m,vapour,
      load,,,,,,,,,1 W
      """;

  @TempDir Path folder;

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("vessel.csv"), text);
  }

  @Test
  void aPerfectlyCooledNeckDeliversNothing() throws IOException {
    Run run = Run.of("solve", table(NECK), "--format", "json");
    assertEquals(0, run.number("innerHeatFlow"));
    assertTrue(run.number("outerHeatFlow") > 100, run.out());
  }

  @Test
  void errorsCallALoadByTheWordOfTheTable() throws IOException {
    Run.of("solve", table(NECK.replace("load,,,", "load,,0.5,"))).refused("kind load has no");
    Run.of("solve", table(NECK.replace("vapour,", "vapour,1 W"))).refused("that has it: load.");
  }

  @Test
  void theLayersSayWhenAShieldRemovesMoreThanTheyShow() {
    String text = Run.of("solve", "../../examples/helium-dewar.lamella").done();
    assertTrue(text.contains("Removed, without loads"), text);
    assertFalse(text.contains("Heat removed"), text);
  }
}
