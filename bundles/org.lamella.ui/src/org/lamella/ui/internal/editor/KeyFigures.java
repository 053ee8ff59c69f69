package org.lamella.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.io.internal.present.result.Answer;
import org.lamella.io.internal.present.result.AnswerLine;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;

/** The main numbers of a result, as {@link ResultHeader} shows them. */
record KeyFigures(Result result, UnitSystem units) {
  /** The text for a figure that is not available. */
  static final String NONE = "–";

  private static final int DIGITS = 3;
  private static final int LAST = Integer.MAX_VALUE;

  /**
   * The texts of one tile in the header.
   *
   * @param rank figures with a higher rank are hidden first when there is not enough room
   */
  record KeyFigure(String id, String caption, String value, String detail, int rank) {}

  /** The placeholders that are shown until there is a result. */
  static List<KeyFigure> blank() {
    return List.of(
        new KeyFigure("heatFlux", "Heat flux", NONE, "", 0),
        new KeyFigure("heatFlow", "Heat leak", NONE, "", 0),
        new KeyFigure("mass", "Mass", NONE, "", 0));
  }

  /** All figures, from left to right: the answer, and then the other results that apply. */
  List<KeyFigure> all() {
    List<KeyFigure> figures = new ArrayList<>();
    for (AnswerLine line : lines()) {
      boolean marked = line.hasMargin() && line.id().equals("boilOff");
      String caption = line.label() + (marked ? ", with margin" : "");
      figures.add(new KeyFigure(line.id(), caption, line.value(), detail(line), figures.size()));
    }
    figures.add(mass());
    return figures;
  }

  private List<AnswerLine> lines() {
    Answer answer = new Answer(result, units, DIGITS);
    List<AnswerLine> lines = new ArrayList<>(answer.lines());
    for (AnswerLine other : List.of(answer.heatLeak(), answer.flux())) {
      if (lines.stream().noneMatch(line -> line.id().equals(other.id()))) {
        lines.add(other);
      }
    }
    return lines;
  }

  /** A heat shows its margin, which takes the place of the usual direction. */
  private String detail(AnswerLine line) {
    if (!line.hasMargin() || !line.id().matches("heatFlow|perLength|stage\\d+")) {
      return line.bareDetail();
    }
    String margin = "includes a " + Answer.marginText(result.budget()) + " margin";
    return line.detail().startsWith("out of") ? "outward; " + margin : margin;
  }

  /**
   * The expected range of each figure that has one, by the figure's id. Call {@link Result#assess}
   * first.
   */
  Map<String, String> ranges() {
    Map<String, String> texts = new HashMap<>();
    for (AnswerLine line : lines()) {
      String range = line.range().get();
      String none = line.id().matches("quality|outlet") ? "" : "no range available";
      texts.put(line.id(), range.isEmpty() ? none : "expect " + range);
    }
    return texts;
  }

  private KeyFigure mass() {
    Stack stack = result.stack();
    double[] masses = stack.masses();
    for (int i = 0; i < masses.length; i++) {
      if (Double.isNaN(masses[i])) {
        return new KeyFigure("mass", "Mass", NONE, "row " + (i + 1) + " has no mass data", LAST);
      }
    }
    String detail =
        Double.isNaN(stack.thickness())
            ? "insulation"
            : "insulation, " + format(Dimension.THICKNESS, stack.thickness()) + " thick";
    return new KeyFigure("mass", "Mass", format(Dimension.MASS, stack.mass()), detail, LAST);
  }

  private String format(Dimension dimension, double si) {
    return dimension.format(si, units, DIGITS);
  }
}
