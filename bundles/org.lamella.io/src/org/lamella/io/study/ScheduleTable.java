package org.lamella.io.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.core.study.Studies;
import org.lamella.io.internal.read.table.CellText;
import org.lamella.io.internal.read.table.FindingCollector;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.table.ReadOptions;
import org.lamella.io.table.Table;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.ScheduleRow;
import org.lamella.model.Simulation;
import org.lamella.model.TestColumn;
import org.lamella.model.property.Address;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * A schedule, read and checked: a column {@code time [unit]}, and one named {@code ROW.COLUMN
 * [unit]} for each condition that changes. The design's parts must have ids. Every failure is an
 * {@link InputException} at its row and column.
 *
 * @since 1.1
 */
public final class ScheduleTable {
  private static final int ROW_LIMIT = 100_000;
  private static final String TIME = "time";

  private record Used(Table.Column column, Address address) {}

  private final Table table;
  private final FindingCollector problems = new FindingCollector();
  private final List<Used> used = new ArrayList<>();
  private final List<ScheduleRow> rows = new ArrayList<>();
  private final List<Finding> warnings;
  private Table.Column times;
  private double latest;

  private ScheduleTable(Design design, Table table) {
    this.table = table;
    for (Finding warning : table.warnings()) {
      problems.add(warning);
    }
    for (Table.Column column : table.columns()) {
      try {
        readHeading(design, column);
      } catch (InputException e) {
        problems.addAll(
            e.findings().stream().map(f -> f.at(Place.NOWHERE)).toList(), table.place(column));
      }
    }
    if (problems.errors() == 0 && (times == null || used.isEmpty())) {
      problems.error(
          table.place(),
          times == null ? "No column gives the time." : "No column says what changes.",
          "Head the columns like time [s] and 1.temperature [K].");
    } else if (table.rows().isEmpty()) {
      problems.error(table.place(), "There are no times under the header.", "");
    }
    problems.finish();
    for (int i = 0; i < table.rows().size() && !problems.isFull(); i++) {
      readRow(table.rows().get(i));
    }
    warnings = List.copyOf(problems.finish());
  }

  /** Reads a file of text or a workbook. */
  public static ScheduleTable read(Path file, Design design, ReadOptions options) {
    return new ScheduleTable(
        design, Table.read(file, ScheduleTable::isHeading, ROW_LIMIT, options));
  }

  /** Reads text, as from the clipboard; the name is for findings. */
  public static ScheduleTable parse(String text, String name, Design design) {
    return new ScheduleTable(design, Table.parse(text, name, ScheduleTable::isHeading, ROW_LIMIT));
  }

  /** The schedule of a simulation as tab-separated text, which {@link #parse} reads back. */
  public static String write(Design design, Simulation simulation) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text, '\t').text(TIME);
    simulation.getColumns().forEach(column -> csv.text(TestTable.heading(design, column)));
    csv.endRow();
    for (ScheduleRow row : simulation.getRows()) {
      csv.text(Objects.toString(row.getTime(), ""));
      row.getCells().forEach(csv::text);
      csv.endRow();
    }
    return text.toString();
  }

  /** What the reader had to assume. */
  public List<Finding> warnings() {
    return warnings;
  }

  /** Replaces the schedule of the simulation. */
  public void putInto(Simulation simulation) {
    simulation.getColumns().clear();
    simulation.getRows().clear();
    for (Used column : used) {
      TestColumn saved = LamellaFactory.eINSTANCE.createTestColumn();
      saved.setPart(column.address.part().getId());
      saved.setProperty(column.address.property().key());
      simulation.getColumns().add(saved);
    }
    simulation.getRows().addAll(EcoreUtil.copyAll(rows));
  }

  private static boolean isHeading(String name) {
    return Words.same(name, TIME) || TestHeadings.isCondition(name);
  }

  private void readHeading(Design design, Table.Column column) {
    if (Words.same(column.name(), TIME)) {
      requireUnit(column, Dimension.TIME);
      requireOnce(times == null);
      times = column;
    } else if (TestHeadings.isCondition(column.name())) {
      Address named = Address.parse(design, column.name());
      String first = firstCell(column);
      Property property =
          Parts.meant(named.holder(), named.property(), first == null ? "1" : first, column.unit());
      Studies.requireCondition(property);
      requireUnit(column, property.dimension());
      Address address = new Address(named.part(), property);
      requireOnce(used.stream().noneMatch(other -> other.address.equals(address)));
      if (first == null && !table.rows().isEmpty()) {
        throw new InputException(Place.NOWHERE, "This column has no value.", "");
      }
      used.add(new Used(column, address));
    } else if (!CellText.isNameHeading(column.name())
        && !Words.same(column.name(), "note")
        && firstCell(column) != null) {
      // It may hold a condition, and a run without that would be wrong with no sign of it.
      throw new InputException(
          Place.NOWHERE,
          "This column is not known.",
          "Head it time, note, or ROW.COLUMN as in 1.temperature.");
    }
  }

  private static void requireUnit(Table.Column column, Dimension dimension) {
    if (!column.unit().isEmpty()) {
      Unit.parse(column.unit(), dimension);
    }
  }

  private static void requireOnce(boolean isFirst) {
    if (!isFirst) {
      throw new InputException(Place.NOWHERE, "This column appears twice.", "Keep one.");
    }
  }

  /** The first cell of the column that is not empty, or null if there is none. */
  private String firstCell(Table.Column column) {
    for (Table.Row row : table.rows()) {
      if (!row.isVacant(column)) {
        return row.cell(column);
      }
    }
    return null;
  }

  private void readRow(Table.Row row) {
    ScheduleRow saved = LamellaFactory.eINSTANCE.createScheduleRow();
    try {
      saved.setTime(time(row));
    } catch (InputException e) {
      problems.addAll(e.findings(), table.place(row, times));
    }
    for (Used one : used) {
      try {
        saved.getCells().add(row.isVacant(one.column) ? "" : cell(row, one));
      } catch (InputException e) {
        problems.addAll(e.findings(), table.place(row, one.column));
      }
    }
    rows.add(saved);
  }

  private String cell(Table.Row row, Used one) {
    Property property = one.address.property();
    return Values.measure(property, row.cell(one.column), one.column.unit(), table.decimalMark())
        .text();
  }

  private String time(Table.Row row) {
    if (row.isVacant(times)) {
      throw new InputException(Place.NOWHERE, "This row has no time.", "");
    }
    Measure time =
        Measure.parse(row.cell(times), Dimension.TIME, times.unit(), table.decimalMark());
    if (time.si() < latest) {
      throw new InputException(
          Place.NOWHERE,
          Numbers.quoted(row.cell(times)) + " goes back in time.",
          "Times start at 0 and never fall. A repeated time is a step.");
    }
    latest = time.si();
    return time.text();
  }
}
