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

/** What the Results page shows of one result, worked out off the UI thread. */
record Sheet(
    Result result,
    UnitSystem units,
    ResultTable headline,
    ResultTable layers,
    ResultTable screens,
    ResultTable faces,
    ResultTable budget,
    ResultTable bands,
    String trust,
    List<Chart> spectra) {

  static Sheet of(Result result, UnitSystem units) {
    Solution solution = result.solution();
    return new Sheet(
        result,
        units,
        ResultTables.headline(result),
        ResultTables.layers(result).compact(),
        ResultTables.screens(result).compact(),
        ResultTables.faces(result).compact(),
        ResultTables.budget(result).compact(),
        ResultTables.bands(result).compact(),
        String.join(" ", ResultTables.trust(result)),
        Stream.of(Charts.fluxByBand(solution, units), Charts.outgoingSpectrum(solution, units))
            .flatMap(Optional::stream)
            .toList());
  }
}
