package org.lamella.ui.internal.recovery;

import java.util.Properties;

/**
 * Where a draft's design came from.
 *
 * @param name the title of its editor
 * @param file the URI of its file; empty if it has none
 * @param version the version of that file that saving may overwrite; empty if there is none
 */
public record DraftOrigin(String name, String file, String version) {
  static DraftOrigin of(Properties note) {
    return new DraftOrigin(
        note.getProperty("name", "Untitled"),
        note.getProperty("file", ""),
        note.getProperty("version", ""));
  }

  Properties toProperties() {
    Properties note = new Properties();
    note.setProperty("name", name);
    note.setProperty("file", file);
    note.setProperty("version", version);
    return note;
  }
}
