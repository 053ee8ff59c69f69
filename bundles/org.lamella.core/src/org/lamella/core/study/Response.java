package org.lamella.core.study;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.lamella.core.internal.study.input.StudyLabels;
import org.lamella.model.Layer;
import org.lamella.model.property.Designs;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.InputException;

/**
 * One result of a design: a {@link Metric}, and the row of its stage if it is that of a stage. Two
 * are equal if they name the same result, in whatever unit. Immutable and free of EMF.
 *
 * @see Studies#response
 * @since 1.1
 */
public final class Response {
  private final Metric metric;
  private final int row;
  private final String partId;
  private final String label;
  private final Unit unit;

  private Response(Metric metric, int row, String partId, String label, Unit unit) {
    this.metric = metric;
    this.row = row;
    this.partId = partId;
    this.label = label;
    this.unit = unit;
  }

  /** A result of the whole design, or of its inner wall. */
  public static Response of(Metric metric) {
    return metric.isOfAStage()
        ? ofStage(metric, 1, "", "Inner wall")
        : new Response(metric, 0, "", metric.label(), null);
  }

  /** The load or temperature of a row that is in a design. */
  public static Response of(Metric metric, Layer stage) {
    if (!metric.isOfAStage()) {
      throw new IllegalArgumentException(metric.key() + " is not a result of one stage.");
    }
    return ofStage(
        metric,
        Designs.placeOf(stage).row(),
        Objects.toString(stage.getId(), ""),
        StudyLabels.ofStage(stage));
  }

  private static Response ofStage(Metric metric, int row, String partId, String name) {
    return new Response(
        metric, row, partId, name + " " + metric.label().toLowerCase(Locale.ROOT), null);
  }

  /**
   * This result in the unit of a typed value. A boil-off becomes the kind that the unit tells: a
   * mass, a volume of liquid or a share of it, per time.
   *
   * @param headingUnit the unit for a number that has none of its own; may be empty
   * @throws InputException if the text is no such value; it has no place
   */
  public Response typedAs(String text, String headingUnit, DecimalMark clue) {
    if (metric == Metric.BOIL_OFF) {
      for (Metric kind : List.of(Metric.BOIL_OFF_VOLUME, Metric.BOIL_OFF_SHARE)) {
        try {
          return of(kind).typedAs(text, headingUnit, clue);
        } catch (InputException otherUnit) {
          // The unit may suit the next kind; the mass rate's own failure is the one to show.
        }
      }
    }
    return new Response(
        metric, row, partId, label, Measure.parse(text, dimension(), headingUnit, clue).unit());
  }

  /** What kind of result it is. */
  public Metric metric() {
    return metric;
  }

  /** The row of its stage, from 1; 0 for a result of the whole design. */
  public int row() {
    return row;
  }

  /** The id of its stage's layer; empty if it names none. */
  public String partId() {
    return partId;
  }

  /** Its name in options and output, such as {@code heatFlux} or {@code 3.stageLoad}. */
  public String key() {
    return row == 0 ? metric.key() : row + "." + metric.key();
  }

  /** Its name for people, such as {@code Shield load}. */
  public String label() {
    return label;
  }

  /** What it measures. */
  public Dimension dimension() {
    return metric.dimension();
  }

  /** The unit to show it in: the one that was typed, or else the system's. */
  public Unit unit(UnitSystem system) {
    return unit == null ? dimension().unit(system) : unit;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Response that && metric == that.metric && row == that.row;
  }

  @Override
  public int hashCode() {
    return 31 * metric.ordinal() + row;
  }

  @Override
  public String toString() {
    return key();
  }
}
