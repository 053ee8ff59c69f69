package org.lamella.ui.internal.results;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.lamella.core.Comparison;
import org.lamella.core.Result;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.Charts;
import org.lamella.io.chart.Diagram;
import org.lamella.io.chart.ProfileChart;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTables;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * The menu items that export one result. The Results page and the File menu share them.
 *
 * @param comparison the comparison of methods, or null if there is none yet
 */
record ExportChoices(FileExports exports, Result result, UnitSystem units, Comparison comparison) {
  /** Adds every kind of export to a menu. */
  void all(Menu menu) {
    Widgets.item(menu, SWT.PUSH, "HTML Report…", this::report);
    workbooks(submenu(menu, "Workbook (XLSX)"));
    csv(submenu(menu, "Table (CSV)"));
    charts(submenu(menu, "Chart (PNG)"), "png");
    charts(submenu(menu, "Chart (SVG)"), "svg");
    simulation(submenu(menu, "For a Simulation Tool"));
  }

  private static Menu submenu(Menu menu, String text) {
    MenuItem item = new MenuItem(menu, SWT.CASCADE);
    item.setText(text);
    item.setMenu(new Menu(item));
    return item.getMenu();
  }

  void report() {
    exports.report(result, units);
  }

  void csv(Menu menu) {
    FileExports.offerCsv(menu, this::tables);
  }

  void simulation(Menu menu) {
    new SimulationExportMenu(exports, result, units).fill(menu);
  }

  void workbooks(Menu menu) {
    Widgets.item(menu, SWT.PUSH, "Results…", () -> exports.workbook(result, units));
    Widgets.item(menu, SWT.PUSH, "Layer table…", exports::layerTable);
  }

  private void tables(Menu menu, boolean forPrograms) {
    Map<String, Supplier<ResultTable>> tables = new LinkedHashMap<>();
    table(tables, "Summary", true, () -> ResultTables.summary(result));
    table(tables, "Layers", true, () -> ResultTables.layers(result));
    table(
        tables,
        "Profile",
        !result.solution().profile().isEmpty(),
        () -> ResultTables.profile(result));
    table(
        tables,
        "Reflectors and shields",
        !result.solution().screens().isEmpty(),
        () -> ResultTables.screens(result));
    table(
        tables,
        "Faces of powders and fibres",
        !ResultTables.faces(result).isEmpty(),
        () -> ResultTables.faces(result));
    table(tables, "Heat budget", true, () -> ResultTables.budget(result));
    table(tables, "Stages", result.budget().stages().size() > 1, () -> ResultTables.stages(result));
    table(tables, "Loads", !result.budget().loads().isEmpty(), () -> ResultTables.loads(result));
    table(tables, "Methods", comparison != null, () -> ResultTables.comparison(comparison));
    table(
        tables,
        "Heat flux by wavelength band",
        !result.solution().bands().isEmpty(),
        () -> ResultTables.bands(result));
    tables.forEach(
        (subject, table) ->
            Widgets.item(
                menu, SWT.PUSH, subject + "…", () -> exports.table(subject, forPrograms, table)));
  }

  private static void table(
      Map<String, Supplier<ResultTable>> tables,
      String subject,
      boolean present,
      Supplier<ResultTable> table) {
    if (present) {
      tables.put(subject, table);
    }
  }

  void charts(Menu menu, String extension) {
    String name = result.stack().name();
    ProfileChart profile = ProfileChart.of(result, units).titled(name);
    Map<String, Chart> charts = new LinkedHashMap<>();
    charts.put("Profile", profile);
    charts.put("Profile by layer", profile.byLayer(true));
    charts.put("Vessel", Diagram.section(result, units).titled(name));
    charts.put("Heat diagram", Diagram.heat(result, units).titled(name));
    Optional.ofNullable(comparison)
        .flatMap(compared -> ProfileChart.methods(compared, units))
        .ifPresent(chart -> charts.put("Methods", chart.titled(name)));
    Stream.of(
            Charts.fluxByBand(result.solution(), units),
            Charts.outgoingSpectrum(result.solution(), units))
        .flatMap(Optional::stream)
        .forEach(chart -> charts.put(chart.title(), chart));
    charts.forEach(
        (subject, chart) ->
            Widgets.item(
                menu, SWT.PUSH, subject + "…", () -> exports.chart(subject, extension, chart)));
  }
}
