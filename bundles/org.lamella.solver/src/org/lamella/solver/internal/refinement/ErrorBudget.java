package org.lamella.solver.internal.refinement;

import org.lamella.solver.Settings;

/**
 * How the tolerance on the heat flux is divided among the bands, the streams, the cells and the
 * iteration. The shares were chosen so that the random stacks of RandomStackTest stay within the
 * tolerance.
 *
 * @param total the relative tolerance
 * @param bands the error allowed for the bands; with chain's default tolerance it exceeds the total
 * @param manyStreams true for the method transport, and false for chain
 */
public record ErrorBudget(double total, double bands, boolean manyStreams) {
  private static final double CHAIN_TOTAL = 1e-5;
  private static final double CHAIN_BANDS = 3e-4;
  private static final double TRANSPORT_TOTAL = 1e-3;

  /** Bands and streams may take these shares, which leaves the cells at least a twentieth. */
  private static final double BAND_SHARE = 0.4;

  private static final double STREAM_SHARE = 0.35;

  /**
   * Temperature errors are weighted less than flux errors, but enough to keep them near this value.
   */
  private static final double TEMPERATURE_ERROR = 3e-4;

  private static final double LEAST_TEMPERATURE_WEIGHT = 0.1;

  /**
   * The iteration's tolerance without a mesh, or for derivatives. It costs at most one more step.
   */
  private static final double EXACT = 1e-9;

  /** The iteration's share of the total tolerance, or of transport's default if that is tighter. */
  private static final double ITERATION_SHARE = 0.01;

  /** The first two refined meshes get larger shares, so that one Newton step is usually enough. */
  private static final double FIRST_MESH_SHARE = 0.5;

  private static final double SECOND_MESH_SHARE = 0.05;

  /** For chain, the finest cell is this fraction of a mean free path. */
  private static final double CHAIN_PATH_SHARE = 0.7;

  /**
   * Transport needs finer cells, because grazing radiation is absorbed within a shorter depth.
   * Below the tolerance TRANSPORT_PATH_TOTAL, the fraction shrinks with the square root of the
   * tolerance.
   */
  private static final double TRANSPORT_PATH_SHARE = 0.15;

  private static final double TRANSPORT_PATH_TOTAL = 1e-4;

  /** The budget of transport if {@code manyStreams} is true, and otherwise that of chain. */
  public static ErrorBudget of(boolean manyStreams, Settings settings) {
    double total = settings.tolerance().orElse(manyStreams ? TRANSPORT_TOTAL : CHAIN_TOTAL);
    boolean shared = manyStreams || settings.tolerance().isPresent();
    return new ErrorBudget(total, shared ? BAND_SHARE * total : CHAIN_BANDS, manyStreams);
  }

  /** The error allowed for the streams. */
  double streams() {
    return STREAM_SHARE * total;
  }

  /** Whether the error of the bands is counted separately, and not against the total. */
  boolean bandsApart() {
    return bands > total;
  }

  /** The weight of a relative error in a temperature, compared with one in the heat flux. */
  double temperatureWeight() {
    return Math.max(LEAST_TEMPERATURE_WEIGHT, Math.min(1, total / TEMPERATURE_ERROR));
  }

  /** The iteration's tolerance where its error is the only one, or must be negligible. */
  double exactIteration() {
    return Math.min(EXACT, ITERATION_SHARE * total);
  }

  /** The iteration's tolerance on the mesh of the given level. */
  double iteration(int level) {
    double share = level == 1 ? FIRST_MESH_SHARE : level == 2 ? SECOND_MESH_SHARE : ITERATION_SHARE;
    return share * Math.min(total, TRANSPORT_TOTAL);
  }

  /** The part of the mean free path that the coarsest mesh must resolve. */
  public double pathShare() {
    return manyStreams
        ? TRANSPORT_PATH_SHARE * Math.sqrt(Math.min(1, total / TRANSPORT_PATH_TOTAL))
        : CHAIN_PATH_SHARE;
  }
}
