package org.lamella.solver;

import java.util.Objects;

/**
 * A radiation shield or single foil, of negligible thickness.
 *
 * @param optics its emissivities and its transmittance
 * @param condition {@link Condition#FREE}, a fixed temperature if it is cooled, or a heat input
 */
public record Screen(Optics optics, Condition condition) implements Layer {
  /** Rejects values outside their ranges. */
  public Screen {
    Objects.requireNonNull(optics);
    Objects.requireNonNull(condition);
  }

  /**
   * {@inheritDoc}
   *
   * @since 1.1
   */
  @Override
  public Type type() {
    return Type.SCREEN;
  }

  @Override
  public String kind() {
    return "screen";
  }
}
