package org.lamella.solver.internal.time;

import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.internal.MessageNumbers;
import org.lamella.solver.internal.time.Capacities.StorageCell;

/** The errors with which an {@link Integrator} gives up. */
final class IntegrationFailures {
  private IntegrationFailures() {}

  /** The heat balance at the start, or just after a jump, has not converged. The time is in s. */
  static NoAnswerException noBalance(NoAnswerException unconverged, double time) {
    return new NoAnswerException(
        unconverged.findings().get(0).place(),
        "At "
            + MessageNumbers.number(time)
            + " s, no heat balance was found for the rows that have no heat capacity.",
        "Check the heat inputs, and give a heated row a specific heat above 0.");
  }

  /**
   * No step meets the tolerance. The error names the given row or, if that is 0, the one whose
   * temperature changes fastest.
   */
  static NoAnswerException noStep(
      TimePoint at, int worstRow, StorageCell[] cells, double tolerance) {
    LargestDifference fastest = new LargestDifference();
    for (StorageCell cell : cells) {
      fastest.add(cell.row(), at.trend()[cell.index()], at.stage().nodes()[cell.index()], 0);
    }
    int row = worstRow > 0 ? worstRow : fastest.row();
    double temperature = at.stage().rows()[row - 1];
    return new NoAnswerException(
        Place.ofRow(row),
        "At "
            + MessageNumbers.number(at.time())
            + " s, no time step meets the tolerance of "
            + MessageNumbers.number(tolerance)
            + (Double.isNaN(temperature)
                ? "."
                : ": this row is at " + MessageNumbers.kelvin(temperature) + "."),
        "Look for a row that loses heat down to 0 K, or a property that jumps with temperature.");
  }
}
