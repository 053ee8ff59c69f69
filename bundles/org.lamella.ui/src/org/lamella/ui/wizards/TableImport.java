package org.lamella.ui.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.lamella.io.table.DesignInput;
import org.lamella.io.table.DesignReader;
import org.lamella.model.Design;
import org.lamella.model.property.Designs;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.ui.internal.context.UserLamella;

/**
 * The outcome of reading a layer table.
 *
 * @param name the file's name without its extension
 * @param design with no layers if the table could not be read
 * @param findings the warnings, or the errors
 */
record TableImport(String name, Design design, List<Finding> findings) {
  static TableImport of(String path) {
    try {
      Path file = Path.of(path);
      DesignInput loaded = DesignReader.read(file, UserLamella.load().materials());
      String name = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
      return new TableImport(name, loaded.design(), loaded.warnings());
    } catch (InputException e) {
      return new TableImport("", Designs.create(), e.findings());
    } catch (InvalidPathException e) {
      Finding finding = Finding.error(Place.ofFile(path), "This is not the name of a file.", "");
      return new TableImport("", Designs.create(), List.of(finding));
    }
  }

  boolean isRead() {
    return !name.isEmpty();
  }
}
