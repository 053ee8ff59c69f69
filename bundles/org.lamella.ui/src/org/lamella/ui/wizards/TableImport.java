package org.lamella.ui.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.lamella.io.internal.read.table.Workbooks;
import org.lamella.io.table.DesignInput;
import org.lamella.io.table.DesignReader;
import org.lamella.io.table.ReadOptions;
import org.lamella.model.Design;
import org.lamella.model.property.Designs;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.TableFileDialogs;

/**
 * The outcome of reading a layer table.
 *
 * @param name the file's name without its extension
 * @param design the design, which has no layers if the table could not be read
 * @param findings the warnings, or the errors
 */
record TableImport(String name, Design design, List<Finding> findings) {
  static TableImport of(String path) {
    return of(path, "", "");
  }

  /** An empty sheet or encoding is detected automatically. */
  static TableImport of(String path, String sheet, String encoding) {
    try {
      Path file = Workbooks.fileOf(Path.of(path));
      DesignInput loaded =
          DesignReader.read(
              sheet.isEmpty() ? Path.of(path) : Workbooks.sheet(file, sheet),
              ConfiguredLamella.load().materials(),
              encoding.isEmpty()
                  ? ReadOptions.DEFAULT
                  : ReadOptions.DEFAULT.withEncoding(encoding));
      String name = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
      return new TableImport(name, loaded.design(), loaded.warnings());
    } catch (InputException e) {
      return new TableImport("", Designs.create(), e.findings());
    } catch (InvalidPathException e) {
      Finding finding = Finding.error(Place.ofFile(path), "This is not the name of a file.", "");
      return new TableImport("", Designs.create(), List.of(finding));
    }
  }

  /** The names of a workbook's sheets. The list is empty for a text file or an unreadable file. */
  static List<String> sheets(String path) {
    try {
      return TableFileDialogs.sheets(Path.of(path));
    } catch (InvalidPathException reportedOnReading) {
      return List.of();
    }
  }

  boolean isRead() {
    return !name.isEmpty();
  }
}
