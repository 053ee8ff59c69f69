package org.lamella.rcp.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/**
 * Where the application keeps a user's settings. Eclipse needs a workspace to itself, so each
 * running instance takes the first free one, and later instances copy the first one's preferences.
 */
final class UserState {
  private static final int MAX_INSTANCES = 64;
  private static final String PREFERENCES = ".metadata/.plugins/org.eclipse.core.runtime/.settings";

  private UserState() {}

  /** Sets and locks the instance location, and gives the folder that all instances share. */
  static Path claim() throws IOException {
    Location location = Platform.getInstanceLocation();
    if (location.isSet()) {
      return Platform.getLocation().toPath();
    }
    String home = Path.of(System.getProperty("user.home"), ".lamella").toString();
    Path state = Path.of(System.getProperty("lamella.state", home)).toAbsolutePath();
    try {
      for (int instance = 1; instance <= MAX_INSTANCES; instance++) {
        Path workspace = Files.createDirectories(state.resolve("instance-" + instance));
        // Equinox wants the path as it is, with no escapes.
        if (location.set(new URL("file", null, workspace.toUri().getPath()), true)) {
          if (instance > 1) {
            copyPreferences(state.resolve("instance-1"), workspace);
          }
          return state;
        }
      }
    } catch (IOException e) {
      throw new IOException("the settings cannot be written to " + state + ".", e);
    }
    throw new IOException("no folder in " + state + " can be locked.");
  }

  private static void copyPreferences(Path from, Path to) throws IOException {
    if (!Files.isDirectory(from.resolve(PREFERENCES))) {
      return;
    }
    Path target = Files.createDirectories(to.resolve(PREFERENCES));
    try (Stream<Path> files = Files.list(from.resolve(PREFERENCES))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".prefs")).toList()) {
        Files.copy(file, target.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }
}
