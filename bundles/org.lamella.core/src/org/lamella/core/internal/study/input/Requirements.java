package org.lamella.core.internal.study.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Requirement;
import org.lamella.core.study.Response;
import org.lamella.model.Design;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.InputException;

/** Reads the limits of an optimisation. */
public final class Requirements {
  private static final Pattern FORM = Pattern.compile("([^<>=≤≥]+)(<=|>=|==|[<>=≤≥])([^<>=≤≥]+)");

  private Requirements() {}

  /**
   * Reads text such as {@code mass<=2 kg}, {@code thickness at least 5 mm} or {@code count=45}. The
   * unit may be left out where results are shown in SI's own: W/m², W and kg.
   *
   * @throws InputException if it is no such limit
   */
  public static Requirement parse(String text, Design design) {
    return parse(text, design, new Responses(design, List.of()));
  }

  /** Reads a limit within a study. A temperature limit may be the word {@code dewPoint}. */
  public static Requirement parse(String text, Design design, Responses responses) {
    Matcher parts = FORM.matcher(LimitWords.toSigns(text));
    if (!parts.matches()) {
      throw StudyErrors.badInput(
          Numbers.quoted(text) + " is not a limit.",
          "Write it like heatFlux<=0.5 W/m2, or heatFlux at most 0.5 W/m2.");
    }
    Response named = Responses.parse(design, parts.group(1));
    String plain = plainUnit(named.dimension());
    boolean dew =
        named.dimension() == Dimension.TEMPERATURE && Words.same(parts.group(3), "dewPoint");
    Response response = dew ? named : named.typedAs(parts.group(3), plain, DecimalMark.UNKNOWN);
    double limit =
        dew
            ? responses.dewPoint()
            : Measure.parse(parts.group(3), response.dimension(), plain, DecimalMark.UNKNOWN).si();
    if (limit < 0) {
      throw StudyErrors.badInput(
          Numbers.quoted(text) + " has a negative limit.",
          "Limits are on the magnitude: leave out the sign.");
    }
    String sign = parts.group(2);
    boolean whole = response.metric() == Metric.COUNT;
    return switch (sign) {
      case "<=", "≤" -> new Requirement(response, 0, limit);
      case ">=", "≥" -> new Requirement(response, limit, Double.POSITIVE_INFINITY);
      case "<" -> new Requirement(response, 0, whole ? Math.ceil(limit) - 1 : limit);
      case ">" ->
          new Requirement(
              response, whole ? Math.floor(limit) + 1 : limit, Double.POSITIVE_INFINITY);
      default -> {
        if (!whole) {
          throw StudyErrors.badInput(
              "Only the count can be required to equal a value.", "Use <= or >=.");
        }
        yield new Requirement(response, limit, limit);
      }
    };
  }

  private static String plainUnit(Dimension dimension) {
    boolean plain =
        dimension != Dimension.TEMPERATURE && dimension.unit(UnitSystem.SI).factor() == 1;
    return plain ? dimension.baseUnit().symbol() : "";
  }
}
