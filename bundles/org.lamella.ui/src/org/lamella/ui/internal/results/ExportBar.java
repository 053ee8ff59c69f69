package org.lamella.ui.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.lamella.core.Comparison;
import org.lamella.core.Result;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.Diagram;
import org.lamella.io.chart.ProfileChart;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTables;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** The export buttons of the Results page, with a status line. */
final class ExportBar extends Composite {
  private final EditorTheme theme;
  private final FileExports exports;
  private final List<Button> buttons = new ArrayList<>();
  private ResultsContent content;
  private Comparison comparison;

  ExportBar(Composite parent, EditorContext context) {
    super(parent, SWT.NONE);
    theme = context.theme();
    theme.adopt(this);
    GridLayoutFactory.fillDefaults().numColumns(8).extendedMargins(14, 18, 6, 6).applyTo(this);
    CLabel status = theme.adopt(new CLabel(this, SWT.NONE));
    status.setForeground(theme.muted());
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(status);
    exports =
        new FileExports(this, context, text -> status.setText(EditorTheme.escapeMnemonics(text)));
    theme.label(this, SWT.NONE, "Export", theme.muted());
    dropDown("XLSX", this::workbooks);
    dropDown("CSV", menu -> FileExports.offerCsv(menu, this::tables));
    dropDown("PNG", menu -> charts(menu, "png"));
    dropDown("SVG", menu -> charts(menu, "svg"));
    dropDown(
        "Simulation",
        menu -> new SimulationExportMenu(exports, content.result(), content.units()).fill(menu));

    Button report = button("HTML report…");
    report.setToolTipText("Save one printable file with the results, saved studies and inputs.");
    report.addListener(SWT.Selection, event -> exports.report(content.result(), content.units()));
    offer(null, null);
  }

  /** Sets the data to export. Either argument is null while it is missing or out of date. */
  void offer(ResultsContent newContent, Comparison newComparison) {
    content = newContent;
    comparison = newComparison;
    buttons.forEach(button -> button.setEnabled(content != null));
  }

  FileExports exports() {
    return exports;
  }

  private Button button(String text) {
    Button button = EditorTheme.paint(new Button(this, SWT.PUSH), theme.text(), theme.panel());
    button.setText(text);

    buttons.add(Widgets.identify(button, "export." + text.split(" ")[0].toLowerCase(Locale.ROOT)));
    return button;
  }

  private void dropDown(String text, Consumer<Menu> filler) {
    Widgets.dropDown(
        button(text + " ▾"),
        menu -> {
          if (content != null) {
            filler.accept(menu);
          }
        });
  }

  private void workbooks(Menu menu) {
    Widgets.item(
        menu, SWT.PUSH, "Results…", () -> exports.workbook(content.result(), content.units()));
    Widgets.item(menu, SWT.PUSH, "Layer table…", exports::layerTable);
  }

  private void tables(Menu menu, boolean forPrograms) {
    Map<String, Supplier<ResultTable>> tables = new LinkedHashMap<>();
    Result result = content.result();
    Comparison compared = comparison;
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
        !content.screens().isEmpty(),
        () -> ResultTables.screens(result));
    table(
        tables,
        "Faces of powders and fibres",
        !content.faces().isEmpty(),
        () -> ResultTables.faces(result));
    table(tables, "Heat budget", true, () -> ResultTables.budget(result));
    table(tables, "Stages", result.budget().stages().size() > 1, () -> ResultTables.stages(result));
    table(tables, "Loads", !result.budget().loads().isEmpty(), () -> ResultTables.loads(result));
    table(tables, "Methods", compared != null, () -> ResultTables.comparison(compared));
    table(
        tables,
        "Heat flux by wavelength band",
        !content.bands().isEmpty(),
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

  private void charts(Menu menu, String extension) {
    String name = content.result().stack().name();
    ProfileChart profile = ProfileChart.of(content.result(), content.units()).titled(name);
    Map<String, Chart> charts = new LinkedHashMap<>();
    charts.put("Profile", profile);
    charts.put("Profile by layer", profile.byLayer(true));
    charts.put("Vessel", Diagram.section(content.result(), content.units()).titled(name));
    charts.put("Heat diagram", Diagram.heat(content.result(), content.units()).titled(name));
    Optional.ofNullable(comparison)
        .flatMap(compared -> ProfileChart.methods(compared, content.units()))
        .ifPresent(chart -> charts.put("Methods", chart.titled(name)));
    content.spectra().forEach(chart -> charts.put(chart.title(), chart));
    charts.forEach(
        (subject, chart) ->
            Widgets.item(
                menu, SWT.PUSH, subject + "…", () -> exports.chart(subject, extension, chart)));
  }
}
