package org.lamella.io.internal.output;

import java.util.List;
import org.lamella.core.ExpectedRange.Bounds;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;

/**
 * The expected range of one figure as people are shown it: with the figure's sign, and with no more
 * digits than its width deserves.
 */
public final class Expected {
  private static final int MOST_DIGITS = 5;

  private final Dimension dimension;
  private final double from;
  private final double to;

  private Expected(Dimension dimension, double one, double other) {
    this.dimension = dimension;
    from = Math.min(one, other);
    to = Math.max(one, other);
  }

  /**
   * For a value in SI and its bounds. It starts at 0 if the value may change its sign, and has no
   * width if the bounds are not meaningful.
   */
  public static Expected of(double value, Bounds bounds, Dimension dimension) {
    if (!bounds.isMeaningful()) {
      return new Expected(dimension, value, value);
    }
    double sign = value < 0 ? -1 : 1;
    return new Expected(
        dimension, bounds.low() == 0 ? 0 : sign * bounds.low(), sign * bounds.high());
  }

  /** For a figure in proportion to this one. */
  public Expected times(double factor, Dimension other) {
    return new Expected(other, factor * from, factor * to);
  }

  /** For a number over this figure, as a time is to a heat. */
  public Expected into(double numerator, Dimension other) {
    return new Expected(other, numerator / from, numerator / to);
  }

  /** Whether it has a width, and two finite ends. */
  public boolean isWorthShowing() {
    return from < to && Double.isFinite(to - from);
  }

  /** Its two ends; empty cells if it is not worth showing. */
  public List<Cell> cells() {
    return isWorthShowing()
        ? List.of(Cell.of(from, dimension, digits()), Cell.of(to, dimension, digits()))
        : List.of(Cell.EMPTY, Cell.EMPTY);
  }

  /** Such as {@code 0.55 to 1.7 W/m²}; empty if it is not worth showing. */
  public String text(UnitSystem units) {
    if (!isWorthShowing()) {
      return "";
    }
    Unit unit = dimension.unit(units);
    return String.join(
            " to ", Numbers.rounded(unit.fromSi(from), digits()), unit.format(to, digits()))
        .strip();
  }

  /** The ends differ in their last two digits, or in all. */
  private int digits() {
    double width = (to - from) / Math.max(Math.abs(from), Math.abs(to));
    int least = dimension == Dimension.TEMPERATURE ? 3 : 2;
    return Math.max(least, Math.min(MOST_DIGITS, (int) Math.ceil(1.5 - Math.log10(width))));
  }
}
