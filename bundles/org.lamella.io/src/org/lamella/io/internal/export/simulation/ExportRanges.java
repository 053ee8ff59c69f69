package org.lamella.io.internal.export.simulation;

import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.solver.Ambient;
import org.lamella.solver.Summary;

/**
 * The ranges of the two boundary temperatures over which an export is valid. Both are ascending.
 */
public record ExportRanges(BoundaryRange inner, BoundaryRange outer) {
  /**
   * A single temperature is widened by this fraction on each side, so that the simulation tool gets
   * correct derivatives.
   */
  private static final double WIDENING = 0.1;

  /** In K. A narrower range counts as a single temperature. */
  private static final double MIN_WIDTH = 1e-3;

  /**
   * Chooses the ranges that were not given, in the same way as {@code lamella table}.
   *
   * @param nominal the result at the design's own temperatures
   * @param inner the inner range, or null to choose one
   * @param outer the outer range, or null to choose one
   */
  public static ExportRanges of(Result nominal, BoundaryRange inner, BoundaryRange outer) {
    Summary walls = nominal.solution().summary();
    Stack stack = nominal.stack();
    double difference = Math.abs(walls.outerTemperature() - walls.innerTemperature());
    if (stack.problem().outerBoundary() instanceof Ambient ambient
        && ambient.air().isPresent()
        && difference > MIN_WIDTH) {
      // Natural convection has a sharp corner at equal temperatures, so the ranges stay apart.
      return new ExportRanges(
          inner == null ? near(walls.innerTemperature(), difference / 3) : widened(inner),
          outer == null ? near(walls.outerTemperature(), difference / 3) : widened(outer));
    }
    // Keep the ranges narrow if a stage is cooled. If a wall became colder than that stage, the
    // cooler would heat it.
    boolean cooled =
        stack.stageRows().size() > 1 || stack.problem().fittings().vapour().isPresent();
    if (inner == null && outer == null && !cooled) {
      BoundaryRange both =
          widened(new BoundaryRange(walls.innerTemperature(), walls.outerTemperature()));
      return new ExportRanges(both, both);
    }
    return new ExportRanges(
        inner == null ? near(walls.innerTemperature()) : widened(inner),
        outer == null ? near(walls.outerTemperature()) : widened(outer));
  }

  static BoundaryRange near(double temperature) {
    return widened(new BoundaryRange(temperature, temperature));
  }

  private static BoundaryRange near(double temperature, double maxDistance) {
    BoundaryRange near = near(temperature);
    return new BoundaryRange(
        near.clamp(temperature - maxDistance), near.clamp(temperature + maxDistance));
  }

  private static BoundaryRange widened(BoundaryRange range) {
    double margin =
        range.high() - range.low() > MIN_WIDTH ? 0 : WIDENING * Math.max(1, range.high());
    return new BoundaryRange(Math.max(0, range.low() - margin), range.high() + margin);
  }
}
