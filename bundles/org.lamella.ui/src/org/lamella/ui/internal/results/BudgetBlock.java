package org.lamella.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.lamella.io.chart.Diagram;
import org.lamella.ui.internal.chart.ChartCanvas;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * The heat diagram with the heat budget of each stage beside it, followed by the table of loads.
 */
final class BudgetBlock {
  private static final int MAX_TABLES = 8;
  private static final int MAX_ROWS = 30;

  private final ResultBlocks blocks;
  private final ChartCanvas diagram;
  private final Composite stages;
  private final List<TableView> tables = new ArrayList<>();
  private final TableView loads;

  BudgetBlock(Composite parent, ResultBlocks blocks) {
    this.blocks = blocks;
    Composite columns = blocks.columns(parent, 2);
    diagram =
        Widgets.identify(
            blocks.canvas(blocks.block(columns, "Where the heat goes")), "results.heat");
    stages = blocks.columns(columns, 1);
    loads =
        Widgets.identify(blocks.table(blocks.block(parent, "Loads"), MAX_ROWS), "results.loads");
  }

  void show(ResultsContent content) {
    Diagram heat = Diagram.heat(content.result(), content.units());
    diagram.setChart(heat);
    ((GridData) diagram.getLayoutData()).heightHint = heat.height();
    int count = content.result().budget().stages().size();
    while (tables.size() < Math.min(MAX_TABLES, count)) {
      TableView table = blocks.table(blocks.block(stages, "Heat budget"), MAX_ROWS);
      tables.add(
          Widgets.identify(table, "results.budget" + (tables.isEmpty() ? "" : tables.size())));
    }
    int shown = Math.min(tables.size(), count);
    for (int i = 0; i < tables.size(); i++) {
      Widgets.show(tables.get(i).getParent(), i < shown);
      if (i < shown) {
        // The outermost stage comes first, as in the diagram.
        ResultBlocks.showTitled(
            tables.get(i), content.budgets().get(shown - 1 - i), content.units());
      }
    }
    Widgets.show(loads.getParent(), content.budgets().size() > count);
    if (content.budgets().size() > count) {
      ResultBlocks.showTitled(loads, content.budgets().get(count), content.units());
    }
  }
}
