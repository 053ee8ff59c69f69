package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the commands of the README and the guides, and checks the output and the tables that they
 * show. With the environment variable {@code LAMELLA_WRITE_DOCS} set, it rewrites those instead.
 */
class GuidesTest {
  private static final Path ROOT = Path.of("../..");
  private static final Path INPUTS = ROOT.resolve("examples/guides");
  private static final String OMISSION = "...\n";

  /** The name of an input file, the rest of its paragraph, and the table that shows the file. */
  private static final Pattern TABLE =
      Pattern.compile("(`examples/guides/([\\w-]+\\.csv)`(?:.+\n)+\n)(?:\\|.*\n)+");

  /** A command, which may continue after a backslash, and what is shown of its output. */
  private static final Pattern COMMAND =
      Pattern.compile("(?ms)^(\\$ (?:\\./)?lamella (.*?[^\\\\])\n)(.*?)(?=^\\$ |^```)");

  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[^\\s\\\\]+");

  @TempDir private Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> guides = Files.list(ROOT.resolve("docs/guides"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), guides.sorted()).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPageShowsWhatTheProductGives(Path page) throws IOException {
    try (Stream<Path> inputs = Files.list(INPUTS)) {
      for (Path input : inputs.toList()) {
        Files.copy(input, folder.resolve(input.getFileName()));
      }
    }
    String shown = Files.readString(page).replace("\r\n", "\n");
    assertNotEquals(0, COMMAND.matcher(shown).results().count(), "The page has no command.");
    String current = replace(TABLE, shown, match -> match.group(1) + table(match.group(2)));
    current =
        replace(
            COMMAND,
            current,
            match -> match.group(1) + excerpt(run(match.group(2)), match.group(3)));
    if (System.getenv("LAMELLA_WRITE_DOCS") != null) {
      Files.writeString(page, current);
    } else {
      assertEquals(current, shown);
    }
  }

  private static String replace(Pattern pattern, String text, Function<MatchResult, String> by) {
    return pattern.matcher(text).replaceAll(by.andThen(Matcher::quoteReplacement));
  }

  private static String table(String file) {
    try {
      List<String> rows = new ArrayList<>();
      for (String line : Files.readAllLines(INPUTS.resolve(file))) {
        rows.add(("| " + line.replace(",", " | ") + " |\n").replaceAll(" +", " "));
      }
      rows.add(1, rows.get(0).replaceAll("[^|\n]+", "---"));
      return String.join("", rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String run(String command) {
    Object[] words = WORD.matcher(command).results().map(word -> argument(word.group())).toArray();
    return Run.of(words)
        .done()
        .replace("\r\n", "\n")
        .replace(folder + File.separator, "")
        .replace(INPUTS + File.separator, "examples/guides/");
  }

  private Object argument(String word) {
    if (word.startsWith("examples/")) {
      return ROOT.resolve(word);
    }
    boolean isFile = word.matches("[\\w-]+\\.(csv|png|html|fmu|inp|lamella|lamella-materials)");
    return isFile ? folder.resolve(word) : word.replace("\"", "");
  }

  /**
   * A page shows the first paragraphs of an output. After each line of three dots, it shows one
   * more paragraph, which is found by its first line.
   */
  private static String excerpt(String output, String shown) {
    List<String> paragraphs = paragraphs(output);
    List<String> parts = new ArrayList<>();
    for (String part : shown.split("(?m)^" + Pattern.quote(OMISSION), -1)) {
      if (parts.isEmpty() || part.isEmpty()) {
        parts.add(
            paragraphs.stream().limit(paragraphs(part).size()).collect(Collectors.joining("\n")));
      } else {
        String heading = part.substring(0, part.indexOf('\n'));
        parts.add(
            paragraphs.stream()
                .filter(paragraph -> paragraph.startsWith(heading))
                .findFirst()
                .orElseThrow(() -> new AssertionError(heading + " is not in:\n" + output)));
      }
    }
    return String.join(OMISSION, parts);
  }

  private static List<String> paragraphs(String text) {
    return Stream.of(text.split("(?m)^\n")).filter(paragraph -> !paragraph.isEmpty()).toList();
  }
}
