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
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.core.Materials;
import org.lamella.model.CoolerMap;
import org.lamella.model.internal.part.CoolerMaps;
import org.lamella.solver.CapacityMap.Measured;

/** Coolers from data sheets, capacity maps and catalogues, as a user gives them. */
class CoolersTest {
  private static final String CASES = "../../tests/reference/hardware/";
  private static final String MAPPED = CASES + "cooler-map.csv";
  private static final String NAMED = CASES + "named-cooler-20.csv";
  private static final String RATED = CASES + "rated-points.csv";
  private static final String CATALOGUE = "../../tests/fixtures/format-3.lamella-materials";
  private static final String JSON = "--format=json";
  private static final String INNER = "innerTemperature";

  @TempDir private Path folder;

  private static Run withCooler(String command, Object cooler, String... more) {
    List<Object> words = new ArrayList<>(List.of(command, NAMED, JSON));
    words.addAll(List.of("--set", "1.cooler=" + cooler, "--set", "3.cooler=" + cooler));
    words.addAll(List.of(more));
    return Run.of(words.toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"PT415", "PT420"})
  void everyPointOfACatalogueMapIsReproduced(String name) {
    CoolerMap map = (CoolerMap) Materials.builtIn().cooler(name);
    for (Measured point : CoolerMaps.inSi(map).points()) {
      Run run =
          withCooler(
              "solve",
              name,
              "--set=6.power=" + point.secondLoad() + " W",
              "--set=7.power=" + point.firstLoad() + " W");
      assertEquals(point.secondTemperature(), run.number(INNER), 1e-4, point.toString());
      assertEquals(point.firstTemperature(), run.number("\"row\": 3", "temperature"), 1e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1500 mW @ 4.2 K, 0 W @ 2.8 K",
        "0 W at 2,8 K; 1,5 W at 4,2 K;",
        "2.8 K at 0 W and -268.95 °C at 1.5 W"
      })
  void ratedPointsAreReadAsDataSheetsWriteThem(String points) {
    assertEquals(
        3.92, Run.of("solve", RATED, JSON, "--set", "1.cooler=" + points).number(INNER), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5 W at 4.2 K, Add another",
    "0 W at 2.8 K; 1.5 W, is not a cooling power at a temperature",
    "0 W at 2.8; 1.5 W at 4.2, unit",
    "2 W at 2.8 K; 1.5 W at 4.2 K, rises with temperature",
    "PT42, Did you mean PT420?",
    "perlite, is not a cooler",
    "PT420, no other row has the same capacity map"
  })
  void aBadCoolerIsRefusedWithItsCause(String cooler, String cause) {
    Run.of("solve", RATED, "--set", "1.cooler=" + cooler).refused(cause);
  }

  @Test
  void aLoadBeyondTheMapIsGivenWithTheLimit() {
    Run run = Run.of("solve", MAPPED, "--set=6.power=8 W");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("at least 8") && run.err().contains("ends at 6 W"), run.err());
  }

  @Test
  void aUsersCatalogueAddsCoolers() {
    assertEquals(
        2.6 + 0.004 * 20.01 + 1.1 * 2.02,
        withCooler("solve", "small-cooler", "--catalogue", CATALOGUE).number(INNER),
        1e-6);
    Run single =
        Run.of("solve", RATED, JSON, "--catalogue", CATALOGUE, "--set=1.cooler=single-stage");
    assertEquals(4.2, single.number(INNER), 1e-6);
    assertTrue(Run.of("materials", "PT415").done().contains("Green et al."));
    assertTrue(Run.of("materials", "PT420", JSON).done().contains("4.66"));
  }

  @ParameterizedTest
  @CsvSource({"cooler-map.csv, a.csv", "cooler-map.csv, a.xlsx", "named-cooler-20.csv, a.csv"})
  void aMapSurvivesSavingAndExporting(String source, String table) {
    Path design = folder.resolve("a.lamella");
    Run.of("convert", CASES + source, design).done();
    Run.of("convert", design, folder.resolve(table)).done();
    assertEquals(
        Run.of("solve", CASES + source, JSON).number(INNER),
        Run.of("solve", folder.resolve(table), JSON).number(INNER),
        1e-12);
    assertFalse(Files.exists(folder.resolve("a-3-cooler.csv")));
  }

  @Test
  void aMapMayHaveOtherHeadingsUnitsAndGaps() throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("map.csv"),
            """
            T2 (K);Q2 (mW);1st stage temp. (°C);Heat load, stage 1 (W)
            2,6;0;-245,15;0
            9,2;6000;-236,15;0
            ;3000;;40
            2,92;0;-213,15;80
            9,52;6000;-204,15;80
            """);
    assertEquals(2.6 + 0.004 * 20.01 + 1.1 * 2.02, withCooler("solve", map).number(INNER), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20,3,40.5,5.98 | 20,3,40.5,15.98 | 20 W and 3 W (40.5 K and 15.98 K)",
        "20,3,40.5,5.98 | 20,3,40.5, | This value is missing",
        "20,3,40.5,5.98 | 20,1,40.5,5.98 | two points with the same loads",
        "second stage temperature | cold end | no column for the second stage temperature"
      })
  void aBadMapIsRefusedWithItsCause(String good, String bad, String cause) throws IOException {
    String text = Files.readString(Path.of(CASES, "two-stage-map.csv")).replace(good, bad);
    withCooler("solve", Files.writeString(folder.resolve("map.csv"), text)).refused(cause);
  }

  /** Above the map both stages have the cooling power of its warmest corner: 80 W and 6 W. */
  @Test
  void aCoolDownUsesTheEdgeOfTheMapAndEndsInTheSteadyState() {
    Run start = coolDown("1000 s");
    assertTrue(start.err().contains("the map's edge is used"), start.err());
    assertEquals(293 - (6 - 2.02) * 1000 / 400, lastTemperature(start), 1e-2);
    assertEquals(2.6 + 0.004 * 20.01 + 1.1 * 2.02, lastTemperature(coolDown("20 h")), 1e-3);
  }

  private static Run coolDown(String until) {
    return withCooler(
        "simulate",
        CASES + "two-stage-map.csv",
        "--scenario=cool-down",
        "--until=" + until,
        "--set=1.mass=1 kg",
        "--set=3.mass=1 kg",
        "--set=1.specific_heat=400 J/(kg K)",
        "--set=3.specific_heat=400 J/(kg K)");
  }

  private static double lastTemperature(Run run) {
    return run.number(run.done().substring(run.out().lastIndexOf("\"time\": ")), INNER);
  }
}
