package org.lamella.ui.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.lamella.io.chart.Chart;
import org.lamella.io.internal.present.compare.ComparisonView;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.chart.ChartCanvas;
import org.lamella.ui.internal.results.ResultBlocks;
import org.lamella.ui.internal.results.TableView;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** The verdict, the charts and the tables of a comparison. */
final class ComparisonSheet {

  private static final int MAX_ROWS = 40;
  private static final int MAX_WARNINGS = 8;
  private static final int CHART_HEIGHT = 320;

  private final Composite body;
  private final Label verdicts;
  private final List<ChartCanvas> canvases = new ArrayList<>();
  private final TableView results;
  private final TableView differences;
  private final Label sameInputs;
  private final Label notes;
  private final Label warnings;

  ComparisonSheet(Composite parent, EditorTheme theme) {
    ResultBlocks blocks = new ResultBlocks(theme);
    body = blocks.block(parent, "");
    GridLayoutFactory.fillDefaults().spacing(0, 16).applyTo(body);
    verdicts = Widgets.identify(blocks.paragraph(body, theme.text()), "compare.verdict");
    verdicts.setFont(EditorTheme.font(1.1, SWT.NORMAL));
    Composite pair = blocks.columns(body, 2);
    canvases.add(blocks.canvas(pair));
    Composite resultBlock = blocks.block(body, "Results side by side");
    results = Widgets.identify(blocks.table(resultBlock, MAX_ROWS), "compare.results");
    Composite inputBlock = blocks.block(body, "Inputs that differ");
    differences = Widgets.identify(blocks.table(inputBlock, MAX_ROWS), "compare.differences");
    sameInputs = blocks.paragraph(inputBlock, theme.text());
    canvases.add(blocks.canvas(pair));
    canvases.add(blocks.canvas(body));
    canvases.forEach(
        canvas ->
            GridDataFactory.fillDefaults().grab(true, false).hint(1, CHART_HEIGHT).applyTo(canvas));
    notes = blocks.paragraph(body, theme.muted());
    warnings = blocks.paragraph(body, theme.warning());
  }

  Composite control() {
    return body;
  }

  void show(ComparisonView view) {
    ResultBlocks.write(verdicts, String.join("\n", view.verdicts()));
    results.show(view.results(), view.units());
    Widgets.show(results.getParent(), !view.results().isEmpty());
    differences.show(view.differences(), view.units());
    Widgets.show(differences, !view.differences().isEmpty());
    ResultBlocks.write(
        sameInputs, view.differences().isEmpty() ? ComparisonView.NO_DIFFERENCES : "");
    view.vacuum()
        .ifPresentOrElse(
            canvases.get(0)::setChart,
            () -> canvases.get(0).setMessage("No design has a gas whose pressure can vary."));
    view.profiles()
        .ifPresentOrElse(
            canvases.get(1)::setChart,
            () -> canvases.get(1).setMessage("No design has a temperature profile."));
    ChartCanvas budgets = canvases.get(2);
    view.budgets().ifPresent(budgets::setChart);
    ((GridData) budgets.getLayoutData()).heightHint = view.budgets().map(Chart::height).orElse(0);
    Widgets.show(budgets, view.budgets().isPresent());
    ResultBlocks.write(notes, String.join("\n", view.notes()));
    int more = view.warnings().size() - MAX_WARNINGS;
    ResultBlocks.write(
        warnings,
        view.warnings().stream()
            .limit(MAX_WARNINGS)
            .map(Finding::message)
            .collect(Collectors.joining("\n", "", more > 0 ? "\nAnd " + more + " more." : "")));
  }
}
