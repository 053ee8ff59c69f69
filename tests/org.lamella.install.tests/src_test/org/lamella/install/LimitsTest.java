package org.lamella.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.install.Command.Outcome;

/** The stated limits are reached within the stated heap, and anything beyond them is refused. */
class LimitsTest {
  private static final String HEAP = "-Xmx512m";
  private static final String HEADER = "kind,temperature [K],emissivity,thickness [mm]\n";

  @TempDir private Path folder;

  private Outcome lamella(String heap, Object... words) throws Exception {
    Object[] line =
        Stream.concat(Stream.of(Fixtures.LAUNCHER.resolve("lamella")), Stream.of(words)).toArray();
    try (Command command = new Command(folder, line)) {
      return command.with("LAMELLA_OPTS", heap).start().finish();
    }
  }

  private static void assertRefused(Outcome outcome, String limit) {
    assertEquals(2, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(limit), outcome.err());
  }

  private static void assertGaps(int gaps, Outcome outcome) {
    assertEquals(1, outcome.heatFlux() * gaps / (21 * Fixtures.TABLE_FLUX), 1e-6);
  }

  @Test
  void screens() throws Exception {
    Path table = Fixtures.writeTable(folder);
    assertGaps(100_001, lamella(HEAP, "solve", table, "--set=2.count=100000", "--format=json"));
    assertRefused(lamella(HEAP, "solve", table, "--set=2.count=100001"), "from 0 to 100000");
  }

  @Test
  void rows() throws Exception {
    String most =
        HEADER
            + "wall,80,0.05,\ngap,,,1\n"
            + "gap,,,1\nscreen,,0.05,\n".repeat(49_998)
            + "gap,,,1\n";
    Path table = Files.writeString(folder.resolve("rows.csv"), most + "wall,300,0.05,\n");
    assertGaps(49_999, lamella(HEAP, "solve", table, "--format=json"));
    Files.writeString(table, most + "gap,,,1\nwall,300,0.05,\n");
    assertRefused(lamella(HEAP, "solve", table), "100,000");
  }

  @Test
  void pointsOfACurve() throws Exception {
    Path table = Fixtures.writeTable(folder);
    String most =
        IntStream.rangeClosed(1, 1_000_000)
            .mapToObj(i -> i + "0,0.05\n")
            .collect(Collectors.joining("", "wavelength [nm],emissivity\n", ""));
    Files.writeString(folder.resolve("curve.csv"), most);
    assertGaps(21, lamella(HEAP, "solve", table, "--set=2.emissivity=curve.csv", "--format=json"));
    Files.writeString(folder.resolve("curve.csv"), most + "20000000,0.05\n");
    assertRefused(lamella(HEAP, "solve", table, "--set=2.emissivity=curve.csv"), "1,000,000");
  }

  @Test
  void sizeOfAFile() throws Exception {
    Path large = Files.write(folder.resolve("large.csv"), new byte[53_000_000]);
    assertRefused(lamella(HEAP, "solve", large), "50 MB");
  }

  @Test
  void aSweepStreamsThroughAHeapSmallerThanItsOutput() throws Exception {
    Path table = Fixtures.writeTable(folder);
    String range = "--vary=3.temperature=200..300 K";
    Outcome sweep =
        lamella("-Xmx32m", "sweep", table, range, "--steps=300000", "--threads=2", "--format=csv");
    assertEquals(300_001, sweep.succeeded().out().lines().count());
    assertTrue(sweep.out().length() > 32 << 20);
    assertRefused(lamella(HEAP, "sweep", table, range, "--steps=10000001"), "10,000,000");
  }
}
