package org.lamella.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.cli.Run;

/** What the manual and the help show must work in cmd, which knows only double quotes. */
class WindowsQuotesTest {
  private static final Path ROOT = Path.of("../..");
  private static final Pattern SINGLY_QUOTED = Pattern.compile("[\\s=]'[^']+'");

  /** An option or a command with a word in single quotes, or a value with a bare redirection. */
  private static final Pattern BROKEN_COMMAND =
      Pattern.compile("--[a-z-]+[ =]('|[^\\s\"`]*[<>])|lamella [a-z]+( [^\\s`]+)*? '");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "--set '2.count=3' | true",
        "lamella solve 'my tank.csv' | true",
        "--require count<=45 | true",
        "--require \"count<=45\" --format csv > best.csv | false",
        "`lamella solve` gives the wall's 'heat' | false"
      })
  void knowsWhatBreaks(String line, boolean breaks) {
    assertEquals(breaks, BROKEN_COMMAND.matcher(line).find());
  }

  @Test
  void theManualUsesDoubleQuotes() throws IOException {
    List<Path> pages =
        new ArrayList<>(List.of(ROOT.resolve("README.md"), ROOT.resolve("examples/README.md")));
    try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    for (Path page : pages) {
      assertEquals(List.of(), lines(Files.readString(page), BROKEN_COMMAND), page.toString());
    }
  }

  @Test
  void theHelpUsesDoubleQuotes() {
    StringBuilder help = new StringBuilder(Run.of("--help").done());
    Commands.NAMES.forEach(name -> help.append(Run.of(name, "--help").done()));
    assertEquals(List.of(), lines(help.toString(), BROKEN_COMMAND));
    assertEquals(List.of(), SINGLY_QUOTED.matcher(help).results().map(m -> m.group()).toList());
  }

  private static List<String> lines(String text, Pattern pattern) {
    return text.lines().filter(pattern.asPredicate()).toList();
  }
}
