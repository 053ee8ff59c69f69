package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.core.Lamella;
import org.lamella.io.output.Release;
import org.lamella.model.Design;
import org.lamella.model.file.ModelFiles;
import org.w3c.dom.Element;

class ExportCommandTest {
  private static final String EXAMPLES = "../../examples/";
  private static final String HEADER =
      "kind,temperature,emissivity,thickness,heat_input,inner,power";
  private static final String ODD_NAME =
      "a\"/><b &amp; */ %s $1, =1+1;\t@x\n*STEP\r\ndouble heatFlux(1,1)\u2028";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "inp, **, \\*(MATERIAL|CONDUCTIVITY).*",
    "csv, #, temperature.*",
    "txt, #, double \\w+\\(\\d\\d+.*"
  })
  void textSaysWhereItIsFromAndKeepsNamesInItsComments(String ending, String mark, String keyword)
      throws IOException {
    Path out = folder.resolve("o'dd, name." + ending);
    Run.of("export", named(ODD_NAME + "語".repeat(300)), out).done();
    assertOrigin(Files.readString(out));
    for (String line : Files.readString(out).split("\\R")) {
      if (line.startsWith(mark)) {
        assertTrue(line.getBytes(StandardCharsets.UTF_8).length < 256, line);
        assertFalse(ending.equals("csv") && line.matches(".*[,;\t\"].*"), line);
      } else {
        assertTrue(line.matches(keyword + "|[-+\\d.eE, ]+"), line);
      }
    }
  }

  @Test
  void anFmuSaysWhereItIsFromAndWhichBinariesItLacks() throws Exception {
    Path out = folder.resolve("2 tanks.FMU");
    Run run = Run.of("export", named(ODD_NAME), out);
    run.done();
    try (ZipFile fmu = new ZipFile(out.toFile())) {
      Element root =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(fmu.getInputStream(fmu.getEntry("modelDescription.xml")))
              .getDocumentElement();
      assertEquals(
          "a\"/><b &amp; */ %s $1, =1+1; @x *STEP double heatFlux(1,1)",
          root.getAttribute("modelName"));
      assertOrigin(root.getAttribute("description"));
      assertTrue(root.getAttribute("description").contains("derivatives are within 1 %"));
      Element celsius = (Element) root.getElementsByTagName("DisplayUnit").item(0);
      assertEquals("-273.15", celsius.getAttribute("offset"));
      assertEquals(
          fmu.getEntry("binaries/linux64/lamella_2_tanks.so") == null,
          run.err().contains("no binary for Linux"));
      assertEquals(
          fmu.getEntry("binaries/win64/lamella_2_tanks.dll") == null,
          run.err().contains("no binary for Windows"));
    }
    byte[] first = Files.readAllBytes(out);
    Run.of("export", named(ODD_NAME), out).done();
    assertArrayEquals(first, Files.readAllBytes(out));
  }

  @Test
  void takesRangesAsTableDoes() {
    Path out = folder.resolve("a.txt");
    assertTrue(
        Run.of(
                "export",
                Run.DEWAR,
                out,
                "--inner",
                "110..70 K",
                "--inner",
                "60 K",
                "--outer",
                "300 K")
            .done()
            .contains("60 to 110 K inside and 270 to 330 K outside"));
    double error = Run.of("export", Run.DEWAR, out, "--format", "json").number("largestDifference");
    assertTrue(error > 0 && error < 1e-3);
    Run.of("export", Run.DEWAR, out, "--outer", "300").refused("--outer");
    Run.of("export", Run.DEWAR, out, "--inner", "-5 K..4 K").refused("--inner");
  }

  @Test
  void refusesAnUnknownEndingAndToReplaceItsInput() throws IOException {
    Run.of("export", Run.DEWAR, folder.resolve("a.zip")).refused("Use .fmu");
    Path table = Files.copy(Path.of(Run.DEWAR), folder.resolve("dewar.csv"));
    Run.of("export", table, table).refused("would replace the input");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gap,,,1 cm / screen,150 K,0.1 / gap,,,1 cm / wall,300 K,0.1 | cooled, heated or sunlit",
        "gap,,,1 cm / screen,,0.1,,1 W/m2 / gap,,,1 cm / wall,300 K,0.1 | cooled, heated or sunlit",
        "gap,,,1 cm / screen,,0.1 / gap,,,1 cm / wall,300 K,0.1 / fixed_load,,,,,3,1 W | on a shield",
        "ambient,300 K | no thickness"
      })
  void refusesWhatNoSolidCanStandFor(String rows, String reason) throws IOException {
    String text = HEADER + "\nwall,80 K,0.1\n" + rows.replace(" / ", "\n");
    Path table = Files.writeString(folder.resolve("stack.csv"), text);
    Run.of("export", table, folder.resolve("a.inp")).refused(reason);
    assertFalse(Files.exists(folder.resolve("a.inp")));
    Run.of("export", table, folder.resolve("a.fmu")).done();
  }

  @Test
  void saysWhereTheHostsTemperaturesMakeNoSense() {
    Path out = folder.resolve("a.fmu");
    String dewar = EXAMPLES + "helium-dewar.lamella";
    Run.of("export", dewar, out, "--inner", "4 K..300 K").refused("near the boiling point");
    for (List<String> expected :
        List.of(
            List.of("helium-dewar", "4 K..4.5 K", "assumes a vented tank"),
            List.of("vacuum-jacketed-pipe", "77 K", "does not include the flow"),
            List.of("helium-cryostat", "4 K..80 K", "This shield stays at 50 K"),
            List.of("cryocooler-cryostat", "4 K..10 K", "tool sets this wall's temperature"))) {
      Run run =
          Run.of(
              "export", EXAMPLES + expected.get(0) + ".lamella", out, "--inner", expected.get(1));
      run.done();
      assertTrue(run.err().contains(expected.get(2)), run.err());
    }
  }

  @Test
  void aCoolerOnTheInnerWallIsLeftToTheHostAlsoWithoutLoads() throws IOException {
    Files.writeString(folder.resolve("head.csv"), "temperature [K],cooler [W]\n30,0\n100,50\n");
    Path table =
        Files.writeString(
            folder.resolve("cooled.csv"),
            "kind,temperature,emissivity,thickness,cooler\nwall,,0.05,,head.csv\ngap,,,1 cm\nwall,300 K,0.05");
    Run.of("export", table, folder.resolve("a.fmu")).done();
    Run.of("table", table).done();
  }

  @Test
  void convectionNeedsRangesThatDoNotOverlap() {
    String gap = "../../tests/reference/vessel/convection.csv";
    Path out = folder.resolve("a.fmu");
    Run run = Run.of("export", gap, out, "--inner", "110..290 K", "--outer", "110..290 K");
    assertEquals(1, run.status(), run.out());
    assertTrue(run.err().contains("ranges that do not overlap"), run.err());
    Run.of("export", gap, out).done();
  }

  @Test
  void givesNoTableOfAJump() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("seam.csv"),
            """
            kind,temperature,emissivity,thickness,inner,outer,length,leak_per_length
            wall,20 K,0.1
            gap,,,1 cm
            screen,77.7 K,0.1
            gap,,,1 cm
            wall,300 K,0.1
            seam,,,,1,3,1 m,1 W/m
            """);
    Run run = Run.of("export", table, folder.resolve("a.fmu"), "--inner", "20 K..100 K");
    assertEquals(1, run.status(), run.out());
    assertTrue(run.err().contains("too sharply near 77.7 K"), run.err());
  }

  private static void assertOrigin(String text) {
    for (String words : List.of("Design: a", "Lamella " + Release.version(), "chain", "steady")) {
      assertTrue(text.contains(words), text);
    }
  }

  private Path named(String name) {
    Design design = Lamella.create().load(Path.of(EXAMPLES, "screen-vacuum.lamella")).content();
    design.setName(name);
    Path file = folder.resolve("named.lamella");
    ModelFiles.save(design, file);
    return file;
  }
}
