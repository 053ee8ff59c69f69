package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.io.internal.read.table.Workbooks;
import org.lamella.io.table.Table;
import org.lamella.solver.Planck;

/** The options for reading files, and workbooks as output. */
class ReadingCommandsTest {
  private static final String WALLS =
      "kind,name,thickness,temperature,emissivity\nwall,Tank,,77 K,0.01\ngap,,10 mm,,\nwall,,,300 K,1\n";
  private static final double FLUX = 0.01 * (Planck.emission(300) - Planck.emission(77));

  @TempDir Path folder;

  @Test
  void setClearsACellThatItsRowCannotHave() throws IOException {
    Path file = write("counted.csv", WALLS.replace("name", "count").replace("Tank", "3"));
    Run cleared = Run.of("solve", file, "--set", "1.count=", "--format", "json");
    assertEquals(FLUX, cleared.number("heatFlux"), 1e-9);
    Run.of("solve", file, "--set", "1.count=2").refused("count");
    Run.of("solve", file, "--set", "3.count=").refused("count");
  }

  @ParameterizedTest
  @ValueSource(strings = {"70...110 K", "70....110 K", "70..90..110 K", "70…110 K"})
  void aRangeNeedsExactlyTwoDots(String range) throws IOException {
    Path file = write("walls.csv", WALLS);
    Run.of("table", file, "--inner", range).refused("FROM..TO");
    Run.of("sweep", file, "--vary", "1.temperature=" + range).refused("FROM..TO");
  }

  @Test
  void setReplacesABadCellAndNoOther() throws IOException {
    Path bad = write("bad.csv", WALLS.replace("0.01", "gone.csv").replace("10 mm", "ten"));
    Run both =
        Run.of(
            "solve",
            bad,
            "--set",
            "Tank.emissivity=0.01",
            "--set",
            "2.thickness=1 mm",
            "--format",
            "json");
    assertEquals(FLUX, both.number("heatFlux"), 1e-9);
    Run one = Run.of("solve", bad, "--set", "1.emissivity=0.01");
    one.refused("'ten' is not a number");
    assertFalse(one.err().contains("gone.csv"), one.err());
    Run.of("solve", write("over.csv", WALLS.replace("0.01", "1.02"))).refused("from 0 to 1.\n");
  }

  @Test
  void headingsServeACurveInACell() throws IOException {
    write("foil.dpt", "20000,99\n2,99\n");
    Path table = write("a.csv", WALLS.replace("0.01", "foil.dpt"));
    Run.of("solve", table).refused("--headings");
    assertEquals(
        FLUX,
        Run.of("solve", table, "--headings", "cm-1,%R", "--format", "json").number("heatFlux"),
        1e-6);
    Run.of("solve", table, "--headings", "nm").refused("two headings");
  }

  @Test
  void theEncodingCanBeNamed() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("a.csv"),
            WALLS.replace("Tank", "Δοχείο"),
            Charset.forName("windows-1253"));
    assertTrue(Run.of("solve", table).err().contains("--encoding"));
    assertTrue(Run.of("solve", table, "--encoding", "windows-1253").done().contains("Δοχείο"));
    Run.of("solve", table, "--encoding", "greekish").refused("not a known encoding");
  }

  @ParameterizedTest
  @CsvSource({"um,0.3,2.5,100 %", "um,2,14,48 %", "cm-1,700,5000,47 %", "um,2,100,"})
  void warnsOfRadiationBeyondACurve(String unit, String from, String to, String share)
      throws IOException {
    Path curve = write("e.csv", unit + ",emissivity\n" + from + ",0.01\n" + to + ",0.01\n");
    String said = Run.of("solve", write("a.csv", WALLS), "--set", "1.emissivity=" + curve).err();
    assertTrue(
        share == null ? said.isEmpty() : said.contains(share + " of the radiation at 300 K"), said);
  }

  @Test
  void writesResultsInTheUnitsAskedFor() throws IOException {
    Path out = folder.resolve("out.xlsx");
    Run.of(
            "solve",
            write("a.csv", WALLS.replace("Tank", "=1+1")),
            "--workbook",
            out,
            "--units",
            "us")
        .done();
    List<String> flux = sheet(out, "Result").rows().get(0).cells();
    assertEquals(List.of("Heat flux", "Btu/(h ft²)"), List.of(flux.get(0), flux.get(2)));
    assertEquals(FLUX / 3.154590745, Double.parseDouble(flux.get(1)), 1e-8);
    assertEquals("=1+1", sheet(out, "Layers").rows().get(0).cells().get(1));
    Run.of("solve", Run.DEWAR, "--workbook", folder.resolve("out.csv")).refused(".xlsx");
  }

  @Test
  void everyCaseOfASweepIsWritten() throws IOException {
    Path out = folder.resolve("out.xlsx");
    Run.of(
            "sweep",
            write("a.csv", WALLS),
            "--vary",
            "3.temperature=200 K..300 K",
            "--steps",
            30_000,
            "--workbook",
            out,
            "--format",
            "csv")
        .done();
    List<Table.Row> rows = sheet(out, "Cases").rows();
    assertEquals(30_000, rows.size());
    assertEquals(FLUX, Double.parseDouble(rows.get(rows.size() - 1).cells().get(1)), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compare",
        "table",
        "optimize --vary 2.count=5..20 --minimize heatFlux",
        "uncertainty --vary 2.count=25..35 --samples 50"
      })
  void theOtherCommandsWriteWorkbooks(String command) {
    Path out = folder.resolve("out.xlsx");
    Run.of(
            Stream.concat(Stream.of(command.split(" ")), Stream.of(Run.DEWAR, "--workbook", out))
                .toArray())
        .done();
    assertFalse(sheet(out, Workbooks.sheets(out).get(0)).rows().isEmpty());
  }

  @Test
  void aWorkbookThatIsReadIsNotReplaced() {
    Path book = folder.resolve("a.xlsx");
    Run.of("convert", Run.DEWAR, book).done();
    Run.of("solve", book + "#Layers", "--workbook", book).refused("would replace the input");
  }

  @Test
  void solvingTextLoadsNoLibraryOfAnotherFormat() throws IOException, InterruptedException {
    write("foil.csv", "um,R\n1,0.99\n1000,0.99\n");
    Path table = write("a.csv", WALLS.replace("0.01", "foil.csv"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                table.toString())
            .redirectErrorStream(true)
            .start();
    String loaded = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor());
    assertTrue(loaded.contains("org.apache.commons.csv."));
    for (String name :
        List.of(
            "org.dhatim.",
            "com.fasterxml.",
            "org.codehaus.stax2.",
            "commons.compress.",
            "commons.lang3.",
            "org.snakeyaml.",
            "internal.workbook.")) {
      assertFalse(loaded.contains(name), name);
    }
  }

  private static Table sheet(Path file, String name) {
    return Table.read(
        Workbooks.sheet(file, name), heading -> heading.matches("[A-Z].*[a-z]"), 100_000);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
