package org.lamella.solver.internal.network;

import java.util.Optional;
import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Contact;
import org.lamella.solver.GasFill;
import org.lamella.solver.Medium;
import org.lamella.solver.Pores;
import org.lamella.solver.Spacer;

/**
 * The law of conduction in one row.
 *
 * @param solid the conductivity of the solid, in W/(m K)
 * @param spacer the net in each gap, or null
 * @param spacerFactor the part of the net's conductance that does not depend on temperature
 * @param gas the gas, or null
 * @param free the gas's free-molecular conductance in W/(m² K): in a gap at the gauge's
 *     temperature, in a pore at 1 K
 * @param poreSize in m; 0 in a gap
 */
record Conduction(
    Coefficient solid,
    Spacer spacer,
    double spacerFactor,
    GasFill gas,
    double free,
    double poreSize) {
  static final Conduction NONE = of(Coefficient.ZERO, Optional.empty());

  static Conduction of(Coefficient solid, Optional<GasFill> gas) {
    double free = gas.isPresent() ? gas.get().freeConductance(GasFill.GAUGE_TEMPERATURE) : 0;
    return new Conduction(solid, null, 0, free > 0 ? gas.get() : null, free, 0);
  }

  static Conduction of(Blanket blanket) {
    Contact contact = blanket.contact();
    Conduction plain = of(contact.conductivity().scaled(contact.factor()), blanket.gas());
    if (contact.spacer().isEmpty()) {
      return plain;
    }
    Spacer spacer = contact.spacer().get();
    double factor = contact.factor() * spacer.densityFactor(blanket.layerDensity());
    return new Conduction(plain.solid, spacer, factor, plain.gas, plain.free, 0);
  }

  static Conduction of(Medium medium) {
    Pores pores = medium.pores().orElse(null);
    double free = pores == null ? 0 : pores.fill().freeConductance(1);
    return free > 0
        ? new Conduction(medium.conductivity(), null, 0, pores.fill(), free, pores.size())
        : of(medium.conductivity(), Optional.empty());
  }

  boolean conducts() {
    return solid.max() > 0 || spacerFactor > 0 || gas != null;
  }

  /** The conductivity that the gas adds in the pores, from √T and that of the free gas. */
  double inPores(double rootTemperature, double dilute) {
    return dilute / (1 + dilute * rootTemperature / (poreSize * free));
  }

  /** The conductivity of a medium with its gas, in W/(m K). */
  double conductivity(double temperature) {
    double added =
        poreSize > 0
            ? inPores(Math.sqrt(temperature), gas.gas().conductivity().at(temperature))
            : 0;
    return solid.at(temperature) + added;
  }
}
