package org.lamella.io.table;

import java.nio.file.Path;
import java.util.List;
import org.lamella.core.Materials;
import org.lamella.io.internal.export.table.LayerTableWriter;
import org.lamella.io.internal.read.table.CurveFiles;
import org.lamella.io.internal.read.table.LayerColumns;
import org.lamella.io.internal.read.table.LayerTableReader;
import org.lamella.io.internal.read.table.OtherHeadings;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Designs;

/**
 * Converts layers to and from tab-separated text, for copying and pasting with spreadsheets.
 *
 * @noreference This is a helper for Lamella's own bundles. It keeps working, but is not for new
 *     use.
 */
public final class LayerText {
  private LayerText() {}

  /**
   * Writes the layers with a header. A curve is written as a description, which cannot be pasted
   * back.
   */
  public static String write(List<? extends Layer> layers) {
    LayerTableWriter sheet = new LayerTableWriter();
    for (Layer layer : layers) {
      sheet.add(layer, LayerTableWriter.cellsOf(layer));
    }
    return sheet.write('\t');
  }

  /**
   * Reads pasted rows, which need not form a complete design.
   *
   * @param headings the columns, such as {@code kind} and {@code thickness [mm]}, for text that has
   *     no header of its own
   * @return a design with the layers and loads, which may have no ids yet. It has a vessel only if
   *     a cell describes one
   * @throws InputException listing the cells that cannot be read
   */
  public static Loaded<Design> read(String text, List<String> headings, Materials materials) {
    String table = hasHeader(text) ? text : String.join("\t", headings) + "\n" + text;
    return new LayerTableReader(
            Table.parse(table, "", LayerColumns::isHeading, Designs.ROW_LIMIT),
            materials,
            new CurveFiles(Path.of("")))
        .read(false);
  }

  /** The text has a header if the word "kind" comes before any kind of layer, such as "wall". */
  private static boolean hasHeader(String text) {
    for (String cell :
        text.substring(0, Math.min(text.length(), 100_000)).split("[\t\r\n,;\"\ufeff]")) {
      if (OtherHeadings.namesKind(cell)) {
        return true;
      }
      if (OtherHeadings.isKind(cell)) {
        return false;
      }
    }
    return false;
  }
}
