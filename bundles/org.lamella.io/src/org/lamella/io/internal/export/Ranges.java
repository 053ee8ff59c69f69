package org.lamella.io.internal.export;

import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.solver.Ambient;
import org.lamella.solver.Summary;

/** The temperatures of the two boundaries over which an export holds. Both rise. */
public record Ranges(Range inner, Range outer) {
  /** A single temperature is widened by this share, so that the host gets true derivatives. */
  private static final double NEAR = 0.1;

  /** In K. A narrower range counts as a single temperature. */
  private static final double NARROWEST = 1e-3;

  /**
   * Fills in what is not given, as {@code lamella table} does.
   *
   * @param own the design as it stands
   * @param inner null if it is not given, as for outer
   */
  public static Ranges of(Result own, Range inner, Range outer) {
    Summary walls = own.solution().summary();
    Stack stack = own.stack();
    double difference = Math.abs(walls.outerTemperature() - walls.innerTemperature());
    if (stack.problem().outerBoundary() instanceof Ambient ambient
        && ambient.air().isPresent()
        && difference > NARROWEST) {
      // Natural convection has a sharp corner at equal temperatures, so the ranges stay apart.
      return new Ranges(
          inner == null ? near(walls.innerTemperature(), difference / 3) : widened(inner),
          outer == null ? near(walls.outerTemperature(), difference / 3) : widened(outer));
    }
    // A wall that passed a cooled stage's temperature would be warmed by what is meant to cool it.
    boolean cooled =
        stack.stageRows().size() > 1 || stack.problem().fittings().vapour().isPresent();
    if (inner == null && outer == null && !cooled) {
      Range both = widened(new Range(walls.innerTemperature(), walls.outerTemperature()));
      return new Ranges(both, both);
    }
    return new Ranges(
        inner == null ? near(walls.innerTemperature()) : widened(inner),
        outer == null ? near(walls.outerTemperature()) : widened(outer));
  }

  static Range near(double temperature) {
    return widened(new Range(temperature, temperature));
  }

  private static Range near(double temperature, double most) {
    Range near = near(temperature);
    return new Range(near.clamp(temperature - most), near.clamp(temperature + most));
  }

  private static Range widened(Range range) {
    double margin = range.high() - range.low() > NARROWEST ? 0 : NEAR * Math.max(1, range.high());
    return new Range(Math.max(0, range.low() - margin), range.high() + margin);
  }
}
