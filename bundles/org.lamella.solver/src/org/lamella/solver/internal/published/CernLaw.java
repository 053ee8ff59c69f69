package org.lamella.solver.internal.published;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Blanket;
import org.lamella.solver.Figure;
import org.lamella.solver.Finding;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.Optics;
import org.lamella.solver.internal.MessageNumbers;

/**
 * The equation fitted to the cryostats of the LHC: q = [3.741e-9 Δ(T⁴) + 1.401e-4 T_mean ΔT] / (N +
 * 1), with q in W/m², temperatures in K and N reflectors. The coefficients are second-hand, from
 * public code that credits V. Parma.
 */
final class CernLaw implements BlanketLaw {
  private static final double RADIATION = 3.741e-9;
  private static final double CONTACT = 1.401e-4;

  /**
   * The highest warm-side temperature in K. The equation was fitted to cryostats at room
   * temperature.
   */
  private static final double WARMEST = 330;

  /** Above this sum of emissivity and transmittance, a reflector is not aluminised film. */
  private static final double MAX_EMISSIVITY = 0.1;

  private final Blanket blanket;
  private final int row;

  CernLaw(ApplicabilityCheck check, int row) {
    this.row = row;
    blanket = (Blanket) check.problem().layers().get(row - 1);
    check.require(blanket.thickness() > 0, row, "thickness", "needs a thickness above 0");
    check.require(blanket.count() > 0, row, "count", "needs at least one reflector");
  }

  @Override
  public HeatSplit heatFlux(double inner, double outer) {
    double squares = (outer - inner) * (outer + inner) / (blanket.count() + 1);
    return new HeatSplit(
        RADIATION * squares * (outer * outer + inner * inner),
        blanket.contact().factor() * CONTACT * squares / 2,
        0);
  }

  @Override
  public List<Finding> warnings(double inner, double outer) {
    List<Finding> warnings = new ArrayList<>();
    double pressure = blanket.gas().isPresent() ? blanket.gas().get().pressure() : 0;
    if (pressure > HIGH_VACUUM) {
      warn(
          warnings,
          "pressure",
          "in high vacuum, and leaves out the gas at " + MessageNumbers.number(pressure) + " Pa");
    }
    double warm = Math.max(inner, outer);
    if (warm > WARMEST) {
      warn(
          warnings,
          "",
          "to cryostats, and the warm side is at " + MessageNumbers.number(warm) + " K");
    }
    Optics optics = blanket.optics();
    double emissivity = Math.max(optics.innerEmissivity().min(), optics.outerEmissivity().min());
    if (emissivity + optics.transmittance().min() > MAX_EMISSIVITY) {
      warn(
          warnings,
          "emissivity",
          "to aluminised film, and ignores the higher emissivity or transmittance of these reflectors");
    }
    return warnings;
  }

  @Override
  public List<Figure> figures() {
    return List.of();
  }

  private void warn(List<Finding> warnings, String field, String range) {
    warnings.add(
        ApplicabilityCheck.warning(
            row, field, "The equation was fitted " + range + ".", ApplicabilityCheck.USE_CHAIN));
  }
}
