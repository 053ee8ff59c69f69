package org.lamella.solver.internal.time;

import java.util.List;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Problem;

/**
 * The input of a simulation in time.
 *
 * @param before the stack before time 0. It has the same rows as the course, but different ones may
 *     have fixed temperatures
 * @param uniform the temperature in K of every free node at time 0; NaN for the steady state
 * @param course what happens from then on
 * @param capacities by row, against temperature: in J/(m² K) for a wall and for each foil, and in
 *     J/(m³ K) for a powder or a solid
 */
public record Scenario(
    Problem before, double uniform, Course course, List<Coefficient> capacities) {
  /** Copies the list. */
  public Scenario {
    capacities = List.copyOf(capacities);
  }

  boolean startsSteady() {
    return Double.isNaN(uniform);
  }
}
