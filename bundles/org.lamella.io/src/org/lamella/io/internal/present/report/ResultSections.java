package org.lamella.io.internal.present.report;

import java.util.List;
import org.lamella.core.Comparison;
import org.lamella.core.Result;
import org.lamella.io.chart.Charts;
import org.lamella.io.chart.Diagram;
import org.lamella.io.chart.ProfileChart;
import org.lamella.io.internal.present.result.BudgetTables;
import org.lamella.io.internal.present.result.DisplayedRange;
import org.lamella.io.internal.present.result.PipeResults;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTables;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.solver.Layer;

/** The report's sections on the result, and its comparison with other methods. */
public final class ResultSections {
  /** A layer thinner than this fraction of the stack is hard to see in a chart against position. */
  private static final double THIN = 0.015;

  private static final int MOST_STAGES = 20;

  private final Result result;
  private final UnitSystem units;

  /** The sections for one result. */
  public ResultSections(Result result, UnitSystem units) {
    this.result = result;
    this.units = units;
  }

  /** The answer, how far to trust it, and the warnings. */
  public void summary(HtmlBuilder html) {
    ResultTable headline = ResultTables.headline(result);
    if (result.stack().body().isPipe() && result.heatFlowPerLength() != 0) {
      pipeAnswer(html);
    } else if (result.heatFlux() != 0) {
      html.markup("<p class=\"answer\">");
      html.element("b", Dimension.HEAT_FLUX.format(Math.abs(result.heatFlux()), units, 4));
      html.text(result.heatFlux() > 0 ? "flows into" : "flows out of");
      html.text(" the inner wall through the insulation.");
      String range =
          DisplayedRange.of(
                  Math.abs(result.heatFlux()),
                  result.expectedRange().heatFlux(),
                  Dimension.HEAT_FLUX)
              .text(units);
      html.text(range.isEmpty() ? "" : " Expect " + range + " from hardware.").markup("</p>\n");
    }
    html.markup("<dl class=\"figures\">\n");
    for (int row = 0; row < headline.rows().size(); row++) {
      html.markup("<div>").element("dt", headline.text(row, 0, units));
      html.element("dd", headline.text(row, 1, units));
      if (!headline.text(row, 2, units).isEmpty()) {
        html.element(
            "dd", "expect " + headline.text(row, 2, units) + " to " + headline.text(row, 3, units));
      }
      html.markup("</div>\n");
    }
    html.markup("</dl>\n");
    ResultTables.notes(result).forEach(note -> html.element("p", note));
    if (!result.assumptions().isEmpty()) {
      html.element("h3", "What this result assumes").markup("<ul>\n");
      result.assumptions().forEach(assumption -> html.element("li", assumption.text(units)));
      html.markup("</ul>\n");
    }
    html.element("h3", "How far to trust it");
    html.markup("<ul>\n");
    ResultTables.trust(result).forEach(sentence -> html.element("li", sentence));
    html.markup("</ul>\n").warnings(result.warnings());
  }

  private void pipeAnswer(HtmlBuilder html) {
    String range = PipeResults.sizeRange(result, units);
    html.markup("<p class=\"answer\">").element("b", PipeResults.size(result, units));
    html.text(result.heatFlowPerLength() > 0 ? "flows into the pipe." : "flows out of the pipe.");
    html.text(range.isEmpty() ? " " : " Expect " + range + " from hardware. ");
    html.text(PipeResults.outletSentence(result, units)).markup("</p>\n");
  }

  /** The temperature profile and the tables of layers. */
  public void layers(HtmlBuilder html) {
    ProfileChart chart = ProfileChart.of(result, units);
    html.chart(chart);
    List<Layer> layers = result.stack().problem().layers();
    double thin = THIN * result.stack().problem().thickness();
    if (layers.size() <= 40
        && layers.stream().anyMatch(layer -> layer.thickness() > 0 && layer.thickness() < thin)) {
      html.chart(chart.byLayer(true).titled("The same, with all layers equally wide"));
    }
    html.table(ResultTables.layers(result)).table(ResultTables.faces(result));
  }

  /** The vessel in section. */
  public void vessel(HtmlBuilder html) {
    html.chart(Diagram.section(result, units));
  }

  /**
   * The heat budget. It is left out if all the heat passes through the insulation to the inner
   * wall.
   */
  public void budget(HtmlBuilder html) {
    if (!BudgetTables.isWorthShowing(result.budget())) {
      return;
    }
    html.chart(Diagram.heat(result, units));
    List<ResultTable> stages = BudgetTables.ofEachStage(result);
    for (ResultTable stage : stages.subList(0, Math.min(MOST_STAGES, stages.size()))) {
      html.tableWithTotal(stage, stages.size() > 1 ? stage.title() : "");
    }
    html.leftOut(stages.size() - MOST_STAGES, "stages");
    if (BudgetTables.hasLoadsBetweenRows(result)) {
      html.table(ResultTables.loads(result));
    }
  }

  /** The spectra; nothing for a grey stack. */
  public void spectrum(HtmlBuilder html) {
    Charts.fluxByBand(result.solution(), units).ifPresent(html::chart);
    Charts.outgoingSpectrum(result.solution(), units).ifPresent(html::chart);
  }

  /** The methods side by side, with the reason for each one that gives no result. */
  public void methods(HtmlBuilder html, Comparison comparison) {
    ResultTable all = ResultTables.comparison(comparison);
    html.table(all.head("", comparison.solvedCount()));
    long profiles =
        comparison.entries().stream()
            .flatMap(entry -> entry.result().stream())
            .filter(other -> !other.solution().profile().isEmpty())
            .count();
    if (profiles > 1) {
      ProfileChart.methods(comparison, units).ifPresent(html::chart);
    }
    html.markup("<ul>\n");
    for (int row = 0; row < all.rows().size(); row++) {
      Comparison.Entry entry = comparison.entries().get(row);
      List<String> remarks =
          entry
              .result()
              .map(
                  other ->
                      other.solution().warnings().stream().map(Finding::cause).limit(3).toList())
              .orElse(List.of(all.text(row, all.columns().size() - 1, units)));
      if (!remarks.isEmpty()) {
        html.markup("<li>").element("b", entry.method().id() + ".");
        html.text(String.join(" ", remarks)).markup("</li>\n");
      }
    }
    html.markup("</ul>\n");
  }
}
