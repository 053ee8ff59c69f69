package org.lamella.solver;

import java.util.Objects;
import java.util.Optional;

/**
 * An MLI blanket: N identical reflectors (screens) with N + 1 equal gaps, so that it begins and
 * ends with a gap.
 *
 * @param count the number of reflectors, 0 to {@link Problem#MAX_SCREENS}
 * @param thickness in m
 * @param optics of each reflector
 * @param contact the solid conduction
 * @param gas the gas in it, if any
 */
public record Blanket(
    int count, double thickness, Optics optics, Contact contact, Optional<GasFill> gas)
    implements Layer {
  /** Rejects values outside their ranges. */
  public Blanket {
    Require.between("count", count, 0, Problem.MAX_SCREENS);
    Require.atLeast("thickness", thickness, 0);
    Objects.requireNonNull(optics);
    Objects.requireNonNull(gas);
    if (contact.spacer().isPresent()) {
      Require.positive("thickness", thickness);
    }
  }

  /** The layer density in reflectors per m: count / thickness. */
  public double layerDensity() {
    return count / thickness;
  }

  /**
   * {@inheritDoc}
   *
   * @since 1.1
   */
  @Override
  public Type type() {
    return Type.BLANKET;
  }

  @Override
  public String kind() {
    return "blanket";
  }
}
