package org.lamella.io.internal.read.table;

import java.nio.file.Path;
import java.util.List;
import org.lamella.solver.InputException;

/**
 * Lists the sheets of .xlsx and .ods files, and builds paths such as {@code tank.xlsx#Stack}, which
 * all the readers of tables and curves accept.
 */
public final class Workbooks {
  private Workbooks() {}

  /**
   * The names of the visible sheets, in order. The list is empty if the file is not a workbook.
   *
   * @throws InputException if it cannot be read
   */
  public static List<String> sheets(Path file) {
    return new TableFile(file, null).sheets();
  }

  /** The path that names one sheet of a workbook. */
  public static Path sheet(Path file, String sheet) {
    Path workbook = fileOf(file);
    return workbook.resolveSibling(workbook.getFileName() + "#" + sheet);
  }

  /** Removes the sheet's name, if any, from a path. */
  public static Path fileOf(Path path) {
    return TableFile.fileOf(path);
  }
}
