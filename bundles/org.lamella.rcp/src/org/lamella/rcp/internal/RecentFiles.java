package org.lamella.rcp.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.lamella.model.file.SafeFiles;
import org.lamella.solver.InputException;

/**
 * The designs last worked on. The list is read each time, so that running instances share it.
 *
 * @param store a text file with one path on each line
 */
record RecentFiles(Path store) {
  private static final int SHOWN = 8;
  private static final int KEPT = 30;

  /**
   * Lists the files, newest first. A file on a disconnected drive is left out until the drive is
   * back.
   */
  List<Path> list() {
    return read().stream().filter(Files::isRegularFile).limit(SHOWN).toList();
  }

  void add(Path file) {
    Path newest = file.toAbsolutePath().normalize();
    List<Path> known = read();
    if (known.indexOf(newest) == 0) {
      return;
    }
    String text =
        Stream.concat(Stream.of(newest), known.stream())
            .distinct()
            .limit(KEPT)
            .map(path -> path + "\n")
            .collect(Collectors.joining());
    try {
      SafeFiles.write(store, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    } catch (InputException e) {
      ILog.get().warn("The list of recent files cannot be saved.", e);
    }
  }

  private List<Path> read() {
    try {
      return Files.exists(store)
          ? Files.readAllLines(store).stream().map(Path::of).toList()
          : List.of();
    } catch (IOException | InvalidPathException e) {
      ILog.get().warn("The list of recent files cannot be read.", e);
      return List.of();
    }
  }
}
