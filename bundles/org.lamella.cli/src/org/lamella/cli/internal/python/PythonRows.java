package org.lamella.cli.internal.python;

import java.util.List;
import org.lamella.core.Materials;
import org.lamella.io.internal.read.table.CurveFiles;
import org.lamella.io.internal.read.table.LayerColumns;
import org.lamella.io.internal.read.table.LayerTableReader;
import org.lamella.io.table.Table;
import org.lamella.model.Design;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;

/** Reads rows from Python as a layer table, so that they have the same columns and checks. */
final class PythonRows {
  private PythonRows() {}

  /** The operands are the design's name, the number of columns, the headings and the cells. */
  static Loaded<Design> read(PythonRequest request, Materials materials) {
    List<String> operands = request.operands();
    int width = Integer.parseInt(operands.get(1));
    List<String> cells = operands.subList(2, operands.size());
    StringBuilder csv = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      Property property = LayerColumns.measured(cells.get(i % width));
      csv.append('"').append(PlainNumbers.withUnits(cells.get(i), property).replace("\"", "\"\""));
      csv.append((i + 1) % width == 0 ? "\"\n" : "\",");
    }
    try {
      Table table = Table.parse(csv.toString(), "", LayerColumns::isHeading, Designs.ROW_LIMIT);
      Loaded<Design> loaded =
          new LayerTableReader(table, materials, new CurveFiles(request.folder())).read(true);
      Designs.assignIds(loaded.content());
      Parts.set(loaded.content(), Property.NAME, operands.get(0));
      return new Loaded<>(loaded.content(), withoutLines(loaded.warnings()));
    } catch (InputException e) {
      throw new InputException(withoutLines(e.findings()));
    }
  }

  private static List<Finding> withoutLines(List<Finding> findings) {
    return findings.stream().map(finding -> finding.at(finding.place().withLine(0))).toList();
  }
}
