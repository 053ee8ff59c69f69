package org.lamella.core.internal.trust;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/** The remedies of the range warnings. Warnings with the same remedy share a cause. */
public final class RangeMessages {
  public static final String TOO_COLD = "Enter data for lower temperatures, or allow a margin.";
  public static final String TOO_WARM = "Enter data for higher temperatures, or allow a margin.";
  public static final String OTHER_DENSITY = "Enter data for this density, or allow a margin.";
  public static final String OTHER_PRESSURE = "Enter data for this pressure, or allow a margin.";
  public static final String SHORT_SPECTRUM = "Extend the curve, or check that they hold there.";
  static final String UNCHECKED_SPACER = "Fit the contact factor to a test at this density.";

  private static final Set<String> REMEDIES =
      Set.of(TOO_COLD, TOO_WARM, OTHER_DENSITY, OTHER_PRESSURE, SHORT_SPECTRUM, UNCHECKED_SPACER);

  /** A joined warning describes this many parts, and counts the rest. */
  private static final int MOST_DESCRIBED = 4;

  private RangeMessages() {}

  /** Whether it is one of the core's range warnings, whatever the wording of its cause. */
  public static boolean isRangeWarning(Finding warning) {
    return REMEDIES.contains(warning.remedy());
  }

  /** Whether the solver gave it because a row went past the end of a property's curve. */
  public static boolean isEndOfCurve(Finding warning) {
    return warning.cause().startsWith("The curve runs from ");
  }

  /** Whether the solver gave it because a layer density is outside those of a spacer's law. */
  public static boolean isSpacerDensity(Finding warning) {
    return warning.cause().startsWith("The spacer's conductance was fitted for ");
  }

  /** The same warnings, with each range warning joined to the first one of its cause. */
  public static List<Finding> joined(List<Finding> warnings) {
    Map<Object, List<Finding>> byCause = new LinkedHashMap<>();
    for (Finding warning : warnings) {
      Object cause = isRangeWarning(warning) ? warning.remedy() : byCause.size();
      byCause.computeIfAbsent(cause, absent -> new ArrayList<>()).add(warning);
    }
    return byCause.values().stream().map(RangeMessages::join).toList();
  }

  private static Finding join(List<Finding> warnings) {
    Finding first = warnings.get(0);
    StringBuilder text = new StringBuilder(first.cause());
    for (Finding other : warnings.subList(1, Math.min(MOST_DESCRIBED, warnings.size()))) {
      Place place = other.place().withFile("").withLine(0).withField("");
      text.append(" In ").append(place).append(", ");
      text.append(Character.toLowerCase(other.cause().charAt(0)));
      text.append(other.cause().substring(1));
    }
    if (warnings.size() > MOST_DESCRIBED) {
      text.append(" This happens in ").append(warnings.size()).append(" places in all.");
    }
    return new Finding(first.severity(), first.place(), text.toString(), first.remedy());
  }
}
