package org.lamella.solver;

import java.util.Objects;
import java.util.Optional;

/**
 * A layer that absorbs, emits and scatters: powder, fibre, aerogel or glass.
 *
 * @param thickness in m
 * @param conductivity the solid part, in W/(m K)
 * @param attenuation its radiative properties
 * @param pores its gas, if any
 */
public record Medium(
    double thickness, Coefficient conductivity, Attenuation attenuation, Optional<Pores> pores)
    implements Layer {
  /** Rejects values outside their ranges. */
  public Medium {
    Require.atLeast("thickness", thickness, 0);
    Require.conductivity(conductivity);
    Objects.requireNonNull(attenuation);
    Objects.requireNonNull(pores);
  }

  /**
   * {@inheritDoc}
   *
   * @since 1.1
   */
  @Override
  public Type type() {
    return Type.MEDIUM;
  }

  @Override
  public String kind() {
    return "medium";
  }
}
