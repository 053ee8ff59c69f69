package org.lamella.io.internal.present.chart;

import java.util.List;
import org.lamella.model.quantity.Unit;

/**
 * The content of a chart: panels stacked vertically, which share one horizontal axis.
 *
 * @param zones the rows of the stack as labelled bands behind all panels, from left to right
 */
public record ChartContent(String title, Scale x, List<Panel> panels, List<Zone> zones) {
  /** One plot. Its height is proportional to its weight. */
  public record Panel(
      Scale y, double weight, List<Trace> traces, List<Guide> guides, List<Note> notes) {
    /** A panel with no reference lines or notes. */
    public Panel(Scale y, double weight, List<Trace> traces) {
      this(y, weight, traces, List.of(), List.of());
    }
  }

  /** A labelled reference line. */
  public record Guide(boolean vertical, double value, String label) {}

  /** Text to the right of a point. */
  public record Note(double x, double y, String text) {}

  /**
   * One row of a stack, shown as a background band. A boundary extends to infinity, and a shield
   * may have zero width.
   */
  public record Zone(
      int row, String kind, String name, String detail, double from, double to, boolean selected) {
    boolean isBoundary() {
      return Double.isInfinite(from) || Double.isInfinite(to);
    }
  }

  /** A labelled position on an axis. */
  public record Tick(double value, String label) {}

  /**
   * An axis.
   *
   * @param whole whether only whole numbers get ticks
   * @param min the lower end, or NaN to fit the axis to the data
   * @param ticks the ticks, or an empty list to choose them automatically
   */
  public record Scale(
      String label, boolean log, boolean whole, double min, double max, List<Tick> ticks) {
    /** A linear axis that fits the data. */
    public static Scale fitted(String label) {
      return new Scale(label, false, false, Double.NaN, Double.NaN, List.of());
    }

    /** An axis title such as {@code Temperature [K]}. */
    public static String heading(String label, Unit unit) {
      return unit.symbol().isEmpty() ? label : label + " [" + unit.symbol() + "]";
    }

    /**
     * The plot coordinate of a value: log₁₀ of it on a logarithmic axis, and otherwise the value
     * itself. It is NaN if the axis cannot show the value.
     */
    public double plotCoordinate(double value) {
      double result = log ? Math.log10(value) : value;
      return Math.abs(result) < (log ? 200 : 1e200) ? result : Double.NaN;
    }

    /** The inverse of {@link #plotCoordinate}. */
    public double value(double plotCoordinate) {
      return log ? Math.pow(10, plotCoordinate) : plotCoordinate;
    }
  }
}
