package org.lamella.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each listing of docs/api.md is a program that prints what the page says, or sample code. */
class ApiExamplesTest {
  private static final Pattern LISTING =
      Pattern.compile("```(?:java|xml)\n(.*?)```(?:\\s*```text\n(.*?)```)?", Pattern.DOTALL);

  @TempDir private Path folder;

  @Test
  void programsPrintWhatThePageSays() throws Exception {
    List<MatchResult> programs = listings().filter(listing -> listing.group(2) != null).toList();
    assertTrue(programs.size() >= 4);
    for (MatchResult program : programs) {
      Path source = Files.writeString(folder.resolve("Example.java"), program.group(1));
      String path = Fixtures.LAUNCHER + "/lib/*";
      String printed =
          Command.run(Command.ROOT, Command.JAVA, "-cp", path, source).succeeded().out();
      assertEquals(program.group(2), printed);
    }
  }

  @Test
  void otherListingsComeFromTheSampleHost() throws IOException {
    var host = new StringBuilder();
    for (String part : List.of("src", "OSGI-INF")) {
      try (Stream<Path> files = Files.walk(Path.of("../org.lamella.sample.host", part))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          host.append(Files.readString(file));
        }
      }
    }
    String text = withoutSpace(host.toString());
    listings()
        .filter(listing -> listing.group(2) == null)
        .forEach(
            listing -> assertTrue(text.contains(withoutSpace(listing.group(1))), listing.group()));
  }

  private static String withoutSpace(String text) {
    return text.replaceAll("\\s", "");
  }

  private static Stream<MatchResult> listings() throws IOException {
    return LISTING.matcher(Files.readString(Command.ROOT.resolve("docs/api.md"))).results();
  }
}
