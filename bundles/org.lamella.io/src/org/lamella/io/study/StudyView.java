package org.lamella.io.study;

import java.util.List;
import org.lamella.core.study.Outcome;
import org.lamella.io.chart.Chart;
import org.lamella.io.internal.present.study.layout.StudyLayout;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultText;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;

/**
 * The findings of a study, laid out for the text output, the report and the editor.
 *
 * @param sentences the answer first, then how it was found
 * @param tables the most important first; none has more than a few thousand rows
 * @param charts the most important first; there is at least one
 * @param warnings what limits the accuracy of the findings
 */
public record StudyView(
    List<String> sentences, List<ResultTable> tables, List<Chart> charts, List<Finding> warnings) {
  /** Copies the lists. */
  public StudyView {
    sentences = List.copyOf(sentences);
    tables = List.copyOf(tables);
    charts = List.copyOf(charts);
    warnings = List.copyOf(warnings);
  }

  /** The view of any outcome, with sentences and charts in the given units. */
  public static StudyView of(Outcome outcome, UnitSystem units) {
    StudyLayout layout = StudyLayout.of(outcome, units);
    return new StudyView(layout.sentences(), layout.tables(), layout.charts(), outcome.warnings());
  }

  /**
   * The sentences and tables as plain text; for a sweep, what follows its cases. It draws nothing.
   */
  public static String text(Outcome outcome, UnitSystem units) {
    StudyLayout layout = StudyLayout.of(outcome, units);
    StringBuilder text = new StringBuilder();
    layout.sentences().forEach(sentence -> text.append(ResultText.wrap(sentence, "")));
    for (ResultTable table : layout.printedTables()) {
      text.append('\n').append(table.toText(units));
    }
    return text.toString();
  }

  /** The charts for image files: those that share their horizontal axis stand above each other. */
  public static List<Chart> plots(Outcome outcome, UnitSystem units) {
    return StudyLayout.of(outcome, units).plots();
  }
}
