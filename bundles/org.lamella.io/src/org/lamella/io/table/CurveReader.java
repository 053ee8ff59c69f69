package org.lamella.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lamella.io.internal.table.CurveFiles;
import org.lamella.io.internal.table.LayerColumns;
import org.lamella.io.internal.table.Problems;
import org.lamella.io.table.Table.Column;
import org.lamella.io.table.Table.Row;
import org.lamella.model.Curve;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Curves;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.CurveAxis;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Points;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;

/**
 * Reads a curve from a table of two columns: a temperature, wavelength, wavenumber or frequency,
 * and the property. Every failure is an {@link InputException} that names the line and the column.
 */
public final class CurveReader {
  private static final List<String> OTHER_NAMES =
      List.of("t", "temp", "lambda", "λ", "x", "y", "k", "value");

  private final Table table;
  private final Property property;
  private final Problems problems = new Problems();

  private CurveReader(Table table, Property property) {
    this.table = table;
    this.property = property;
  }

  /** Reads a curve for the property from a file. */
  public static Loaded<Curve> read(Path file, Property property) {
    return new CurveReader(Table.read(file, CurveReader::isHeading, Points.LIMIT), property)
        .curve("", "");
  }

  /**
   * Reads a curve for the property from pasted text.
   *
   * @param axisUnit the unit of the first column where the text gives none; may be empty
   * @param unit the same for the second column
   */
  public static Loaded<Curve> parse(String text, Property property, String axisUnit, String unit) {
    return new CurveReader(Table.parse(text, "", CurveReader::isHeading, Points.LIMIT), property)
        .curve(axisUnit, unit);
  }

  /** Whether a cell or an option's value is meant as the name of a curve file. */
  public static boolean namesFile(String text) {
    return CurveFiles.namesFile(text);
  }

  private static boolean isHeading(String name) {
    return axisNamed(name) != null
        || Property.byKey(name).isPresent()
        || OTHER_NAMES.contains(name.toLowerCase(Locale.ROOT));
  }

  private static CurveAxis axisNamed(String name) {
    for (CurveAxis axis : CurveAxis.values()) {
      if (Words.same(axis.key(), name)) {
        return axis;
      }
    }
    return null;
  }

  private Loaded<Curve> curve(String usualAxisUnit, String usualUnit) {
    problems.addAll(table.warnings(), table.place());
    if (table.rows().isEmpty()) {
      throw new InputException(
          table.place(),
          "The curve has no points.",
          "Write them under a header such as: temperature [K], " + property.key());
    }
    List<Column> used = new ArrayList<>(table.columns());
    used.removeIf(
        column ->
            column.name().isEmpty() && table.rows().stream().allMatch(row -> row.isVacant(column)));
    Column across = axisColumn(used);
    used.remove(across);
    Column up = valueColumn(used);
    warnOfSecondAxis(across, used);
    String axisUnit = unitOf(across, usualAxisUnit);
    String unit = unitOf(up, usualUnit);
    double[] xs = numbers(across, axisUnit, axis(across, axisUnit).dimension());
    double[] ys = numbers(up, unit, property.dimension());
    List<Finding> warnings = problems.finish();
    try {
      return new Loaded<>(Curves.create(property, axisUnit, unit, new Points(xs, ys)), warnings);
    } catch (InputException e) {
      int point = e.findings().get(0).place().row();
      boolean inValue =
          point > 0
              && !property
                  .limits()
                  .contains(Unit.parse(unit, property.dimension()).toSi(ys[point - 1]));
      throw e.at(
          point == 0
              ? table.place()
              : table.place(table.rows().get(point - 1), inValue ? up : across));
    }
  }

  private Column axisColumn(List<Column> columns) {
    if (columns.size() < 2) {
      throw new InputException(
          table.place(),
          "A curve needs two columns.",
          "Use a header such as: temperature [K], " + property.key());
    }
    for (Column column : columns) {
      if (axisNamed(column.name()) != null) {
        return column;
      }
    }
    return columns.get(
        columns.size() == 2 && Property.byKey(columns.get(0).name()).isPresent() ? 1 : 0);
  }

  /** Values against both wavelength and temperature would pass for a curve with steps. */
  private void warnOfSecondAxis(Column across, List<Column> others) {
    boolean thermal = axisNamed(across.name()) == CurveAxis.TEMPERATURE;
    for (Column column : others) {
      CurveAxis axis = axisNamed(column.name());
      if (axis != null && thermal != (axis == CurveAxis.TEMPERATURE)) {
        problems.warn(
            table.place(column),
            "This column is ignored: the curve is against the " + across.name() + " alone.",
            "Keep the rows of one " + axis.key() + ".");
      }
    }
  }

  /** One file may hold several properties, if their headings say which is which. */
  private Column valueColumn(List<Column> columns) {
    List<Column> named = new ArrayList<>(columns);
    named.removeIf(column -> !Words.same(column.name(), property.key()));
    if (named.size() == 1) {
      return named.get(0);
    }
    columns.removeIf(column -> LayerColumns.isNote(column.name()));
    if (columns.size() != 1) {
      throw new InputException(
          table.place(),
          "It is not clear which column holds the " + property.key() + ".",
          "Keep two columns, or give one the heading " + property.key() + ".");
    }
    Column column = columns.get(0);
    String name = column.name().toLowerCase(Locale.ROOT);
    Property other = Property.byKey(name).orElse(null);
    boolean emissivities = name.startsWith("emissivity") && property.key().startsWith("emissivity");
    if (other != null && !emissivities || name.startsWith("reflect")) {
      problems.warn(
          table.place(column),
          "This column is used as the " + property.key() + ".",
          "Check that it is the right curve.");
    }
    return column;
  }

  private CurveAxis axis(Column column, String unit) {
    try {
      CurveAxis named = axisNamed(column.name());
      if (named != null && !unit.isEmpty()) {
        Unit.parse(unit, named.dimension());
      }
      return CurveAxis.ofUnit(unit);
    } catch (InputException e) {
      throw e.at(table.place(column));
    }
  }

  /** The heading's unit; else that in the first cell, if every cell has one; else the usual one. */
  private String unitOf(Column column, String usual) {
    if (!column.unit().isEmpty()) {
      return column.unit();
    }
    String first = table.rows().get(0).cell(column);
    for (Dimension dimension : isBare(first) ? new Dimension[0] : Dimension.values()) {
      try {
        String unit = Measure.parse(first, dimension, "", table.decimalMark()).unit().symbol();
        boolean everyCell = table.rows().stream().noneMatch(row -> isBare(row.cell(column)));
        return everyCell || dimension.needsUnit() && usual.isEmpty() ? unit : usual;
      } catch (InputException notThisDimension) {
        continue;
      }
    }
    return usual;
  }

  private double[] numbers(Column column, String symbol, Dimension dimension) {
    double[] numbers = new double[table.rows().size()];
    Unit unit;
    try {
      unit = Unit.parse(symbol, dimension);
    } catch (InputException e) {
      problems.addAll(e.findings(), table.place(column));
      return numbers;
    }
    boolean unitInCells =
        column.unit().isEmpty()
            && dimension.needsUnit()
            && !isBare(table.rows().get(0).cell(column));
    for (int i = 0; i < numbers.length && !problems.isFull(); i++) {
      Row row = table.rows().get(i);
      String cell = row.cell(column);
      try {
        numbers[i] =
            isBare(cell) && !unitInCells
                ? Numbers.parse(cell, table.decimalMark())
                : inUnit(Measure.parse(cell, dimension, column.unit(), table.decimalMark()), unit);
      } catch (InputException e) {
        problems.addAll(e.findings(), table.place(row, column));
      }
    }
    return numbers;
  }

  /** Rounding keeps a step, which is two equal numbers, from being lost to the conversion. */
  private static double inUnit(Measure measure, Unit unit) {
    double number = unit.fromSi(measure.si());
    return Double.isFinite(number) ? Double.parseDouble(Numbers.brief(number, 14)) : number;
  }

  private static boolean isBare(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == '%'
          || c == '"'
          || c == '℃'
          || c == '℉'
          || Character.isLetter(c) && "eEx".indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }
}
