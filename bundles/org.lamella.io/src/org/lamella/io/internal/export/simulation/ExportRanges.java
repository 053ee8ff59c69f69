package org.lamella.io.internal.export.simulation;

import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.solver.Ambient;
import org.lamella.solver.Bridge;
import org.lamella.solver.Gap;
import org.lamella.solver.Problem;
import org.lamella.solver.Summary;

/**
 * The ranges of the two boundary temperatures over which an export is valid. Both are ascending.
 */
public record ExportRanges(BoundaryRange inner, BoundaryRange outer) {
  /**
   * The room on each side of a design temperature, as a fraction of it. A simulation can then move
   * around the design point without leaving the ranges.
   */
  private static final double WIDENING = 0.1;

  /** A narrower range counts as a single temperature. In K, or a fraction below 1 K. */
  private static final double MIN_WIDTH = 1e-3;

  /**
   * Chooses the ranges that were not given.
   *
   * @param nominal the result at the design's own temperatures
   * @param inner the inner range, or null to choose one
   * @param outer the outer range, or null to choose one
   */
  public static ExportRanges of(Result nominal, BoundaryRange inner, BoundaryRange outer) {
    Summary walls = nominal.solution().summary();
    Stack stack = nominal.stack();
    double difference = Math.abs(walls.outerTemperature() - walls.innerTemperature());
    if (hasKinkAtEqualTemperatures(stack.problem()) && difference > MIN_WIDTH) {
      return new ExportRanges(
          inner == null ? near(walls.innerTemperature(), difference / 3) : widened(inner),
          outer == null ? near(walls.outerTemperature(), difference / 3) : widened(outer));
    }
    // Keep the ranges narrow if a stage is cooled. If a wall became colder than that stage, the
    // cooler would heat it.
    boolean cooled =
        stack.stageRows().size() > 1 || stack.problem().fittings().vapour().isPresent();
    // Below 1 K, conductivities change by too many orders of magnitude for one table to span them.
    boolean subKelvin = walls.innerTemperature() > 0 && walls.innerTemperature() < 1;
    if (inner == null && outer == null && !cooled && !subKelvin) {
      BoundaryRange both = near(walls.innerTemperature()).with(near(walls.outerTemperature()));
      return new ExportRanges(both, both);
    }
    return new ExportRanges(
        inner == null ? near(walls.innerTemperature()) : widened(inner),
        outer == null ? near(walls.outerTemperature()) : widened(outer));
  }

  /**
   * Whether the heat flow cannot be interpolated where the two boundaries are equally warm, so that
   * the ranges must stay apart. Natural convection and current leads follow fractional powers of
   * the temperature difference, and a seam that ends on a shield reverses abruptly.
   */
  private static boolean hasKinkAtEqualTemperatures(Problem problem) {
    int lastRow = problem.layers().size();
    return problem.outerBoundary() instanceof Ambient ambient && ambient.air().isPresent()
        || problem.layers().stream()
            .anyMatch(layer -> layer instanceof Gap gap && gap.naturalConvection())
        || problem.fittings().bridges().stream()
            .anyMatch(
                load ->
                    load.kind() == Bridge.Kind.LEAD
                        || load.kind() == Bridge.Kind.SEAM
                            && (load.innerRow() > 1 || load.outerRow() < lastRow));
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
    // 0 K has no scale of its own, so it is widened as 1 K would be.
    double scale = range.high() > 0 ? range.high() : 1;
    double margin =
        range.high() - range.low() > MIN_WIDTH * Math.min(1, scale) ? 0 : WIDENING * scale;
    return new BoundaryRange(Math.max(0, range.low() - margin), range.high() + margin);
  }
}
