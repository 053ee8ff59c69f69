package org.lamella.solver;

import java.util.Objects;
import org.lamella.solver.internal.gas.PoreGas;

/**
 * The gas-filled pores of a powder or fibre.
 *
 * @param fill the gas
 * @param size the pore size in m, more than 0
 * @param secondSize a second pore size in m, more than 0. Since 1.1
 * @param secondWeight multiplies the conduction across the second size, which adds to that across
 *     the first; 0 for none. Since 1.1
 */
public record Pores(GasFill fill, double size, double secondSize, double secondWeight) {
  /** Rejects a size that is not positive, and a negative weight. */
  public Pores {
    Objects.requireNonNull(fill);
    Require.positive("pore_size", size);
    Require.positive("second_pore_size", secondSize);
    Require.atLeast("second_pore_weight", secondWeight, 0);
  }

  /** Pores of one size. */
  public Pores(GasFill fill, double size) {
    this(fill, size, size, 0);
  }

  /**
   * The conductivity that the gas adds at a temperature in K, in W/(m K).
   *
   * @since 1.1
   */
  public double conductivity(double temperature) {
    return PoreGas.of(this).conductivity(temperature);
  }
}
