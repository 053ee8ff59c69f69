package org.lamella.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lamella.core.Result;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.Charts;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTables;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Solution;

/**
 * The tables, texts and charts that the Results page shows for one result. They are prepared in a
 * background job.
 */
record ResultsContent(
    Result result,
    UnitSystem units,
    ResultTable headline,
    ResultTable layers,
    ResultTable screens,
    ResultTable faces,
    List<ResultTable> budgets,
    ResultTable bands,
    String notes,
    String trust,
    List<Chart> spectra) {

  /** GTK takes seconds to fill even a virtual table with 100,000 rows. */
  private static final int MAX_ROWS = 1000;

  static ResultsContent of(Result result, UnitSystem units) {
    Solution solution = result.solution();
    return new ResultsContent(
        result,
        units,
        ResultTables.headline(result).compact(),
        shortened(ResultTables.layers(result)),
        shortened(ResultTables.screens(result)),
        shortened(ResultTables.faces(result)),
        ResultTables.budgets(result).stream().map(ResultsContent::shortened).toList(),
        ResultTables.bands(result).compact(),
        String.join(" ", ResultTables.notes(result)),
        "• " + String.join("\n• ", ResultTables.trust(result)),
        Stream.of(Charts.fluxByBand(solution, units), Charts.outgoingSpectrum(solution, units))
            .flatMap(Optional::stream)
            .toList());
  }

  private static ResultTable shortened(ResultTable table) {
    int count = table.rows().size();
    if (count <= MAX_ROWS) {
      return table.compact();
    }
    String title = table.title() + " (the first " + MAX_ROWS + " of " + count + "; CSV has all)";
    return new ResultTable(title, table.columns(), table.rows().subList(0, MAX_ROWS)).compact();
  }
}
