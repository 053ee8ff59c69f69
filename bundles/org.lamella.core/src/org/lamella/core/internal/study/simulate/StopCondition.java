package org.lamella.core.internal.study.simulate;

import org.lamella.core.internal.study.input.LimitWords;
import org.lamella.core.internal.time.TimeSolver;
import org.lamella.core.study.Metric;
import org.lamella.model.Design;
import org.lamella.model.Gap;
import org.lamella.model.Layer;
import org.lamella.model.Part;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.internal.time.Sample;

/**
 * A condition that ends a simulation, such as {@code 3.temperature<=80 K}.
 *
 * @param subject the result that is compared with the limit
 * @param row the row whose temperature is meant, counted from 1
 * @param limit in SI units; heat is negative when it leaves the inner wall
 * @param below true if the result is to fall to the limit, false if it is to rise to it
 * @param clause the condition in words, such as "the heat flux falls to 2 W/m²"
 */
public record StopCondition(
    WatchedQuantity subject, int row, double limit, boolean below, String clause) {
  /** The results that can end a run. */
  enum WatchedQuantity {
    TEMPERATURE("temperature", "", Dimension.TEMPERATURE),
    HEAT_FLUX("heatFlux", "the heat flux", Dimension.HEAT_FLUX),
    TOTAL_HEAT_FLOW("totalHeatFlow", "the total heat leak", Dimension.POWER),
    HEAT("heat", "the heat received", Dimension.ENERGY),
    EVAPORATED_MASS("evaporatedMass", "the evaporated mass", Dimension.MASS);

    private final String key;
    private final String noun;
    private final Dimension dimension;

    WatchedQuantity(String key, String noun, Dimension dimension) {
      this.key = key;
      this.noun = noun;
      this.dimension = dimension;
    }
  }

  /** The inner wall rises to the temperature in K of the outer boundary. */
  static StopCondition innerWallReachesSurroundings(double temperature) {
    String clause =
        "the inner wall reaches the temperature of its surroundings, "
            + Numbers.brief(temperature, 3)
            + " K";
    return new StopCondition(WatchedQuantity.TEMPERATURE, 1, temperature, false, clause);
  }

  /**
   * Parses a condition.
   *
   * @throws InputException if the text is not a condition, or names a row that does not exist
   */
  static StopCondition parse(Design design, String typed) {
    String text = LimitWords.toSigns(typed);
    int sign = indexOfComparison(text);
    if (sign < 1) {
      throw SimulationInputs.inputError(
          "",
          Numbers.quoted(text) + " is not a condition.",
          "Write it like \"3.temperature<=80 K\", or with >=, below or above.");
    }
    boolean below = text.charAt(sign) == '<' || text.charAt(sign) == '≤';
    String name = text.substring(0, sign).strip();
    int dot = name.lastIndexOf('.');
    WatchedQuantity subject = subject(name.substring(dot + 1), dot >= 0);
    String value = text.substring(text.startsWith("=", sign + 1) ? sign + 2 : sign + 1);
    Measure limit = Measure.parse(value, subject.dimension);
    int row = 0;
    String noun = subject.noun;
    if (subject == WatchedQuantity.TEMPERATURE) {
      Part part = part(design, name.substring(0, dot));
      if (!(part instanceof Layer) || part instanceof Gap) {
        throw SimulationInputs.inputError(
            "",
            "A gap or a load has no temperature of its own.",
            "Use the temperature of a row next to it.");
      }
      row = design.getLayers().indexOf(part) + 1;
      noun = "row " + row + " (" + Parts.label(part) + ")";
    }
    String clause =
        noun + (below ? " falls to " : " rises to ") + limit.unit().brief(limit.si(), 6);
    return new StopCondition(subject, row, limit.si(), below, clause);
  }

  /**
   * Rewrites a condition so that it names its row either by id, which stays valid when rows are
   * moved, or by number, as users type it.
   */
  public static String renamed(Design design, String typed, boolean byId) {
    String text = LimitWords.toSigns(typed);
    int dot = text.lastIndexOf('.', Math.max(0, indexOfComparison(text)));
    String column = text.substring(dot + 1, Math.max(dot + 1, indexOfComparison(text))).strip();
    try {
      Part part = dot < 1 || !isTemperature(column) ? null : part(design, text.substring(0, dot));
      if (part == null || part.getId() == null || !(part instanceof Layer)) {
        return text;
      }
      return (byId ? part.getId() : Integer.toString(Designs.placeOf(part).row()))
          + text.substring(dot);
    } catch (InputException unknown) {
      return text;
    }
  }

  private static Part part(Design design, String row) {
    return Address.parse(design, row + "." + Property.NAME.key()).part();
  }

  private static int indexOfComparison(String text) {
    int sign = text.length() - 1;
    while (sign >= 0 && "<>≤≥".indexOf(text.charAt(sign)) < 0) {
      sign--;
    }
    return sign;
  }

  /**
   * Also accepts {@code stageTemperature}, the name under which studies save a stage's temperature.
   */
  private static boolean isTemperature(String key) {
    return Words.same(key, WatchedQuantity.TEMPERATURE.key)
        || Words.same(key, Metric.STAGE_TEMPERATURE.key());
  }

  private static WatchedQuantity subject(String key, boolean ofRow) {
    for (WatchedQuantity subject : WatchedQuantity.values()) {
      if (subject == WatchedQuantity.TEMPERATURE
          ? ofRow && isTemperature(key)
          : !ofRow && Words.same(subject.key, key)) {
        return subject;
      }
    }
    throw SimulationInputs.inputError(
        "",
        Numbers.quoted(key) + " is not a result that can end a simulation.",
        "Use ROW.temperature, heatFlux, totalHeatFlow, heat or evaporatedMass.");
  }

  /** Whether the result keeps growing in the steady state, as the evaporated mass does. */
  boolean accumulates() {
    return subject == WatchedQuantity.HEAT || subject == WatchedQuantity.EVAPORATED_MASS;
  }

  /** Whether the results of a time step meet the condition. */
  boolean isMetBy(Sample sample, TimeSolver solver) {
    double value =
        switch (subject) {
          case TEMPERATURE -> sample.temperature(row);
          case HEAT_FLUX -> sample.heatFlux();
          case TOTAL_HEAT_FLOW -> solver.total(sample);
          case HEAT -> solver.heat(sample);
          case EVAPORATED_MASS -> solver.evaporatedMass(sample);
        };
    return below ? value <= limit : value >= limit;
  }
}
