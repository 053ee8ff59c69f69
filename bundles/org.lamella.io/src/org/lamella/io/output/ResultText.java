package org.lamella.io.output;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Assumption;
import org.lamella.core.Result;
import org.lamella.io.internal.present.result.BudgetTables;
import org.lamella.io.internal.present.result.DisplayedRange;
import org.lamella.io.internal.present.result.PipeResults;
import org.lamella.io.internal.present.result.TextTables;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;

/** A result as plain text to paste into a mail: the answer first, then how far to trust it. */
public final class ResultText {
  private static final int WIDTH = 88;

  private ResultText() {}

  /**
   * The main results, how far to trust them, and the layers. The faces of powder layers and the
   * heat budgets follow if there are any.
   */
  public static String of(Result result, String name, UnitSystem units) {
    StringBuilder text = new StringBuilder(answer(result, name, units)).append("\n\n");
    ResultTable headline = ResultTables.headline(result);
    text.append(new ResultTable("", headline.columns(), headline.rows()).compact().toText(units));
    for (String note : ResultTables.notes(result)) {
      text.append('\n').append(wrap(note, "  "));
    }
    if (!result.assumptions().isEmpty()) {
      text.append("\nWhat this result assumes\n");
    }
    for (Assumption assumption : result.assumptions()) {
      text.append("  - ").append(wrap(assumption.text(units), "    ").substring(4));
    }
    text.append("\nHow far to trust it\n");
    for (String sentence : ResultTables.trust(result)) {
      text.append("  - ").append(wrap(sentence, "    ").substring(4));
    }
    List<ResultTable> tables =
        new ArrayList<>(List.of(ResultTables.layers(result), ResultTables.faces(result)));
    if (BudgetTables.isWorthShowing(result.budget())) {
      tables.addAll(ResultTables.budgets(result));
    }
    for (ResultTable table : tables) {
      if (!table.isEmpty()) {
        text.append('\n').append(table.compact().toText(units));
      }
    }
    return text.toString();
  }

  /** Replaces line breaks and terminal control characters with spaces. */
  public static String oneLine(String text) {
    return TextTables.oneLine(text);
  }

  /** A paragraph broken into indented lines, each ended by a line feed. */
  public static String wrap(String paragraph, String indent) {
    StringBuilder text = new StringBuilder();
    int length = 0;
    for (String word : TextTables.oneLine(paragraph).split(" ")) {
      if (length > 0 && length + 1 + word.length() > WIDTH) {
        text.append('\n');
        length = 0;
      }
      String gap = length == 0 ? indent : " ";
      text.append(gap).append(word);
      length += gap.length() + word.length();
    }
    return text.append('\n').toString();
  }

  private static String answer(Result result, String name, UnitSystem units) {
    if (result.stack().body().isPipe() && result.heatFlowPerLength() != 0) {
      return pipeAnswer(result, name, units);
    }
    double flux = result.heatFlux();
    double total = result.budget().total();
    if (flux == 0 && total != 0) {
      return TextTables.oneLine(name)
          + ": "
          + Dimension.POWER.format(Math.abs(total), units, 4)
          + (total > 0 ? " into" : " out of")
          + " the inner wall, all from the loads";
    }
    String size = Dimension.HEAT_FLUX.format(Math.abs(flux), units, 4);
    String range =
        DisplayedRange.of(Math.abs(flux), result.expectedRange().heatFlux(), Dimension.HEAT_FLUX)
            .text(units);
    return TextTables.oneLine(name)
        + ": "
        + (flux == 0 ? "no heat reaches" : size + (flux > 0 ? " into" : " out of"))
        + " the inner wall"
        + (range.isEmpty() ? "" : "; expect ")
        + range;
  }

  private static String pipeAnswer(Result result, String name, UnitSystem units) {
    String range = PipeResults.sizeRange(result, units);
    String outlet = PipeResults.outletSentence(result, units);
    return TextTables.oneLine(name)
        + ": "
        + PipeResults.size(result, units)
        + (result.heatFlowPerLength() > 0 ? " into" : " out of")
        + " the pipe"
        + (range.isEmpty() ? "" : "; expect " + range)
        + (outlet.isEmpty() ? "" : "\n" + outlet);
  }
}
