package org.lamella.ui.internal.recovery;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.eclipse.core.runtime.ILog;
import org.lamella.model.file.ModelFiles;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.context.PinnedDesigns.Pinned;

/**
 * Where a draft's design came from, and what its editor held besides.
 *
 * @param name the title of its editor
 * @param file the URI of its file; empty if it has none
 * @param version the version of that file that saving may overwrite; empty if there is none
 * @param isEdited whether the design has unsaved edits, and not just alternatives
 * @param pinned the editor's alternatives
 */
public record DraftOrigin(
    String name, String file, String version, boolean isEdited, List<Pinned> pinned) {
  static DraftOrigin of(Properties note) {
    return new DraftOrigin(
        note.getProperty("name", "Untitled"),
        note.getProperty("file", ""),
        note.getProperty("version", ""),
        !"false".equals(note.getProperty("edited")),
        pinnedIn(note));
  }

  /** One damaged alternative must not keep the rest of the work from being recovered. */
  private static List<Pinned> pinnedIn(Properties note) {
    List<Pinned> pinned = new ArrayList<>();
    for (int i = 0; note.containsKey("pinned." + i); i++) {
      String key = "pinned." + i;
      String name = note.getProperty(key + ".name", "Alternative");
      byte[] bytes = note.getProperty(key).getBytes(StandardCharsets.UTF_8);
      boolean isSaved = Boolean.parseBoolean(note.getProperty(key + ".saved"));
      try {
        pinned.add(new Pinned(name, ModelFiles.readDesign(bytes, name).content(), isSaved));
      } catch (InputException e) {
        ILog.of(DraftOrigin.class).warn("An alternative cannot be recovered.", e);
      }
    }
    return pinned;
  }

  Properties toProperties() {
    Properties note = new Properties();
    note.setProperty("name", name);
    note.setProperty("file", file);
    note.setProperty("version", version);
    note.setProperty("edited", Boolean.toString(isEdited));
    for (int i = 0; i < pinned.size(); i++) {
      String key = "pinned." + i;
      Pinned one = pinned.get(i);
      note.setProperty(key, new String(ModelFiles.toBytes(one.design()), StandardCharsets.UTF_8));
      note.setProperty(key + ".name", one.name());
      note.setProperty(key + ".saved", Boolean.toString(one.isSaved()));
    }
    return note;
  }
}
