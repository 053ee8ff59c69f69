package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  private static final Path ROOT = Path.of("../..");
  private static final Path README = ROOT.resolve("README.md");

  @Test
  void theCommandsOfTheReadmeRun(@TempDir Path folder) throws IOException {
    String page = Files.readString(README);
    Files.writeString(folder.resolve("tank.csv"), found("(?s)```csv\n(.*?)```", page).get(0));
    List<String> lines = found("(?m)^    \\./lamella (?!open)([^#\n]*)", page);
    assertFalse(lines.isEmpty());
    for (String line : lines) {
      List<Object> words = new ArrayList<>();
      for (String word : found("(\"[^\"]*\"|\\S+)", line)) {
        boolean isFile = word.matches("[\\w-]+\\.(csv|png|svg|html|fmu)");
        words.add(
            word.startsWith("examples/")
                ? ROOT.resolve(word)
                : isFile ? folder.resolve(word) : word.replace("\"", ""));
      }
      assertTrue(Run.of(words.toArray()).done().contains("W/m²"), line);
    }
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(README, ROOT.resolve("examples/README.md")));
    try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (String link : found("\\]\\((?!https?:)([^)]+)\\)", Files.readString(page))) {
        String[] parts = link.split("#");
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(target) || parts.length > 1 && !anchors(target).contains(parts[1])) {
          broken.add(page.getFileName() + ": " + link);
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static List<String> anchors(Path page) throws IOException {
    return found("(?m)^#+ (.*)", Files.readString(page)).stream()
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
