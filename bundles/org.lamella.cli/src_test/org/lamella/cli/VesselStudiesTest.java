package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies of stages, boil-off and tank pressure, held against what {@code solve} gives. */
class VesselStudiesTest {
  private static final String TANK =
      """
      kind,name,shape,heads,diameter,length,cryogen,fill,relief_pressure,vacuum_gas,vacuum_pressure,emissivity,count,thickness,layer_density,conductivity,cooling,temperature,wall_thickness,outer,inner,power
      wall,,cylinder,elliptical,2 m,3 m,parahydrogen,70 %,3 bar,helium,1e-4 Pa,0.05
      blanket,,,,,,,,,,,0.03,10,20 mm,,0.02 mW/(m K)
      screen,Shield,,,,,,,,,,0.03,,,,,vapour
      blanket,,,,,,,,,,,0.03,20,,10 1/cm,0.02 mW/(m K)
      gap
      wall,,,,2.4 m,,,,,,,0.15,,,,,,290 K
      strut,Cold tube,,,40 mm,0.5 m,,,,,,,4,,,0.4 W/(m K),,,2 mm,Shield
      strut,Warm tube,,,40 mm,0.5 m,,,,,,,4,,,0.6 W/(m K),,,2 mm,,Shield
      aperture,Port,,,20 mm,,,,,,,,,,,,,,,,Shield
      load,Pump,,,,,,,,,,,,,,,,,,,,0.5 W
      """;
  private static final String SHIELD = "\"name\": \"Shield\"";

  @TempDir Path folder;
  private Path tank;

  @BeforeEach
  void writeTheTank() throws IOException {
    tank = Files.writeString(folder.resolve("tank.csv"), TANK);
  }

  private Run json(String command, Object... more) {
    return Run.of(
        Stream.concat(Stream.of(command, tank, "--format", "json"), Stream.of(more)).toArray());
  }

  private static List<Run> cases(Run sweep) {
    return sweep.done().lines().map(line -> new Run(0, line, "")).toList();
  }

  private static double ofShield(Run run, String field) {
    return new Run(0, run.done().substring(run.out().indexOf("\"stages\"")), "")
        .number(SHIELD, field);
  }

  private static void assertSameResults(Run expected, Run found, String what) {
    for (String field :
        List.of(
            "totalHeatFlow",
            "boilOffMassRate",
            "ventMassRate",
            "holdTime",
            "mixed",
            "stratified",
            "thickness")) {
      assertEquals(1, found.number(field) / expected.number(field), 1e-6, what + ": " + field);
    }
    for (String field : List.of("temperature", "totalHeatFlow")) {
      assertEquals(
          1, ofShield(found, field) / ofShield(expected, field), 1e-6, what + ": " + field);
    }
  }

  @Test
  void everyNumberOfTheVesselCanBeVaried() {
    double usual = json("solve").number("stratified");
    for (String range :
        List.of(
            "1.diameter=1.9;2.1 m",
            "1.length=2;4 m",
            "1.fill=60;80 %",
            "1.tank_pressure=0.1;0.5 barg",
            "1.relief_pressure=2;4 bar",
            "1.vacuum_pressure=1e-5;1e-2 Pa",
            "6.diameter=2.3;2.5 m",
            "Shield.effectiveness=0.9;0.5",
            "Shield.heat_input=1;2 W",
            "Cold tube.diameter=30;50 mm",
            "8.wall_thickness=1;3 mm",
            "Port.diameter=10;30 mm",
            "Port.emissivity=0.2;0.5",
            "Pump.power=0;2 W")) {
      Run last = cases(json("sweep", "--vary", range)).get(1);
      assertSameResults(json("solve", "--set", range.replaceFirst("=.*;", "=")), last, range);
      assertNotEquals(usual, last.number("stratified"), range);
    }
  }

  @Test
  void theShieldMovesThroughScreensThatKeepTheirSpacing() {
    List<Run> places = cases(json("sweep", "--curve", "shield-position"));
    assertEquals(29, places.size());
    assertSameResults(json("solve"), places.get(9), "as it stands");
    assertSameResults(
        json(
            "solve",
            "--set",
            "2.count=4",
            "--set",
            "2.thickness=8 mm",
            "--set",
            "4.count=26",
            "--set",
            "4.thickness=32 mm"),
        places.get(3),
        "further in");
    assertSameResults(
        json("solve", "--set", "2.count=25", "--set", "2.thickness=35 mm", "--set", "4.count=5"),
        places.get(24),
        "further out");

    Run least =
        places.stream()
            .min(Comparator.comparingDouble(one -> one.number("totalHeatFlow")))
            .orElseThrow();
    Path written = folder.resolve("best.lamella");
    Run best =
        json(
            "optimize",
            "--vary",
            "Shield.position=1..29",
            "--minimize",
            "boilOff",
            "--output",
            written);
    assertEquals(least.number("3.position"), best.number("Shield.position"));
    assertSameResults(least, Run.of("solve", written, "--format", "json"), "as written");
  }

  @Test
  void aShieldBesideOneBlanketIsSweptThroughIt() throws IOException {
    String head =
        "kind,name,shape,diameter,cryogen,emissivity,count,thickness,conductivity,cooling,temperature\nwall,,sphere,1 m,helium,0.02\ngap,,,,,,,5 mm\n";
    String shield = "screen,Shield,,,,0.03,,,,vapour\n";
    String blanket = "blanket,,,,,%s,%d,%d mm,0.02 mW/(m K)\n";

    Path split = folder.resolve("split.csv");
    for (boolean shieldFirst : new boolean[] {true, false}) {
      String outside = (shieldFirst ? "" : "gap,,,,,,,5 mm\n") + "wall,,,,,0.15,,,,,290 K\n";
      String whole = blanket.formatted("0.03", 30, 60);
      tank =
          Files.writeString(
              folder.resolve("whole.csv"),
              head + (shieldFirst ? shield + whole : whole + shield) + outside);
      Files.writeString(
          split,
          head
              + blanket.formatted("0.05", 12, 24)
              + shield
              + blanket.formatted("0.05", 18, 36)
              + outside);
      Run sweep = json("sweep", "--curve", "shield-position", "--vary", "blanket.emissivity=0.05");
      assertEquals(29, cases(sweep).size());
      assertTrue(sweep.err().contains("is split around the shield"), sweep.err());
      assertEquals(
          1,
          cases(sweep).get(11).number("totalHeatFlow")
              / Run.of("solve", split, "--format", "json").number("totalHeatFlow"),
          1e-6);
      json("optimize", "--vary", "Shield.position=1..29", "--minimize", "boilOff")
          .refused("one side only");
    }
  }

  @Test
  void twoShieldsMoveAtOnceAndNeverPassEachOther() throws IOException {
    String blanket = "blanket,,,,0.03,10,10 mm,0.02 mW/(m K)\n";
    String shield = "screen,,,,0.03,,,,vapour\n";
    tank =
        Files.writeString(
            folder.resolve("two.csv"),
            "kind,shape,diameter,cryogen,emissivity,count,thickness,conductivity,cooling,temperature\nwall,sphere,1 m,helium,0.02\n"
                + blanket
                + shield
                + blanket
                + shield
                + blanket
                + "wall,,,,0.15,,,,,290 K\n");
    Run best =
        json(
            "optimize",
            "--vary",
            "3.position=1..29",
            "--vary",
            "5.position=1..29",
            "--minimize",
            "totalHeatFlow");
    int inner = (int) best.number("3.position");
    int outer = (int) best.number("5.position");
    int[] counts = {inner, outer - inner, 30 - outer};
    List<Object> set = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      set.addAll(
          List.of(
              "--set",
              2 * i + 2 + ".count=" + counts[i],
              "--set",
              2 * i + 2 + ".thickness=" + counts[i] + " mm"));
    }
    assertEquals(
        1,
        best.number("totalHeatFlow") / json("solve", set.toArray()).number("totalHeatFlow"),
        1e-9);
    assertTrue(best.number("totalHeatFlow") < json("solve").number("totalHeatFlow"));
  }

  @Test
  void aShieldThatCannotMoveSaysWhy() {
    Run.of("sweep", Run.DEWAR, "--curve", "shield-position").refused("needs a cooled shield");
    json("sweep", "--vary", "2.position=1..3").refused("Only a shield");
    json("sweep", "--vary", "3.position=29..30").refused("no layers left");
    json("sweep", "--curve", "shield-position", "--vary", "4.count=5..9")
        .refused("set by the position");
  }

  @Test
  void aWarningOnTheSizesIsCountedInTheCasesThatItHoldsFor() {
    // A gap of 160 mm fills the space up to the jacket.
    Run sweep = json("sweep", "--vary", "5.thickness=160;100;90;80;160 mm");
    assertTrue(sweep.err().contains("In 3 of 5 cases, first at 5.thickness = 100 mm"), sweep.err());
    assertEquals(
        List.of(false, true, true, true, false),
        cases(sweep).stream()
            .map(one -> one.out().contains("put this row at a diameter"))
            .toList());
  }

  @Test
  void aStageLimitsAnOptimum() {
    double limit = ofShield(json("solve", "--set", "Shield.effectiveness=0.6"), "temperature");
    Run best =
        json(
            "optimize",
            "--vary",
            "Shield.effectiveness=0.2..1",
            "--minimize",
            "Shield.load",
            "--require",
            "Shield.temperature<=" + limit + " K");
    assertEquals(0.6, best.number("Shield.effectiveness"), 1e-4);
    assertTrue(best.out().contains("\"minimize\": \"3.stageLoad\""), best.out());
  }

  @Test
  void aTimeIsMadeLongAndNeverShownWithoutItsTwin() {
    double limit = json("solve", "--set", "1.fill=80 %").number("boilOffLossRate");
    String text =
        Run.of(
                "optimize",
                tank,
                "--vary",
                "1.fill=50..90 %",
                "--maximize",
                "timeToRelief.stratified",
                "--require",
                "boilOff<=" + limit * 8640000 + " %/day")
            .done();
    assertTrue(
        text.startsWith("The longest stratified")
            && text.contains("80.00 %")
            && text.contains("Mixed time"),
        text);
    assertTrue(
        json("optimize", "--vary", "1.fill=50..90 %", "--maximize", "timeToRelief")
            .done()
            .contains("\"timeToRelief.estimate\""));
    json("optimize", "--vary", "1.fill=50..90 %", "--maximize", "holdTime", "--minimize", "mass")
        .refused("Keep one");
  }

  @Test
  void aStagesTemperatureAndTheBoilOffTogetherSettleTwoValues() throws IOException {
    Run truth = json("solve", "--set", "Shield.effectiveness=0.7", "--set", "Pump.power=1.5 W");
    String row =
        "\n" + ofShield(truth, "temperature") + "," + truth.number("boilOffMassRate") + "\n";
    Path tests =
        Files.writeString(
            folder.resolve("tests.csv"), "Shield.stageTemperature [K],boilOff [kg/s]" + row);
    Object[] options = {
      "--data", tests, "--vary", "Shield.effectiveness=0.1..1", "--vary", "Pump.power=0..5 W"
    };
    Run fit = json("fit", options);
    assertEquals(0.7, fit.number("Shield.effectiveness"), 1e-5);
    assertEquals(1.5, fit.number("Pump.power"), 1e-5);

    Files.writeString(tests, "Shield.temperature [K],boilOff [kg/s]" + row);
    json("fit", options).refused("Shield.stageTemperature");
  }

  @Test
  void anUncertaintyCoversEveryResult() {
    Object[] options = {"--vary", "Pump.power=0..2 W", "--samples", "300"};
    Run flux = json("uncertainty", options);
    Run time =
        json(
            "uncertainty",
            Stream.concat(Stream.of(options), Stream.of("--result", "timeToRelief.stratified"))
                .toArray());
    assertEquals(
        time.number("p50"), flux.number("\"quantity\": \"timeToRelief.stratified\"", "p50"));
    assertEquals(flux.number("mean"), time.number("\"quantity\": \"heatFlux\"", "mean"));

    // The samples are even, so the hottest shield is that of nearly no power.
    double hottest = ofShield(json("solve", "--set", "Pump.power=0 W"), "temperature");
    double found = flux.number("\"quantity\": \"3.stageTemperature\"", "maximum");
    assertTrue(found <= hottest && found > hottest - 0.3, found + " for " + hottest);
  }

  @Test
  void aSavedStudyNamesItsStageById() throws IOException {
    Path saved = folder.resolve("saved.lamella");
    json(
            "optimize",
            "--vary",
            "3.position=1..29",
            "--minimize",
            "3.load",
            "--require",
            "3.temperature<=250 K",
            "--save",
            "Best",
            "--output",
            saved)
        .done();
    String file = Files.readString(saved);
    assertTrue(
        file.contains("screen-3.stageLoad") && file.contains("screen-3.stageTemperature&lt;=250 K"),
        file);
    Run.of("optimize", saved, "--study", "Best").done();
    Run.of("sweep", saved, "--study", "Best").refused("lamella optimize");
  }

  @Test
  void thePressureCurveFillsTheGapBesideABlanket() throws IOException {
    tank =
        Files.writeString(
            folder.resolve("open.csv"),
            """
        kind,count,thickness,temperature,emissivity,spacer,gas,pressure
        wall,,,77 K,0.1
        blanket,30,20 mm,,0.03,dacron-net,nitrogen,1e-5 mbar
        gap,,20 mm
        wall,,,300 K,0.1
        """);
    double whole =
        json(
                "solve",
                "--set",
                "2.pressure=1 mbar",
                "--set",
                "3.gas=nitrogen",
                "--set",
                "3.pressure=1 mbar")
            .number("heatFlux");
    assertEquals(
        whole,
        json("sweep", "--curve", "pressure").number("\"2+3.pressure\": 100}", "heatFlux"),
        1e-6 * whole);
    assertEquals(
        whole,
        json("sweep", "--curve", "pressure", "--vary", "2.pressure=1 mbar").number("heatFlux"),
        1e-6 * whole);
    assertTrue(json("sweep", "--vary", "2.pressure=1 mbar").err().contains("is open to row"));
  }

  @Test
  void valuesAreShownAsTypedAndTheDesignIsMarked() throws IOException {
    Path plot = folder.resolve("plot.svg");
    String text =
        Run.of(
                "sweep",
                tank,
                "--vary",
                "2.thickness=0.5..1.5 in:3",
                "--result",
                "holdTime",
                "--plot",
                plot)
            .done();
    assertTrue(text.contains("Time until empty") && text.contains("thickness 1.5 in"), text);
    String chart = Files.readString(plot);
    assertTrue(chart.contains("This design") && chart.contains("[in]"), chart);
    Run.of("sweep", tank, "--vary", "2.thickness=1..1.5 in:3", "--plot", plot).done();
    assertFalse(Files.readString(plot).contains("This design"));
  }
}
