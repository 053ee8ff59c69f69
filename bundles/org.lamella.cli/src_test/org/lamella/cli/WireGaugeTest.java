package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Diameters in American Wire Gauge, in tables, options, studies and saved designs. */
class WireGaugeTest {
  private static final String TABLE =
      """
      kind,temperature,emissivity,thickness,conductivity,length,%s
      wall,4 K,1e-9,,,,
      gap,,,10 mm,,,
      wall,5 K,1e-9,,,,
      strut,,,,1 W/m/K,1 m,%s
      """;

  @TempDir Path folder;

  private Path table(String heading, String cell) throws IOException {
    return Files.writeString(folder.resolve("wire.csv"), TABLE.formatted(heading, cell));
  }

  /** The wire's heat in W equals its cross-section in m². */
  private static double diameterInMillimetres(Path design) {
    double heat = Run.of("solve", design, "--format", "json").number("totalHeatFlow");
    return 1000 * Math.sqrt(4 * heat / Math.PI);
  }

  @ParameterizedTest
  @CsvSource({
    "diameter, 36 AWG, 0.127",
    "diameter, AWG 36, 0.127",
    "diameter, #36, 0.127",
    "diameter, awg-30, 0.2546",
    "diameter [mm], 24awg, 0.5106",
    "diameter [AWG], 40, 0.07987",
    "diameter AWG, 10, 2.588",
    "diameter, 0 AWG, 8.251",
    "diameter, 00 AWG, 9.266",
    "diameter, 4/0 AWG, 11.684"
  })
  void aGaugeIsReadAndSurvivesSaving(String heading, String cell, double millimetres)
      throws IOException {
    Path typed = table(heading, cell);
    Path saved = folder.resolve("wire.lamella");
    Path written = folder.resolve("written.csv");
    Run.of("convert", typed, saved).done();
    Run.of("convert", saved, written).done();
    for (Path file : new Path[] {typed, saved, written}) {
      assertEquals(millimetres, diameterInMillimetres(file), 2e-4 * millimetres, file.toString());
    }
    assertTrue(Files.readString(saved).contains("formatVersion=\"3\""));
    assertTrue(Files.readString(written).contains(" AWG"));
  }

  @ParameterizedTest
  @CsvSource({
    "4.diameter=0.2 AWG, whole number",
    "4.diameter=-3 AWG, whole number",
    "4.diameter=360 AWG, whole number",
    "2.thickness=18 AWG, only give a diameter"
  })
  void aWrongGaugeIsRefused(String change, String words) throws IOException {
    String error = Run.of("solve", table("diameter", "1 mm"), "--set", change).err();
    assertTrue(error.startsWith("error") && error.contains(words), error);
  }

  @Test
  void theLastValueOfAListMakesGaugesOfTheOthers() throws IOException {
    Path design = table("diameter", "1 mm");
    String shortened = Run.of("sweep", design, "--vary", "4.diameter=30; 36 AWG").done();
    assertEquals(Run.of("sweep", design, "--vary", "4.diameter=#30; #36").done(), shortened);
    assertTrue(shortened.contains("0.127"), shortened);
  }
}
