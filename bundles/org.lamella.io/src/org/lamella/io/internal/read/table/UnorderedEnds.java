package org.lamella.io.internal.read.table;

import java.util.List;
import java.util.stream.Stream;
import org.lamella.io.table.Table.Column;
import org.lamella.io.table.Table.Row;
import org.lamella.model.Design;
import org.lamella.model.FixedLoad;
import org.lamella.model.Load;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Reads the ends of a load from headings that do not say which end is the inner one, such as From
 * and To. The cold end is the inner one in a cryostat but the outer one in a furnace, so the order
 * of the rows decides.
 */
final class UnorderedEnds {
  private static final List<String> HEADINGS =
      List.of("from", "to", "from row", "to row", "cold end", "warm end", "hot end");

  private UnorderedEnds() {}

  static boolean isHeading(String name) {
    return HEADINGS.stream().anyMatch(heading -> Words.same(heading, name));
  }

  /**
   * Attaches a load, which is in its design, to the rows that its cells name.
   *
   * @throws InputException if the cells do not make both ends certain
   */
  static void attach(Load load, Row row, List<Column> columns) {
    List<Column> filled = columns.stream().filter(column -> !row.isVacant(column)).toList();
    if (filled.isEmpty()) {
      return;
    }
    if (Stream.of(Property.INNER, Property.OUTER)
        .anyMatch(end -> Parts.has(load, end) && Parts.isSet(load, end))) {
      throw new InputException(
          Place.NOWHERE,
          "The column " + Numbers.quoted(filled.get(0).name()) + " is mixed with inner or outer.",
          "Give both ends under the headings Inner end and Outer end.");
    }
    int ends = Parts.has(load, Property.OUTER) && !Parts.isSet(load, Property.TEMPERATURE) ? 2 : 1;
    if (filled.size() > ends) {
      throw new InputException(
          Place.NOWHERE,
          "This load is attached to "
              + (ends == 1 ? "one row" : "two rows")
              + ", but "
              + filled.size()
              + " are given.",
          "Empty the cell that does not apply.");
    }
    List<Integer> rows = filled.stream().map(one -> rowNamed(load, row, one)).sorted().toList();
    int last = ((Design) load.eContainer()).getLayers().size();
    if (rows.size() < ends && rows.get(0) != 1 && rows.get(0) != last) {
      throw new InputException(
          Place.NOWHERE,
          "Only the end under "
              + Numbers.quoted(filled.get(0).name())
              + " is given, so the load could lead inwards or outwards from there.",
          "Give its other end too.");
    }
    set(load, Property.INNER, Integer.toString(rows.size() < ends ? 1 : rows.get(0)));
    if (ends == 2) {
      set(load, Property.OUTER, Integer.toString(rows.size() < ends ? last : rows.get(1)));
    }
  }

  /**
   * Attaches a "load" that names no row to the inner wall. Left unattached, it would count as a
   * leak through the insulation, which takes heat away from a hot wall.
   */
  static void attachHeatSource(Load load, String kind) {
    if (load instanceof FixedLoad
        && !Words.same(CellText.withoutFullWidth(kind), Kind.FIXED_LOAD.key())
        && !Parts.isSet(load, Property.INNER)
        && !((Design) load.eContainer()).getLayers().isEmpty()) {
      set(load, Property.INNER, "1");
    }
  }

  private static int rowNamed(Load load, Row row, Column column) {
    try {
      set(load, Property.INNER, row.cell(column));
      return Designs.rowOf(load, Property.INNER);
    } catch (InputException noRow) {
      throw new InputException(
          Place.NOWHERE,
          Numbers.quoted(row.cell(column))
              + " under "
              + Numbers.quoted(column.name())
              + " does not name one row.",
          "Give the name or number of a wall or shield. A fixed temperature at the outer end of a"
              + " support belongs in the temperature column.");
    }
  }

  private static void set(Load load, Property end, String cell) {
    load.eSet(Parts.feature(load, end), Parts.parse(load, end, cell, "", DecimalMark.POINT));
  }
}
