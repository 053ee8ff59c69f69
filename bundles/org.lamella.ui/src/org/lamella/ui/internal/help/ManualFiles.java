package org.lamella.ui.internal.help;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;
import org.osgi.framework.FrameworkUtil;

/**
 * The manual that the build packs into this bundle, unpacked where a browser can read it.
 *
 * @param titles the title of each page, in the order of the contents
 */
record ManualFiles(Path folder, Map<Path, String> titles) {
  static ManualFiles unpack() throws IOException {
    URL packed = FrameworkUtil.getBundle(ManualFiles.class).getEntry("manual/");
    if (packed == null) {
      throw new FileNotFoundException("This copy of Lamella was built without it.");
    }
    // The path of such a URL is not encoded.
    Path folder = new File(FileLocator.toFileURL(packed).getPath()).toPath().toRealPath();
    Map<Path, String> titles = new LinkedHashMap<>();
    for (String line : Files.readAllLines(folder.resolve("contents.txt"))) {
      String[] cells = line.split("\t");
      titles.put(folder.resolve(cells[0]), cells[1]);
    }
    return new ManualFiles(folder, titles);
  }

  URI address(HelpTopic topic) {
    return folder.toUri().resolve(topic.address());
  }

  /**
   * Finds the manual's page for a location that a browser reports. Browsers differ in how they
   * write a path.
   */
  Optional<URI> find(String location) {
    String[] parts = location.replace('\\', '/').split("#", 2);
    return titles.keySet().stream()
        .filter(page -> parts[0].endsWith("/manual/" + folder.toUri().relativize(page.toUri())))
        .findFirst()
        .map(
            page ->
                URI.create(
                    page.toUri()
                        + (parts.length > 1 && parts[1].matches("[\\w-]+") ? "#" + parts[1] : "")));
  }

  /** The page at the address, or empty if the address is outside the manual. */
  Optional<Path> page(URI address) {
    return "file".equals(address.getScheme())
        ? Optional.of(Path.of(URI.create(address.toASCIIString().replaceFirst("[?#].*", ""))))
            .filter(titles::containsKey)
        : Optional.empty();
  }
}
