package org.lamella.ui.internal.results;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lamella.core.Comparison;
import org.lamella.core.Result;
import org.lamella.io.chart.ProfileChart;
import org.lamella.io.internal.present.result.MethodWarnings;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTables;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.chart.ChartCanvas;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** Compares the methods that apply in a table and a chart, with their warnings and failures. */
final class MethodsBlock {
  private static final int MAX_WARNINGS = 2;

  private final TableView table;
  private final Composite remarks;
  private final ChartCanvas canvas;
  private final ResultBlocks blocks;

  MethodsBlock(Composite parent, ResultBlocks blocks) {
    this.blocks = blocks;
    Composite block = blocks.block(parent, "Methods side by side");
    table = Widgets.identify(blocks.table(block, 10), "results.methods");
    Composite columns = blocks.columns(block, 2);
    canvas = Widgets.identify(blocks.canvas(columns), "results.profiles");
    remarks = Widgets.identify(blocks.block(columns, ""), "results.remarks");
    GridLayoutFactory.fillDefaults().numColumns(2).margins(0, 8).spacing(14, 6).applyTo(remarks);
  }

  /** Shows a message until there is a comparison. */
  void showMessage(String message) {
    Widgets.show(table, false);
    canvas.setMessage(message);
    Stream.of(remarks.getChildren()).forEach(Control::dispose);
  }

  void show(Comparison comparison, UnitSystem units) {
    Stream.of(remarks.getChildren()).forEach(Control::dispose);
    ResultTable all = ResultTables.comparison(comparison);
    int solved = comparison.solvedCount();
    table.show(all.head("", solved).compact(), units);
    Widgets.show(table, solved > 0);
    for (int row = 0; row < all.rows().size(); row++) {
      Comparison.Entry entry = comparison.entries().get(row);
      String remark =
          entry
              .result()
              .map(MethodsBlock::warnings)
              .orElse(all.text(row, all.columns().size() - 1, units));
      if (entry.fits() && !remark.isEmpty()) {
        Label name = blocks.theme().heading(remarks, entry.method().id());
        name.setToolTipText(EditorTheme.escapeMnemonics(entry.method().description()));
        GridDataFactory.fillDefaults().applyTo(name);
        ResultBlocks.write(blocks.paragraph(remarks, blocks.theme().warning()), remark);
      }
    }
    ProfileChart.methods(comparison, units)
        .ifPresentOrElse(canvas::setChart, () -> canvas.setMessage("No method gives a profile."));
  }

  private static String warnings(Result result) {
    return MethodWarnings.of(result).stream()
        .map(Finding::cause)
        .distinct()
        .limit(MAX_WARNINGS)
        .collect(Collectors.joining(" "));
  }
}
