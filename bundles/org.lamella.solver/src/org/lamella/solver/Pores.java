package org.lamella.solver;

import java.util.Objects;

/**
 * The gas-filled pores of a medium.
 *
 * @param fill the gas
 * @param size the pore size in m, more than 0
 */
public record Pores(GasFill fill, double size) {
  /** Rejects a size that is not positive. */
  public Pores {
    Objects.requireNonNull(fill);
    Require.positive("pore_size", size);
  }
}
