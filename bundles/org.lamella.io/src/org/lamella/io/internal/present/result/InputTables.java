package org.lamella.io.internal.present.result;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.Blanket;
import org.lamella.model.Curve;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Load;
import org.lamella.model.Material;
import org.lamella.model.Part;
import org.lamella.model.Range;
import org.lamella.model.SpacerKind;
import org.lamella.model.Value;
import org.lamella.model.internal.value.ProgramNames;
import org.lamella.model.internal.value.Uncertainties;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Ranges;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Points;

/** Tables of the inputs to a result, with the source of each value. */
public final class InputTables {
  private static final List<Column> VALUE_COLUMNS =
      List.of(
          Column.text("property", "Property"),
          Column.text("value", "Value"),
          Column.text("range", "Valid range"),
          Column.text("source", "Source"));

  private InputTables() {}

  /** Every value that the calculation uses for the vessel, the layers and the loads. */
  public static ResultTable inputs(Design design) {
    List<List<Cell>> rows = new ArrayList<>();
    if (design.getVessel() != null) {
      addPart(rows, Cell.EMPTY, "Vessel", design.getVessel());
    }
    int row = 0;
    for (Layer layer : design.getLayers()) {
      addPart(rows, Cell.count(++row), Parts.label(layer), layer);
    }
    for (Load load : design.getLoads()) {
      addPart(rows, Cell.EMPTY, Parts.label(load), load);
    }
    List<Column> columns =
        new ArrayList<>(
            List.of(Column.of("row", "Row", Dimension.COUNT), Column.text("part", "Part")));
    columns.addAll(VALUE_COLUMNS);
    return new ResultTable("Inputs", columns, rows);
  }

  /** The values of a material. */
  public static ResultTable material(Material material) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Property property : Parts.properties(material)) {
      if (property.isNumeric() && Parts.isSet(material, property)) {
        rows.add(value(property, Effective.of(material, property).orElseThrow()));
      }
    }
    return new ResultTable(Parts.text(material, Property.NAME), VALUE_COLUMNS, rows);
  }

  private static void addPart(List<List<Cell>> rows, Cell number, String label, EObject part) {
    for (Property property : Parts.properties(part)) {
      Effective effective = Effective.of(part, property).orElse(null);
      List<Cell> cells =
          new ArrayList<>(
              List.of(
                  number,
                  LayerTables.words(
                      label, part instanceof Part row ? ProgramNames.of(row) : label)));
      if (effective != null && !isAbsentFeature(part, property, effective)) {
        cells.addAll(value(property, effective));
        rows.add(cells);
      } else if (!property.isNumeric()
          && property != Property.NAME
          && Parts.isSet(part, property)) {
        cells.addAll(
            List.of(
                Cell.text(property.label()),
                LayerTables.words(
                    property == Property.MATERIAL
                        ? DesignLabels.material(Parts.text(part, property))
                        : Parts.text(part, property),
                    Parts.text(part, property)),
                Cell.EMPTY,
                Cell.text("entered")));
        rows.add(cells);
      }
    }
  }

  /** Whether the value is a default that only means that a feature is absent. */
  private static boolean isAbsentFeature(EObject part, Property property, Effective effective) {
    return effective.origin() == Effective.Origin.DEFAULT
        && (property == Property.HEAT_INPUT
            || property == Property.MARGIN
            || property == Property.CONTACT_FACTOR
                && part instanceof Blanket blanket
                && Effective.spacerOf(blanket) == SpacerKind.NONE);
  }

  private static List<Cell> value(Property property, Effective effective) {
    Value value = effective.value();
    StringJoiner ranges = new StringJoiner("; ");
    for (Range range : value.getRanges()) {
      ranges.add(Ranges.text(range));
    }
    String text = value instanceof Curve curve ? describe(curve) : Values.text(value);
    String shown =
        property.dimension() == Dimension.TANK_PRESSURE ? DesignLabels.pressure(text) : text;
    String suffix = Uncertainties.suffix(value);
    return List.of(
        Cell.text(property.label()),
        LayerTables.words(shown + suffix, text + suffix),
        Cell.text(ranges.toString()),
        Cell.text(effective.credit()));
  }

  private static String describe(Curve curve) {
    Points points = curve.getPoints();
    if (points == null || points.size() == 0) {
      return Values.text(curve);
    }
    double least = points.y(0);
    double most = least;
    for (int i = 1; i < points.size(); i++) {
      least = Math.min(least, points.y(i));
      most = Math.max(most, points.y(i));
    }
    String unit = curve.getUnit() == null ? "" : " " + curve.getUnit();
    return Numbers.brief(least, 3)
        + " to "
        + Numbers.brief(most, 3)
        + unit
        + ", curve against "
        + curve.getAxisUnit();
  }
}
