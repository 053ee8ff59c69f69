package org.lamella.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.cli.Main;
import org.lamella.cli.Run;
import org.lamella.cli.internal.call.Arguments;
import org.lamella.cli.internal.call.Option;
import org.lamella.cli.internal.call.Terminal;
import org.lamella.cli.internal.call.Usage;

/** Usage, help and the streams. */
class CommandsTest {
  static List<String> names() {
    return Commands.NAMES;
  }

  @ParameterizedTest
  @MethodSource("names")
  void theHelpHasEveryOption(String name) {
    String help = Run.of(name, "--help").done();
    assertTrue(Run.of("--help").done().contains("\n  " + name + " "));
    assertEquals(help, Run.of("help", name).done());
    for (Option option : Commands.create(name).usage().options()) {
      assertTrue(help.contains(option.name()), option.name());
      assertTrue(help.replaceAll("\\s+", " ").contains(option.help()), option.help());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "compare", "check", "convert", "table", "materials"})
  void theExamplesInTheHelpRun(String name, @TempDir Path folder) {
    for (String example : Commands.create(name).usage().examples()) {
      List<Object> words = new ArrayList<>();
      for (Matcher match = Pattern.compile("\"([^\"]*)\"|\\S+").matcher(example); match.find(); ) {
        String word = match.group(1) == null ? match.group() : match.group(1);
        boolean output = word.matches("[a-z]+\\.[a-z-]+");
        words.add(
            word.startsWith("examples/") ? "../../" + word : output ? folder.resolve(word) : word);
      }
      Run.of(words.toArray()).done();
    }
  }

  @Test
  void theManualHasEveryFieldOfJson() throws IOException {
    String manual = Files.readString(Path.of("../../docs/command-line.md"));
    String json =
        Run.of(
                "solve",
                Run.CASES + "fibre-with-foils.csv",
                Run.CASES + "spectral-window.csv",
                "--format",
                "json")
            .done();
    for (Matcher key = Pattern.compile("\"(\\w+)\": ").matcher(json); key.find(); ) {
      assertTrue(manual.contains("`" + key.group(1) + "`"), key.group(1));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slove x.csv|Did you mean solve?",
        "x.csv|lamella solve x.csv",
        "--format json solve x.csv|The command comes first",
        "solve|takes FILE...",
        "convert a.csv|takes IN OUT",
        "solve x.csv --formt json|Did you mean --format?",
        "solve x.csv --format xml|text, json, csv",
        "solve x.csv --format json --format csv|only once",
        "solve x.csv --method|--method",
        "solve x.csv --method chian|Did you mean chain?",
        "solve x.csv --tolerance -1|out of range",
        "solve @x.csv|@x.csv: There is no such file",
        "solve -- -x.csv|-x.csv: There is no such file",
        "solve .|folder",
        "open|start script",
      })
  void badUsageIsStatusTwo(String line, String words) {
    Run run = Run.of((Object[]) line.split(" "));
    run.refused(words);
    assertEquals("", run.out());
  }

  @Test
  void thePlainParserAgreesWithPicocli() {
    Usage usage = Commands.create("solve").usage();
    String[] pool = {
      "a.csv",
      "b c",
      "--set",
      "--set",
      "1.x=2",
      "--format",
      "json",
      "--screens",
      "--format=csv",
      "--set=2.name=\"a b\"",
      "--set=",
      "--screens=true",
      "--show",
      "",
      "-1",
      "--",
      "@f",
      "${x}"
    };
    Terminal silent =
        new Terminal(
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream(),
            StandardCharsets.UTF_8);
    SplittableRandom random = new SplittableRandom(3);
    int compared = 0;
    for (int i = 0; i < 900; i++) {
      List<String> words =
          random.ints(random.nextInt(1, 7), 0, pool.length).mapToObj(index -> pool[index]).toList();
      Optional<Arguments> plain = Arguments.parseSimple(usage, words);
      if (plain.isPresent()) {
        assertEquals(
            new CommandParser("solve", usage).parse(words, silent), plain, words.toString());
        compared++;
      }
    }
    assertTrue(compared > 100);
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe,0,''",
    "No space left on device,2,error: The results cannot be written: No space left on device."
  })
  void aFailingStreamEndsTheRun(String reason, int status, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertEquals(status, Main.run(new String[] {"solve", Run.DEWAR}, failing, err));
    assertEquals(message, err.toString(StandardCharsets.UTF_8).strip());
  }

  @Test
  void anAsciiConsoleGetsSpeltUnits() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Commands.run(
        new String[] {"solve", Run.DEWAR, "--units", "us"},
        new Terminal(out, out, StandardCharsets.US_ASCII));
    String text = out.toString(StandardCharsets.US_ASCII);
    assertTrue(text.contains("Btu in/(h ft2 degF)") && !text.contains("?"), text);
  }

  @Test
  void versionAndNoArguments() {
    assertTrue(Run.of("--version").done().startsWith("Lamella "));
    Run.of().refused("Usage: lamella");
  }
}
