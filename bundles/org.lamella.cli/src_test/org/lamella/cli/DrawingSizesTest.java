package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A vessel as its drawing gives it: capacity, height, wall thickness and jacket. */
class DrawingSizesTest {
  private static final String CASES = "../../tests/reference/as-known/";
  private static final String JACKET = CASES + "jacket-in-air.csv";

  @TempDir Path folder;

  /** The values are the volumes and areas of the elementary solids, with a wall of 10 mm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.492807 | 3.141593 | 30.7918 | shape=sphere;diameter=1 m
          0.492807 | 3.141593 | 30.7918 | shape=sphere;capacity=492.807 L
          0.492807 | 3.141593 | 30.7918 | shape=sphere;volume=246.4035 L;fill=0.5
          1.493507 | 7.853982 | 77.2895 | shape=cylinder;heads=flat;diameter=1 m;height=2 m
          1.493507 | 7.853982 | 77.2895 | shape=cylinder;heads=flat;diameter=1 m;capacity=1.493507 m3
          1.493507 | 7.853982 | 77.2895 | shape=cylinder;heads=flat;height=2 m;capacity=1.493507 m3
          1.247103 | 6.283185 | 61.8936 | shape=cylinder;heads=hemispherical;diameter=1 m;height=2 m
          1.247103 | 6.283185 | 61.8936 | shape=cylinder;heads=hemispherical;length=1 m;capacity=1.247103 m3
          1.247103 | 6.283185 | 61.8936 | shape=cylinder;heads=hemispherical;height=2 m;capacity=1.247103 m3
          1.508593 | 6.283185 | 62.2035 | shape=cylinder;diameter=1 m;capacity=1.508593 m3
          5.782392 | 22 | 217.608 | shape=box;length=3 m;width=2 m;height=1 m
          5.782392 | 22 | 217.608 | shape=box;length=3 m;height=1 m;capacity=5.782392 m3
          0.01 | 0.785398 | 7.85398 | diameter=1 m;capacity=10 L
          """)
  void theWallLiesInsideTheSizes(double capacity, double area, double mass, String cells)
      throws IOException {
    Run run = solve(vessel(cells + ";thickness=10 mm;density=1000 kg/m3"));
    assertEquals(capacity, run.number("capacity"), 1e-5 * capacity);
    assertEquals(area, run.number("area"), 1e-5 * area);
    assertEquals(mass, run.number("wallMass"), 1e-5 * mass);
    assertEquals(0, run.number("mass"));
    assertEquals(0.05, run.number("thickness"), 1e-12);
    assertFalse(run.err().contains("ignored"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          height | two heads alone | shape=cylinder;heads=elliptical;diameter=1 m;height=0.4 m
          height | holds at most | shape=cylinder;heads=hemispherical;height=1 m;capacity=1 m3
          height | horizontal | shape=cylinder;diameter=1 m;height=2 m;orientation=horizontal
          capacity | these sizes holds | shape=sphere;diameter=1 m;capacity=1 m3
          capacity | these sizes holds | shape=box;length=1 m;width=1 m;height=1 m;capacity=500 L
          capacity | heads alone hold | shape=cylinder;heads=elliptical;diameter=2 m;capacity=1 L
          volume | more than the capacity | shape=sphere;capacity=1 m3;volume=2 m3
          volume | and the fill give | shape=sphere;capacity=1 m3;volume=0.5 m3;fill=0.9
          thickness | no space inside | shape=sphere;diameter=0.1 m;thickness=50 mm
          thickness | no space inside | shape=cylinder;diameter=0.1 m;thickness=60 mm
          thickness | no space inside | shape=cylinder;heads=flat;length=0.1 m;capacity=1 L;thickness=60 mm
          thickness | no space inside | shape=box;length=1 m;width=1 cm;capacity=1 L;thickness=6 mm
          emissivity_outer | followed by the ambient | emissivity_outer=0.5
          """)
  void aContradictionNamesItsRowAndCause(String column, String cause, String cells)
      throws IOException {
    Run run = solve(vessel(cells));
    run.refused(cause);
    run.refused("row 1, " + column);
  }

  @Test
  void theFillChangesTheLiquidAndNotTheTank() {
    Run full = solve(CASES + "by-capacity.csv", "--set", "1.fill=1");
    Run half = solve(CASES + "by-capacity.csv", "--set", "1.fill=0.5");
    assertEquals(full.number("area"), half.number("area"));
    assertEquals(full.number("holdTime") / 2, half.number("holdTime"), 1e-3);
  }

  @Test
  void aCylinderWithACapacityIsNoPipe() throws IOException {
    String json = solve(vessel("shape=cylinder;diameter=1 m;capacity=1 m3")).done();
    assertTrue(json.contains("\"heatFlowPerLength\": null"), json);
    assertTrue(json.contains("\"column\": \"heads\""), json);
  }

  @ParameterizedTest
  @CsvSource({
    "2, diameter=1 m;area=2 m2",
    "3.14159265, shape=cylinder;diameter=1 m;length=1 m;height=5 m"
  })
  void theAreaOrTheLengthWinsInATable(double area, String cells) throws IOException {
    Run run = solve(vessel(cells));
    assertEquals(area, run.number("area"), 1e-6);
    assertTrue(run.err().contains("is ignored"), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "diameter, 1, diameter=2 m",
    "height, 3.14159265, shape=cylinder;diameter=1 m;height=2 m"
  })
  void anOlderFormatGoesOnIgnoringTheSize(String size, double ignored, String cells)
      throws IOException {
    Path table = vessel(cells);
    double counted = solve(table).number("area");
    Path saved = converted(table, "new.lamella");
    assertEquals(counted, solve(saved).number("area"));
    String text = Files.readString(saved);
    assertTrue(text.contains("formatVersion=\"3\""), text);

    String older = text.replace("formatVersion=\"3\"", "formatVersion=\"2\"");
    Path old = Files.writeString(folder.resolve("old.lamella"), older);
    assertEquals(ignored, solve(old).number("area"), 1e-6);
    assertEquals(older, Files.readString(converted(old, "again.lamella")));
    Path newer = converted(old, "newer.lamella", "--set", "1.thickness=1 mm");
    assertEquals(ignored, solve(newer).number("area"), 1e-6);
    assertEquals(counted, solve(newer, "--set", "1." + size + "=2 m").number("area"));
  }

  @Test
  void aSweepFollowsTheHeight() {
    String can = CASES + "can-by-height.csv";
    String swept =
        Run.of("sweep", can, "--vary", "1.height=0.25 m;0.5 m", "--format", "csv").done();
    List<String> lines = swept.lines().toList();
    double flow = solve(can, "--set", "1.height=0.5 m").number("heatFlow");
    assertEquals(flow, last(lines, "heatFlow"), 1e-6 * flow);
  }

  @Test
  void aJacketHasItsOwnMassAndOuterFace() {
    Run run = solve(JACKET, "--set", "3.thickness=10 mm", "--set", "3.density=1000 kg/m3");
    double shell = 4 * Math.PI / 3 * (Math.pow(1.21, 3) - Math.pow(1.2, 3));
    assertEquals(1000 * shell, run.number("\"row\": 3, \"kind\": \"wall\"", "wallMass"), 1e-6);
    assertEquals(solve(JACKET).number("heatFlow"), run.number("heatFlow"));
    assertEquals(
        solve(JACKET, "--set", "3.emissivity=0.9").number("heatFlow"),
        solve(JACKET, "--set", "3.emissivity_outer=0.9").number("heatFlow"),
        1e-9);
    solve(JACKET, "--set", "3.temperature=280 K").refused("row 3, temperature");
  }

  @Test
  void aJacketNeedsFormatThree() throws IOException {
    Path saved = converted(Path.of(JACKET), "jacket.lamella");
    assertTrue(Files.readString(saved).contains("formatVersion=\"3\""));
  }

  @Test
  void aSimulationTakesTheMassFromTheThickness() throws IOException {
    String sphere = "shape=sphere;diameter=1 m;specific_heat=500 J/(kg K);";
    double typed = warmedUp(vessel(sphere + "mass=30.7918 kg"));
    assertTrue(typed > 90 && typed < 280, () -> "It reached " + typed);
    assertEquals(typed, warmedUp(vessel(sphere + "thickness=10 mm;density=1000 kg/m3")), 0.01);
  }

  @Test
  void aWallThatWouldInsulateGetsAWarning() throws IOException {
    String words = "thermal resistance is not counted";
    assertTrue(solve(vessel("thickness=500 mm")).err().contains(words));
    assertFalse(solve(vessel("thickness=5 mm")).err().contains(words));
    assertFalse(solve(vessel("thickness=500 mm;material=copper")).err().contains(words));
  }

  private static double warmedUp(Path table) {
    Run run =
        Run.of(
            "simulate",
            table,
            "--scenario",
            "warm-up",
            "--until",
            "5 h",
            "--steps",
            "1",
            "--format",
            "csv");
    return last(run.done().lines().toList(), "1.temperature");
  }

  /** The number in the last line of a CSV table, in the first column with the given name. */
  private static double last(List<String> lines, String name) {
    List<String> headings = List.of(lines.get(0).split(","));
    int column = 0;
    while (!headings.get(column).contains(name)) {
      column++;
    }
    return Double.parseDouble(lines.get(lines.size() - 1).split(",")[column]);
  }

  private Path converted(Path from, String name, String... options) {
    List<Object> words = new ArrayList<>(List.of("convert", from, folder.resolve(name)));
    words.addAll(List.of(options));
    Run.of(words.toArray()).done();
    return folder.resolve(name);
  }

  private static Run solve(Object file, String... options) {
    List<Object> words = new ArrayList<>(List.of("solve", file, "--format", "json"));
    words.addAll(List.of(options));
    return Run.of(words.toArray());
  }

  /**
   * A table of two walls and a gap, with further cells such as {@code a=1;b=2} in its first row.
   */
  private Path vessel(String cells) throws IOException {
    List<String> headings =
        new ArrayList<>(List.of("kind", "thickness", "temperature", "emissivity"));
    List<String> first = new ArrayList<>(List.of("wall", "", "80 K", "0.1"));
    for (String cell : cells.split(";")) {
      String[] pair = cell.split("=");
      if (pair[0].equals("thickness")) {
        first.set(1, pair[1]);
      } else {
        headings.add(pair[0]);
        first.add(pair[1]);
      }
    }
    String rest = ",".repeat(headings.size() - 4);
    return Files.write(
        folder.resolve("vessel.csv"),
        List.of(
            String.join(",", headings),
            String.join(",", first),
            "gap,50 mm,," + rest,
            "wall,,293 K,0.1" + rest));
  }
}
