package org.lamella.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.lamella.core.study.Optimum;
import org.lamella.core.study.Outcome;
import org.lamella.core.study.Studies;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.ProfileChart;
import org.lamella.io.chart.XyChart;
import org.lamella.io.chart.Zoom;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.io.output.ResultText;
import org.lamella.io.study.StudyView;
import org.lamella.model.Study;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.chart.ChartCanvas;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.Theme;
import org.lamella.ui.internal.context.Widgets;
import org.lamella.ui.internal.results.TableView;

/** What the selected study found: the answer, a chart and a table, under the bar that runs it. */
final class ResultPanel {

  private final EditorContext context;
  private final Runs runs;
  private final Composite panel;
  private final RunBar bar;
  private final Label answer;
  private final Tabs charts;
  private final ChartCanvas canvas;
  private final Tabs tables;
  private final TableView table;
  private Study study;
  private Outcome outcome;
  private UnitSystem units;
  private StudyView view;
  private List<ResultTable> allTables = List.of();

  ResultPanel(Composite parent, EditorContext context, Runs runs) {
    this.context = context;
    this.runs = runs;
    Theme theme = context.theme();
    panel = Widgets.box(parent, GridLayoutFactory.fillDefaults().margins(14, 8).spacing(0, 6));
    panel.setBackground(theme.background());
    bar = new RunBar(panel, context, runs);
    answer = Widgets.identify(Controls.paragraph(panel, theme, theme.text(), 1), "study.answer");
    answer.setFont(Theme.font(1.1, SWT.NORMAL));
    charts = new Tabs(panel, theme, "chart", this::showChart);
    canvas = Widgets.identify(new ChartCanvas(panel, theme), "study.chart");
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(canvas);
    tables = new Tabs(panel, theme, "table", this::showTable);
    table = Widgets.identify(new TableView(panel, theme, 3), "study.table");
    GridDataFactory.fillDefaults().grab(true, false).hint(40, 40).applyTo(table);
    panel.addListener(SWT.Resize, event -> fitTable());
  }

  void show(Study newStudy) {
    study = newStudy;
    update();
  }

  void update() {
    Runs.Run run = runs.of(study);
    if (run.outcome() != outcome || context.units() != units) {
      outcome = run.outcome();
      units = context.units();
      view = outcome == null ? null : StudyView.of(outcome, units);
      fill();
    }
    boolean current = runs.isCurrent(study);
    if (view == null) {
      canvas.setMessage(message(run));
    }
    canvas.setOutOfDate(
        view == null || current
            ? ""
            : run.isRunning()
                ? "Out of date: running…"
                : "Out of date\nThe design or the study has changed. Run it again.");
    Theme theme = context.theme();
    answer.setForeground(
        !current
            ? theme.faint()
            : outcome instanceof Optimum optimum && !optimum.feasible()
                ? theme.error()
                : theme.text());
    table.table().setForeground(current ? theme.text() : theme.faint());
    bar.show(study, view, current);
  }

  private String message(Runs.Run run) {
    if (study == null) {
      return "Ask more than one number of this design\nHow many layers, what if the vacuum degrades, how sure is the answer? Choose Add on the left. Studies are saved with the design.";
    }
    if (run.isRunning()) {
      return "Running…";
    }
    if (!run.failure().isEmpty()) {
      return "No result\n" + run.failure();
    }
    List<Finding> faults = Studies.check(context.design(), study);
    return faults.isEmpty()
        ? "Press Run to see the result."
        : "Not ready to run\n" + Widgets.summary(faults, 3);
  }

  private void fill() {
    Controls.say(answer, view == null ? "" : view.sentences().get(0));
    allTables = new ArrayList<>(view == null ? List.of() : view.tables());
    if (view != null && !view.warnings().isEmpty()) {
      allTables.add(warnings(view.warnings()));
    }
    charts.offer(view == null ? List.of() : view.charts().stream().map(Chart::title).toList());
    tables.offer(allTables.stream().map(ResultTable::title).toList());
    Widgets.show(table, view != null);
    if (view != null) {
      showChart();
      showTable();
    }
    panel.layout(true, true);
  }

  private static ResultTable warnings(List<Finding> warnings) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Finding warning : warnings) {
      ResultText.wrap(warning.toString(), "")
          .lines()
          .forEach(line -> rows.add(List.of(Cell.text(line))));
    }
    return new ResultTable(
        Numbers.counted(warnings.size(), "warning"), List.of(Column.text("warning", "")), rows);
  }

  private void showChart() {
    canvas.setZoom(Zoom.NONE);
    Chart chart = view.charts().get(charts.chosen());
    // The chosen tab is its title.
    canvas.setChart(
        chart instanceof XyChart xy
            ? xy.titled("")
            : chart instanceof ProfileChart profile ? profile.titled("") : chart);
  }

  private void showTable() {
    table.show(allTables.get(tables.chosen()), units);
    fitTable();
    panel.layout(true, true);
  }

  /**
   * The table takes what its rows need, up to a quarter or so of the height; the chart has the
   * rest.
   */
  private void fitTable() {
    int row = table.table().getItemHeight();
    int header = table.table().getHeaderHeight() + 4;
    int rows =
        Math.max(
            2,
            Math.min(table.content().rows().size(), (panel.getSize().y * 28 / 100 - header) / row));

    ((GridData) table.getLayoutData()).heightHint = header + rows * row;
  }
}
