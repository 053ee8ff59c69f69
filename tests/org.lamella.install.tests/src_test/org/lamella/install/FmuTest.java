package org.lamella.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.install.Command.Outcome;
import org.xml.sax.SAXException;

/**
 * Exported FMUs in an importer, and in hosts/host.c on Linux and under Wine, against the solver.
 */
class FmuTest {
  private static final Path HOSTS = Path.of("hosts").toAbsolutePath();
  private static final Path LAMELLA = Fixtures.LAUNCHER.resolve("lamella");
  private static final List<String> STRICT = List.of("-std=c99", "-Wall", "-Wextra", "-Werror");

  /** It has struts, a seam, a heater and a margin, so that each part of the total counts. */
  private static final String TABLE =
      """
      kind,temperature,emissivity,area,margin,count,thickness,spacer,material,length,diameter,leak_per_length,power,inner
      wall,80 K,0.1,3 m2,20 %,,,,,,,,,
      blanket,,0.03,,,20,10 mm,dacron-net,,,,,,
      wall,300 K,0.1,,,,,,,,,,,
      strut,,,,,3,,,stainless-304,0.5 m,5 mm,,,
      seam,,,,,,,,,2 m,,0.1 W/m,,
      fixed_load,,,,,,,,,,,,0.5 W,1
      """;

  private static final List<String> PAIRS =
      List.of("91.3", "281.7", "80", "300", "200", "200.5", "297", "83", "81.1", "80.9");

  @TempDir private static Path folder;
  private static Path fmu;
  private static Path unpacked;
  private static String guid;
  private static List<double[]> solved;

  @BeforeAll
  static void exportAndSolve() throws Exception {
    Path table = Files.writeString(folder.resolve("tank.csv"), TABLE);
    fmu = folder.resolve("my tank.fmu");
    Command.run(folder, LAMELLA, "export", table, fmu).succeeded();
    unpacked = unpack(fmu, folder.resolve("100% of my tänk"));
    guid = found("guid=\"([^\"]+)", Files.readString(unpacked.resolve("modelDescription.xml")));
    solved = new ArrayList<>();
    for (int i = 0; i < PAIRS.size(); i += 2) {
      String inner = "--set=1.temperature=" + PAIRS.get(i) + " K";
      String outer = "--set=3.temperature=" + PAIRS.get(i + 1) + " K";
      String json =
          Command.run(folder, LAMELLA, "solve", table, inner, outer, "--format=json")
              .succeeded()
              .out();
      solved.add(
          Stream.of("heatFlux", "heatFlow", "totalHeatFlow")
              .mapToDouble(name -> Double.parseDouble(found('"' + name + "\": ?([^,]+)", json)))
              .toArray());
    }
  }

  @Test
  void theDescriptionFollowsTheSchema() throws Exception {
    Validator schema =
        SchemaFactory.newDefaultInstance()
            .newSchema(
                getClass()
                    .getResource(
                        "/org/intocps/fmi/jnifmuapi/fmi2/schemas/fmi2ModelDescription.xsd"))
            .newValidator();
    String xml = Files.readString(unpacked.resolve("modelDescription.xml"));
    schema.validate(new StreamSource(new StringReader(xml)));
    StringReader broken = new StringReader(xml.replace("causality", "cause"));
    assertThrows(SAXException.class, () -> schema.validate(new StreamSource(broken)));
  }

  @Test
  void runsInAnImporterInBothWays() throws Exception {
    Tools.require(Tools.GCC);
    String path = System.getProperty("java.class.path");
    Object[] importer = words(PAIRS, Command.JAVA, "-cp", path, HOSTS + "/Importer.java", fmu);
    assertSolved(2, Command.run(folder, importer));
  }

  @Test
  void theLinuxBinaryHasTheWholeInterface() throws Exception {
    assertWhole(unpacked.resolve("binaries/linux64/lamella_my_tank.so"));
  }

  @Test
  void theSourcesMakeTheSameLibraryAndTakeAPrefix() throws Exception {
    Path source = unpacked.resolve("sources/lamella.c");
    compile(
        Tools.GCC, "-shared", "-fPIC", "-DFMI2_OVERRIDE_FUNCTION_PREFIX", "-o", "own.so", source);
    assertWhole(folder.resolve("own.so"));
    compile(Tools.GCC, "-S", "-o", "own.s", source);
    assertTrue(Files.readString(folder.resolve("own.s")).contains("lamella_my_tank_fmi2DoStep"));
    compile(Tools.GCC, "-DFMI2_FUNCTION_PREFIX=other_", "-S", "-o", "own.s", source);
    assertTrue(Files.readString(folder.resolve("own.s")).contains("other_fmi2DoStep"));
  }

  @Test
  void theWindowsBinaryHasTheWholeInterface() throws Exception {
    compile(Tools.MINGW, "-I", unpacked + "/sources", "-o", "host.exe", HOSTS + "/host.c");
    Path library =
        Files.copy(
            unpacked.resolve("binaries/win64/lamella_my_tank.dll"), folder.resolve("tank.dll"));
    String resources = "file:///Z:" + unpacked.resolve("resources").toUri().getRawPath();
    assertSolved(
        1, Wine.run(folder, words(PAIRS, "host.exe", Wine.path(library), guid, resources)));
  }

  private static void assertWhole(Path library) throws Exception {
    compile(Tools.GCC, "-I", unpacked + "/sources", "-o", "host", HOSTS + "/host.c", "-ldl", "-lm");
    Path resources = unpacked.resolve("resources");
    for (String uri : List.of(resources.toUri().toString(), "file:" + resources)) {
      Outcome outcome = Command.run(folder, words(PAIRS, folder + "/host", library, guid, uri));
      assertSolved(1, outcome);
      assertTrue(
          outcome.out().contains("is 5000 K at time 5, outside the exported range of 72 to 330 K"),
          outcome.out());
    }
  }

  private static void assertSolved(int rounds, Outcome outcome) {
    List<String> lines =
        outcome.succeeded().out().lines().filter(line -> line.startsWith("heat ")).toList();
    assertEquals(rounds * solved.size(), lines.size(), outcome.out());
    for (int i = 0; i < lines.size(); i++) {
      for (int output = 0; output < 3; output++) {
        double expected = solved.get(i % solved.size())[output];
        double given = Double.parseDouble(lines.get(i).split(" ")[output + 1]);
        assertEquals(expected, given, 1e-3 * Math.abs(expected), lines.get(i));
      }
    }
  }

  private static void compile(String compiler, Object... arguments) throws Exception {
    List<Object> all = new ArrayList<>(STRICT);
    all.addAll(List.of(arguments));
    Command.run(folder, words(all, Tools.require(compiler))).succeeded();
  }

  private static Object[] words(List<?> last, Object... first) {
    return Stream.concat(Stream.of(first), last.stream()).toArray();
  }

  private static String found(String pattern, String text) {
    Matcher match = Pattern.compile(pattern).matcher(text);
    assertTrue(match.find(), text);
    return match.group(1);
  }

  private static Path unpack(Path zip, Path into) throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(zip);
        Stream<Path> all = Files.walk(files.getPath("/"))) {
      for (Path file : all.toList()) {
        Files.copy(file, into.resolve(file.toString().substring(1)));
      }
    }
    return into;
  }
}
