package org.lamella.core.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.InputException;

/**
 * A limit on the magnitude of a result.
 *
 * @param metric the result
 * @param lowest the least that it may be, in SI; 0 if there is no such limit
 * @param highest the most that it may be, in SI; infinite if there is no such limit
 */
public record Requirement(Metric metric, double lowest, double highest) {
  private static final Pattern FORM = Pattern.compile("([^<>=≤≥]+)(<=|>=|==|[<>=≤≥])([^<>=≤≥]+)");

  /** Forgives the rounding in a sum, so that 10 mm + 15 mm meets a limit of 25 mm. */
  private static final double ROUNDING = 1e-13;

  /**
   * Reads text such as {@code mass<=2 kg}, {@code thickness>=5 mm} or {@code count=45}. A bare
   * number is in SI.
   *
   * @throws InputException if it is no such limit
   */
  public static Requirement parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw Variables.failure(
          Numbers.quoted(text) + " is not a limit.", "Write it like heatFlux<=0.5 W/m2.");
    }
    Metric metric = Metric.parse(parts.group(1));
    Dimension dimension = metric.dimension();
    double limit =
        Measure.parse(parts.group(3), dimension, dimension.baseUnit().symbol(), DecimalMark.UNKNOWN)
            .si();
    if (limit < 0) {
      throw Variables.failure(
          Numbers.quoted(text) + " has a negative limit.",
          "Limits are on the magnitude: leave out the sign.");
    }
    String sign = parts.group(2);
    boolean whole = metric == Metric.COUNT;
    return switch (sign) {
      case "<=", "≤" -> new Requirement(metric, 0, limit);
      case ">=", "≥" -> new Requirement(metric, limit, Double.POSITIVE_INFINITY);
      case "<" -> new Requirement(metric, 0, whole ? Math.ceil(limit) - 1 : limit);
      case ">" ->
          new Requirement(metric, whole ? Math.floor(limit) + 1 : limit, Double.POSITIVE_INFINITY);
      default -> {
        if (!whole) {
          throw Variables.failure(
              "Only the count can be required to equal a value.", "Use <= or >=.");
        }
        yield new Requirement(metric, limit, limit);
      }
    };
  }

  /** Whether a result with this SI value meets it. */
  public boolean isMetBy(double value) {
    return excess(Math.abs(value)) <= ROUNDING;
  }

  /** The limit for people, such as {@code at most 25 mm}. */
  public String describe(UnitSystem system) {
    Unit unit = metric.dimension().unit(system);
    return highest == Double.POSITIVE_INFINITY
        ? "at least " + unit.brief(lowest, 6)
        : (lowest == highest ? "exactly " : "at most ") + unit.brief(highest, 6);
  }

  /** How far a magnitude is beyond the limit, relative to it; negative within it. */
  double excess(double size) {
    double over =
        highest == Double.POSITIVE_INFINITY ? -1 : (size - highest) / (highest > 0 ? highest : 1);
    return lowest > 0 ? Math.max(over, (lowest - size) / lowest) : over;
  }
}
