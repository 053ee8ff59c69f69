package org.lamella.model.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lamella.model.internal.quantity.WireGauge;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Parses ranges written as {@code FROM..TO}, for studies and exports. */
public final class RangeText {
  private RangeText() {}

  /**
   * The two ends of a range, or the whole text if it is not a range.
   *
   * @throws InputException if the dots are ambiguous: {@code 70...110} could end at 110 or at .110
   */
  public static String[] split(String text) {
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length > 2 || text.contains("...") || text.contains("…")) {
      throw new InputException(
          Place.NOWHERE,
          Numbers.quoted(text.strip()) + " is not a range of the form FROM..TO.",
          "Put exactly two dots between the ends, as in 70..110 K or 0.5..2 mm.");
    }
    return Arrays.stream(ends).map(String::strip).toArray(String[]::new);
  }

  /**
   * The values of a range or list, not yet checked against the property's limits. The unit of the
   * last value also applies to plain numbers before it, as in {@code 5..50 mm}.
   */
  public static List<Measure> measures(Property property, String... texts) {
    if (texts.length == 0
        || Arrays.stream(texts).anyMatch(text -> text == null || text.isBlank())) {
      throw new InputException(Place.NOWHERE, "A value of the range is missing.", "");
    }
    Measure last = Measure.parse(texts[texts.length - 1], property.dimension());
    String unit = WireGauge.isGauge(last.text()) ? WireGauge.SYMBOL : last.unit().symbol();
    List<Measure> measures = new ArrayList<>();
    for (String text : texts) {
      measures.add(
          property.dimension() == Dimension.PERCENTAGE || WireGauge.isGauge(text)
              ? Values.measure(property, text, unit, DecimalMark.UNKNOWN)
              : Measure.parse(text, property.dimension(), unit, DecimalMark.UNKNOWN));
    }
    return measures;
  }
}
