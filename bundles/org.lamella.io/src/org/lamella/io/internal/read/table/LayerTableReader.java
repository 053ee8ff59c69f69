package org.lamella.io.internal.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.lamella.core.Materials;
import org.lamella.core.internal.catalogue.CoolerChoice;
import org.lamella.core.internal.catalogue.MaterialChoice;
import org.lamella.io.table.Table;
import org.lamella.io.table.Table.Column;
import org.lamella.io.table.Table.Row;
import org.lamella.model.Boundary;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Load;
import org.lamella.model.Part;
import org.lamella.model.Strut;
import org.lamella.model.Value;
import org.lamella.model.Vessel;
import org.lamella.model.Wall;
import org.lamella.model.file.Loaded;
import org.lamella.model.internal.value.Uncertainties;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.validation.Validation;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Reads the rows of a layer table into a design: its layers, then its loads. */
public final class LayerTableReader {
  private static final Set<Property> GAS_COLUMNS =
      EnumSet.of(Property.GAS, Property.PRESSURE, Property.ACCOMMODATION);

  private static final Set<Property> SIZES =
      EnumSet.of(Property.DIAMETER, Property.LENGTH, Property.AREA);

  /** Sheets often have a zero in these columns of a wall, where nothing was entered. */
  private static final Set<Property> ZERO_MEANS_NONE =
      EnumSet.of(
          Property.THICKNESS,
          Property.DENSITY,
          Property.EMISSIVITY_OUTER,
          Property.SOLAR_ABSORPTANCE);

  private static final String TOTAL_INSTEAD_OF_COUNT =
      "Enter the total of all of them in this row, or add a row for each. Then empty this cell.";

  private final Table table;
  private final Materials materials;
  private final CurveFiles curves;
  private final FindingCollector problems = new FindingCollector();
  private final Design design = Designs.create();
  private final BitSet faultyRows = new BitSet();
  private final LayerColumns columns;
  private final List<Layer> layers = new ArrayList<>();
  private final List<Load> loads = new ArrayList<>();
  private boolean isWholeStack;
  private boolean describesVessel;

  /** Creates a reader for one table, and checks its header. */
  public LayerTableReader(Table table, Materials materials, CurveFiles curves) {
    this.table = table;
    this.materials = materials;
    this.curves = curves;
    problems.addAll(table.warnings(), table.place());
    columns = new LayerColumns(table, problems);
  }

  /**
   * Reads the design. Validating a design that can be read is left to the caller.
   *
   * @param isWholeStack whether the rows form a complete design. If so, and a cell cannot be read,
   *     the exception also lists the validation errors of the other rows
   * @throws InputException with all the findings, if a cell cannot be read
   */
  public Loaded<Design> read(boolean isWholeStack) {
    this.isWholeStack = isWholeStack;
    for (Row row : withoutFooter()) {
      if (problems.isFull()) {
        problems.finish();
      }
      if (loads.isEmpty() && !isLoad(row)) {
        layers.add((Layer) part(row, false));
      } else {
        loads.add((Load) part(row, true));
      }
    }
    design.getLayers().addAll(layers);
    design.getLoads().addAll(loads);
    for (int i = 0; i < loads.size() && !problems.isFull(); i++) {
      readEnds(table.rows().get(layers.size() + i), loads.get(i));
      readPower(table.rows().get(layers.size() + i), loads.get(i));
    }
    for (int i = 0; i < layers.size() + loads.size() && !problems.isFull(); i++) {
      readFaceDiameters(
          table.rows().get(i), i < layers.size() ? layers.get(i) : loads.get(i - layers.size()));
    }
    if (!isWholeStack && !describesVessel) {
      design.setVessel(null);
    }
    if (isWholeStack && problems.errors() > 0) {
      Designs.assignIds(design);
      for (Finding finding : Validation.check(design)) {
        int load = loads.indexOf(Designs.partAt(design, finding.place()));
        int row = load < 0 ? finding.place().row() : layers.size() + load + 1;
        if (finding.isError()
            && row > 0
            && !faultyRows.get(row)
            && !followsFromAFault(finding, load)) {
          problems.addAll(List.of(finding), table.place(table.rows().get(row - 1)));
        }
      }
    }
    return new Loaded<>(design, problems.finish());
  }

  /**
   * Whether the error is only a consequence of another row that could not be read: the first row,
   * which describes the vessel, or a row to which a load is attached.
   */
  private boolean followsFromAFault(Finding finding, int load) {
    String field = finding.place().field();
    for (Property end : List.of(Property.INNER, Property.OUTER)) {
      if (load >= 0 && field.equals(end.key())) {
        return faultyRows.get(Designs.rowOf(loads.get(load), end));
      }
    }
    return field.equals(Property.COOLING.key()) && faultyRows.get(1);
  }

  /**
   * Drops totals and comments at the end of the table, provided that they follow a complete stack.
   */
  private List<Row> withoutFooter() {
    List<Row> rows = table.rows();
    int end = rows.size();
    while (end > 0 && isFooter(rows.get(end - 1))) {
      end--;
    }
    String last = end < 2 ? "" : rows.get(end - 1).cell(columns.kind());
    if (!endsTable(last)) {
      return rows;
    }
    for (Row row : rows.subList(end, rows.size())) {
      problems.warn(
          table.place(row), "This row under the stack is not a layer, and is ignored.", "");
    }
    return rows.subList(0, end);
  }

  private static boolean endsTable(String word) {
    try {
      Kind kind = Kind.parse(word);
      return kind.isLoad() || kind == Kind.WALL || kind == Kind.AMBIENT;
    } catch (InputException noKind) {
      return false;
    }
  }

  private boolean isFooter(Row row) {
    List<String> filled = new ArrayList<>(row.cells());
    filled.removeIf(String::isEmpty);
    String kind = row.cell(columns.kind());
    if (CellText.isSummaryLabel(kind.isEmpty() ? filled.get(0) : kind)) {
      return true;
    }
    return filled.size() == 1
        && !OtherHeadings.isKind(kind)
        && filled.get(0).contains(" ")
        && !CellText.looksNumeric(filled.get(0));
  }

  /** Below the outer boundary, a row of an unknown kind is treated as a misspelt load. */
  private boolean isLoad(Row row) {
    try {
      return kindOf(row).isLoad();
    } catch (InputException reportedWithItsRow) {
      return layers.size() > 1 && layers.get(layers.size() - 1) instanceof Boundary;
    }
  }

  private Kind kindOf(Row row) {
    return KindWords.kindOf(table, columns, row, isWholeStack);
  }

  private Part part(Row row, boolean load) {
    Kind kind;
    try {
      kind = kindOf(row);
      if (load && !kind.isLoad()) {
        throw new InputException(
            Place.NOWHERE,
            "This " + kind.key() + " stands under a load.",
            "Put the loads last, under the outer boundary.");
      }
    } catch (InputException e) {
      fail(row, LayerColumns.KIND, e);
      // Use a placeholder that causes no further errors. It keeps the name, as loads may refer to
      // it.
      Part placeholder = (load ? Kind.FIXED_LOAD : Kind.SOLID).create();
      Column name = columns.properties().get(Property.NAME);
      Parts.set(placeholder, Property.NAME, name == null ? "" : row.cell(name));
      return placeholder;
    }
    Part part = kind.create();
    for (Map.Entry<Property, Column> entry : columns.properties().entrySet()) {
      Property property = entry.getKey();
      try {
        Column column = columns.filledIn(row, property.key(), entry.getValue());
        if (property == Property.NAME ? !row.cell(column).isEmpty() : !row.isVacant(column)) {
          readCell(row, part, property, column);
        }
      } catch (InputException e) {
        fail(row, property.key(), e);
      }
    }
    Column bore = columns.faceDiameter(FaceDiameters.INNER);
    boolean hasBore = bore != null && !row.isVacant(bore);
    problems.addAll(
        KindWords.apply(row.cell(columns.kind()), part, design.getVessel(), hasBore),
        place(row, ""));
    problems.addAll(
        KindWords.supplyMaterial(row.cell(columns.kind()), part, materials),
        place(row, Property.MATERIAL.key()));
    StringJoiner note = new StringJoiner(" ");
    for (Column column : columns.notes()) {
      note.add(row.cell(column));
    }
    if (!note.toString().isBlank()) {
      part.setNote(note.toString().strip());
    }
    return part;
  }

  private void readFaceDiameters(Row row, Part part) {
    try {
      Measure inner = faceDiameter(row, FaceDiameters.INNER);
      Measure outer = faceDiameter(row, FaceDiameters.OUTER);
      if ((inner != null || outer != null) && !faultyRows.get(row.number())) {
        describesVessel |= row.number() == 1;
        FaceDiameters.apply(design, part, inner, outer);
      }
    } catch (InputException e) {
      fail(row, Property.DIAMETER.key(), e);
    }
  }

  private Measure faceDiameter(Row row, String key) {
    Column column = columns.filledIn(row, key, columns.faceDiameter(key));
    return column == null || row.isVacant(column)
        ? null
        : Values.measure(Property.DIAMETER, row.cell(column), column.unit(), table.decimalMark());
  }

  /**
   * Reads the rows to which a load is attached. This must wait until all the layers have been read.
   */
  private void readEnds(Row row, Load load) {
    for (Property end : List.of(Property.INNER, Property.OUTER)) {
      Column column = columns.properties().get(end);
      String cell = column == null || row.isVacant(column) ? "" : row.cell(column);
      try {
        if (!cell.isEmpty() && Parts.has(load, end)) {
          load.eSet(Parts.feature(load, end), value(load, end, cell, ""));
        }
      } catch (InputException e) {
        fail(row, end.key(), e);
      }
    }
    try {
      UnorderedEnds.attach(load, row, columns.unorderedEnds());
    } catch (InputException e) {
      fail(row, "", e);
    }
    UnorderedEnds.attachHeatSource(load, row.cell(columns.kind()));
  }

  /** A power may be a boil-off, which can be converted only once the load is in its design. */
  private void readPower(Row row, Load load) {
    Column first = columns.properties().get(Property.POWER);
    if (first == null || !Parts.has(load, Property.POWER) || faultyRows.get(row.number())) {
      return;
    }
    Column column = columns.filledIn(row, Property.POWER.key(), first);
    String unit = CellText.isVacant(column.unit()) ? "" : column.unit();
    try {
      if (!row.isVacant(column)) {
        Parts.put(load, Property.POWER, value(load, Property.POWER, row.cell(column), unit));
      }
    } catch (InputException e) {
      fail(row, Property.POWER.key(), e);
    }
  }

  private void readCell(Row row, Part part, Property named, Column column) {
    Vessel vessel = design.getVessel();
    String cell = row.cell(column);
    String unit = CellText.isVacant(column.unit()) ? "" : column.unit();
    Property property =
        Parts.meant(named == Property.FLOW ? vessel : part, sizeMeant(part, named), cell, unit);
    boolean first = row.number() == 1 && part instanceof Layer;
    boolean innerWall = first && (isWholeStack || part instanceof Wall);
    if (columns.hasBadUnit(named)) {
      faultyRows.set(row.number());
    } else if (part instanceof Wall && ZERO_MEANS_NONE.contains(property) && isZero(cell)) {
      problems.warn(
          place(row, named.key()),
          "A value of " + Numbers.quoted(cell) + " is ignored on a wall.",
          "");
    } else if (Parts.has(part, property) && !(innerWall && Parts.has(vessel, property))) {
      if (part.eIsSet(Parts.feature(part, property))) {
        throw new InputException(
            Place.NOWHERE, "The " + property.key() + " is given twice.", "Keep one.");
      }
      if (property.form() != Property.Form.ROW && property != Property.POWER) {
        // Parts.put would silently drop a conflicting property, and validation must report the
        // conflict.
        part.eSet(Parts.feature(part, property), value(part, property, cell, unit));
      }
      if (property == Property.MATERIAL) {
        problems.addAll(
            MaterialChoice.of(materials, cell, part).warnings(), place(row, property.key()));
      }
    } else if (!Parts.has(vessel, property)) {
      misplaced(row, part, property, cell);
    } else if (first) {
      describesVessel = true;
      String text = property == Property.SHAPE ? ShapeWords.takeOrientation(cell, vessel) : cell;
      ShapeWords.requireAgreement(vessel, property, text);
      vessel.eSet(Parts.feature(vessel, property), value(vessel, property, text, unit));
    } else if (part instanceof Load && SIZES.contains(property)) {
      misplaced(row, part, property, cell);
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

  /** A tube's thickness is that of its wall, and a support's area is its cross-section. */
  private static Property sizeMeant(Part part, Property named) {
    if (part instanceof Strut && named == Property.THICKNESS) {
      return Property.WALL_THICKNESS;
    }
    if (part instanceof Strut && named == Property.AREA) {
      return Property.CROSS_SECTION;
    }
    return part instanceof Wall && named == Property.WALL_THICKNESS ? Property.THICKNESS : named;
  }

  private Object value(EObject holder, Property property, String cell, String unit) {
    if (property == Property.MATERIAL) {
      return MaterialChoice.of(materials, cell, holder).material();
    }
    String file = Uncertainties.valueIn(cell);
    if (property.isNumeric() && CurveFiles.namesFile(file)) {
      Value curve = curves.read(file, property, problems);
      Uncertainties.take(property, curve, cell, table.decimalMark());
      return curve;
    }
    if (CoolerChoice.isNamedBy(materials, property, file)) {
      Value cooler = materials.cooler(file);
      Uncertainties.take(property, cooler, cell, table.decimalMark());
      return cooler;
    }
    return Parts.parse(holder, property, cell, unit, table.decimalMark());
  }

  /**
   * Handles a value in a column that does not apply to the row. A harmless one, such as a zero or a
   * gas that was copied down the sheet, gives a warning. Any other is an error.
   */
  private void misplaced(Row row, Part part, Property property, String cell) {
    String kind = word(Kind.of(part).orElseThrow());
    String cause = "A row of kind " + kind + " has no " + property.key();
    boolean several =
        part instanceof Load && property == Property.COUNT && !isZero(cell) && !cell.equals("1");
    String total = several ? TOTAL_INSTEAD_OF_COUNT : "";
    if (isZero(cell) && property != Property.TEMPERATURE
        || GAS_COLUMNS.contains(property)
        || property == Property.OUTER && part instanceof Load
        || isNo(property, cell)
        || property == Property.COUNT && cell.equals("1")
        || columns.isOptional(property)) {
      problems.warn(
          place(row, property.key()),
          cause + ", so " + Numbers.quoted(cell) + " is ignored.",
          total);
      return;
    }
    List<String> kinds = new ArrayList<>();
    for (Kind other : Kind.values()) {
      if (Parts.has(other.create(), property)) {
        kinds.add(word(other));
      }
    }
    throw new InputException(
        Place.NOWHERE,
        cause + ", but " + Numbers.quoted(cell) + " is given.",
        several
            ? total
            : "Empty the cell, or use a kind that has it: " + String.join(", ", kinds) + ".");
  }

  private static String word(Kind kind) {
    return kind == Kind.FIXED_LOAD ? Kind.LOAD : kind.key();
  }

  private static boolean isZero(String cell) {
    return CellText.looksNumeric(cell) && cell.chars().noneMatch(c -> c >= '1' && c <= '9');
  }

  private static boolean isNo(Property property, String cell) {
    return property.form() == Property.Form.CHOICE
        && (Words.same(cell, "no") || Words.same(cell, "none"));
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
