package org.lamella.io.internal.read.curve;

import java.util.Arrays;
import java.util.List;
import org.lamella.io.internal.read.table.FindingCollector;
import org.lamella.model.Curve;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Curves;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.CurveAxis;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Points;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.solver.internal.text.Decimals;

/**
 * Converts a measured quantity into the curve of a property, such as a reflectance R into the
 * emissivity 1 − R. Each conversion gives a warning, and an unrelated quantity is refused.
 */
public final class CurveConversion {
  static final String REFLECTANCE = "reflectance";
  static final String TRANSMITTANCE = "transmittance";
  static final String ABSORBANCE = "absorbance";
  static final String ABSORPTANCE = "absorptance";

  /** A heading such as "A", which could mean either absorbance or absorptance. */
  static final String ABSORPTION = "absorption";

  static final String EMISSIVITY = "emissivity";
  static final String LOG_REFLECTANCE = "log(1/R)";
  static final String SIGNAL = "signal";

  /** Values this far outside 0..1 are put down to the instrument's baseline, and are clipped. */
  private static final double BASELINE_TOLERANCE = 0.2;

  /**
   * A few values may be this far outside 0..1, because detectors are noisy near the ends of their
   * range.
   */
  private static final double NOISE_TOLERANCE = 1;

  private static final double MAX_OUTLIER_SHARE = 0.1;

  /** In a spectrum, this fraction of the points may be spikes of any height. */
  private static final double MAX_SPIKE_SHARE = 0.05;

  private static final int MIN_POINTS_FOR_OUTLIERS = 20;
  private static final int DIGITS = 12;

  private final Measurement measured;
  private final Property property;
  private final FindingCollector problems;
  private double[] ys;
  private String unit;

  private CurveConversion(Measurement measured, Property property, FindingCollector problems) {
    this.measured = measured;
    this.property = property;
    this.problems = problems;
    ys = measured.ys().clone();
    unit = measured.unit();
  }

  /**
   * Returns the curve, with all the warnings collected while reading it.
   *
   * @throws InputException if an error has been collected, or the points are invalid for the
   *     property
   */
  public static Loaded<Curve> curve(
      Measurement measured, Property property, FindingCollector problems) {
    problems.finish();
    requireUsable(measured.quantity(), property, measured.origin());
    return new CurveConversion(PointOrder.sorted(measured, problems), property, problems).convert();
  }

  /**
   * Whether the quantity is the property, ignoring the qualifiers "outer" (face) and "specific"
   * (per density).
   */
  static boolean isSame(String quantity, Property property) {
    return stem(quantity).equals(stem(property.key()));
  }

  /** The quantities that can be converted into the property, in order of preference. */
  static List<String> sources(Property property) {
    return switch (stem(property.key())) {
      case EMISSIVITY -> List.of(ABSORPTANCE, REFLECTANCE, LOG_REFLECTANCE);
      case TRANSMITTANCE -> List.of(ABSORBANCE, ABSORPTION);
      default -> List.of();
    };
  }

  private static String stem(String key) {
    return key.replace("specific_", "").replace("_outer", "");
  }

  /** Refuses a quantity that cannot be converted into the property. */
  static void requireUsable(String quantity, Property property, Place origin) {
    // For a property with a unit, the unit is check enough: "power [W]" may head a cooler's
    // capacity.
    boolean identifiedByUnit =
        property.dimension().needsUnit() && !HeadingVocabulary.lists(quantity);
    if (quantity.isEmpty()
        || identifiedByUnit
        || isSame(quantity, property)
        || sources(property).contains(quantity)) {
      return;
    }
    String wanted = stem(property.key()).replace('_', ' ');
    if (quantity.equals(ABSORPTION) && wanted.equals(EMISSIVITY)) {
      throw new InputException(
          origin,
          "This may be an absorptance, which is the emissivity, or an absorbance, which is not.",
          "If it is the share absorbed, call the column absorptance.");
    }
    throw new InputException(
        origin,
        "This curve holds "
            + (quantity.equals(SIGNAL)
                ? "an instrument's signal"
                : "the " + quantity.replace('_', ' '))
            + ", from which the "
            + wanted
            + " does not follow.",
        "Give a curve of the "
            + wanted
            + (wanted.equals(EMISSIVITY)
                ? ", absorptance or reflectance."
                : wanted.equals(TRANSMITTANCE) ? " or absorbance." : "."));
  }

  private Loaded<Curve> convert() {
    String quantity = measured.quantity();
    try {
      if (quantity.equals(ABSORBANCE) || quantity.equals(ABSORPTION)) {
        undoLogarithm();
        warn("The absorbance A is used as the transmittance 10^−A.", "");
      } else if (quantity.equals(LOG_REFLECTANCE)) {
        undoLogarithm();
      } else if (isFraction()) {
        findPerCent();
      }
      if (isFraction()) {
        clip();
      }
      if (quantity.equals(REFLECTANCE) || quantity.equals(LOG_REFLECTANCE)) {
        double full = fullScale();
        ys = Arrays.stream(ys).map(y -> rounded(full - y)).toArray();
        warn(
            "The reflectance R is used as the emissivity 1 − R.",
            "That holds for an opaque surface, with scattered light counted in R.");
      } else if (quantity.equals(ABSORPTANCE)) {
        warn("The absorptance is used as the emissivity, by Kirchhoff's law.", "");
      }
      Curve curve =
          Curves.create(property, measured.axisUnit(), unit, new Points(measured.xs(), ys));
      return new Loaded<>(curve, problems.finish());
    } catch (InputException e) {
      throw located(e);
    }
  }

  /**
   * Adds the location in the file to an error whose row is the number of a point, counted from 1.
   */
  private InputException located(InputException failure) {
    Finding fault = failure.findings().get(0);
    int point = fault.place().row() - 1;
    if (point < 0) {
      return failure.at(measured.origin());
    }
    boolean inValue =
        !property.limits().contains(Unit.parse(unit, property.dimension()).toSi(ys[point]));
    return new InputException(List.of(fault.at(measured.places().of(point, inValue))));
  }

  private boolean isFraction() {
    return !property.dimension().needsUnit()
        && property.limits().lowest() == 0
        && property.limits().highest() == 1;
  }

  private boolean isSpectrum() {
    return CurveAxis.ofUnit(measured.axisUnit()) != CurveAxis.TEMPERATURE;
  }

  private double fullScale() {
    return Unit.parse(unit, Dimension.NUMBER).fromSi(1);
  }

  private void undoLogarithm() {
    if (!unit.isEmpty()) {
      throw new InputException(
          Place.NOWHERE,
          "An absorbance is a logarithm, so it cannot be in " + Numbers.quoted(unit) + ".",
          "If it is the share absorbed, call the column absorptance.");
    }
    // y = 10^−A. The exponent is capped to avoid overflow, and the range is checked later.
    ys = Arrays.stream(ys).map(y -> rounded(Math.pow(10, Math.min(-y, DIGITS)))).toArray();
  }

  /** Detects a spectrum in per cent that is not labelled so. A few high points are not enough. */
  private void findPerCent() {
    long high = Arrays.stream(ys).filter(y -> y > 1 + NOISE_TOLERANCE).count();
    boolean many =
        2 * high > ys.length
            || ys.length >= MIN_POINTS_FOR_OUTLIERS && high > MAX_OUTLIER_SHARE * ys.length;
    if (many && unit.isEmpty() && isSpectrum()) {
      unit = "%";
      warn(
          "The values reach "
              + Numbers.brief(Arrays.stream(ys).max().orElse(0), 4)
              + ", so they are read as per cent, though the file does not say so.",
          "");
    }
  }

  private void clip() {
    double full = fullScale();
    long outliers = Arrays.stream(ys).filter(y -> excess(y, full) > BASELINE_TOLERANCE).count();
    long spikes = Arrays.stream(ys).filter(y -> excess(y, full) > NOISE_TOLERANCE).count();
    double allowed = BASELINE_TOLERANCE;
    if (ys.length >= MIN_POINTS_FOR_OUTLIERS && outliers <= MAX_OUTLIER_SHARE * ys.length) {
      allowed =
          isSpectrum() && spikes <= MAX_SPIKE_SHARE * ys.length
              ? Double.POSITIVE_INFINITY
              : NOISE_TOLERANCE;
    }
    int clipped = 0;
    double worst = 0;
    for (int i = 0; i < ys.length; i++) {
      if (excess(ys[i], full) > allowed) {
        throw outOfRange(i, full);
      }
      if (excess(ys[i], full) > 0) {
        clipped++;
        worst = excess(ys[i], full) > excess(worst, full) ? ys[i] : worst;
        ys[i] = Math.max(0, Math.min(ys[i], full));
      }
    }
    if (clipped > 0) {
      Unit shown = Unit.parse(unit, Dimension.NUMBER);
      warn(
          "The curve leaves the range from 0 to "
              + shown.brief(1, 3)
              + " at "
              + Numbers.counted(clipped, "point")
              + " of "
              + ys.length
              + ", as far as "
              + shown.brief(worst / full, 4)
              + ". It is clipped there.",
          worst > (1 + NOISE_TOLERANCE) * full && measured.unit().isEmpty()
              ? "Check that these points are noise, and not values in per cent."
              : "Check the instrument's baseline.");
    }
  }

  private InputException outOfRange(int point, double full) {
    Unit shown = Unit.parse(unit, Dimension.NUMBER);
    if (List.of(ABSORBANCE, ABSORPTION, LOG_REFLECTANCE).contains(measured.quantity())) {
      return new InputException(
          Place.ofRow(point + 1),
          Numbers.brief(measured.ys()[point], 10)
              + " is out of range: an absorbance cannot be negative.",
          "Check the instrument's baseline.");
    }
    boolean mayBePerCent = unit.isEmpty() && ys[point] > 1 + NOISE_TOLERANCE && ys[point] <= 100;
    return new InputException(
        Place.ofRow(point + 1),
        shown.brief(ys[point] / full, 10)
            + " is out of range: it must be from 0 to "
            + shown.brief(1, 3)
            + ".",
        mayBePerCent ? "If the column is in per cent, put % in its heading." : "");
  }

  private static double excess(double y, double full) {
    return Math.max(-y, y - full) / full;
  }

  /** Rounds to 12 digits, so that 1 − 0.99 is saved as 0.01. */
  static double rounded(double value) {
    return Double.isFinite(value) ? Decimals.round(value, DIGITS).doubleValue() : value;
  }

  private void warn(String cause, String remedy) {
    problems.warn(measured.origin(), cause, remedy);
  }
}
