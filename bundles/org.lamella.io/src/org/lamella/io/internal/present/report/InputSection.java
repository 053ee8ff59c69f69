package org.lamella.io.internal.present.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lamella.io.chart.Charts;
import org.lamella.io.chart.Theme;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.io.output.ResultTables;
import org.lamella.model.CoolerMap;
import org.lamella.model.Curve;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Part;
import org.lamella.model.internal.part.CoolerMaps;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.CurveAxis;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Points;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.CapacityMap.Measured;
import org.lamella.solver.internal.text.Capitals;

/**
 * The report's section on inputs: each part's values with their sources, and charts of the curves.
 */
public final class InputSection {
  private static final int MAP_DIGITS = 4;
  private static final int MOST_ROWS = 3000;
  private static final int MOST_CURVES = 16;
  private static final int MOST_USERS_NAMED = 4;

  /** The columns of the inputs table that name the part; the others describe one value. */
  private static final int PART_COLUMNS = 2;

  /** Identifies a curve, so that equal curves are drawn only once. */
  private record CurveKey(Property property, String axisUnit, String unit, Points points) {}

  private InputSection() {}

  /** Adds the section's content. */
  public static void write(HtmlBuilder html, Design design, UnitSystem units) {
    ResultTable table = ResultTables.inputs(design);
    int columns = table.columns().size();
    if (design.getDescription() != null) {
      html.element(
          "p", "muted", "The author's description, which is not updated when a value changes:");
      html.element("p", "description", design.getDescription());
    }
    html.element("p", "muted", "Each value is shown as it was entered, in its own unit.");
    html.markup("<table class=\"wide inputs\"><thead><tr>");
    table.columns().stream()
        .skip(PART_COLUMNS)
        .forEach(column -> html.element("th", column.label()));
    html.markup("</tr></thead><tbody>\n");
    String last = "";
    Set<String> seen = new HashSet<>();
    for (int row = 0; row < Math.min(MOST_ROWS, table.rows().size()); row++) {
      String number = table.text(row, 0, units);
      String part = (number.isEmpty() ? "" : "Row " + number + ": ") + table.text(row, 1, units);
      // Two loads may have the same name. A repeated property then marks the start of the second.
      if (!part.equals(last) || seen.contains(table.text(row, PART_COLUMNS, units))) {
        html.markup("<tr class=\"group\"><th colspan=\"" + (columns - PART_COLUMNS) + "\">");
        html.text(part).markup("</th></tr>\n");
        last = part;
        seen.clear();
      }
      seen.add(table.text(row, PART_COLUMNS, units));
      html.markup("<tr>");
      for (int column = PART_COLUMNS; column < columns; column++) {
        html.element("td", table.text(row, column, units));
      }
      html.markup("</tr>\n");
    }
    html.markup("</tbody></table>\n").leftOut(table.rows().size() - MOST_ROWS, "values");
    curves(html, design);
    for (Layer row : design.getLayers()) {
      CoolerMap map = CoolerMaps.of(row);
      if (map != null && CoolerMaps.rowsWith(map).get(0) == row) {
        html.element("h3", "Capacity map" + (map.getName() == null ? "" : " of " + map.getName()));
        html.table(capacityMap(map));
      }
    }
  }

  private static ResultTable capacityMap(CoolerMap map) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Measured point : CoolerMaps.inSi(map).points()) {
      rows.add(
          List.of(
              Cell.of(point.firstLoad(), Dimension.POWER, MAP_DIGITS),
              Cell.of(point.secondLoad(), Dimension.POWER, MAP_DIGITS),
              Cell.of(point.firstTemperature(), Dimension.TEMPERATURE, MAP_DIGITS),
              Cell.of(point.secondTemperature(), Dimension.TEMPERATURE, MAP_DIGITS)));
    }
    return new ResultTable(
        "",
        List.of(
            Column.of("firstLoad", "First stage load", Dimension.POWER),
            Column.of("secondLoad", "Second stage load", Dimension.POWER),
            Column.of("firstTemperature", "First stage temperature", Dimension.TEMPERATURE),
            Column.of("secondTemperature", "Second stage temperature", Dimension.TEMPERATURE)),
        rows);
  }

  private static void curves(HtmlBuilder html, Design design) {
    Map<CurveKey, Set<String>> users = new LinkedHashMap<>();
    for (Part part : Designs.parts(design)) {
      for (Property property : Parts.properties(part)) {
        if (property.allowsCurve()
            && Effective.of(part, property).map(Effective::value).orElse(null) instanceof Curve c) {
          CurveKey shape = new CurveKey(property, c.getAxisUnit(), c.getUnit(), c.getPoints());
          users.computeIfAbsent(shape, key -> new LinkedHashSet<>()).add(Parts.label(part));
        }
      }
    }
    if (users.isEmpty()) {
      return;
    }
    html.element("h3", "Curves").markup("<div class=\"pairs\">\n");
    users.keySet().stream()
        .limit(MOST_CURVES)
        .forEach(shape -> curve(html, shape, users.get(shape)));
    html.markup("</div>\n").leftOut(users.size() - MOST_CURVES, "curves");
  }

  private static void curve(HtmlBuilder html, CurveKey shape, Set<String> users) {
    String axis = CurveAxis.ofUnit(shape.axisUnit).key();
    String x = Capitals.capitalised(axis) + " [" + shape.axisUnit + "]";
    boolean bare = shape.unit == null || shape.unit.isBlank();
    String y = shape.property.label() + (bare ? "" : " [" + shape.unit + "]");
    String names = users.stream().limit(MOST_USERS_NAMED).collect(Collectors.joining(", "));
    String more = users.size() > MOST_USERS_NAMED ? " and others" : "";
    html.markup("<figure>").element("figcaption", shape.property.label() + ": " + names + more);
    html.markup(Charts.curve(x, y, shape.points).svg(HtmlBuilder.HALF_WIDTH, 220, Theme.LIGHT))
        .markup("</figure>\n");
  }
}
