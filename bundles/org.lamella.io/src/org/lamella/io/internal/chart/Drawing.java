package org.lamella.io.internal.chart;

import java.util.List;
import org.lamella.model.quantity.Unit;

/**
 * What every chart comes down to: panels above each other on one horizontal scale.
 *
 * @param zones labelled bands behind all panels, from left to right
 */
public record Drawing(String title, Scale x, List<Panel> panels, List<Zone> zones) {
  /** One plot, which takes a share of the height by its weight. */
  public record Panel(
      Scale y, double weight, List<Trace> traces, List<Guide> guides, List<Note> notes) {
    /** A panel with data alone. */
    public Panel(Scale y, double weight, List<Trace> traces) {
      this(y, weight, traces, List.of(), List.of());
    }
  }

  /** A labelled reference line. */
  public record Guide(boolean vertical, double value, String label) {}

  /** Text to the right of a point. */
  public record Note(double x, double y, String text) {}

  /** One row of a stack. A boundary reaches to infinity; a screen may have no width. */
  public record Zone(
      int row, String kind, String name, String detail, double from, double to, boolean selected) {
    boolean isBoundary() {
      return Double.isInfinite(from) || Double.isInfinite(to);
    }
  }

  /** A labelled place on a scale. */
  public record Tick(double value, String label) {}

  /**
   * An axis.
   *
   * @param whole whether only whole numbers get ticks
   * @param min NaN to fit the data
   * @param ticks empty to choose them
   */
  public record Scale(
      String label, boolean log, boolean whole, double min, double max, List<Tick> ticks) {
    /** A linear axis that fits the data. */
    public static Scale fitted(String label) {
      return new Scale(label, false, false, Double.NaN, Double.NaN, List.of());
    }

    /** Such as {@code Temperature [K]}. */
    public static String heading(String label, Unit unit) {
      return unit.symbol().isEmpty() ? label : label + " [" + unit.symbol() + "]";
    }

    /** The coordinate in which the axis is even; NaN for a value that it cannot show. */
    public double even(double value) {
      double result = log ? Math.log10(value) : value;
      return Math.abs(result) < (log ? 200 : 1e200) ? result : Double.NaN;
    }

    /** The inverse of {@link #even}. */
    public double value(double even) {
      return log ? Math.pow(10, even) : even;
    }
  }
}
