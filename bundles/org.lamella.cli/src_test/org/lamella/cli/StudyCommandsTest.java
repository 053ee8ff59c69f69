package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandsTest {
  private static final String TESTS = "../../examples/tests/blanket-synthetic.csv";
  private static final String FACTOR = "2.contact_factor=0.1..10";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aSweepKeysItsValuesAsTypedAndAgreesWithSolve() {
    Run run =
        Run.of(
            "sweep",
            Run.DEWAR,
            "--vary",
            "Blanket.count=29..30",
            "--vary",
            "2.pressure=1e-4 Pa..1e-2 Pa",
            "--steps",
            3,
            "--log",
            "--format",
            "json");
    assertEquals(6, run.done().lines().count());
    assertFalse(run.out().contains("\"layers\"") || run.out().contains("\"profile\""));
    double solved = Run.of("solve", Run.DEWAR, "--format", "json").number("heatFlux");
    assertEquals(
        solved,
        run.number("\"values\": {\"Blanket.count\": 30, \"2.pressure\": 0.01}", "heatFlux"),
        1e-6);
  }

  @Test
  void aFailedCaseIsMarkedAndTheRestGoOn() {
    Run run = Run.of("sweep", Run.DEWAR, "--vary", "2.transmittance=1;0.01", "--format", "csv");
    List<String> lines = run.out().lines().toList();
    assertTrue(lines.get(1).startsWith("1,,") && lines.get(1).contains("row 2"), lines.get(1));
    assertTrue(lines.get(2).startsWith("0.01,") && lines.get(2).endsWith(","), lines.get(2));
    run.refused("1 of 2 cases failed");
  }

  @Test
  void theExampleReproducesTheReferenceValuesOfKoniorczyksTable() {
    Run run =
        Run.of(
            "sweep",
            "../../examples/thickness-effect.lamella",
            "--study",
            "Shiny plates",
            "--vary",
            "2.thickness=10 mm",
            "--vary",
            "2.albedo=0.3;0.9",
            "--format",
            "json");
    assertEquals(
        1076.074, run.number("\"2.albedo\": 0.3, \"2.asymmetry\": -0.8", "heatFlux"), 0.11);
    assertEquals(
        143.8764, run.number("\"2.albedo\": 0.9, \"2.asymmetry\": 0.8", "radiativeFlux"), 0.11);
  }

  @Test
  void anOptimumIsWrittenWithItsStudyAndRunsAgainByName() {
    Path out = folder.resolve("best.lamella");
    Run run =
        Run.of(
            "optimize",
            Run.DEWAR,
            "--vary",
            "2.count=5..60",
            "--minimize",
            "mass",
            "--require",
            "heatFlux<=0.5",
            "--save",
            "Light",
            "--output",
            out,
            "--format",
            "json");
    assertTrue(run.number("heatFlux") <= 0.5);
    assertEquals(
        run.number("heatFlux"), Run.of("solve", out, "--format", "json").number("heatFlux"));
    assertEquals(
        run.number("2.count"),
        Run.of("optimize", out, "--study", "light", "--format", "json").number("2.count"));
    Run.of("optimize", out, "--study", "Light", "--output", out).refused("--force");
    Run.of("optimize", out, "--study", "Lihgt").refused("Did you mean Light?");
  }

  @Test
  void withNothingFeasibleItShowsTheNearestAndWritesNothing() {
    Path out = folder.resolve("best.lamella");
    Run run =
        Run.of(
            "optimize",
            Run.DEWAR,
            "--vary",
            "2.count=5..9",
            "--minimize",
            "mass",
            "--require",
            "heatFlux<=0.01",
            "--output",
            out,
            "--format",
            "json");
    assertEquals(1, run.status());
    assertTrue(run.out().contains("\"values\": {\"2.count\": 9}, \"feasible\": false"), run.out());
    assertFalse(Files.exists(out));
  }

  @Test
  void aFitFindsTheFactorOfTheSyntheticTests() throws IOException {
    Path plot = folder.resolve("fit.svg");
    Run run =
        Run.of(
            "fit",
            Run.DEWAR,
            "--data",
            TESTS,
            "--vary",
            FACTOR,
            "--format",
            "json",
            "--plot",
            plot);
    assertEquals(
        2.5,
        run.number("\"values\"", "2.contact_factor"),
        2 * run.number("\"standardErrors\"", "2.contact_factor"));
    assertTrue(Files.readString(plot).contains("Measured"));
  }

  @Test
  void testsAsPeopleSaveThemGiveTheCleanResult() throws IOException {
    Path clean =
        write("clean.csv", "3.temperature [K],heatFlux [W/m2]\n250,0.61\n273.15,0.7\n295,0.955\n");
    Path messy = folder.resolve("messy.txt");
    Files.writeString(
        messy,
        "Calorimeter runs\r\n\r\n Heat Flux ;Operator;Jacket.Temperature\r\nW/m²;;K\r\n0,61;A;250\r\n;;\r\n7,0E-01;B;0 °C\r\n955 mW/m2;C;295,0\r\n",
        StandardCharsets.UTF_16);
    Run run = Run.of("fit", Run.DEWAR, "--data", messy, "--vary", FACTOR, "--format", "csv");
    assertEquals(
        Run.of("fit", Run.DEWAR, "--data", clean, "--vary", FACTOR, "--format", "csv").done(),
        run.done());
    assertFalse(run.err().contains("Operator"), run.err());
  }

  @Test
  void faultsInTestsNameTheFileRowAndColumn() throws IOException {
    Map<String, String> faults =
        Map.of(
            "3.temperature [K],heatFlux\n250,0.6\n", "row 1, heatFlux: '0.6' has no unit",
            "3.temperature [K],heatFlux [W/m2]\n250,0.6\n260,#DIV/0!\n", "row 2, heatFlux",
            "2.emissivity,heatFlux [W/m2]\n3.5,0.6\n", "row 1, 2.emissivity: 3.5 is out of range",
            "9.temperature [K],heatFlux [W/m2]\n250,0.6\n", "no row 9",
            "3.temperature [K],heatFlux [W/m2]\n250,0\n", "cannot be fitted",
            "3.temperature [K],Jacket.temperature [K],heatFlux [W/m2]\n250,250,1\n",
                "appears twice",
            "3.temperature [K],heatFlx [W/m2]\n250,1\n", "Did you mean heatFlux?");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Run run =
          Run.of("fit", Run.DEWAR, "--data", write("bad.csv", fault.getKey()), "--vary", FACTOR);
      run.refused(fault.getValue());
      run.refused("bad.csv");
    }
  }

  @Test
  void aSeedGivesTheSameOutputOnAnyNumberOfThreads() {
    BiFunction<Integer, Integer, Run> sample =
        (seed, threads) ->
            Run.of(
                "uncertainty",
                Run.DEWAR,
                "--vary",
                FACTOR,
                "--samples",
                100,
                "--seed",
                seed,
                "--threads",
                threads,
                "--format",
                "json");
    Run run = sample.apply(7, 1);
    assertEquals(run.done(), sample.apply(7, 3).done());
    assertNotEquals(run.number("mean"), sample.apply(8, 1).number("mean"));
    assertTrue(
        run.number("p05") < run.number("mean")
            && run.number("mean") + run.number("standardDeviation") < run.number("p95"));
  }

  @Test
  void misuseIsRefusedBeforeAnyWork() {
    Run.of("sweep", Run.DEWAR).refused("Nothing is varied");
    Run.of("sweep", Run.DEWAR, "--vary", "2.thickness=1..2 mm", "--vary", FACTOR, "--steps", 4000)
        .refused("10,000,000");
    Run.of("sweep", Run.DEWAR, "--curve", "thickness-effect")
        .refused("needs a layer of powder or fibre");
    Run.of("sweep", Run.DEWAR, "--vary", FACTOR, "--save", "Mine").refused("--output");
    Run.of("sweep", Run.DEWAR, "--vary", FACTOR, "--method", "koniorczyk").refused("koniorczyk");
    Run.of("uncertainty", Run.DEWAR, "--vary", FACTOR, "--samples", 10_000_001)
        .refused("--samples");
    Run.of("optimize", Run.DEWAR, "--vary", FACTOR).refused("--minimize");
    Run.of("optimize", Run.DEWAR, "--vary", FACTOR, "--minimize", "mass", "--require", "mass<=2 mm")
        .refused("a mass");
    Run.of("fit", Run.DEWAR, "--vary", FACTOR).refused("--data");
  }

  @Test
  void aLimitNeedsAUnitThatCannotBeMistaken() {
    limited("thickness<=40").refused("has no unit");
    limited("boilOff<=2").refused("has no unit");
    // 500 L of nitrogen weigh 403.04 kg.
    double count = limited("boilOff<=2.0152 kg/day").number("2.count");
    assertTrue(count > 5);
    assertEquals(count, limited("boilOff<=2.5 L/day").number("2.count"));
    assertEquals(count, limited("boilOff<=0.5 %/day").number("2.count"));
  }

  private static Run limited(String limit) {
    return Run.of(
        "optimize",
        Run.WHOLE_DEWAR,
        "--vary",
        "2.count=5..60",
        "--minimize",
        "mass",
        "--require",
        limit,
        "--format",
        "json");
  }

  @Test
  void studiesOfALoadLookAtTheTotal() {
    String neck = "Neck.length=100..900 mm";
    String sweep = Run.of("sweep", Run.WHOLE_DEWAR, "--vary", neck, "--steps", "3").done();
    assertTrue(
        sweep.contains("The lowest total heat leak is") && sweep.contains("length 900 mm"), sweep);
    Run.of("optimize", Run.WHOLE_DEWAR, "--vary", neck, "--minimize", "heatFlux")
        .refused("totalHeatFlow");
    assertTrue(
        Run.of("uncertainty", Run.WHOLE_DEWAR, "--vary", neck, "--samples", "9")
            .err()
            .contains("but not the heat flux"));
  }

  @Test
  void rowsThatDifferHaveNoValueFromBefore() {
    String best =
        Run.of(
                "optimize",
                "../../examples/lh2-tank.lamella",
                "--vary",
                "3+4+5.count=5..9",
                "--minimize",
                "heatFlux")
            .done();
    assertFalse(best.contains("Before"), best);
  }

  @Test
  void aRowOfAveragesIsNoTestAndANumberedRunIsOne(@TempDir Path scratch) throws IOException {
    String tests = "run,3.temperature [K],heatFlux [W/m2]\n#1 cold,200,0.5\nb,250,0.7\nc,290,1\n";
    Path table = Files.writeString(scratch.resolve("tests.csv"), tests + "Average,247,9\n");
    Run fit = Run.of("fit", Run.WHOLE_DEWAR, "--data", table, "--vary", "2.contact_factor=0.1..10");
    assertTrue(fit.done().contains("to 3 tests") && fit.out().contains("#1 cold"), fit.out());
    assertTrue(fit.err().contains("sums up the others"), fit.err());
  }
}
