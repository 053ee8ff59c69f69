package org.lamella.solver.internal.iteration;

import org.lamella.solver.Bridge;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.network.TemperatureRange;
import org.lamella.solver.internal.vessel.FittingBalance;

/** Builds the error that tells the user why the iteration found no steady state. */
final class FailureDiagnosis {
  /** More iterations than this at an absurdly high temperature are not a temporary overshoot. */
  private static final int OVERHEATED = 2;

  /** A row has reached 0 K if it is colder than this multiple of {@link NetworkState#floor}. */
  private static final double DRAINED = 100;

  private FailureDiagnosis() {}

  static boolean isOverheated(int iterations) {
    return iterations > OVERHEATED;
  }

  static NoAnswerException noOutlet(Place place) {
    return new NoAnswerException(
        place,
        "There is no steady state: nothing carries heat between this row and a fixed temperature.",
        "Give the layers between them some emissivity or conductivity.");
  }

  /**
   * Finds the likely cause from the state in which the last attempt ended.
   *
   * @param fittings the loads and coolers that take part in the heat balance, or null
   * @param overheated see {@link StepLimiter#overheated()}
   */
  static NoAnswerException explain(NetworkState state, FittingBalance fittings, int overheated) {
    NetworkGrid grid = state.grid();
    int bridges = fittings == null ? 0 : fittings.fittings().bridges().size();
    NoAnswerException suspect = null;
    double largest = 0;
    for (int r = 0; r < grid.rowCount(); r++) {
      GridRow row = grid.row(r);
      if (!row.ownsNode() || grid.isFixed(row.outerNode())) {
        continue;
      }
      // Rounding alone can cause huge steps, so the row itself must have reached the limit.
      boolean hot =
          isOverheated(overheated) && state.temperature(row.outerNode()) > TemperatureRange.HOTTEST;
      boolean drained = state.temperature(row.outerNode()) < DRAINED * state.floor();
      Place input = Place.ofRow(row.number()).withField("heat_input");
      if (grid.heatInput(row) > 0 && hot) {
        return tooHot(input, "Check the heat input and its unit.");
      } else if (grid.heatInput(row) < 0 && drained) {
        return drained(input, "this row");
      }
      for (int i = 0; i < bridges; i++) {
        Place load = fittings.fittings().bridges().get(i).place();
        if (fittings.fixedPower(i, row.number()) > 0 && hot) {
          return tooHot(load, "Check this load on row " + row.number() + ", and its unit.");
        } else if (fittings.fixedPower(i, row.number()) < 0 && drained) {
          return drained(load, "with this load, row " + row.number());
        } else if (fittings.fixedPower(i, row.number()) < -largest
            && fittings.fittings().bridges().get(i).kind() == Bridge.Kind.SEAM
            && !fittings.isInTime()) {
          largest = -fittings.fixedPower(i, row.number());
          suspect = drainedBySeam(load, row.number());
        }
      }
    }
    if (suspect != null) {
      return suspect;
    }
    return new NoAnswerException(
        Place.NOWHERE,
        "The temperatures did not converge.",
        "Look for a property that changes abruptly with temperature, or a very large heat input.");
  }

  /** Seams are added only after the stack has converged without them, so a seam is the cause. */
  private static NoAnswerException drainedBySeam(Place seam, int row) {
    return new NoAnswerException(
        seam,
        "No steady state was found: a seam seems to take more heat from a row than can reach it."
            + " This one takes the most, from row "
            + row
            + ".",
        "Check its size and its unit, or enter it as a load of kind strut.");
  }

  private static NoAnswerException tooHot(Place place, String remedy) {
    return new NoAnswerException(
        place,
        "There is no steady state: the stack cannot carry this heat away, even at 100,000 K.",
        remedy);
  }

  private static NoAnswerException drained(Place place, String row) {
    return new NoAnswerException(
        place,
        "There is no steady state: " + row + " loses more heat than can reach it, even at 0 K.",
        "Take less heat from it, or give it a fixed temperature.");
  }
}
