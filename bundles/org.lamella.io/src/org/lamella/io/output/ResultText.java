package org.lamella.io.output;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Assumption;
import org.lamella.core.Result;
import org.lamella.core.Stage;
import org.lamella.io.internal.present.result.Answer;
import org.lamella.io.internal.present.result.AnswerLine;
import org.lamella.io.internal.present.result.BudgetTables;
import org.lamella.io.internal.present.result.PipeResults;
import org.lamella.io.internal.present.result.TextTables;
import org.lamella.model.quantity.UnitSystem;

/** A result as plain text to paste into a mail: the answer first, then how far to trust it. */
public final class ResultText {
  private static final int WIDTH = 88;
  private static final int DIGITS = 4;

  private ResultText() {}

  /**
   * The answer, what it assumes, the other results, how far to trust them, and the layers. The
   * faces of powder layers and the heat budgets follow if there are any.
   */
  public static String of(Result result, String name, UnitSystem units) {
    StringBuilder text = new StringBuilder(answer(result, name, units));
    if (!result.assumptions().isEmpty()) {
      text.append("\nWhat this result assumes\n");
    }
    for (Assumption assumption : result.assumptions()) {
      text.append("  - ").append(wrap(assumption.text(units), "    ").substring(4));
    }
    ResultTable headline = ResultTables.headline(result);
    text.append('\n')
        .append(headline.head("Results", headline.rows().size()).compact().toText(units));
    for (String note : ResultTables.notes(result)) {
      text.append('\n').append(wrap(note, "  "));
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
        text.append('\n').append(BudgetTables.withPrefixes(table.compact(), units).toText(units));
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

  /** A single heat or a pipe's heat leak fits beside the name, and anything else below it. */
  private static String answer(Result result, String name, UnitSystem units) {
    Answer answer = new Answer(result, units, DIGITS);
    List<AnswerLine> lines = answer.lines();
    boolean hasCooler = result.budget().stages().get(0).cooling() == Stage.Cooling.COOLER;
    StringBuilder text = new StringBuilder(oneLine(name));
    if (answer.isPipe() || lines.size() == 1 && !hasCooler) {
      boolean none = result.heatFlux() == 0 && result.budget().total() == 0;
      text.append(": ").append(none ? "no heat reaches the inner wall" : lines.get(0).phrase());
      String outlet = PipeResults.outletSentence(result, units);
      text.append(outlet.isEmpty() ? "" : "\n" + outlet).append('\n');
      lines = outlet.isEmpty() ? lines.subList(1, lines.size()) : List.of();
    } else {
      text.append('\n');
    }
    for (AnswerLine line : lines) {
      text.append("  ")
          .append(oneLine(line.label()))
          .append(": ")
          .append(line.phrase())
          .append('\n');
    }
    String margin = answer.marginSentence();
    return margin.isEmpty()
        ? text.toString()
        : text + (lines.isEmpty() ? "" : "  ") + margin + "\n";
  }
}
