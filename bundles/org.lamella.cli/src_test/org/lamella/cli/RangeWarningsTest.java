package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A property outside its range gives a warning only where that could move the answer. */
class RangeWarningsTest {
  private static final String HEADINGS =
      "kind,material,temperature,emissivity,thickness,count,spacer,diameter,length\n";

  /** The emissivity of stainless steel is known from 78 K. */
  private static final String COLD_STEEL = "wall,stainless-304,20 K\n";

  private static final String NYLON_ROD =
      """
      wall,,%s K,1e-9
      gap,,,,10 mm
      wall,,%s K,1e-9
      strut,nylon,,,,,,10 mm,0.2 m
      """;

  @TempDir Path folder;

  private Path table(String rows) throws IOException {
    return Files.writeString(folder.resolve("design.csv"), HEADINGS + rows);
  }

  private String warnings(String rows) throws IOException {
    Run run = Run.of("solve", table(rows));
    run.done();
    return run.err();
  }

  @Test
  void aWallsEmissivityMattersAcrossAGapButNotBehindABlanket() throws IOException {
    String bare = warnings(COLD_STEEL + "gap,,,,20 mm\nwall,,293 K,0.1\n");
    assertTrue(bare.contains("known for 78 K to 300 K, but used at 20 K"), bare);
    assertEquals(
        "", warnings(COLD_STEEL + "blanket,,,0.03,20 mm,30,dacron-net\nwall,,293 K,0.1\n"));
  }

  @Test
  void warningsWithOneCauseAreJoined() throws IOException {
    String text = warnings(COLD_STEEL + "gap,,,,20 mm\nwall,stainless-304,50 K\n");
    assertEquals(1, text.lines().count(), text);
    assertTrue(text.contains("used at 20 K") && text.contains("In row 3"), text);
    assertTrue(text.contains("used at 50 K"), text);
  }

  @Test
  void smallEffectsThatAddUpAreNotLeftOut() throws IOException {
    String screens = "gap,,,,1 mm\nscreen,stainless-304\n".repeat(200);
    String text = warnings("wall,,20 K,0.1\n" + screens + "gap,,,,1 mm\nwall,,60 K,0.1\n");
    assertEquals(1, text.lines().count(), text);
    assertTrue(text.contains("200 places"), text);
  }

  @Test
  void theColdEndOfASupportMattersOnlyIfItCarriesTheHeat() throws IOException {
    assertEquals("", warnings(NYLON_ROD.formatted(2, 293)));
    assertTrue(warnings(NYLON_ROD.formatted(2, 8)).contains("but used at 2 K"));
  }

  @Test
  void aSweepWarnsOnlyIfOneOfItsCasesMatters() throws IOException {
    Path quiet = table(COLD_STEEL + "blanket,,,0.03,20 mm,30,dacron-net\nwall,,293 K,0.1\n");
    Run behindABlanket = Run.of("sweep", quiet, "--vary", "1.temperature=20..90 K");
    assertFalse((behindABlanket.done() + behindABlanket.err()).contains("curve"));
    Path bare = table(COLD_STEEL + "gap,,,,20 mm\nwall,,293 K,0.1\n");
    Run acrossAGap = Run.of("sweep", bare, "--vary", "1.temperature=20..90 K");
    assertEquals(1, acrossAGap.err().lines().count(), acrossAGap.err());
    assertTrue(acrossAGap.err().contains("used at 20 K"), acrossAGap.err());
  }

  @Test
  void aCatalogueSolidIsContinuedAsAPowerOfTheTemperature() throws IOException {
    Path design = table(NYLON_ROD.formatted(0.1, 2.5));
    Path saved = folder.resolve("saved.lamella");
    Run.of("convert", design, saved).done();
    // The lowest points of nylon are 0.01245 W/(m K) at 4 K and 0.01519 at 4.8 K.
    double power = 1 + Math.log(0.01519 / 0.01245) / Math.log(4.8 / 4);
    double integral = 0.01245 * 4 / power * (Math.pow(2.5 / 4, power) - Math.pow(0.1 / 4, power));
    double heat = integral * Math.PI * 0.005 * 0.005 / 0.2;
    for (Path file : new Path[] {design, saved}) {
      Run run = Run.of("solve", file, "--format", "json");
      assertEquals(heat, run.number("totalHeatFlow"), 1e-3 * heat);
      assertTrue(run.out().contains("Below 4 K it is taken to fall as T^1.1"), run.out());
      assertTrue(
          Run.of("solve", file).done().matches("(?s).*0\\.5\\d to 1\\.\\d times.*"), run.out());
    }
  }
}
