package org.lamella.io.output;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.Manifest;

/**
 * Which release of Lamella this is, from this bundle's manifest, in OSGi and on a plain class path.
 */
public final class Release {
  private static final String UNPACKED = "(development build)";

  private Release() {}

  /** Such as {@code 1.0.0}. The qualifier is left out, because it is a time. */
  public static String version() {
    try {
      ClassLoader loader = Release.class.getClassLoader();
      for (URL url : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
        try (InputStream in = url.openStream()) {
          Attributes headers = new Manifest(in).getMainAttributes();
          if (String.valueOf(headers.getValue("Bundle-SymbolicName"))
              .startsWith("org.lamella.io")) {
            return headers.getValue("Bundle-Version").replaceAll("^(\\d+\\.\\d+\\.\\d+).*", "$1");
          }
        }
      }
      return UNPACKED;
    } catch (IOException unreadable) {
      return "(version unknown)";
    }
  }
}
