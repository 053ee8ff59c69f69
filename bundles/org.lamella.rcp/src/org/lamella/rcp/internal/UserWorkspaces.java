package org.lamella.rcp.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/**
 * Chooses the workspace that holds the user's settings. Eclipse cannot share a workspace, so each
 * running instance takes the first free one and copies the newest preferences into it.
 */
final class UserWorkspaces {
  private static final int MAX_INSTANCES = 64;
  private static final String PREFERENCES = ".metadata/.plugins/org.eclipse.core.runtime/.settings";

  private UserWorkspaces() {}

  /** Sets and locks the instance location, and returns the folder that all instances share. */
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
        // Equinox expects the path without URL escapes.
        if (location.set(new URL("file", null, workspace.toUri().getPath()), true)) {
          takeNewestPreferences(state, workspace);
          return state;
        }
      }
    } catch (IOException e) {
      throw new IOException("the settings cannot be written to " + state + ".", e);
    }
    throw new IOException("no folder in " + state + " can be locked.");
  }

  static void takeNewestPreferences(Path state, Path workspace) throws IOException {
    Path own = Files.createDirectories(workspace.resolve(PREFERENCES));
    for (int instance = 1; instance <= MAX_INSTANCES; instance++) {
      Path other = state.resolve("instance-" + instance).resolve(PREFERENCES);
      if (!Files.isDirectory(other)) {
        continue;
      }
      try (DirectoryStream<Path> files = Files.newDirectoryStream(other, "*.prefs")) {
        for (Path file : files) {
          Path target = own.resolve(file.getFileName());
          if (file.toFile().lastModified() > target.toFile().lastModified()) {
            Files.copy(
                file,
                target,
                StandardCopyOption.REPLACE_EXISTING,
                StandardCopyOption.COPY_ATTRIBUTES);
          }
        }
      }
    }
  }
}
