package org.lamella.core.internal.assumption;

import java.util.List;
import java.util.Optional;
import org.lamella.core.Stage;
import org.lamella.core.internal.SolvedSummary;
import org.lamella.model.internal.value.UnitPrefixes;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;

/**
 * The figure that an alternative changes, in SI.
 *
 * @param subject such as "the heat leak"
 */
record Effect(String subject, Dimension dimension, double before, double after) {
  /** An alternative matters if it changes a figure by more than this share. */
  private static final double MATTERS = 0.05;

  /** A stage whose lines cancel to within this share of the largest has no load to speak of. */
  private static final double CANCELLED = 1e-4;

  /**
   * The innermost stage's load that changes by enough; empty if none does. A heat input fixes a
   * wall's load, so there the change in the temperature difference across the stack counts.
   */
  static Optional<Effect> between(SolvedSummary assumed, SolvedSummary alternative) {
    List<Stage> stages = assumed.budget().stages();
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      double after = alternative.budget().stages().get(i).total();
      double largest =
          stage.lines().stream().mapToDouble(line -> Math.abs(line.heatFlow())).max().orElse(0);
      double least = Math.max(MATTERS * Math.abs(stage.total()), CANCELLED * largest);
      if (stage.cooling() != Stage.Cooling.NONE && Math.abs(after - stage.total()) > least) {
        return Optional.of(new Effect(subject(stage), Dimension.POWER, stage.total(), after));
      }
    }
    double inner = assumed.summary().innerTemperature();
    double outer = assumed.summary().outerTemperature();
    double innerAfter = alternative.summary().innerTemperature();
    double outerAfter = alternative.summary().outerTemperature();
    double least = Math.max(MATTERS * Math.abs(outer - inner), CANCELLED * inner);
    if (Math.abs(innerAfter - inner) > least) {
      return Optional.of(new Effect("the inner wall", Dimension.TEMPERATURE, inner, innerAfter));
    }
    return Math.abs(outerAfter - outer) > least
        ? Optional.of(new Effect("the outer wall", Dimension.TEMPERATURE, outer, outerAfter))
        : Optional.empty();
  }

  private static String subject(Stage stage) {
    if (stage.row() > 1) {
      return "the load on the shield in row " + stage.row();
    }
    return stage.total() < 0 ? "the heat loss" : "the heat leak";
  }

  /** As in "the heat leak would be 123 W, 23 times as much". */
  String text(UnitSystem units) {
    if (dimension == Dimension.TEMPERATURE) {
      return subject + " would be at " + format(after, units) + ", not " + format(before, units);
    }
    double ratio = after / before;
    String size = format(Math.abs(after), units);
    if (ratio < 0) {
      return subject + " would be reversed, with " + size + " flowing the other way";
    }
    if (!Double.isFinite(ratio)) {
      return subject + " would be " + size;
    }
    String change =
        ratio >= 2
            ? Numbers.brief(ratio, 2) + " times as much"
            : Math.round(100 * Math.abs(ratio - 1)) + (ratio > 1 ? " % more" : " % less");
    return subject + " would be " + size + ", " + change;
  }

  private String format(double si, UnitSystem units) {
    return UnitPrefixes.format(dimension, si, units, 3);
  }
}
