package org.lamella.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.core.study.History;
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
import org.lamella.ui.internal.results.TableView;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * Shows the results of the selected study under its {@link RunBar}: a summary, a chart and a table.
 */
final class StudyResultPanel {
  private static final String MOVING_PROFILE = "Profile in time";

  /**
   * The height needed for a chart above a table, in table rows. A simulation needs {@link
   * #TIME_LINES} more.
   */
  private static final int MIN_LINES = 22;

  private static final int TIME_LINES = 6;

  private final EditorContext context;
  private final StudyRuns runs;
  private final Composite panel;
  private final RunBar bar;
  private final MissingInputsPanel missingInputs;
  private final Label answer;
  private final Label details;
  private final TabStrip charts;
  private final ChartCanvas canvas;
  private final TimeBar time;
  private final TabStrip tables;
  private final TableView table;
  private Study study;
  private Outcome outcome;
  private UnitSystem units;
  private StudyView view;
  private boolean current;

  /** Whether the tables are in the same tabs as the charts, because there is no room for both. */
  private boolean tablesShareTabs;

  private List<ResultTable> allTables = List.of();

  /** The profile at each time of a simulation; empty for other studies. */
  private List<ProfileChart> frames = List.of();

  StudyResultPanel(Composite parent, EditorContext context, StudyRuns runs) {
    this.context = context;
    this.runs = runs;
    EditorTheme theme = context.theme();
    panel = Widgets.box(parent, GridLayoutFactory.fillDefaults().margins(14, 8).spacing(0, 6));
    panel.setBackground(theme.background());
    bar = new RunBar(panel, context, runs);
    missingInputs = new MissingInputsPanel(panel, context);
    answer =
        Widgets.identify(StudyControls.paragraph(panel, theme, theme.text(), 1), "study.answer");
    answer.setFont(EditorTheme.font(1.1, SWT.NORMAL));
    details =
        Widgets.identify(StudyControls.paragraph(panel, theme, theme.muted(), 1), "study.details");
    charts = new TabStrip(panel, theme, "chart", this::chooseChart);
    canvas = Widgets.identify(new ChartCanvas(panel, theme), "study.chart");
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(canvas);
    time = new TimeBar(panel, theme, this::showTime);
    tables = new TabStrip(panel, theme, "table", this::chooseTable);
    table = Widgets.identify(new TableView(panel, theme, 3), "study.table");
    GridDataFactory.fillDefaults().grab(true, false).hint(40, 40).applyTo(table);
    panel.addListener(SWT.Resize, event -> resized());
  }

  void show(Study newStudy) {
    study = newStudy;
    missingInputs.show(study);
    update();
  }

  /** Stops a profile that is playing. */
  void pause() {
    time.pause();
  }

  void update() {
    StudyRuns.StudyRun run = runs.of(study);
    if (run.outcome() != outcome || context.units() != units) {
      outcome = run.outcome();
      units = context.units();
      view = outcome == null ? null : StudyView.of(outcome, units);
      fill();
    }
    current = runs.isCurrent(study);
    if (view == null) {
      canvas.setMessage(message(run));
    }
    canvas.setOutOfDate(
        view == null || current
            ? ""
            : run.isRunning()
                ? "Out of date: running…"
                : "Out of date\nThe design or the study has changed. Run it again.");
    EditorTheme theme = context.theme();
    answer.setForeground(
        !current ? theme.faint() : isInfeasibleOrFailed() ? theme.error() : theme.text());
    details.setForeground(current ? theme.muted() : theme.faint());
    table.table().setForeground(current ? theme.text() : theme.faint());
    showBar();
  }

  /**
   * Updates the run bar. For a simulation it omits the details that the panel shows, and also
   * offers the current profile for export.
   */
  private void showBar() {
    StudyView offered = view;
    if (!frames.isEmpty()) {
      List<Chart> all = new ArrayList<>(view.charts());
      all.add(frame().titled("Profile at " + time.label()));
      List<String> sentences = view.sentences();
      List<String> ends = List.of(sentences.get(0), sentences.get(sentences.size() - 1));
      offered = new StudyView(ends, view.tables(), all, view.warnings());
    }
    bar.show(study, offered, current);
  }

  private boolean isInfeasibleOrFailed() {
    return outcome instanceof Optimum optimum && !optimum.feasible()
        || outcome instanceof History history && history.failure().isPresent();
  }

  private String message(StudyRuns.StudyRun run) {
    if (study == null) {
      return "Ask more than one number of this design\nHow many layers, what if the vacuum degrades, how long to cool down, how sure is the answer? Choose Add on the left. Studies are saved with the design.";
    }
    if (run.isRunning()) {
      return "Running…";
    }
    if (missingInputs.blocksRun()) {
      return "Not ready to run\nMend what is listed above, and come back to this page.";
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
    StudyControls.setParagraphText(answer, view == null ? "" : view.sentences().get(0));
    History history = outcome instanceof History found ? found : null;
    // The last sentence says how the result was found, and is shown in the run bar.
    StudyControls.setParagraphText(
        details,
        history == null
            ? ""
            : String.join(" ", view.sentences().subList(1, view.sentences().size() - 1)));
    frames = history == null ? List.of() : ProfileChart.frames(history, units);
    time.show(history);
    allTables = new ArrayList<>(view == null ? List.of() : view.tables());
    if (view != null && !view.warnings().isEmpty()) {
      allTables.add(warnings(view.warnings()));
    }
    arrange();
  }

  private void resized() {
    if (isTooShortForBoth() != tablesShareTabs) {
      arrange();
    }
    fitTable();
  }

  /** Whether a table under the chart would leave too little room for the chart. */
  private boolean isTooShortForBoth() {
    int lines = frames.isEmpty() ? MIN_LINES : MIN_LINES + TIME_LINES;
    // The table of an optimisation or a fit is its answer, so it always stays visible.
    boolean proposes = outcome != null && StudyKind.of(outcome).proposesValues();
    return !proposes && panel.getSize().y < lines * table.table().getItemHeight();
  }

  /** Fills the tabs, and shows the chosen chart and table. */
  private void arrange() {
    tablesShareTabs = isTooShortForBoth();
    List<String> titles = new ArrayList<>();
    if (view != null) {
      view.charts().forEach(chart -> titles.add(chart.title()));
    }
    if (!frames.isEmpty()) {
      titles.add(MOVING_PROFILE);
    }
    int chartCount = titles.size();
    List<String> tableTitles = allTables.stream().map(ResultTable::title).toList();
    if (tablesShareTabs) {
      for (String title : tableTitles) {
        boolean times = !frames.isEmpty() && titles.size() == chartCount;
        titles.add(times ? "Table" : titles.contains(title) ? title + ": table" : title);
      }
    }
    charts.offer(titles);
    tables.offer(tablesShareTabs ? List.of() : tableTitles);
    boolean tableAlone = view != null && charts.chosen() >= chartCount;
    Widgets.show(canvas, !tableAlone);
    time.setVisible(!tableAlone);
    Widgets.show(table, view != null && (tableAlone || !tablesShareTabs));
    ((GridData) table.getLayoutData()).grabExcessVerticalSpace = tableAlone;
    if (view != null && !tableAlone) {
      showChart();
    }
    if (view != null) {
      showTable(tableAlone ? charts.chosen() - chartCount : tables.chosen());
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

  private void chooseChart() {
    time.pause();
    arrange();
  }

  /** Shows the profile at the chosen time, and keeps its zoom from one time to the next. */
  private void showTime() {
    if (charts.chosen() == view.charts().size()) {
      canvas.setChart(frame());
    } else {
      charts.choose(view.charts().size());
      arrange();
    }
    showBar();
  }

  private ProfileChart frame() {
    return frames.get(time.index()).byLayer(time.isByLayer());
  }

  private void showChart() {
    canvas.setZoom(Zoom.NONE);
    Chart chart =
        charts.chosen() < view.charts().size() ? view.charts().get(charts.chosen()) : frame();
    // The tab already shows the title.
    canvas.setChart(
        chart instanceof XyChart xy
            ? xy.titled("")
            : chart instanceof ProfileChart profile ? profile.titled("") : chart);
  }

  private void chooseTable() {
    showTable(tables.chosen());
    panel.layout(true, true);
  }

  private void showTable(int index) {
    table.show(allTables.get(index), units);
    fitTable();
  }

  /**
   * Gives the table the height of its rows, up to about a quarter of the panel. The chart gets the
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
