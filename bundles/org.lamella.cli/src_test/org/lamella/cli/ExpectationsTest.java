package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands in the {@code expected.csv} of each folder of reference cases. */
class ExpectationsTest {
  private static final Path REFERENCE = Path.of("../../tests/reference");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
  private static final Map<String, Run> RUNS = new HashMap<>();

  static List<Arguments> expectations() throws IOException {
    List<Arguments> rows = new ArrayList<>();
    try (Stream<Path> folders = Files.list(REFERENCE)) {
      for (Path table :
          folders
              .map(folder -> folder.resolve("expected.csv"))
              .filter(Files::exists)
              .sorted()
              .toList()) {
        for (String line : Files.readAllLines(table).stream().skip(1).toList()) {
          String[] cells = cells(line);
          assertEquals(4, cells.length, line);
          rows.add(Arguments.of(table.getParent(), cells[0], cells[1], cells[2], cells[3]));
        }
      }
    }
    return rows;
  }

  /** Splits a line of CSV at the commas outside quotation marks, and unquotes its cells. */
  private static String[] cells(String line) {
    return Stream.of(line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
        .map(cell -> cell.replaceAll("^\"(.*)\"$", "$1").replace("\"\"", "\""))
        .toArray(String[]::new);
  }

  @ParameterizedTest(name = "{1}: {2}")
  @MethodSource("expectations")
  void isMet(Path folder, String command, String field, String value, String tolerance) {
    Run run = RUNS.computeIfAbsent(folder + command, key -> run(folder, command));
    // A file's name must not pass for the message.
    String said =
        run.err().replace(folder.toString(), "").replaceAll("[\\w-]+\\.[a-z]{3,4}\\b", "FILE");
    if (field.equals("warns") || field.equals("refuses")) {
      assertEquals(field.equals("warns") ? 0 : 2, run.status(), run.err());
      assertTrue(mentions(said, value), said);
    } else if (field.equals("never warns")) {
      assertEquals(0, run.status(), run.err());
      assertTrue(
          said.lines().noneMatch(line -> line.startsWith("warning") && mentions(line, value)),
          said);
    } else {
      double expected = Double.parseDouble(value);
      assertEquals(
          expected,
          JsonValues.number(run.done(), field),
          Math.abs(expected) * Double.parseDouble(tolerance));
    }
  }

  private static boolean mentions(String text, String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text).find();
  }

  private static Run run(Path folder, String command) {
    return Run.of(
        WORD.matcher(command + " --format json")
            .results()
            .map(word -> inFolder(folder, word.group(1) == null ? word.group(2) : word.group(1)))
            .toArray());
  }

  /** A word that is a file of the folder, or ends in one after "=", gains the folder's path. */
  private static String inFolder(Path folder, String word) {
    int start = word.indexOf('=') + 1;
    String name = word.substring(start);
    boolean file =
        name.matches("[\\w./-]+(#.*)?") && Files.isRegularFile(folder.resolve(name.split("#")[0]));
    return file ? word.substring(0, start) + folder + "/" + name : word;
  }
}
