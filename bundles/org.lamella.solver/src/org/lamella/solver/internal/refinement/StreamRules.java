package org.lamella.solver.internal.refinement;

import org.lamella.solver.Coefficient;
import org.lamella.solver.Gap;
import org.lamella.solver.Medium;
import org.lamella.solver.internal.network.CellMesh;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.ordinates.Ordinates;
import org.lamella.solver.internal.ordinates.Streams;

/**
 * Chooses the sequence of quadrature rules in μ, the direction cosine, for refining the streams.
 */
public final class StreamRules {
  /** The number of streams in each rule. Each is about 1.5 times the previous one. */
  private static final int[] COUNTS = {2, 3, 4, 6, 9, 13, 19, 28, 42, 64, 96, 144};

  /** Below these optical thicknesses, the rule is Gauss's in √μ and in ∛μ. */
  private static final double THIN = 0.9;

  private static final double VERY_THIN = 0.02;

  /** The index of the first count at which the rule in ∛μ integrates the heat flux exactly. */
  private static final int FIRST_IN_CUBE_ROOT = 3;

  /**
   * Above this |g|, scattering needs the polynomial degree that a rule in √μ or ∛μ would give up.
   */
  private static final double PEAKED = 0.9;

  /** A relaxation layer affects the streams over about this multiple of its thickness. */
  private static final double RELAXATION_REACH = 5;

  /** Media optically thinner than this share of the tolerance cannot change the result. */
  private static final double NEGLIGIBLE = 0.001;

  private final int power;

  /** The rules for a solved state. */
  public StreamRules(NetworkState state, CellMesh[] meshes, double tolerance) {
    double thinnest = Double.POSITIVE_INFINITY;
    for (int b = 0; b < state.bandCount(); b++) {
      thinnest = Math.min(thinnest, thinnest(state, b, meshes, NEGLIGIBLE * tolerance));
    }
    power = thinnest < VERY_THIN ? 3 : thinnest < THIN ? 2 : 1;
  }

  /** The rule to start with, before anything is known. */
  public static Streams coarsest() {
    return Ordinates.streams(COUNTS[0], 1);
  }

  /** The number of finer rules. */
  public int size() {
    return COUNTS.length - first();
  }

  /** The finer rule with the given index, counted from 0. */
  public Streams get(int index) {
    return Ordinates.streams(COUNTS[first() + index], power);
  }

  private int first() {
    return power == 3 ? FIRST_IN_CUBE_ROOT : 1;
  }

  /**
   * The smallest optical thickness of the media between two surfaces, or of a relaxation layer. The
   * smaller it is, the more streams are needed at grazing angles.
   */
  private static double thinnest(
      NetworkState state, int band, CellMesh[] meshes, double negligible) {
    double thinnest = Double.POSITIVE_INFINITY;
    double thickness = 0;
    for (int r = 0; r < state.grid().rowCount(); r++) {
      GridRow row = state.grid().row(r);
      if (row.layer() instanceof Medium medium) {
        thickness += row.slab().opticalThickness(state, band, false);
        Coefficient asymmetry = medium.attenuation().asymmetry();
        if (asymmetry.max() < PEAKED && asymmetry.min() > -PEAKED) {
          thinnest = Math.min(thinnest, RELAXATION_REACH * meshes[r].relaxationOpticalThickness());
        }
      } else if (row.inner().radiator() < row.outer().radiator() && !(row.layer() instanceof Gap)) {
        thinnest = thickness > negligible ? Math.min(thinnest, thickness) : thinnest;
        thickness = 0;
      }
    }
    return thinnest;
  }
}
