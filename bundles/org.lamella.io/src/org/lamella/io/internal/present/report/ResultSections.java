package org.lamella.io.internal.present.report;

import java.util.List;
import org.lamella.core.Comparison;
import org.lamella.core.Result;
import org.lamella.io.chart.Charts;
import org.lamella.io.chart.Diagram;
import org.lamella.io.chart.ProfileChart;
import org.lamella.io.internal.present.result.Answer;
import org.lamella.io.internal.present.result.AnswerLine;
import org.lamella.io.internal.present.result.BudgetTables;
import org.lamella.io.internal.present.result.DesignDescription;
import org.lamella.io.internal.present.result.MethodWarnings;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTables;
import org.lamella.model.Design;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.solver.Layer;

/** The report's sections on the result, and its comparison with other methods. */
public final class ResultSections {
  /** A layer thinner than this fraction of the stack is hard to see in a chart against position. */
  private static final double THIN = 0.015;

  private static final int MOST_STAGES = 20;
  private static final int DIGITS = 4;

  private final Result result;
  private final UnitSystem units;

  /** The sections for one result. */
  public ResultSections(Result result, UnitSystem units) {
    this.result = result;
    this.units = units;
  }

  /** The few results that answer the design's question, and the warnings. */
  public void answer(HtmlBuilder html) {
    Answer answer = new Answer(result, units, DIGITS);
    html.markup("<dl class=\"answer\">\n");
    for (AnswerLine line : answer.lines()) {
      html.markup("<div>").element("dt", line.label()).element("dd", "value", line.value());
      String range = line.range().get();
      if (!line.detail().isEmpty()) {
        html.element("dd", line.bareDetail());
      }
      if (!range.isEmpty()) {
        html.element("dd", "Expect " + range);
      }
      html.markup("</div>\n");
    }
    html.markup("</dl>\n");
    if (!answer.marginSentence().isEmpty()) {
      html.element("p", answer.marginSentence());
    }
    html.warnings(result.warnings());
  }

  /** What was calculated, what was assumed for the values that were left out, and the notes. */
  public void assumptions(HtmlBuilder html, Design design) {
    html.element("p", DesignDescription.of(result, units)).markup("<ul>\n");
    DesignDescription.pressures(design).ifPresent(sentence -> html.element("li", sentence));
    result.assumptions().forEach(assumption -> html.element("li", assumption.text(units)));
    ResultTables.notes(result).forEach(note -> html.element("li", note));
    html.element("li", "The heat transfer is steady, and one-dimensional through the insulation.");
    html.markup("</ul>\n");
  }

  /** All the results for the whole design, and how far to trust them. */
  public void summary(HtmlBuilder html) {
    ResultTable headline = ResultTables.headline(result);
    html.table(headline.head("", headline.rows().size()));
    html.element("h3", "How far to trust it").markup("<ul>\n");
    ResultTables.trust(result).forEach(sentence -> html.element("li", sentence));
    html.markup("</ul>\n");
  }

  /** The temperature profile and the tables of layers. */
  public void layers(HtmlBuilder html) {
    ProfileChart chart = ProfileChart.of(result, units);
    html.chart(chart);
    List<Layer> layers = result.stack().problem().layers();
    double thin = THIN * result.stack().problem().thickness();
    if (layers.size() <= 40
        && layers.stream().anyMatch(layer -> layer.thickness() > 0 && layer.thickness() < thin)) {
      html.chart(chart.byLayer(true).titled("The same profile, with all rows drawn equally wide"));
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
      html.tableWithTotal(
          BudgetTables.withPrefixes(stage, units), stages.size() > 1 ? stage.title() : "");
    }
    html.leftOut(stages.size() - MOST_STAGES, "stages");
    if (BudgetTables.hasLoadsBetweenRows(result)) {
      html.table(BudgetTables.withPrefixes(ResultTables.loads(result), units));
    }
  }

  /** The spectra; nothing for a grey stack. */
  public void spectrum(HtmlBuilder html) {
    Charts.fluxByBand(result.solution(), units).ifPresent(html::chart);
    Charts.outgoingSpectrum(result.solution(), units).ifPresent(html::chart);
  }

  /**
   * The methods that apply to the design, with their warnings or the reason why they failed. It
   * writes nothing if only one method applies.
   */
  public void methods(HtmlBuilder html, Comparison comparison) {
    if (comparison.entries().stream().filter(Comparison.Entry::fits).count() < 2) {
      return;
    }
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
                      MethodWarnings.of(other).stream()
                          .map(Finding::cause)
                          .distinct()
                          .limit(3)
                          .toList())
              .orElse(List.of(all.text(row, all.columns().size() - 1, units)));
      if (entry.fits() && !remarks.isEmpty()) {
        html.markup("<li>").element("b", entry.method().id() + ".");
        html.text(String.join(" ", remarks)).markup("</li>\n");
      }
    }
    html.markup("</ul>\n");
  }
}
