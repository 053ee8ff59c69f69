package org.lamella.core.internal.trust;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.Provenance;
import org.lamella.model.Basis;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Blanket;
import org.lamella.solver.Finding;
import org.lamella.solver.Methods;
import org.lamella.solver.Problem;
import org.lamella.solver.Spacer;

/** Where the law of a spacer has been checked, and what follows beyond that. */
public final class SpacerLaws {
  /**
   * The laws rise as n^2.6, and tests beyond their densities rise less steeply. So the exponent may
   * be lower by this much there, and the factor grows on the side of the nearest checked value.
   */
  private static final double FLATTER = 1.8;

  /** A blanket is not made to a closer density than this share. */
  private static final double SLACK = 0.05;

  private static final int MOST = 10;

  private SpacerLaws() {}

  /** Whether it is one of the {@link #warnings}. */
  public static boolean advisesAFit(Finding warning) {
    return warning.remedy().equals(RangeMessages.UNCHECKED_SPACER);
  }

  /** Whether the part rests on a spacer's law, for which no test of its own stands in. */
  static boolean counts(PartValues part) {
    if (part.spacer() == null || part.number(Property.CONTACT_FACTOR) == 0) {
      return false;
    }
    for (Provenance value : part.provenances()) {
      if (value.property() == Property.CONTACT_FACTOR
          && (value.basis() == Basis.FITTED || !Double.isNaN(value.factor()))) {
        return false;
      }
    }
    return true;
  }

  /** By how much the logarithm of the factor grows: positive above the checked densities. */
  static double beyond(Spacer spacer, double layerDensity) {
    Judgements.Law law = Judgements.law(spacer);
    double size = Service.outside(layerDensity, law.from() / (1 + SLACK), law.to() * (1 + SLACK));
    // The blanket of no screens has no density, and its law gives nothing.
    return layerDensity > 0 ? FLATTER * (layerDensity < law.from() ? -size : size) : 0;
  }

  /** Warns of blankets beyond the checked densities. The printed formulas have their own ranges. */
  public static List<Finding> warnings(List<PartValues> parts, Problem problem, String method) {
    List<Finding> warnings = new ArrayList<>();
    if (!method.equals(Methods.CHAIN) && !method.equals(Methods.TRANSPORT)) {
      return warnings;
    }
    for (int i = 0; i < problem.layers().size() && warnings.size() < MOST; i++) {
      PartValues part = parts.get(i);
      if (problem.layers().get(i) instanceof Blanket blanket
          && counts(part)
          && beyond(part.spacer(), blanket.layerDensity()) != 0) {
        warnings.add(warning(part, blanket.layerDensity()));
      }
    }
    return warnings;
  }

  private static Finding warning(PartValues part, double layerDensity) {
    Judgements.Law law = Judgements.law(part.spacer());
    return Finding.warning(
        part.place().withField(Property.LAYER_DENSITY.key()),
        "The law of "
            + part.spacer().id()
            + " has been checked from "
            + Numbers.brief(law.from() / 100, 3)
            + " to "
            + Numbers.brief(law.to() / 100, 3)
            + " screens per cm, and this blanket has "
            + Numbers.brief(layerDensity / 100, 3)
            + ". Its conduction may be much too "
            + (layerDensity < law.from() ? "low." : "high."),
        RangeMessages.UNCHECKED_SPACER);
  }
}
