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

/** Pipes with spaced struts and a flow, through the command line. */
class TransferLineTest {
  /** Saturated nitrogen at 0.01 kg/s in 30 m of line, which takes in 49.62 W. */
  private static final String LINE = "../../tests/reference/as-known/line-saturated.csv";

  private static final String EXAMPLE = "../../examples/vacuum-jacketed-pipe.lamella";

  @TempDir Path folder;

  private static Run solve(Object file, String changes) {
    List<Object> words = new ArrayList<>(List.of("solve", file, "--format", "json"));
    for (String change : changes.isEmpty() ? new String[0] : changes.split(";")) {
      words.addAll(List.of("--set", change));
    }
    return Run.of(words.toArray());
  }

  private Path edited(String... fromAndTo) throws IOException {
    String table = Files.readString(Path.of(LINE));
    for (int i = 0; i < fromAndTo.length; i += 2) {
      table = table.replace(fromAndTo[i], fromAndTo[i + 1]);
    }
    return Files.writeString(folder.resolve("line.csv"), table);
  }

  @Test
  void aPipeLeadsWithItsHeatPerLengthAndNeverEmpties() {
    String text = Run.of("solve", LINE).done();
    assertTrue(text.lines().findFirst().orElseThrow().endsWith("1.654 W/m into the pipe"), text);
    assertTrue(text.contains("vapour quality of 2.49 %") && text.contains("pressure"), text);
    String standing = Run.of("solve", LINE, "--set", "1.flow=").done();
    assertTrue(standing.contains("Boil-off") && !standing.contains("until empty"), standing);
  }

  @Test
  void theCountOfSpacedStrutsFollowsTheLengthAndIsNotRounded() {
    double perLength = solve(LINE, "").number("heatFlowPerLength");
    assertEquals(perLength, solve(LINE, "1.length=2 m").number("heatFlowPerLength"), 1e-12);
    assertEquals(perLength, solve(LINE, "4.count=20").number("heatFlowPerLength"), 1e-12);
  }

  /** Saturated nitrogen has 806.1 kg/m³ at 1 atm. */
  @ParameterizedTest
  @CsvSource({
    "10 g/s, 0.01",
    "36 kg/h, 0.01",
    "0.036 t/h, 0.01",
    "3.6 m3/h, 0.8061",
    "60 lpm, 0.8061",
    "1 gpm, 0.05086"
  })
  void aFlowIsAMassOrAVolumeOfLiquidPerTime(String flow, double massFlow) throws IOException {
    String[] words = flow.split(" ");
    for (Run run :
        List.of(
            solve(LINE, "1.flow=" + flow),
            solve(edited("0.01 kg/s", flow), ""),
            solve(edited("0.01 kg/s", words[0], "flow", "flow [" + words[1] + "]"), ""))) {
      assertEquals(massFlow, run.number("outlet", "massFlow"), 2e-4 * massFlow);
    }
  }

  /**
   * At 5 bar, nitrogen boils at 94.0 K with a latent heat of 173.3 kJ/kg. From 78 K the liquid
   * takes 33.3 kJ/kg to get there, at a mean specific heat of 2.08 kJ/(kg K).
   */
  @Test
  void aSubcooledLiquidWarmsToItsBoilingPointAndThenBoils() {
    Run run = solve(LINE, "1.tank_pressure=5 bar;1.temperature=78 K;1.flow=0.5 g/s");
    double gain = run.number("totalHeatFlow") / 0.5e-3;
    assertEquals(94.0, run.number("outlet", "temperature"), 0.02);
    assertEquals((gain - 33.3e3) / 173.3e3, run.number("outlet", "quality"), 2e-3);
    assertTrue(run.out().contains("\"boilOffMassRate\": null"), run.out());
    assertFalse(run.err().contains("warning"), run.err());
  }

  @Test
  void aLiquidThatBoilsAwayIsWarnedOfWithThePlace() {
    Run run = solve(LINE, "1.flow=0.1 g/s");
    assertEquals(1, run.number("outlet", "quality"));
    assertTrue(run.out().contains("\"outlet\": {\"temperature\": null"), run.out());
    assertTrue(run.err().contains("boils away after 12 m"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.shape=sphere | row 1, flow: A flow needs a pipe, but the design is a sphere
          1.heads=flat | row 1, flow: A flow needs a pipe, but the design is a tank with heads
          1.fill=90 % | row 4 (Support), spacing: A spacing needs a pipe
          1.cryogen=none;1.temperature=80 K | row 1, flow: A flow is given, but not the fluid
          1.length= | row 1, length: A flow is given, but the length
          1.temperature=90 K | cannot enter as a liquid at 90 K, because it boils at 77.35 K
          1.temperature=50 K | where it freezes
          4.cooling=vapour | the vapour goes to the outlet
          1.flow=0 kg/s | flow
          """)
  void aContradictionIsRefusedWithItsRowAndCause(String changes, String words) {
    solve(LINE, changes).refused(words);
  }

  @Test
  void aStrutHasASpacingOrACount() throws IOException {
    solve(edited("spacing", "spacing,count", "1.5 m", "1.5 m,20"), "")
        .refused("Both count and spacing");
  }

  @Test
  void aStudyFindsTheFlowForAnOutletQuality() {
    Run run =
        Run.of(
            "optimize",
            LINE,
            "--vary",
            "1.flow=0.001..0.1 kg/s",
            "--maximize",
            "outlet.quality",
            "--require",
            "outlet.quality<=1 %",
            "--format",
            "json");
    assertEquals(0.024913, run.number("1.flow"), 1e-4);
    Run sweep =
        Run.of("sweep", LINE, "--vary", "1.length=15..30 m", "--steps", "2", "--format", "json");
    assertEquals(0.024913 / 2, sweep.number("outlet", "quality"), 1e-6);
    Run.of("sweep", Run.DEWAR, "--vary", "2.count=10..20", "--result", "outlet.quality")
        .refused("no outlet without a flow");
  }

  @Test
  void aFlowKeepsThePipeFullUntilAWarmUpStopsIt() {
    String leak =
        Run.of("simulate", EXAMPLE, "--scenario", "loss-of-vacuum", "--until", "2 h").done();
    assertFalse(leak.contains("empty"), leak);
    String warm = Run.of("simulate", EXAMPLE, "--scenario", "warm-up").done();
    assertFalse(warm.contains("evaporates"), warm);
  }
}
