package org.lamella.core.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lamella.model.Vessel;
import org.lamella.model.property.Cryogen;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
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
   * Reads text such as {@code mass<=2 kg}, {@code thickness>=5 mm} or {@code count=45}. The unit
   * may be left out where results are shown in SI's own: W/m², W and kg.
   *
   * @param vessel tells what a boil-off in L/day or %/day is; may be null
   * @throws InputException if it is no such limit
   */
  static Requirement parse(String text, Vessel vessel) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw Variables.failure(
          Numbers.quoted(text) + " is not a limit.", "Write it like heatFlux<=0.5 W/m2.");
    }
    Metric metric = Metric.parse(parts.group(1));
    double limit =
        metric == Metric.BOIL_OFF
            ? boilOff(parts.group(3), vessel)
            : limit(parts.group(3), metric.dimension());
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

  private static double limit(String text, Dimension dimension) {
    String plain = dimension.unit(UnitSystem.SI).factor() == 1 ? dimension.baseUnit().symbol() : "";
    return Measure.parse(text, dimension, plain, DecimalMark.UNKNOWN).si();
  }

  /** In kg/s, from a mass, a volume of liquid or a share of the vessel's volume per time. */
  private static double boilOff(String text, Vessel vessel) {
    Cryogen liquid = vessel == null ? null : Cryogen.of(vessel.getCryogen()).orElse(null);
    if (liquid != null && measures(text, Dimension.VOLUME_FLOW)) {
      return limit(text, Dimension.VOLUME_FLOW) * liquid.liquidDensity();
    }
    if (liquid != null && measures(text, Dimension.LOSS_RATE)) {
      if (vessel.getVolume() == null) {
        throw Variables.failure(
            "A boil-off in per cent needs the vessel's volume.",
            "Give the volume, or the limit in kg/day or L/day.");
      }
      return limit(text, Dimension.LOSS_RATE)
          * Values.si(Property.VOLUME, vessel.getVolume())
          * liquid.liquidDensity();
    }
    return limit(text, Dimension.MASS_FLOW);
  }

  private static boolean measures(String text, Dimension dimension) {
    try {
      Measure.parse(text, dimension);
      return true;
    } catch (InputException other) {
      return false;
    }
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
