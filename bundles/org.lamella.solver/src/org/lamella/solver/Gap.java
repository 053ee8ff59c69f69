package org.lamella.solver;

import java.util.Objects;
import java.util.Optional;

/**
 * A transparent space: vacuum or gas.
 *
 * @param thickness in m
 * @param conductivity of any solid that bridges it, in W/(m K)
 * @param gas the gas in it, if any
 * @param naturalConvection whether natural convection of its gas is included. Since 1.1
 */
public record Gap(
    double thickness, Coefficient conductivity, Optional<GasFill> gas, boolean naturalConvection)
    implements Layer {
  /** Rejects values outside their ranges. */
  public Gap {
    Require.atLeast("thickness", thickness, 0);
    Require.conductivity(conductivity);
    Objects.requireNonNull(gas);
  }

  /** A gap whose gas, if any, is still. */
  public Gap(double thickness, Coefficient conductivity, Optional<GasFill> gas) {
    this(thickness, conductivity, gas, false);
  }

  /** An empty gap. */
  public static Gap vacuum(double thickness) {
    return new Gap(thickness, Coefficient.ZERO, Optional.empty());
  }

  /**
   * {@inheritDoc}
   *
   * @since 1.1
   */
  @Override
  public Type type() {
    return Type.GAP;
  }

  @Override
  public String kind() {
    return "gap";
  }
}
