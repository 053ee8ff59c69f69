package org.lamella.core.internal.trust;

import java.util.List;
import org.lamella.core.internal.PartValues;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.solver.Axis;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Finding;

/**
 * A property that a solved design uses outside the range of its data, with a pessimistic bound on
 * its error. {@link RangeSensitivity} turns that bound into an error of the answer.
 *
 * @param partIndex among the layers, then the loads
 * @param properties those of the part that share the range; all may be wrong together
 */
public record OutOfRange(
    int partIndex, List<Property> properties, ErrorBounds error, Finding warning) {
  /** The true value, averaged over the part, lies between low and high times the one used. */
  public record ErrorBounds(double low, double high) {
    /**
     * The bounds for data that say nothing about the conditions, such as another density or
     * wavelength.
     */
    public static final ErrorBounds UNKNOWN = new ErrorBounds(1 / LARGEST_FACTOR, LARGEST_FACTOR);
  }

  private static final double LARGEST_FACTOR = 10;

  /** Conductivities of solids vary as T to T³ when cold, and more slowly when warm. */
  private static final double CONDUCTIVITY_EXPONENT = 2;

  /** The emissivity of a metal varies as √T to T. Other properties are given the same bound. */
  private static final double OTHER_EXPONENT = 1;

  /** Where a material's curve goes on as an estimate, it is no worse than this. */
  private static final double LARGEST_FACTOR_OF_ESTIMATE = 2;

  /** A curve that ends at 300 K also serves in a warm room. */
  private static final double END_OF_CURVE = 1.1;

  private static final int SAMPLES = 400;

  /** Whether the property is a conductivity, which acts through its integral over temperature. */
  public static boolean isConductivity(Property property) {
    return property == Property.CONDUCTIVITY || property == Property.SPECIFIC_CONDUCTIVITY;
  }

  /**
   * The temperature in K above which a material's curve goes on as an estimate, because its stated
   * range ends before its last point. It is infinite for any other value.
   */
  public static double estimatedAbove(PartValues part, Property property) {
    Coefficient curve = part.get(property);
    boolean ofMaterial =
        part.provenances().stream()
            .anyMatch(value -> value.property() == property && !value.material().isEmpty());
    return part.validities().stream()
        .filter(range -> range.property() == property && range.of() == Dimension.TEMPERATURE)
        .mapToDouble(range -> range.limits().highest())
        .filter(
            end ->
                ofMaterial && curve.axis() == Axis.TEMPERATURE && end < curve.x(curve.size() - 1))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether the temperature lies in the part of a curve that is {@link #estimatedAbove}. */
  public static boolean isEstimatedAt(PartValues part, Property property, double temperature) {
    Coefficient curve = part.get(property);
    return temperature > estimatedAbove(part, property)
        && temperature <= curve.x(curve.size() - 1) * END_OF_CURVE;
  }

  /**
   * Bounds the error of a property that is known from T₁ to T₂ and used from coldest to warmest.
   * Outside, it may be wrong by the factor f = (T₁/T)ⁿ or (T/T₂)ⁿ.
   *
   * <p>For a conductivity the bounds are ∫ k f dT / ∫ k dT and ∫ (k/f) dT / ∫ k dT. For any other
   * property of a layer that fills the span, f is averaged over the cold side, which radiates
   * least, and taken at its worst on the warm side. For a surface it is the worst f.
   */
  public static ErrorBounds errorOf(
      PartValues part, Property property, double from, double to, double coldest, double warmest) {
    Coefficient curve = part.get(property);
    boolean conducts = isConductivity(property);
    double exponent = conducts ? CONDUCTIVITY_EXPONENT : OTHER_EXPONENT;
    double largestWhenWarm =
        isEstimatedAt(part, property, warmest)
            ? LARGEST_FACTOR_OF_ESTIMATE
            : Double.POSITIVE_INFINITY;
    double low = 0;
    double high = 0;
    double weights = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double temperature = coldest + (warmest - coldest) * (i + 0.5) / SAMPLES;
      double weight = conducts && curve.axis() == Axis.TEMPERATURE ? curve.at(temperature) : 1;
      double factor = factor(temperature, from, to, exponent);
      if (temperature > to) {
        factor = Math.min(largestWhenWarm, factor);
      }
      low += weight / factor;
      high += weight * Math.min(LARGEST_FACTOR, factor);
      weights += weight;
    }
    if (!(weights > 0)) {
      return ErrorBounds.UNKNOWN;
    }
    double worst = 1;
    if (!conducts) {
      double onWarmSide = Math.min(largestWhenWarm, factor(warmest, 0, to, exponent));
      double onColdSide = fillsItsSpan(part) ? 1 : factor(coldest, from, to, exponent);
      worst = Math.min(LARGEST_FACTOR, Math.max(onWarmSide, onColdSide));
    }
    return new ErrorBounds(Math.min(low / weights, 1 / worst), Math.max(high / weights, worst));
  }

  private static double factor(double temperature, double from, double to, double exponent) {
    double ratio = temperature < from ? from / temperature : Math.max(1, temperature / to);
    return Math.pow(ratio, exponent);
  }

  private static boolean fillsItsSpan(PartValues part) {
    return switch (part.kind()) {
      case BLANKET, MEDIUM -> true;
      case WALL, AMBIENT, SCREEN, GAP, SOLID, STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD -> false;
    };
  }
}
