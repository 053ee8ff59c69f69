package org.lamella.core.internal.study.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.lamella.core.study.History;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.internal.time.Sample;

/**
 * How long to run when the user gives no duration. A trial run at a loose tolerance finds it, by
 * looking at times that double from 1 s.
 *
 * @param seconds a round number in the unit that suits it
 * @param isArbitrary whether the design neither settles nor stops, so that no time marks the end
 */
record DurationEstimate(double seconds, boolean isArbitrary) {
  /** The trial run gives up after about 300 years, in s. */
  private static final double LONGEST_TRIAL = 1e10;

  /** The trial run ends this close to the steady state, as a fraction of the settling band. */
  private static final double SETTLED = 0.02;

  /**
   * The duration is this many times the settling time, to show the approach to the steady state.
   */
  private static final double SETTLING_FACTOR = 1.5;

  /** It is this many times the stop time, to allow for the error of the trial run. */
  private static final double STOP_FACTOR = 1.1;

  /** A temperature above this multiple of the highest one at the start is running away. */
  private static final double RUNAWAY = 2;

  /** A temperature has stopped changing when it is within this fraction of its last value. */
  private static final double UNCHANGED = 0.01;

  /** The duration in s if nothing takes any time. */
  private static final double ONE_HOUR = 3600;

  private static final double[] ROUND_NUMBERS = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};

  /**
   * Makes the trial run.
   *
   * @param start its sample at time 0
   * @param advance takes the run to a time, or to an earlier breakpoint of the schedule or a stop
   * @param tracker follows every step of that run
   * @param scheduleEnd the time in s from which the conditions no longer change
   * @param endsWhenSettled false if the run waits for something that goes on in the steady state,
   *     such as the tank boiling dry
   */
  static DurationEstimate of(
      Sample start,
      DoubleFunction<Sample> advance,
      RunTracker tracker,
      double scheduleEnd,
      boolean endsWhenSettled,
      int rows) {
    List<Sample> samples = new ArrayList<>(List.of(start));
    Sample sample = start;
    tracker.passed(start);
    while (sample.time() < LONGEST_TRIAL && !tracker.stopsAt(sample)) {
      try {
        sample = advance.apply(Math.max(1, 2 * sample.time()));
      } catch (NoAnswerException e) {
        if (sample.time() <= scheduleEnd) {
          throw e;
        }
        // A temperature ran away, as when a fixed power is drawn until a row reaches 0 K.
        return withoutSettling(samples, scheduleEnd, rows);
      }
      samples.add(sample);
      if (endsWhenSettled
          && sample.time() > scheduleEnd
          && tracker.deviationFromSteady(sample) < SETTLED) {
        break;
      }
    }
    if (tracker.stopsAt(sample)) {
      return new DurationEstimate(roundUp(STOP_FACTOR * sample.time()), false);
    }
    double settling = tracker.progress().settlingTime();
    return Double.isNaN(settling)
        ? withoutSettling(samples, scheduleEnd, rows)
        : new DurationEstimate(roundUp(Math.max(scheduleEnd, SETTLING_FACTOR * settling)), false);
  }

  /** Ends when the temperatures stop changing or, if they run away, just before they double. */
  private static DurationEstimate withoutSettling(
      List<Sample> samples, double scheduleEnd, int rows) {
    Sample last = samples.get(samples.size() - 1);
    int end = samples.size() - 1;
    while (end > 0 && isUnchanged(samples.get(end - 1), last, rows)) {
      end--;
    }
    double limit = RUNAWAY * hottest(samples.get(0), rows);
    while (end > 1 && hottest(samples.get(end), rows) > limit) {
      end--;
    }
    double seconds = Math.max(scheduleEnd, samples.get(end).time());
    // The step after the last sample may have failed, so the run must not be longer.
    return new DurationEstimate(seconds == last.time() ? seconds : roundUp(seconds), true);
  }

  private static boolean isUnchanged(Sample sample, Sample last, int rows) {
    return IntStream.rangeClosed(1, rows)
        .noneMatch(
            row -> Math.abs(sample.temperature(row) / last.temperature(row) - 1) > UNCHANGED);
  }

  private static double hottest(Sample sample, int rows) {
    return IntStream.rangeClosed(1, rows)
        .mapToDouble(sample::temperature)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** The next round number in the unit that suits a time. */
  private static double roundUp(double seconds) {
    if (seconds == 0) {
      return ONE_HOUR;
    }
    Unit unit = History.unitFor(seconds);
    double decade = Math.pow(10, Math.floor(Math.log10(unit.fromSi(seconds))));
    int i = 0;
    while (i + 1 < ROUND_NUMBERS.length && unit.toSi(ROUND_NUMBERS[i] * decade) < seconds) {
      i++;
    }
    return unit.toSi(ROUND_NUMBERS[i] * decade);
  }
}
