package org.lamella.solver.published;

import java.util.Optional;
import org.lamella.solver.Gas;
import org.lamella.solver.GasFill;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.solver.Spacer;
import org.lamella.solver.internal.published.ArgumentChecks;

/**
 * The Lockheed equations for one blanket of N reflectors, as printed, with n in reflectors per cm
 * and T the mean temperature. Arguments and results here are in SI.
 *
 * <p>They were fitted for about 2 to 50 reflectors per cm in high vacuum. The coefficients are
 * second-hand, from public code that cites NASA CR-134477 and NASA/TM-2004-213175.
 */
public enum Lockheed {
  /** 8.95e-8 n^2.56 T ΔT / (N + 1) + [5.39e-10 ε Δ(T^4.67) + gas] / N. */
  PLAIN(5.39e-10),
  /** 7.30e-8 n^2.63 T ΔT / (N + 1) + [7.07e-10 ε Δ(T^4.67) + gas] / N. */
  PERFORATED(7.07e-10),
  /** [h ΔT + 4.944e-10 ε Δ(T^4.67) + gas] / N, with h that of {@link Spacer#DACRON_NET}. */
  MODIFIED(4.944e-10);

  private static final double TORR = 101325.0 / 760;

  private final double radiationFactor;

  Lockheed(double radiationFactor) {
    this.radiationFactor = radiationFactor;
  }

  /**
   * The heat flux in W/m², positive from the outer face to the inner. The gas term is 1.46e4 P
   * Δ(T^0.52) for nitrogen, which also serves for air, and 4.89e4 P Δ(T^0.26) for helium, with P in
   * torr.
   *
   * @param count the number of reflectors, 1 or more
   * @param layerDensity in reflectors per m
   * @param emissivity of the reflectors at 300 K
   * @param gas the residual gas, if any
   * @param inner the temperature of one face in K
   * @param outer that of the other
   * @throws InputException for a value out of range, or a gas that has no term
   */
  public HeatSplit heatFlux(
      int count,
      double layerDensity,
      double emissivity,
      Optional<GasFill> gas,
      double inner,
      double outer) {
    ArgumentChecks.positive("count", count);
    ArgumentChecks.positive("layer_density", layerDensity);
    ArgumentChecks.fraction("emissivity", emissivity);
    ArgumentChecks.notNegative("temperature", inner, outer);
    double mean = (inner + outer) / 2;
    double solid =
        switch (this) {
          case PLAIN -> Spacer.SILK_NET.conductance(layerDensity, mean) / (count + 1);
          case PERFORATED -> 7.30e-8 * Math.pow(layerDensity / 100, 2.63) * mean / (count + 1);
          case MODIFIED -> Spacer.DACRON_NET.conductance(layerDensity, mean) / count;
        };
    return new HeatSplit(
        radiationFactor * emissivity * rise(inner, outer, 4.67) / count,
        solid * (outer - inner),
        gas.isPresent() ? gasTerm(gas.get(), inner, outer) / count : 0);
  }

  /** Whether the equations have a term for the gas. */
  public static boolean covers(Gas gas) {
    return GasTerm.of(gas).isPresent();
  }

  private static double gasTerm(GasFill fill, double inner, double outer) {
    if (fill.pressure() == 0) {
      return 0;
    }
    GasTerm term = GasTerm.of(fill.gas()).orElse(null);
    if (term == null) {
      throw new InputException(
          Place.NOWHERE.withField("gas"),
          "The Lockheed equations have no term for " + fill.gas().id() + ".",
          "");
    }
    return term.factor() * (fill.pressure() / TORR) * rise(inner, outer, term.power());
  }

  /** factor · P · Δ(T^power). */
  private record GasTerm(double factor, double power) {
    static Optional<GasTerm> of(Gas gas) {
      return switch (gas) {
        case NITROGEN, AIR -> Optional.of(new GasTerm(1.46e4, 0.52));
        case HELIUM -> Optional.of(new GasTerm(4.89e4, 0.26));
        case HYDROGEN, ARGON, OXYGEN, METHANE, CARBON_DIOXIDE, WATER -> Optional.empty();
      };
    }
  }

  private static double rise(double from, double to, double power) {
    return Math.pow(to, power) - Math.pow(from, power);
  }
}
