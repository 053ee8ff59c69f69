package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.io.internal.read.table.Workbooks;

class SimulateCommandTest {
  /** A plate of 1,000 J/K that loses no heat. */
  private static final String PLATE =
      """
      kind,heat_input,mass,specific_heat,emissivity,temperature
      wall,0 W/m2,2 kg,500 J/(kg K),0,
      ambient,,,,,300 K
      """;

  @TempDir private Path folder;

  private Run plate(String schedule, Object... more) throws IOException {
    Path table = Files.writeString(folder.resolve("plate.csv"), PLATE);
    Path times = Files.writeString(folder.resolve("s.csv"), schedule.replace('|', '\n'));
    Stream<Object> words = Stream.of("simulate", table, "--schedule", times, "--from=300 K");
    return Run.of(Stream.concat(words, Stream.of(more)).toArray());
  }

  /** The last cell of each row of CSV but the ambient's. */
  private static double[] temperatures(String csv) {
    return csv.lines().skip(1).mapToDouble(row -> Double.parseDouble(row.split(",")[5])).toArray();
  }

  @Test
  void aScheduleRampsStepsHoldsAndRepeats() throws IOException {
    String schedule = "time [min];1.heat_input [W];note|1;100;on|2;;|3;300;|3;0,0;off";
    double[] once =
        temperatures(plate(schedule, "--until=5 min", "--steps=5", "--format=csv").done());
    double[] expected = {300, 306, 315, 330, 330, 330};
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], once[i], 1e-4);
    }
    double[] often =
        temperatures(plate(schedule, "--repeat=0.07 h", "--steps=3", "--format=csv").done());
    assertEquals(390, often[3], 1e-4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "time [s],1.heat_input [W]|5,1|2,3 ~ goes back in time",
        "time,1.heat_input [W]|5,1 ~ unit",
        "time [s],1.mass [kg]|5,1 ~ cannot change in time",
        "time [s],9.temperature [K]|5,1 ~ 9",
        "time [s],2.temperature [K]|5,-1 ~ line 2",
        "time [s],2.temperature [K],power|5,1,3 ~ This column is not known",
        "2.temperature [K],1.heat_input [W]|5,1 ~ No column gives the time"
      })
  void aBadScheduleIsRefused(String schedule, String words) throws IOException {
    plate(schedule, "--until=1 h").refused(words);
  }

  @Test
  void aFailureKeepsTheTimesBeforeIt() throws IOException {
    Run run =
        plate("time [s],1.heat_input [W]|0,-100", "--until=4000 s", "--steps=5", "--format=json");
    assertEquals(1, run.status());
    List<String> lines = run.out().lines().toList();
    assertEquals(5, lines.size());
    assertTrue(lines.get(3).contains("\"time\": 2400") && !lines.get(3).contains("\"profile\""));
    assertTrue(
        lines.get(4).contains("\"error\"") && run.err().contains("row 1: At 3000 s"), run.err());
  }

  @Test
  void aSavedSimulationRunsAgainAndIsInTheReport() throws IOException {
    Path saved = folder.resolve("saved.lamella");
    Path workbook = folder.resolve("times.xlsx");
    Path profile = folder.resolve("profile.svg");
    String text =
        Run.of(
                "simulate",
                Run.DEWAR,
                "--scenario=cool-down",
                "--stop=2.temperature<=250 K",
                "--save=Filling",
                "--output",
                saved,
                "--workbook",
                workbook,
                "--plot",
                folder.resolve("time.svg"),
                "--plot",
                profile)
            .done();
    assertTrue(text.startsWith("It takes "), text);
    assertTrue(Files.readString(profile).contains("Profile at several times"));
    assertEquals(List.of("In time", "Notes"), Workbooks.sheets(workbook));
    Run again = Run.of("simulate", saved, "--study=Filling");
    assertEquals(text, again.done());
    assertFalse(again.err().contains("catalogue"), again.err());
    Path report = folder.resolve("report.html");
    Run.of("solve", saved, "--report", report).done();
    assertTrue(Files.readString(report).contains(text.substring(0, text.indexOf(" until"))));
  }

  @Test
  void aHeatInputOnAUniformStackIsNoJumpAndACooledRowCanStopTheRun() {
    String cases = "../../tests/reference/transient/";
    Run furnace = Run.of("simulate", cases + "furnace-heat-up.csv", "--from=295 K", "--until=1 h");
    assertTrue(furnace.done().contains("has risen to") && furnace.err().isEmpty(), furnace.err());
    Run cryostat =
        Run.of(
            "simulate",
            cases + "cryostat-cool-down.csv",
            "--scenario=cool-down",
            "--stop=1.temperature<=127.191 K",
            "--format=json");
    assertEquals(10_000, cryostat.number("stopTime"), 10);
  }

  @Test
  void theChartShowsWhatACoolerRemovesFromAPlateThatLosesNoHeat() throws IOException {
    String design =
        """
        kind,name,cooler,mass,specific_heat,emissivity,temperature
        wall,Plate,0 W at 100 K; 800 W at 300 K,2 kg,500 J/(kg K),0,
        ambient,,,,,,300 K
        """;
    Path table = Files.writeString(folder.resolve("cooled.csv"), design);
    Path plot = folder.resolve("cooled.svg");
    Run.of("simulate", table, "--from=300 K", "--until=100 s", "--plot", plot).done();
    String chart = Files.readString(plot);
    // The power starts at 800 W, and no other axis reaches that number.
    assertTrue(chart.contains("Cooling power: Plate") && chart.contains(">800<"), chart);
  }

  @Test
  void aStopMayBeSpeltInWords() {
    String coolDown = "--scenario=cool-down";
    String stopped =
        Run.of("simulate", Run.DEWAR, coolDown, "--stop=2.temperature below 250 K").done();
    assertTrue(stopped.contains("falls to 250 K"), stopped);
    assertEquals(
        Run.of("simulate", Run.DEWAR, coolDown, "--stop=2.temperature<=250 K").done(), stopped);
  }

  @Test
  void wrongOptionsAreNamed() {
    Run.of("simulate", Run.DEWAR, "--until=10").refused("--until");
    Run.of("simulate", Run.DEWAR, "--stop=2.thickness<1 mm").refused("--stop");
    Run.of("simulate", Run.DEWAR, "--method=lockheed").refused("only the steady state");
    Run.of("simulate", Run.DEWAR, "--scenario=sun-and-eclipse").refused("No sun");
  }
}
