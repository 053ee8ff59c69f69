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

/**
 * The uncertainty of the empirical laws for conduction through a blanket's spacer, at layer
 * densities where no test has checked them.
 */
public final class SpacerLaws {
  /**
   * The laws make conduction rise as n^2.6 with the layer density n, but denser blankets have been
   * found to conduct less than that. Outside the checked densities the exponent may be this much
   * lower.
   */
  private static final double EXPONENT_ERROR = 1.8;

  /** A real blanket's layer density is not known more closely than this share. */
  private static final double DENSITY_TOLERANCE = 0.05;

  private static final int MOST_WARNINGS = 10;

  private SpacerLaws() {}

  /** Whether it is one of the {@link #warnings}. */
  public static boolean advisesAFit(Finding warning) {
    return warning.remedy().equals(RangeMessages.UNCHECKED_SPACER);
  }

  /** Whether the part relies on a spacer's law, with no fitted or given factor to replace it. */
  static boolean applyTo(PartValues part) {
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

  /**
   * The growth of ln f, 1.8 ln(n/n_checked). It is positive for a denser blanket, whose range grows
   * downward, and negative for a looser one, whose range grows upward.
   */
  static double extraLogFactor(Spacer spacer, double layerDensity) {
    DefaultFactors.SpacerLaw law = DefaultFactors.law(spacer);
    double logRatio =
        OperatingConditions.logRatioOutside(
            layerDensity,
            law.loosest() / (1 + DENSITY_TOLERANCE),
            law.densest() * (1 + DENSITY_TOLERANCE));
    // A blanket with no reflectors has no layer density and no conduction through a spacer.
    return layerDensity > 0
        ? EXPONENT_ERROR * (layerDensity < law.loosest() ? -logRatio : logRatio)
        : 0;
  }

  /**
   * Warns of blankets beyond the checked densities. The published formulas check their own ranges.
   */
  public static List<Finding> warnings(List<PartValues> parts, Problem problem, String method) {
    List<Finding> warnings = new ArrayList<>();
    if (!method.equals(Methods.CHAIN) && !method.equals(Methods.TRANSPORT)) {
      return warnings;
    }
    for (int i = 0; i < problem.layers().size() && warnings.size() < MOST_WARNINGS; i++) {
      PartValues part = parts.get(i);
      if (problem.layers().get(i) instanceof Blanket blanket
          && applyTo(part)
          && extraLogFactor(part.spacer(), blanket.layerDensity()) != 0) {
        warnings.add(warning(part, blanket.layerDensity()));
      }
    }
    return warnings;
  }

  /** The spacer's name in a sentence, such as "Dacron net". */
  static String name(Spacer spacer) {
    return spacer.id().replace('-', ' ').replace("dacron", "Dacron");
  }

  private static Finding warning(PartValues part, double layerDensity) {
    DefaultFactors.SpacerLaw law = DefaultFactors.law(part.spacer());
    return Finding.warning(
        part.place().withField(Property.LAYER_DENSITY.key()),
        "The conduction through "
            + name(part.spacer())
            + " has been checked from "
            + Numbers.brief(law.loosest() / 100, 3)
            + " to "
            + Numbers.brief(law.densest() / 100, 3)
            + " layers per cm, and this blanket has "
            + Numbers.brief(layerDensity / 100, 3)
            + ". The calculated value may be much too "
            + (layerDensity < law.loosest() ? "low." : "high."),
        RangeMessages.UNCHECKED_SPACER);
  }
}
