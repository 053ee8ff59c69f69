package org.lamella.io.internal.read.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lamella.io.internal.read.curve.CurveColumns.Choice;
import org.lamella.io.internal.read.table.FindingCollector;
import org.lamella.io.table.Table;
import org.lamella.io.table.Table.Row;
import org.lamella.model.Curve;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.CurveAxis;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Reads a curve from the columns of a table. */
public final class CurveTableReader {
  private final CurveColumns columns;
  private final Table table;
  private final Property property;
  private final FindingCollector problems = new FindingCollector();
  private CurveCells cells;

  private CurveTableReader(CurveColumns columns) {
    this.columns = columns;
    table = columns.table();
    property = columns.property();
  }

  /**
   * Reads the curve from the chosen columns.
   *
   * @param usualAxisUnit the default unit of the axis, for a file that gives none; may be empty
   * @param usualUnit the default unit of the values; may be empty
   */
  public static Loaded<Curve> read(CurveColumns columns, String usualAxisUnit, String usualUnit) {
    return new CurveTableReader(columns).read(usualAxisUnit, usualUnit);
  }

  private Loaded<Curve> read(String usualAxisUnit, String usualUnit) {
    problems.addAll(table.warnings(), table.place());
    if (table.rows().isEmpty()) {
      throw new InputException(
          table.place(),
          "The curve has no points.",
          "Write them under a header such as: temperature [K], " + property.key());
    }
    Choice axisColumn = columns.axis();
    refuseScale(axisColumn);
    cells = new CurveCells(table, table.rows(), problems);
    String axisUnit =
        cells.unitOf(axisColumn.column(), axisColumn.heading().axisUnit(), usualAxisUnit);
    CurveAxis axis = axis(axisColumn, axisUnit);
    boolean optical =
        columns.hasOpticalConstants() && columns.only(CurveConversion.EMISSIVITY) == null;
    Choice valueColumn = optical ? columns.constant("k") : columns.value();
    Place origin = table.place(valueColumn.column());
    refuseScale(valueColumn);
    warnOfMean(valueColumn);
    if (!optical) {
      CurveConversion.requireUsable(valueColumn.heading().quantity(), property, origin);
    }
    warnOfSecondAxis(axis, valueColumn);
    cells = new CurveCells(table, rowsWith(valueColumn), problems);
    double[] xs =
        cells.numbers(
            axisColumn.column(), axisColumn.heading().axisUnit(), axisUnit, axis.dimension());
    if (optical) {
      double[] n = cells.numbers(columns.constant("n").column(), "", "", Dimension.NUMBER);
      double[] k = cells.numbers(valueColumn.column(), "", "", Dimension.NUMBER);
      problems.finish();
      return CurveConversion.curve(
          MetalEmissivity.emissivity(axisUnit, xs, n, k, property, table.place(), problems),
          property,
          problems);
    }
    String quantity = valueColumn.heading().quantity();
    String unit =
        cells.unitOf(
            valueColumn.column(),
            valueColumn.heading().valueUnit(),
            quantity.equals(CurveConversion.ABSORBANCE) ? "" : usualUnit);
    double[] ys =
        cells.numbers(
            valueColumn.column(), valueColumn.heading().valueUnit(), unit, property.dimension());
    if (quantity.equals(CurveConversion.REFLECTANCE)) {
      addTransmittance(ys, unit);
    } else if (quantity.isEmpty()
        && !valueColumn.heading().isPlaceholder()
        && property.form() == Property.Form.SPECTRAL) {
      problems.warn(
          origin,
          "The heading does not say what this column holds. It is used as the "
              + property.key()
              + ".",
          "If it is another quantity, such as a reflectance, name that in the heading.");
    }
    Measurement.Places places =
        (point, value) ->
            table.place(cells.rows().get(point), (value ? valueColumn : axisColumn).column());
    return CurveConversion.curve(
        new Measurement(axisUnit, quantity, unit, xs, ys, origin, places), property, problems);
  }

  /**
   * Refuses a heading such as "k × 1000", which some authors use for 1000 k and others for k /
   * 1000.
   */
  private void refuseScale(Choice choice) {
    if (choice.heading().isScaled()) {
      throw new InputException(
          table.place(choice.column()),
          "This heading scales its numbers, and Lamella does not guess which way.",
          "Give the plain numbers, or a unit that holds the scale, such as % or mW/(m K).");
    }
  }

  /**
   * Handbooks often list the mean conductivity from a cold end up to T, but the solver needs k at
   * T.
   */
  private void warnOfMean(Choice valueColumn) {
    if (CurveConversion.isSame("conductivity", property)
        && valueColumn
            .heading()
            .name()
            .matches("(?is).*((\\b|_)(mean|average|avg)\\b|_bar|integra).*")) {
      problems.warn(
          table.place(valueColumn.column()),
          "This is used as the conductivity at each temperature.",
          "If it is a mean over a span of temperature, give the local values instead.");
    }
  }

  /** Adds any transmittance T to the reflectance R, so that the emissivity becomes 1 − R − T. */
  private void addTransmittance(double[] reflectances, String unit) {
    Choice transmittance = columns.only(CurveConversion.TRANSMITTANCE);
    if (transmittance != null) {
      String headingUnit = transmittance.heading().valueUnit();
      String own = cells.unitOf(transmittance.column(), headingUnit, "");
      double[] transmittances =
          cells.numbers(transmittance.column(), headingUnit, own, Dimension.NUMBER);
      problems.finish();
      double scale =
          Unit.parse(own, Dimension.NUMBER).factor() / Unit.parse(unit, Dimension.NUMBER).factor();
      Arrays.setAll(reflectances, i -> reflectances[i] + scale * transmittances[i]);
      problems.warn(
          table.place(transmittance.column()),
          "The transmittance T is taken off the emissivity too: it is 1 − R − T.",
          "");
    }
  }

  /**
   * The rows that have a value. A table of several quantities may leave some of its cells empty.
   */
  private List<Row> rowsWith(Choice valueColumn) {
    List<Row> rows = new ArrayList<>(table.rows());
    rows.removeIf(
        row ->
            row.isVacant(valueColumn.column())
                || row.cell(valueColumn.column()).equals("undefined"));
    if (columns.others().size() < 2 || rows.isEmpty() || rows.size() == table.rows().size()) {
      return table.rows();
    }
    problems.warn(
        table.place(valueColumn.column()),
        "This column has no value in "
            + Numbers.counted(table.rows().size() - rows.size(), "row")
            + ", which the curve leaves out.",
        "");
    return rows;
  }

  /**
   * Warns if the table has both a wavelength and a temperature column, because only one can be
   * used.
   */
  private void warnOfSecondAxis(CurveAxis axisColumn, Choice valueColumn) {
    for (Choice other : columns.others()) {
      CurveAxis axis = other.heading().axis();
      boolean second =
          axis != null
              && other.column() != valueColumn.column()
              && other.heading().quantity().matches("|temperature");
      if (second && (axisColumn == CurveAxis.TEMPERATURE) != (axis == CurveAxis.TEMPERATURE)) {
        problems.warn(
            table.place(other.column()),
            "This column is ignored: the curve is against the " + axisColumn.key() + " alone.",
            "Keep the rows of one " + axis.key() + ".");
      }
    }
  }

  private CurveAxis axis(Choice axisColumn, String unit) {
    Place place = table.place(axisColumn.column());
    if (unit.isEmpty()) {
      String example =
          property.form() == Property.Form.THERMAL
              ? "K," + property.key() + " [" + property.dimension().baseUnit().symbol() + "]"
              : "cm-1,%T";
      throw new InputException(
          place,
          table.place().line() == 0 && axisColumn.heading().name().isEmpty()
              ? "The curve has no header, so its first column has no unit and its second no name."
              : "The first column of the curve has no unit.",
          "Put headings such as '" + example + "' above the points, or give them with --headings.");
    }
    try {
      if (axisColumn.heading().axis() != null && axisColumn.heading().name().length() > 1) {
        Unit.parse(unit, axisColumn.heading().axis().dimension());
      }
      return CurveAxis.ofUnit(unit);
    } catch (InputException e) {
      throw e.at(place);
    }
  }
}
