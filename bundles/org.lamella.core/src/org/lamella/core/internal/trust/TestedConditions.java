package org.lamella.core.internal.trust;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.lamella.core.Result;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.StackInternals;
import org.lamella.core.study.Change;
import org.lamella.model.RangeKind;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Numbers;

/**
 * Collects the temperatures, pressures and densities of the tests to which a value was fitted. They
 * become the ranges in which the fitted value is known.
 */
public final class TestedConditions {
  private static final int DIGITS = 3;

  private final String partId;
  private final Property property;
  private final DoubleSummaryStatistics temperatures = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics pressures = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics densities = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics layerDensities = new DoubleSummaryStatistics();

  /**
   * Starts to collect the conditions for a property of a layer or load, or of the vessel if that
   * part lacks it.
   */
  public TestedConditions(String partId, Property property) {
    this.partId = partId;
    this.property = property;
  }

  /** Adds one solved test. */
  public void add(Result test) {
    List<PartValues> parts = StackInternals.parts(test.stack());
    int index = 0;
    while (index < parts.size() - 1
        && !(partId.equals(parts.get(index).place().partId()) && parts.get(index).has(property))) {
      index++;
    }
    OperatingConditions conditions = OperatingConditions.of(test, parts, index);
    accept(temperatures, conditions.coldest());
    accept(temperatures, conditions.warmest());
    accept(pressures, conditions.pressure());
    accept(densities, parts.get(index).kind() == Kind.MEDIUM ? conditions.density() : Double.NaN);
    accept(layerDensities, conditions.layerDensity());
  }

  private static void accept(DoubleSummaryStatistics span, double value) {
    if (Double.isFinite(value)) {
      span.accept(value);
    }
  }

  /** The ranges that the tests cover. A test in high vacuum holds for any better vacuum. */
  public List<Change.Condition> ranges() {
    List<Change.Condition> ranges = new ArrayList<>();
    addRange(ranges, RangeKind.TEMPERATURE, temperatures, 1, " K");
    addRange(ranges, RangeKind.DENSITY, densities, 1, " kg/m³");
    addRange(ranges, RangeKind.LAYER_DENSITY, layerDensities, 100, " /cm");
    if (pressures.getCount() > 0) {
      String from =
          pressures.getMin() > OperatingConditions.HIGH_VACUUM
              ? text(pressures.getMin(), " Pa")
              : "";
      String to = text(Math.max(OperatingConditions.HIGH_VACUUM, pressures.getMax()), " Pa");
      ranges.add(new Change.Condition(RangeKind.PRESSURE, from, to));
    }
    return List.copyOf(ranges);
  }

  private static void addRange(
      List<Change.Condition> ranges,
      RangeKind kind,
      DoubleSummaryStatistics span,
      double unitInSi,
      String unit) {
    if (span.getCount() > 0 && span.getMax() > 0) {
      ranges.add(
          new Change.Condition(
              kind, text(span.getMin() / unitInSi, unit), text(span.getMax() / unitInSi, unit)));
    }
  }

  private static String text(double value, String unit) {
    return Numbers.brief(value, DIGITS) + unit;
  }
}
