package org.lamella.io.internal.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.lamella.io.output.CsvWriter;
import org.lamella.model.Load;
import org.lamella.model.Part;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.InputException;

/**
 * Layers and loads as the cells of a table. A unit that a whole column shares moves into its
 * heading.
 */
public final class LayerTableWriter {
  private final List<Part> parts = new ArrayList<>();
  private final List<Map<Property, String>> rows = new ArrayList<>();

  /** Adds a row with the given cells. */
  public void add(Part part, Map<Property, String> cells) {
    parts.add(part);
    rows.add(cells);
  }

  /** The text of each property that the part itself gives. */
  public static Map<Property, String> cellsOf(EObject part) {
    Map<Property, String> cells = new EnumMap<>(Property.class);
    for (Property property : Parts.properties(part)) {
      if (Parts.isSet(part, property) || Parts.isTypedNone(part, property)) {
        String text = Parts.text(part, property);
        // A row named NA would be read as an empty cell.
        boolean byNumber = property.form() == Property.Form.ROW && CellText.isVacant(text);
        cells.put(
            property, byNumber ? Integer.toString(Designs.rowOf((Load) part, property)) : text);
      }
    }
    return cells;
  }

  private static String kindOf(Part part) {
    Kind kind = Kind.of(part).orElseThrow();
    return kind == Kind.FIXED_LOAD && Parts.isSet(part, Property.INNER) ? Kind.LOAD : kind.key();
  }

  /** The header and the rows. */
  public String write(char delimiter) {
    Map<Property, String> units = new EnumMap<>(Property.class);
    for (Map<Property, String> row : rows) {
      row.keySet().forEach(property -> units.computeIfAbsent(property, this::sharedUnit));
    }
    boolean notes = parts.stream().anyMatch(part -> part.getNote() != null);
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text, delimiter).text(LayerColumns.KIND);
    units.forEach((property, unit) -> csv.heading(property.key(), unit));
    if (notes) {
      csv.text(LayerColumns.NOTE);
    }
    csv.endRow();
    for (int i = 0; i < rows.size(); i++) {
      Map<Property, String> row = rows.get(i);
      csv.text(kindOf(parts.get(i)));
      units.forEach((property, unit) -> cell(csv, property, row.getOrDefault(property, ""), unit));
      if (notes) {
        csv.text(Objects.requireNonNullElse(parts.get(i).getNote(), ""));
      }
      csv.endRow();
    }
    return text.toString();
  }

  /** A unit in plain ASCII where it means the same so, since spreadsheets misread the rest. */
  public static String plain(String symbol, Dimension dimension) {
    String plain = CsvWriter.plainUnit(symbol);
    Unit typed = Unit.tryParse(symbol, dimension).orElse(null);
    Unit read = Unit.tryParse(plain, dimension).orElse(null);
    return typed != null
            && read != null
            && typed.factor() == read.factor()
            && typed.offset() == read.offset()
        ? plain
        : symbol;
  }

  private static void cell(CsvWriter csv, Property property, String text, String headingUnit) {
    Measure measure = measure(property, text);
    if (measure == null) {
      csv.text(text);
      return;
    }
    String unit = plain(measure.unit().symbol(), property.dimension());
    String number = measure.text().split(" ", 2)[0];
    if (unit.equals(headingUnit)) {
      csv.digits(number);
    } else {
      csv.text(number + " " + unit);
    }
  }

  private String sharedUnit(Property property) {
    Set<String> units = new HashSet<>();
    for (Map<Property, String> row : rows) {
      String text = row.getOrDefault(property, "");
      Measure measure = measure(property, text);
      if (measure != null) {
        units.add(plain(measure.unit().symbol(), property.dimension()));
      } else if (Numbers.startsWithNumber(text)) {
        // A number that lacks its unit must not take one from the heading.
        return "";
      }
    }
    return units.size() == 1 ? units.iterator().next() : "";
  }

  /** Null for a name, a curve file or a value that is wrong, which are written as they are. */
  private static Measure measure(Property property, String text) {
    if (!property.isNumeric() || text.isEmpty()) {
      return null;
    }
    try {
      return Measure.parse(text, property.dimension());
    } catch (InputException notAQuantity) {
      return null;
    }
  }
}
