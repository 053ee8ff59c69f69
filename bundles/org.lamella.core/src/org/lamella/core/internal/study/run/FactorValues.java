package org.lamella.core.internal.study.run;

import java.util.List;
import java.util.StringJoiner;
import org.lamella.core.study.Factor;

/**
 * Converts between a value x of a varied property (a {@link Factor}) and the fraction f of its
 * range from a to b. On a linear scale x = a + (b − a) f, and on a logarithmic one x = a (b/a)^f.
 */
public final class FactorValues {
  /** A search uses the logarithmic scale if b/a exceeds this, so that it resolves small values. */
  private static final double WIDE = 30;

  private FactorValues() {}

  /** The value at a fraction of the range; exact at both ends. */
  public static double at(Factor factor, double fraction) {
    return between(factor.from(), factor.to(), fraction, factor.logarithmic());
  }

  /** As {@link #at}, on the scale that suits a search. */
  public static double searchAt(Factor factor, double fraction) {
    return between(factor.from(), factor.to(), fraction, isWide(factor));
  }

  /** The inverse of {@link #searchAt}. */
  public static double searchFraction(Factor factor, double si) {
    double from = factor.from();
    double to = factor.to();
    if (from == to) {
      return 0;
    }
    return isWide(factor) ? Math.log(si / from) / Math.log(to / from) : (si - from) / (to - from);
  }

  /** The derivative of {@link #searchAt} at a value. */
  public static double searchSlope(Factor factor, double si) {
    return isWide(factor)
        ? si * Math.log(factor.to() / factor.from())
        : factor.to() - factor.from();
  }

  /** Such as {@code 2.count = 30, 2.thickness = 25 mm}. */
  public static String describe(List<Factor> factors, double[] values) {
    StringJoiner words = new StringJoiner(", ");
    for (int i = 0; i < values.length; i++) {
      words.add(factors.get(i).key() + " = " + factors.get(i).text(values[i], 5));
    }
    return words.toString();
  }

  private static boolean isWide(Factor factor) {
    return factor.logarithmic()
        || factor.from() > 0 && factor.to() > WIDE * factor.from() && !factor.isWhole();
  }

  private static double between(double from, double to, double fraction, boolean inLogarithm) {
    if (fraction <= 0 || fraction >= 1) {
      return fraction <= 0 ? from : to;
    }
    double value =
        inLogarithm ? from * Math.pow(to / from, fraction) : from + (to - from) * fraction;
    return Math.max(Math.min(from, to), Math.min(Math.max(from, to), value));
  }
}
