package org.lamella.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs Windows programs. All tests share one Wine prefix, since it is slow to make. */
final class Wine {
  /**
   * The prefix holds a link to the root of the disk. It lies outside the modules, because
   * Checkstyle would otherwise follow that link in the next build.
   */
  private static final Path PREFIX = Path.of("../../.build/wine").toAbsolutePath().normalize();

  private Wine() {}

  /** A command that is yet to be started. The test is skipped without Wine. */
  static Command command(Path folder, Object... words) throws IOException {
    List<Object> all = new ArrayList<>(List.of(Tools.require("wine")));
    all.addAll(List.of(words));
    Files.createDirectories(PREFIX);
    return new Command(folder, all.toArray())
        .with("WINEPREFIX", PREFIX.toString())
        .with("WINEDEBUG", "-all")
        // No offer to fetch .NET or a browser, no menu entries, and no windows.
        .with("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=")
        .with("DISPLAY", "")
        .with("LC_ALL", "C.UTF-8");
  }

  static Command.Outcome run(Path folder, Object... words)
      throws IOException, InterruptedException {
    try (Command command = command(folder, words)) {
      return command.start().finish();
    }
  }

  /** A file as Windows programs name it. */
  static String path(Path file) {
    return "Z:" + file.toAbsolutePath().toString().replace('/', '\\');
  }
}
