package org.lamella.model.property;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Properties;

/** Loads the help text of each property when it is first needed. */
final class PropertyHelp {
  private static final Properties TEXTS = read();

  private PropertyHelp() {}

  static String of(String key) {
    return Objects.requireNonNull(TEXTS.getProperty(key), key);
  }

  private static Properties read() {
    try (InputStream in = PropertyHelp.class.getResourceAsStream("help.properties")) {
      Properties texts = new Properties();
      texts.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      return texts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
