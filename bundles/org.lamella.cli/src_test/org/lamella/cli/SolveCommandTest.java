package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.cli.Run.CASES;
import static org.lamella.cli.Run.DEWAR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.solver.Planck;

class SolveCommandTest {
  private static final String SCREENS = CASES + "screens-30-vacuum.csv";
  private static final String PLATES =
      "kind,temperature [K],emissivity,thickness,name\nwall,100,1\ngap,,,1 cm,=A1\nwall,300,1\n";
  private static final double BLACK = Planck.SIGMA * (81e8 - 1e8);

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void textGivesTheAnswerFirstAndABlanketAsOneLine() {
    String text = Run.of("solve", SCREENS).done();
    assertEquals(
        SCREENS + ": 0.2096 W/m² into the inner wall", text.lines().findFirst().orElseThrow());
    assertTrue(text.contains("How far to trust it") && text.contains("(30 layers)"), text);
    assertEquals(
        text.lines().count() + 4 + 30,
        Run.of("solve", SCREENS, "--screens").done().lines().count());
    assertTrue(Run.of("solve", SCREENS, "--units", "us").done().contains("0.06645 Btu/(h ft²)"));
  }

  @Test
  void jsonIsOneLineInSi() throws IOException {
    Run run =
        Run.of(
            "solve",
            write("plates.csv", PLATES),
            "--format=json",
            "--units",
            "us",
            "--set",
            "1.area=2 m2");
    assertEquals(1, run.done().lines().count());
    assertEquals(BLACK, run.number("heatFlux"), 1e-6);
    assertEquals(2 * BLACK, run.number("heatFlow"), 1e-6);
    assertEquals(BLACK * 0.01 / 200, run.number("conductivity"), 1e-9);
    assertEquals(1, run.number("emittance"), 1e-9);
    assertTrue(run.out().endsWith("\"warnings\": []}\n") && !run.out().contains("NaN"), run.out());
  }

  @Test
  void csvHasOneHeaderAndNoFormula() throws IOException {
    Path plates = write("plates.csv", PLATES);
    List<String> lines = Run.of("solve", plates, plates, "--format", "csv").done().lines().toList();
    assertEquals(7, lines.size());
    assertTrue(lines.get(0).startsWith("file,method,heatFlux [W/m2],"));
    assertEquals(BLACK, Double.parseDouble(lines.get(1).split(",")[2]), 1e-6);
    assertTrue(lines.get(2).contains(",'=A1,") && !lines.get(2).contains(",="));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"summary", "layers", "screens", "faces", "profile", "bands", "budget", "inputs"})
  void showsEachTable(String table) {
    String file = CASES + (table.equals("faces") ? "spectral-window.csv" : "spectral-screens.csv");
    assertTrue(
        Run.of("solve", file, "--show", table, "--format", "csv").done().lines().count() > 1);
    assertFalse(Run.of("solve", file, "--show", table).done().contains(": none"));
  }

  @Test
  void theGoodFilesAreStillSolved() throws IOException {
    Path bad = write("bad.csv", PLATES.replace("300,1", "300,3.5"));
    Run run = Run.of("solve", bad, "missing.csv", SCREENS, "--format", "json");
    run.refused("bad.csv, line 4, row 3, emissivity: 3.5 is out of range");
    assertEquals(
        List.of(true, true, false),
        run.out().lines().map(line -> line.contains("\"error\": ")).toList());
  }

  @Test
  void noSteadyStateIsStatusOne() throws IOException {
    Run run = Run.of("solve", write("plates.csv", PLATES), "--set", "1.heat_input=-1e6 W/m2");
    assertEquals(1, run.status(), run.err());
    assertEquals("", run.out());
  }

  @Test
  void anUnknownColumnIsNamedAlongWithTheErrorThatItCauses() throws IOException {
    Run run = Run.of("solve", write("plates.csv", PLATES.replace("emissivity", "emisivity")));
    run.refused("Did you mean emissivity?");
    run.refused("line 2, row 1, emissivity: The emissivity is missing");
  }

  @Test
  void setTakesNumbersChoicesMaterialsAndCurves() throws IOException {
    Path plates = write("plates.csv", PLATES);
    Path curve = write("e.csv", "T [K],emissivity\n0,0.25\n200,0.75");
    assertEquals(BLACK / 2, flux(plates, "1.emissivity=50 %"), 1e-6);
    assertEquals(BLACK / 2, flux(plates, "1.emissivity=" + curve), 1e-6);
    assertTrue(flux(plates, "2.gas=helium", "gap.pressure=1 atm") > 4 * BLACK);
    assertTrue(flux(plates, "1.material=copper-polished", "1.emissivity=") < BLACK / 10);
    assertTrue(
        Run.of("solve", plates, "--set", "1.material=copper-polished")
            .err()
            .contains("own emissivity is used"));
    Run.of("solve", plates, "--set", "9.count=1").refused("There is no row 9");
    Run.of("solve", plates, "--set", "2.thickness=5").refused("--set 2.thickness: '5' has no unit");
    Run.of("solve", plates, "--set", "thickness").refused("ROW.COLUMN=VALUE");
  }

  @Test
  void writesPlotsAndAReport() throws IOException {
    Run.of("solve", DEWAR, SCREENS, "--plot", folder.resolve("p.svg")).done();
    assertTrue(Files.readString(folder.resolve("p-ln2-dewar.svg")).contains("Jacket"));
    assertTrue(Files.exists(folder.resolve("p-screens-30-vacuum.svg")));
    Run.of("solve", SCREENS, "--report", folder.resolve("r.html")).done();
    assertTrue(Files.readString(folder.resolve("r.html")).contains("0.2096"));
    Run.of("solve", DEWAR, "--plot", folder.resolve("p.gif")).refused(".png");
    Run.of("solve", DEWAR, "--plot", folder.resolve("no/p.svg")).refused("folder does not exist");
  }

  @Test
  void drawsTheVesselAndItsHeatAndListsItsStagesAndLoads() throws IOException {
    Path cryostat = Path.of("../../examples/helium-cryostat.lamella");
    Path vessel = folder.resolve("vessel.svg");
    Path heat = folder.resolve("heat.svg");
    Run.of("solve", cryostat, "--plot-vessel", vessel, "--plot-heat", heat).done();
    assertTrue(Files.readString(vessel).contains("Cylinder with elliptical heads"));
    assertTrue(Files.readString(heat).contains("Lower neck, passed inward"));
    Run.of("solve", cryostat, "--plot", heat, "--plot-heat", heat).refused("same name");
    Run.of("solve", cryostat, "--plot-vessel", folder.resolve("v.gif")).refused(".png");
    assertTrue(
        Run.of("solve", cryostat, "--format", "csv", "--show", "stages")
            .done()
            .contains(",3,Shield,50,fixed,total,"));
    assertTrue(
        Run.of("solve", cryostat, "--format", "csv", "--show", "loads")
            .done()
            .contains(",strut,Lower neck,Shield,Helium vessel,50,"));
  }

  @Test
  void anErrorInTheVesselOfADesignFileNamesTheVessel() {
    Run.of("solve", "../../examples/helium-cryostat.lamella", "--set", "1.diameter=3 m")
        .refused("helium-cryostat.lamella, Vessel, capacity: The heads alone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void outputIsTheSameInAnyLocale(String tag) throws IOException {
    Path shouted =
        write("loud.csv", PLATES.replace("kind", "KIND").replace("emissivity", "EMISSIVITY"));
    List<Run> usual = everyFormat(shouted);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertEquals(usual, everyFormat(shouted));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aMethodsOwnTemperatureIsAbsoluteInFahrenheit() throws IOException {
    // Between black plates the fourth powers average: 253.04 K.
    String text =
        Run.of("solve", write("p.csv", PLATES), "--method", "manuilov", "--units", "us").done();
    assertTrue(text.contains("with no shields  -4.191 °F"), text);
  }

  @Test
  void theTextCountsAColumnThatWasIgnored() throws IOException {
    Path table = write("p.csv", PLATES.replace(",name", ",nane"));
    assertTrue(Run.of("solve", table).done().contains("There is one warning about this result."));
  }

  @Test
  void warnsWhereARowHidesItsNewMaterialByAnAlternative() throws IOException {
    Path table =
        write(
            "m.csv",
            "kind,temperature,emissivity,thickness,extinction,density\n"
                + "wall,300 K,1\nmedium,,,1 cm,900/m,100 kg/m3\nwall,400 K,1");
    String material = "2.material=alumina-silica";
    String hidden = "own extinction is used";
    assertTrue(
        Run.of("solve", table, "--set", material, "--format", "json").done().contains(hidden));
    Run cleared = Run.of("solve", table, "--set", material, "--set", "2.Extinction=");
    assertFalse(cleared.err().contains(hidden) || cleared.done().isEmpty(), cleared.err());
  }

  private static List<Run> everyFormat(Path table) {
    List<Run> runs = new ArrayList<>();
    for (String format : List.of("TEXT", "JSON", "CSV")) {
      runs.add(
          Run.of(
              "solve",
              DEWAR,
              table,
              "--format",
              format,
              "--units",
              "SI",
              "--method",
              "CHAIN",
              "--show",
              "PROFILE"));
      runs.add(Run.of("compare", table, "--format", format));
      runs.add(Run.of("materials", "PERLITE", "--format", format));
      runs.add(Run.of("table", table, "--steps", "2", "--format", format));
    }
    runs.forEach(Run::done);
    return runs;
  }

  private static double flux(Path file, String... settings) {
    List<Object> words = new ArrayList<>(List.of("solve", file, "--format", "json"));
    for (String setting : settings) {
      words.addAll(List.of("--set", setting));
    }
    return Run.of(words.toArray()).number("heatFlux");
  }
}
