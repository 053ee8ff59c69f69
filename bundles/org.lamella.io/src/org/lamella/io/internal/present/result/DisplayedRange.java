package org.lamella.io.internal.present.result;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.lamella.core.ExpectedRange.Bounds;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.model.internal.value.UnitPrefixes;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;

/**
 * The expected range of one result, prepared for display. It has the result's sign, and is rounded
 * to suit its width.
 */
public final class DisplayedRange {
  private static final int MOST_DIGITS = 5;

  private final Dimension dimension;
  private final double from;
  private final double to;

  private DisplayedRange(Dimension dimension, double one, double other) {
    this.dimension = dimension;
    from = Math.min(one, other);
    to = Math.max(one, other);
  }

  /**
   * The range of a value in SI. It starts at 0 if the value could change sign, and has zero width
   * if the bounds are not meaningful.
   */
  public static DisplayedRange of(double value, Bounds bounds, Dimension dimension) {
    if (!bounds.isMeaningful()) {
      return new DisplayedRange(dimension, value, value);
    }
    double sign = value < 0 ? -1 : 1;
    return new DisplayedRange(
        dimension, bounds.low() == 0 ? 0 : sign * bounds.low(), sign * bounds.high());
  }

  /** The range of a result that is this one multiplied by a factor. */
  public DisplayedRange times(double factor, Dimension other) {
    return new DisplayedRange(other, factor * from, factor * to);
  }

  /**
   * The range of numerator / this result. For example, a hold time is inversely proportional to the
   * heat load.
   */
  public DisplayedRange inverseTimes(double numerator, Dimension other) {
    return new DisplayedRange(other, numerator / from, numerator / to);
  }

  /** The range of a result that rises or falls steadily with this one. */
  public DisplayedRange mapped(DoubleUnaryOperator function, Dimension other) {
    return new DisplayedRange(other, function.applyAsDouble(from), function.applyAsDouble(to));
  }

  /** Whether the two ends are finite and different. */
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
    return textBeside(Math.max(Math.abs(from), Math.abs(to)), units);
  }

  /** The {@link #text} with the unit prefix of the value in SI that it stands beside. */
  public String textBeside(double value, UnitSystem units) {
    if (!isWorthShowing()) {
      return "";
    }
    Unit unit = UnitPrefixes.unit(dimension, value, units);
    return String.join(
            " to ", Numbers.rounded(unit.fromSi(from), digits()), unit.format(to, digits()))
        .strip();
  }

  /** The number of significant digits, chosen so that the ends differ in their last two digits. */
  private int digits() {
    double width = (to - from) / Math.max(Math.abs(from), Math.abs(to));
    int least = dimension == Dimension.TEMPERATURE ? 3 : 2;
    return Math.max(least, Math.min(MOST_DIGITS, (int) Math.ceil(1.5 - Math.log10(width))));
  }
}
