package org.lamella.solver.internal.published;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Axis;
import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Figure;
import org.lamella.solver.Finding;
import org.lamella.solver.GasFill;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.Optics;
import org.lamella.solver.Planck;
import org.lamella.solver.Spacer;
import org.lamella.solver.internal.MessageNumbers;
import org.lamella.solver.published.Lockheed;

/** Chooses the Lockheed equation that suits a blanket, and warns outside its fitted range. */
final class LockheedLaw implements BlanketLaw {
  private static final double ROOM = 300;

  /** The gas term is several times too high, so a warning is given above this share of the heat. */
  private static final double GAS_SHARE = 1.0 / 3;

  private static final int PLANCK_BANDS = 400;

  private final Blanket blanket;
  private final Lockheed equation;
  private final double emissivity;
  private final int row;

  /** Rejects a blanket that the equations have no terms for. */
  LockheedLaw(ApplicabilityCheck check, int row, boolean modified) {
    this.row = row;
    blanket = (Blanket) check.problem().layers().get(row - 1);
    check.require(blanket.thickness() > 0, row, "thickness", "needs a thickness above 0");
    check.require(blanket.count() > 0, row, "count", "needs at least one reflector");
    GasFill fill = blanket.gas().orElse(null);
    if (fill != null && fill.pressure() > 0 && !Lockheed.covers(fill.gas())) {
      throw check.misfit(
          row, "gas", "has terms for nitrogen, air and helium, but not " + fill.gas().id());
    }
    Optics optics = blanket.optics();
    boolean perforated = optics.transmittance().max() > 0;
    equation = modified ? Lockheed.MODIFIED : perforated ? Lockheed.PERFORATED : Lockheed.PLAIN;
    // To first order, two different faces act like two equal ones with their harmonic mean.
    emissivity =
        Math.min(
            1, 2 / (1 / atRoom(optics.innerEmissivity()) + 1 / atRoom(optics.outerEmissivity())));
  }

  @Override
  public List<Figure> figures() {
    return List.of(new Figure("emissivityAt300K", "Emissivity at 300 K", emissivity, ""));
  }

  @Override
  public HeatSplit heatFlux(double inner, double outer) {
    HeatSplit printed =
        equation.heatFlux(
            blanket.count(), blanket.layerDensity(), emissivity, blanket.gas(), inner, outer);
    return new HeatSplit(
        printed.radiation(), printed.solid() * blanket.contact().factor(), printed.gas());
  }

  @Override
  public List<Finding> warnings(double inner, double outer) {
    List<Finding> warnings = new ArrayList<>();
    HeatSplit heat = heatFlux(inner, outer);
    double perCentimetre = blanket.layerDensity() / 100;
    if (perCentimetre < 2 - 1e-9 || perCentimetre > 50 + 1e-9) {
      warn(
          warnings,
          "layer_density",
          "for about 2 to 50 layers per cm, and this blanket has "
              + MessageNumbers.number(perCentimetre));
    }
    double pressure = blanket.gas().isPresent() ? blanket.gas().get().pressure() : 0;
    if (pressure > HIGH_VACUUM || heat.gas() / heat.total() > GAS_SHARE) {
      warn(
          warnings,
          "pressure",
          "where gas carries little heat, and overstates that heat several times at "
              + MessageNumbers.number(pressure)
              + " Pa");
    }
    Spacer fitted = equation == Lockheed.MODIFIED ? Spacer.DACRON_NET : Spacer.SILK_NET;
    if (blanket.contact().spacer().orElse(null) != fitted) {
      warn(
          warnings,
          "spacer",
          "for " + fitted.id() + ", which it uses in place of this blanket's own solid conduction");
    }
    double holes = blanket.optics().transmittance().max();
    if (holes > (equation == Lockheed.MODIFIED ? 0 : 0.03)) {
      warn(
          warnings,
          "transmittance",
          "for other reflectors, and ignores a transmittance of " + MessageNumbers.number(holes));
    }
    double warm = Math.max(inner, outer);
    if (warm < 35 || warm > 400) {
      warn(
          warnings,
          "",
          "for aluminised film, whose emissivity law holds from about 35 to 400 K, and the warm side is at "
              + MessageNumbers.number(warm)
              + " K");
    }
    return warnings;
  }

  private void warn(List<Finding> warnings, String field, String range) {
    warnings.add(
        ApplicabilityCheck.warning(
            row, field, "The equation was fitted " + range + ".", ApplicabilityCheck.USE_CHAIN));
  }

  /**
   * The total emissivity at 300 K: for a spectral curve, its mean weighted by Planck's function.
   */
  private static double atRoom(Coefficient value) {
    if (!value.isSpectral()) {
      return value.at(ROOM);
    }
    double sum = 0;
    double total = 0;
    for (int i = 0; i < PLANCK_BANDS; i++) {
      double from = 1e-6 * Math.pow(1e3, (double) i / PLANCK_BANDS);
      double to = 1e-6 * Math.pow(1e3, (i + 1.0) / PLANCK_BANDS);
      double share = Planck.fraction(from, to, ROOM);
      sum +=
          share
              * (value.axis() == Axis.WAVELENGTH
                  ? value.mean(from, to)
                  : value.mean(1 / from, 1 / to));
      total += share;
    }
    return sum / total;
  }
}
