package org.lamella.io.internal.read.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lamella.io.internal.read.table.LayerColumns;
import org.lamella.io.table.Table;
import org.lamella.io.table.Table.Column;
import org.lamella.io.table.Table.Row;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.InputException;

/**
 * Chooses the two columns of a table that hold a property's curve: the axis (x) and the value (y).
 */
public final class CurveColumns {
  /** A column, with its heading completed from the file's preamble or the user's options. */
  record Choice(Column column, CurveHeading heading) {}

  /** Two columns whose values agree within this fraction hold one quantity in different units. */
  private static final double SAME_VALUE = 0.01;

  private final Table table;
  private final Property property;
  private final CurveHeading axisHint;
  private final CurveHeading valueHint;
  private final List<Choice> others = new ArrayList<>();

  /**
   * The hints are headings from the preamble or the user. They supply what the table's own headings
   * leave out, and choose between columns.
   */
  public CurveColumns(
      Table table, Property property, CurveHeading axisHint, CurveHeading valueHint) {
    this.table = table;
    this.property = property;
    this.axisHint = axisHint;
    this.valueHint = valueHint;
  }

  /** The table. */
  public Table table() {
    return table;
  }

  Property property() {
    return property;
  }

  /** The columns other than the axis. This is valid after {@link #axis} has been called. */
  List<Choice> others() {
    return others;
  }

  /** Whether the headings suit a curve of the property. This selects a workbook's sheet. */
  public boolean fits() {
    try {
      CurveHeading axis = axis().heading;
      if (axis.axis() == null && axis.axisUnit().isEmpty()) {
        return false;
      }
      if (!hasOpticalConstants()) {
        CurveHeading value = value().heading;
        CurveConversion.requireUsable(value.quantity(), property, table.place());
        return value.valueUnit().isEmpty()
            || Unit.tryParse(value.valueUnit(), property.dimension()).isPresent();
      }
      return CurveConversion.isSame(CurveConversion.EMISSIVITY, property);
    } catch (InputException another) {
      return false;
    }
  }

  /** Chooses the axis column. This must be called before {@link #value}. */
  Choice axis() {
    others.clear();
    for (Column column : table.columns()) {
      boolean unused =
          column.name().isEmpty() && table.rows().stream().allMatch(row -> row.isVacant(column));
      if (!unused && !LayerColumns.isNote(column.name())) {
        others.add(new Choice(column, CurveHeading.of(column)));
      }
    }
    if (others.size() < 2) {
      throw new InputException(
          table.place(),
          "A curve needs two columns.",
          "Use a header such as: temperature [K], " + property.key());
    }
    CurveHeading first = others.get(0).heading;
    if (others.size() == 2 && !first.unit().isEmpty() && first.axis() != null) {
      return others.remove(0);
    }
    List<Choice> axes =
        ColumnPreference.applyAll(
            ColumnPreference.FOR_AXIS,
            those(others, one -> one.heading.axis() != null),
            new ColumnPreference.Wanted(property, axisHint, first));
    boolean valueFirst = others.size() == 2 && !others.get(0).heading.quantity().isEmpty();
    // A later column headed only T is a transmittance, so the axis is the first column after all.
    boolean isTransmittanceT =
        axes.size() == 1
            && axes.get(0) != others.get(0)
            && !valueFirst
            && axes.get(0).heading.axisUnit().isEmpty()
            && !axes.get(0).heading.quantity().isEmpty();
    Choice axis = axes.isEmpty() || isTransmittanceT ? others.get(valueFirst ? 1 : 0) : axes.get(0);
    others.remove(axis);
    return new Choice(axis.column, axis.heading.orAxis(axisHint));
  }

  boolean hasOpticalConstants() {
    return others.size() > 1
        && !property.dimension().needsUnit()
        && constant("n") != null
        && constant("k") != null;
  }

  /** The column of the refractive index n or the extinction index k, or null if there is none. */
  Choice constant(String symbol) {
    String word = symbol.equals("n") ? "refractive" : "extinction";
    return others.stream()
        .filter(
            one ->
                one.heading.name().equalsIgnoreCase(symbol)
                    || one.heading.name().toLowerCase(Locale.ROOT).startsWith(word))
        .filter(one -> one.heading.valueUnit().isEmpty() || one.heading.unit().equals(symbol))
        .findFirst()
        .orElse(null);
  }

  /** Chooses the value column, and fails if several different columns suit equally well. */
  Choice value() {
    if (others.size() == 1) {
      return new Choice(others.get(0).column, others.get(0).heading.orValue(valueHint));
    }
    List<Choice> found =
        ColumnPreference.applyAll(
            ColumnPreference.FOR_VALUE,
            others,
            new ColumnPreference.Wanted(property, valueHint, others.get(0).heading));
    boolean headless = table.place().line() == 0 && !valueHint.name().isEmpty();
    Choice first = found.get(0);
    if (!headless && !found.stream().allMatch(one -> one == first || repeats(first, one))) {
      throw unclear(found);
    }
    return new Choice(first.column, first.heading.orValue(valueHint));
  }

  /** The column that holds the quantity, or null unless exactly one does. */
  Choice only(String quantity) {
    List<Choice> found = those(others, one -> one.heading.quantity().equals(quantity));
    return found.size() == 1 ? found.get(0) : null;
  }

  private InputException unclear(List<Choice> found) {
    String names =
        found.stream()
            .limit(8)
            .map(one -> table.place(one.column).field())
            .collect(Collectors.joining(", "));
    return new InputException(
        table.place(),
        "It is not clear which column holds the " + property.key() + ": " + names + ".",
        "Keep two columns, give one the heading "
            + property.key()
            + ", or name the two (--headings).");
  }

  private boolean repeats(Choice one, Choice other) {
    if (one.heading.valueUnit().equals(other.heading.valueUnit())
        || !one.heading.quantity().equals(other.heading.quantity())) {
      return false;
    }
    try {
      return table.rows().stream()
          .allMatch(
              row ->
                  Math.abs(si(row, one) - si(row, other)) <= SAME_VALUE * Math.abs(si(row, one)));
    } catch (InputException notComparable) {
      return false;
    }
  }

  private double si(Row row, Choice choice) {
    return Measure.parse(
            row.cell(choice.column),
            property.dimension(),
            choice.heading.valueUnit(),
            table.decimalMark())
        .si();
  }

  private static List<Choice> those(List<Choice> choices, Predicate<Choice> test) {
    return choices.stream().filter(test).toList();
  }
}
