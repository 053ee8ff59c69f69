package org.lamella.core.study;

import java.util.List;
import java.util.Optional;
import org.lamella.core.Moment;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.Finding;

/**
 * The result of a simulation, in SI. It is immutable. The time of an event that did not happen is
 * NaN. Its factors are the columns of the schedule.
 *
 * @since 1.1
 * @noimplement A {@link SimulationPlan} makes them.
 */
public non-sealed interface History extends Outcome {
  /**
   * How a row with a cooler, or an inner wall whose temperature is free, changed during the run.
   *
   * @param row counted from 1
   * @param name what to call it
   * @param steadyTemperature in K; NaN if the design has no steady state
   * @param targetTemperature the K at which the row counts as cold, or as warm. It is within 5 % of
   *     the steady temperature, and at least 95 % of the way there. NaN without a steady state
   * @param targetTime the time from which the row stays past the target temperature
   * @param removedHeat the J that its cooler removed, with no margin; NaN if it has no cooler
   * @param releasedHeat the J that its own mass released; negative if it warmed up
   * @since 1.2
   */
  record StageChange(
      int row,
      String name,
      double steadyTemperature,
      double targetTemperature,
      double targetTime,
      double removedHeat,
      double releasedHeat) {}

  /** The most readable unit for a time of this size: s, min, h or days. */
  static Unit unitFor(double seconds) {
    String symbol = seconds < 180 ? "s" : seconds < 7200 ? "min" : seconds < 259_200 ? "h" : "days";
    return Unit.parse(symbol, Dimension.TIME);
  }

  /**
   * The state at each reported time, with its profile. For a very long run or a very large design,
   * only evenly spaced times and the last one are kept. {@link SimulationPlan} can stream all of
   * them.
   */
  List<Moment> moments();

  /** The number of times that were reported. */
  int reported();

  /** The state at the end of the run. */
  default Moment last() {
    return moments().get(moments().size() - 1);
  }

  /** The relative error that was allowed. */
  double tolerance();

  /** The condition to stop at, as a clause for people; empty if there is none. */
  String stopCondition();

  /** The time at which the stop condition was first met, which ended the run. */
  double stopTime();

  /** The total heat flow in W of the steady state that it tends to; NaN if there is none. */
  double steadyHeatFlow();

  /**
   * The time from which the total heat flow and the temperature of each row stay within 5 % of
   * their steady values. A heat flow that dies away must be within 5 % of its peak.
   */
  double settlingTime();

  /** The total heat flow in W of the largest magnitude, at any time and not only those reported. */
  double peakHeatFlow();

  /** The time of the {@link #peakHeatFlow}. */
  double peakTime();

  /** Whether the true peak is higher, but too brief to resolve, as after a jump of temperature. */
  boolean hasHigherPeak();

  /** The time at which all the liquid has evaporated. */
  double emptyTime();

  /**
   * Whether gas could freeze on a helium or hydrogen wall, and carry far more heat than is shown.
   */
  boolean freezesGas();

  /**
   * The rows with a cooler, and the inner wall if its temperature is free, from the inside out.
   *
   * @since 1.2
   */
  List<StageChange> stageChanges();

  /**
   * The J that all masses together released, with no margin; negative if they stored heat. A row at
   * a fixed temperature is not included.
   *
   * @since 1.2
   */
  double releasedHeat();

  /**
   * The uniform temperature in K at the start; NaN if the run started from a steady state.
   *
   * @since 1.2
   */
  double startTemperature();

  /**
   * Sentences that say how the run was set up, and that need no action.
   *
   * @since 1.2
   */
  List<String> notes();

  /** Why the run ended early, with the time and the row. All times before it are good. */
  Optional<Finding> failure();
}
