package org.lamella.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.cli.Run;
import org.lamella.cli.internal.call.Option;
import org.lamella.cli.internal.call.Usage;

/** The pages on the command line and on studies list every option, JSON field and CSV column. */
class ReferencePagesTest {
  private static final Path ROOT = Path.of("../..");

  @TempDir Path folder;

  static List<String> commands() {
    return Commands.NAMES;
  }

  static List<String> examples() throws IOException {
    return found("(?m)^    (?:\\./)?lamella ((?!export)\\w+ examples/.*)", pages());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandAndOptionIsListed(String name) throws IOException {
    Usage usage = Commands.create(name).usage();
    String pages = pages();
    assertTrue(pages.contains("| " + usage.summary() + " |"), usage.summary());
    List<String> listed = found("(--[a-z-]+)", pages);
    assertEquals(
        List.of(),
        usage.options().stream().map(Option::name).filter(o -> !listed.contains(o)).toList());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleRunsAndItsJsonFieldsAreListed(String example) throws IOException {
    String json = run(example.replace(" --format csv", "") + " --format json");
    assertListed(found("\"(\\w+)\": ", json));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"summary", "layers", "screens", "profile", "budget", "stages", "loads", "inputs"})
  void everyCsvColumnIsListed(String table) throws IOException {
    String csv = run("solve examples/helium-dewar.lamella --format csv --show " + table);
    String header = csv.lines().findFirst().orElseThrow().replaceAll(" \\[.*?]", "");
    assertListed(found("(\\w+)", header));
  }

  private static void assertListed(List<String> names) throws IOException {
    String pages = pages();
    assertFalse(names.isEmpty());
    assertEquals(
        List.of(),
        names.stream().distinct().filter(name -> !pages.contains("`" + name + "`")).toList());
  }

  private String run(String line) {
    Stream<Object> words = found("(\"[^\"]*\"|\\S+)", line).stream().map(this::argument);
    return Run.of(words.toArray()).done();
  }

  private Object argument(String word) {
    if (word.startsWith("examples/")) {
      return ROOT.resolve(word);
    }
    return word.endsWith(".png") ? folder.resolve(word) : word.replace("\"", "");
  }

  private static String pages() throws IOException {
    return Files.readString(ROOT.resolve("docs/command-line.md"))
        + Files.readString(ROOT.resolve("docs/studies.md"));
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
