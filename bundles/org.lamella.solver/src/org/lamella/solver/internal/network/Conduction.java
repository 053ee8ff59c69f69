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

  /** The conductivity that the gas in the pores adds, in W/(m K). */
  double poreConductivity(double temperature) {
    return 1
        / (Math.sqrt(temperature) / (poreSize * free)
            + 1 / gas.gas().conductivity().at(temperature));
  }

  /** The derivative by temperature of that conductivity, whose value is given. */
  double poreSlope(double temperature, double value) {
    Coefficient table = gas.gas().conductivity();
    double dilute = table.at(temperature);
    double rarefied = 0.5 / (Math.sqrt(temperature + 1e-30) * poreSize * free);
    return value * value * (table.slopeAt(temperature) / (dilute * dilute) - rarefied);
  }

  /** The conductivity of a medium, with its gas. */
  double conductivity(double temperature) {
    return solid.at(temperature) + (poreSize > 0 ? poreConductivity(temperature) : 0);
  }
}
