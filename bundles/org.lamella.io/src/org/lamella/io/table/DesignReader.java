package org.lamella.io.table;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Materials;
import org.lamella.io.internal.table.CurveFiles;
import org.lamella.io.internal.table.LayerColumns;
import org.lamella.io.internal.table.LayerRows;
import org.lamella.model.Design;
import org.lamella.model.file.Loaded;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.file.SafeFiles;
import org.lamella.model.property.Designs;
import org.lamella.solver.InputException;

/** Reads a design from any file that can hold one: a design file or a layer table. */
public final class DesignReader {
  private DesignReader() {}

  /**
   * Reads the file. The values of a design file, and the order of the rows, are left to validation.
   *
   * @param materials where a table's materials are looked up, to be copied into the design
   * @throws InputException with every fault found, each with its file, row, column and cause
   */
  public static DesignInput read(Path file, Materials materials) {
    byte[] bytes = SafeFiles.read(file);
    String name = file.toString();
    if (ModelFiles.isDesignFile(file) || isXml(bytes)) {
      return new DesignInput(ModelFiles.readDesign(bytes, name), name, List.of(file), new int[0]);
    }
    Table table = Table.decode(bytes, name, LayerColumns::isHeading, Designs.ROW_LIMIT);
    CurveFiles curves = new CurveFiles(file.resolveSibling(""));
    Loaded<Design> loaded = new LayerRows(table, materials, curves).read(true);
    Designs.assignIds(loaded.content());
    List<Path> files = new ArrayList<>(List.of(file));
    files.addAll(curves.files());
    int[] lines = new int[table.rows().size()];
    for (int i = 0; i < lines.length; i++) {
      lines[i] = table.rows().get(i).line();
    }
    return new DesignInput(loaded, name, files, lines);
  }

  /** A design file under another name, as when it comes through a pipe. */
  private static boolean isXml(byte[] bytes) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, 32), StandardCharsets.ISO_8859_1)
            .replace("\0", "");
    return start.contains("<?xml") || start.contains("<lamella:");
  }
}
