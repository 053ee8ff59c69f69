package org.lamella.core;

import java.util.EnumMap;
import java.util.Map;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.trust.RangeMessages;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Axis;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Finding;
import org.lamella.solver.Planck;

/** Warns where much of the radiation at a row lies beyond the ends of one of its spectra. */
final class SpectrumCoverage {
  /** A mid-infrared spectrum, 2.5 to 25 µm, misses 17 % at 300 K and 5 % at 600 K. */
  private static final double MOST_OUTSIDE = 0.15;

  private static final Property[] PROPERTIES = Property.values();

  private SpectrumCoverage() {}

  /** A warning for each spectrum that misses too much at one of the two temperatures. */
  static Map<Property, Finding> check(PartValues part, double cold, double warm) {
    Map<Property, Finding> warnings = new EnumMap<>(Property.class);
    for (Property property : PROPERTIES) {
      Coefficient curve = part.get(property);
      if (curve == null || !curve.isSpectral()) {
        continue;
      }
      int last = curve.size() - 1;
      // A step at an end is how a band is written that goes on without end.
      double from = last > 0 && curve.x(0) == curve.x(1) ? 0 : curve.x(0);
      double to =
          last > 0 && curve.x(last) == curve.x(last - 1) ? Double.POSITIVE_INFINITY : curve.x(last);
      double shortest = curve.axis() == Axis.WAVELENGTH ? from : 1 / to;
      double longest = curve.axis() == Axis.WAVELENGTH ? to : 1 / from;
      double temperature =
          cold > 0 && outside(shortest, longest, cold) > outside(shortest, longest, warm)
              ? cold
              : warm;
      double outside = outside(shortest, longest, temperature);
      if (temperature > 0 && outside > MOST_OUTSIDE) {
        warnings.put(
            property,
            Finding.warning(
                part.place().withField(property.key()),
                Math.round(100 * outside)
                    + " % of the radiation at "
                    + Numbers.brief(temperature, 3)
                    + " K falls outside the range of the curve, "
                    + Numbers.brief(shortest * 1e6, 3)
                    + " to "
                    + Numbers.brief(longest * 1e6, 3)
                    + " µm, where its end values are used.",
                RangeMessages.SHORT_SPECTRUM));
      }
    }
    return warnings;
  }

  private static double outside(double shortest, double longest, double temperature) {
    return 1 - Planck.fraction(shortest, longest, temperature);
  }
}
