package org.lamella.solver.internal.network;

import java.util.Optional;
import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Contact;
import org.lamella.solver.Gap;
import org.lamella.solver.GasFill;
import org.lamella.solver.Medium;
import org.lamella.solver.Solid;
import org.lamella.solver.Spacer;
import org.lamella.solver.internal.gas.GasData;
import org.lamella.solver.internal.gas.PoreGas;

/**
 * The conduction properties of one row.
 *
 * @param solid the conductivity of the solid, in W/(m K)
 * @param spacer the net in each gap, or null
 * @param spacerFactor the part of the net's conductance that does not depend on temperature
 * @param gas the gas, or null
 * @param dilute the continuum conductivity of that gas, in W/(m K)
 * @param carried in gaps, {@link GasData#carried} where it changes with temperature; otherwise null
 * @param free in gaps, the gas's free-molecular conductance in W/(m² K)
 * @param circulates whether natural convection is included in a gap
 * @param pores in a medium, the law of its gas; otherwise null
 * @param correlation an empirical equation that gives all of a blanket's heat flux; otherwise null
 */
public record Conduction(
    Coefficient solid,
    Spacer spacer,
    double spacerFactor,
    GasFill gas,
    Coefficient dilute,
    Coefficient carried,
    double free,
    boolean circulates,
    PoreGas pores,
    Correlation correlation) {
  static final Conduction NONE = ofSolid(Coefficient.ZERO);

  static Conduction of(Solid layer) {
    return ofSolid(layer.conductivity());
  }

  static Conduction of(Gap gap) {
    return ofGaps(gap.conductivity(), null, 0, gap.gas(), gap.naturalConvection());
  }

  static Conduction of(Blanket blanket) {
    Contact contact = blanket.contact();
    Spacer spacer = contact.spacer().orElse(null);
    double factor =
        spacer == null ? 0 : contact.factor() * spacer.densityFactor(blanket.layerDensity());
    return ofGaps(
        contact.conductivity().scaled(contact.factor()), spacer, factor, blanket.gas(), false);
  }

  static Conduction of(Medium medium) {
    PoreGas pores = medium.pores().isPresent() ? PoreGas.of(medium.pores().get()) : null;
    if (pores == null || pores.free() == 0) {
      return ofSolid(medium.conductivity());
    }
    GasFill fill = medium.pores().get().fill();
    return new Conduction(
        medium.conductivity(),
        null,
        0,
        fill,
        fill.gas().conductivity(),
        null,
        0,
        false,
        pores,
        null);
  }

  static Conduction of(Correlation correlation) {
    return new Conduction(Coefficient.ZERO, null, 0, null, null, null, 0, false, null, correlation);
  }

  private static Conduction ofSolid(Coefficient solid) {
    return new Conduction(solid, null, 0, null, null, null, 0, false, null, null);
  }

  private static Conduction ofGaps(
      Coefficient solid, Spacer spacer, double factor, Optional<GasFill> gas, boolean circulates) {
    double free = gas.isPresent() ? gas.get().freeConductance(GasFill.GAUGE_TEMPERATURE) : 0;
    GasFill fill = free > 0 ? gas.get() : null;
    GasData data = fill == null ? null : GasData.of(fill.gas());
    Coefficient dilute = data == null ? null : data.conductivity();
    Coefficient carried = data == null || data.carried().isConstant() ? null : data.carried();
    return new Conduction(
        solid, spacer, factor, fill, dilute, carried, free, circulates, null, null);
  }

  /** Whether it carries any heat. */
  public boolean conducts() {
    return solid.max() > 0 || spacerFactor > 0 || gas != null || correlation != null;
  }

  /** The conductivity of a medium with its gas, in W/(m K). */
  public double conductivity(double temperature) {
    return solid.at(temperature) + (pores == null ? 0 : pores.conductivity(temperature));
  }
}
