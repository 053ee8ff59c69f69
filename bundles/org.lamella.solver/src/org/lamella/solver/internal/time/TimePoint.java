package org.lamella.solver.internal.time;

/**
 * The state of an {@link Integrator} at one time, with all that it needs to continue. Its arrays
 * must not be changed.
 *
 * @param time in s
 * @param stage the network at that time
 * @param residualHeat the heat in J/m² that each cell has received but that its temperature does
 *     not yet reflect. The next step adds it, so that no heat is lost
 * @param trend each node's rate of change over the last step, in K/s
 * @param totals the heat exchanged since the start
 * @param span the widest difference of temperature so far, in K
 * @param next the length in s proposed for the next step
 * @param resolved whether the heat flows met the tolerance
 * @param jumpPassed whether any jump at this time has been passed
 * @param lastJump the time of the last jump; minus infinity before the first
 */
record TimePoint(
    double time,
    SolvedStage stage,
    double[] residualHeat,
    double[] trend,
    Exchange totals,
    double span,
    double next,
    boolean resolved,
    boolean jumpPassed,
    double lastJump) {
  /**
   * The scale in W for errors in heat flows: the largest current flow, or its mean so far if that
   * is larger.
   */
  double largestHeat() {
    return Math.max(stage.rates().largest(), time > 0 ? totals.largest() / time : 0);
  }
}
