package org.lamella.solver;

import java.util.Objects;
import java.util.Optional;

/**
 * A transparent space: vacuum or gas.
 *
 * @param thickness in m
 * @param conductivity of any solid that bridges it, in W/(m K)
 * @param gas the gas in it, if any
 */
public record Gap(double thickness, Coefficient conductivity, Optional<GasFill> gas)
    implements Layer {
  /** Rejects values outside their ranges. */
  public Gap {
    Require.atLeast("thickness", thickness, 0);
    Require.conductivity(conductivity);
    Objects.requireNonNull(gas);
  }

  /** An empty gap. */
  public static Gap vacuum(double thickness) {
    return new Gap(thickness, Coefficient.ZERO, Optional.empty());
  }

  @Override
  public String kind() {
    return "gap";
  }
}
