package org.lamella.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.lamella.core.Materials;
import org.lamella.io.table.Table;
import org.lamella.io.table.Table.Column;
import org.lamella.io.table.Table.Row;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Vessel;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.validation.Validation;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Reads the rows of a layer table into a design. */
public final class LayerRows {
  private static final Set<Property> GAS_COLUMNS =
      EnumSet.of(Property.GAS, Property.PRESSURE, Property.ACCOMMODATION);

  private final Table table;
  private final Materials materials;
  private final CurveFiles curves;
  private final Problems problems = new Problems();
  private final Design design = Designs.create();
  private final BitSet faultyRows = new BitSet();
  private final LayerColumns columns;
  private boolean describesVessel;

  /** A reader for one table. */
  public LayerRows(Table table, Materials materials, CurveFiles curves) {
    this.table = table;
    this.materials = materials;
    this.curves = curves;
    problems.addAll(table.warnings(), table.place());
    columns = new LayerColumns(table, problems);
  }

  /**
   * The design, which is not validated if every cell can be read.
   *
   * @param whole whether the rows are a whole stack; a failure then lists its other faults too
   * @throws InputException with every finding, if a cell cannot be read
   */
  public Loaded<Design> read(boolean whole) {
    List<Layer> layers = new ArrayList<>();
    for (Row row : withoutFooter()) {
      if (problems.isFull()) {
        problems.finish();
      }
      layers.add(layer(row));
    }
    design.getLayers().addAll(layers);
    if (!whole && !describesVessel) {
      design.setVessel(null);
    }
    if (whole && problems.errors() > 0) {
      for (Finding finding : Validation.check(design)) {
        int row = finding.place().row();
        if (finding.isError() && row > 0 && !faultyRows.get(row)) {
          problems.addAll(List.of(finding), table.place(table.rows().get(row - 1)));
        }
      }
    }
    return new Loaded<>(design, problems.finish());
  }

  /** Totals and remarks may stand under a stack that has reached its outer boundary. */
  private List<Row> withoutFooter() {
    List<Row> rows = table.rows();
    int end = rows.size();
    while (end > 0 && isFooter(rows.get(end - 1))) {
      end--;
    }
    String last = end < 2 ? "" : rows.get(end - 1).cell(columns.kind());
    if (!Words.same(last, Kind.WALL.key()) && !Words.same(last, Kind.AMBIENT.key())) {
      return rows;
    }
    for (Row row : rows.subList(end, rows.size())) {
      problems.warn(
          table.place(row), "This row under the stack is not a layer, and is ignored.", "");
    }
    return rows.subList(0, end);
  }

  private boolean isFooter(Row row) {
    List<String> filled = new ArrayList<>(row.cells());
    filled.removeIf(String::isEmpty);
    String kind = row.cell(columns.kind());
    if (Cells.namesASummary(kind.isEmpty() ? filled.get(0) : kind)) {
      return true;
    }
    return filled.size() == 1 && filled.get(0).contains(" ") && !Cells.looksNumeric(filled.get(0));
  }

  private Layer layer(Row row) {
    Kind kind;
    try {
      kind = Kind.parseLayer(Cells.narrowed(row.cell(columns.kind())));
    } catch (InputException e) {
      fail(row, LayerColumns.KIND, e);
      // A solid asks nothing of its neighbours, so it causes no further errors.
      return (Layer) Kind.SOLID.create();
    }
    Layer layer = (Layer) kind.create();
    for (Map.Entry<Property, Column> entry : columns.properties().entrySet()) {
      Property property = entry.getKey();
      Column column = entry.getValue();
      if (property == Property.NAME ? row.cell(column).isEmpty() : row.isVacant(column)) {
        continue;
      }
      try {
        readCell(row, layer, property, column);
      } catch (InputException e) {
        fail(row, property.key(), e);
      }
    }
    StringJoiner note = new StringJoiner(" ");
    for (Column column : columns.notes()) {
      note.add(row.cell(column));
    }
    if (!note.toString().isBlank()) {
      layer.setNote(note.toString().strip());
    }
    return layer;
  }

  private void readCell(Row row, Layer layer, Property property, Column column) {
    Vessel vessel = design.getVessel();
    String cell = row.cell(column);
    if (columns.hasBadUnit(property)) {
      faultyRows.set(row.number());
    } else if (Parts.has(layer, property)) {
      // Not Parts.put, which would drop the first of two alternatives before validation sees both.
      layer.eSet(Parts.feature(layer, property), value(layer, property, cell, column));
    } else if (!Parts.has(vessel, property)) {
      misplaced(row, layer, property, cell);
    } else if (row.number() == 1) {
      describesVessel = true;
      vessel.eSet(Parts.feature(vessel, property), value(vessel, property, cell, column));
    } else if (!cell.equalsIgnoreCase(table.rows().get(0).cell(column))) {
      throw new InputException(
          Place.NOWHERE,
          "The "
              + property.key()
              + " is that of the whole vessel, so "
              + Numbers.quoted(cell)
              + " cannot stand here.",
          "Give it in the first row only.");
    }
  }

  private Object value(EObject holder, Property property, String cell, Column column) {
    if (property == Property.MATERIAL) {
      return materials.get(cell);
    }
    if (property.isNumeric() && CurveFiles.namesFile(cell)) {
      return curves.read(cell, property, problems);
    }
    String unit = Cells.isVacant(column.unit()) ? "" : column.unit();
    return Parts.parse(holder, property, cell, unit, table.decimalMark());
  }

  /** A zero, or a gas that was filled down the sheet, changes nothing; any other value would. */
  private void misplaced(Row row, Layer layer, Property property, String cell) {
    String kind = Kind.of(layer).orElseThrow().key();
    String cause = "A row of kind " + kind + " has no " + property.key();
    boolean zero = Cells.looksNumeric(cell) && cell.chars().noneMatch(c -> c >= '1' && c <= '9');
    if (zero && property != Property.TEMPERATURE || GAS_COLUMNS.contains(property)) {
      problems.warn(
          place(row, property.key()), cause + ", so " + Numbers.quoted(cell) + " is ignored.", "");
      return;
    }
    List<String> kinds = new ArrayList<>();
    for (Kind other : Kind.layers()) {
      if (Parts.has(other.create(), property)) {
        kinds.add(other.key());
      }
    }
    throw new InputException(
        Place.NOWHERE,
        cause + ", but " + Numbers.quoted(cell) + " is given.",
        "Empty the cell, or use a kind that has it: " + String.join(", ", kinds) + ".");
  }

  private void fail(Row row, String field, InputException failure) {
    faultyRows.set(row.number());
    problems.addAll(failure.findings(), place(row, field));
  }

  private Place place(Row row, String field) {
    Column name = columns.properties().get(Property.NAME);
    return table.place(row).withPart("", name == null ? "" : row.cell(name)).withField(field);
  }
}
