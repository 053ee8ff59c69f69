package org.lamella.solver.internal.time;

import java.util.Locale;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.Problem;
import org.lamella.solver.Settings;
import org.lamella.solver.Solution;
import org.lamella.solver.internal.MessageNumbers;
import org.lamella.solver.internal.network.TemperatureRange;
import org.lamella.solver.internal.time.ComparedRuns.RefinementAxis;
import org.lamella.solver.internal.vessel.FittingBalance;

/**
 * Simulates a stack in time, within a tolerance. At each time for which a result is requested, it
 * checks the errors due to its cells, bands and streams. If one is too large, it repeats the
 * simulation from time 0 at a finer resolution. It is not thread-safe.
 */
public final class Transient {
  /** The relative error allowed where the settings name none. */
  public static final double DEFAULT_TOLERANCE = 1e-3;

  /** The cause of the warning that gas leaks in towards a wall on which it would freeze. */
  public static final String FREEZING =
      "Air or other gas that freezes or condenses on a helium or hydrogen wall is not"
          + " modelled, and carries far more heat than is shown here. Tests with helium"
          + " are reported to give 16 to 38 kW/m² on bare walls, and about 6 kW/m² under"
          + " blankets (industry notes, at third hand).";

  /** The first mesh level. Coarser meshes could agree with each other by chance. */
  private static final int FIRST_CELL_LEVEL = 2;

  private static final int MAX_CELL_LEVEL = 10;
  private static final int MAX_BAND_LEVEL = 9;

  /** Halving the cells divides their error by this. */
  private static final double CELL_GAIN = 4;

  /**
   * The error of the relaxed steps after a jump has decayed after this fraction of the shortest
   * time of interest.
   */
  private static final double RECOVERY = 0.5;

  /** The bands are chosen again if a temperature leaves their range by this factor. */
  private static final double RANGE_MARGIN = 1.1;

  /** The new range is wider by this factor, so that this is seldom needed. */
  private static final double RANGE_WIDENING = 1.5;

  /**
   * The reference temperature is this fraction of the lowest, so that a uniform stack has offsets
   * above 0.
   */
  private static final double REFERENCE_SHARE = 0.9;

  /** A stop is located to this share of the tolerance, with at most MAX_HALVINGS bisections. */
  private static final double STOP_SHARE = 1e-4;

  private static final int MAX_HALVINGS = 40;

  /** A saved state of a simulation, to which it can return. */
  public static final class Mark {
    private final ComparedRuns runs;
    private final TimePoint[] points;

    /** The last corner before its time. */
    private final double corner;

    private Mark(ComparedRuns runs, TimePoint[] points, double corner) {
      this.runs = runs;
      this.points = points;
      this.corner = corner;
    }

    private double time() {
      return points[0].time();
    }
  }

  private final Scenario scenario;
  private final boolean manyStreams;
  private final Settings settings;
  private final double tolerance;
  private final double reference;
  private Mark mark;
  private double error;

  /**
   * A run at time 0.
   *
   * @param manyStreams true for the method transport, and false for chain
   * @param shortest the shortest time in s after a corner at which a result will be wanted; a wrong
   *     guess costs computing time, not accuracy
   * @throws NoAnswerException if there is no state to start from
   */
  public Transient(Scenario scenario, boolean manyStreams, Settings settings, double shortest) {
    this.scenario = scenario;
    this.manyStreams = manyStreams;
    tolerance = settings.tolerance().orElse(DEFAULT_TOLERANCE);
    this.settings = settings.withTolerance(tolerance);
    TemperatureRange before = range(scenario.before());
    TemperatureRange after = range(scenario.course().after(0));
    double coldest = Math.min(before.lowest(), after.lowest());
    double hottest = Math.max(before.typical(), after.typical());
    if (!scenario.startsSteady()) {
      coldest = Math.min(coldest, scenario.uniform());
      hottest = Math.max(hottest, scenario.uniform());
    }
    reference = REFERENCE_SHARE * coldest;
    mark = begin(new Fineness(FIRST_CELL_LEVEL, 1, 1, coldest, hottest, shortest, true));
    // Only a steady start can be checked. The error of a jump at time 0 cannot be measured yet.
    while (scenario.startsSteady()) {
      Fineness finer = finer(mark, Watch.NONE);
      if (finer == null) {
        break;
      }
      mark = begin(finer);
    }
    error = error(mark);
  }

  private static TemperatureRange range(Problem problem) {
    return TemperatureRange.of(
        problem, problem.fittings().isEmpty() ? null : new FittingBalance(problem, null));
  }

  private Mark begin(Fineness fineness) {
    ComparedRuns runs = new ComparedRuns(scenario, fineness, manyStreams, reference, settings);
    return new Mark(runs, runs.start(), 0);
  }

  /** The main results at the current time. */
  public Sample sample() {
    return mark.runs.sample(mark.points);
  }

  /** The full results. They are valid only directly after the start or an {@link #advance}. */
  public Solution solution(String method) {
    return Snapshot.of(
        method,
        mark.runs.network(),
        mark.runs.reading(mark.points),
        mark.points[0].stage().reading(),
        error,
        !manyStreams);
  }

  /**
   * The heat in J that all rows have stored since a uniform start, from their temperatures alone.
   */
  public double storedHeat() {
    return mark.runs.storedHeat(mark.points, scenario.uniform());
  }

  /** Saves the current state, for {@link #returnTo}. */
  public Mark mark() {
    return mark;
  }

  /**
   * Returns to a saved state. The course may then be changed after that time, but not before it.
   */
  public void returnTo(Mark earlier) {
    mark = earlier;
  }

  /**
   * Advances to a later time. It stops earlier at the next corner, or where the watch asks it to.
   *
   * @throws NoAnswerException naming the time and the row, if the tolerance cannot be met. The
   *     state is then unchanged
   */
  public Sample advance(double time, Watch watch) {
    Mark from = mark;
    while (true) {
      Mark reached = run(from, time, watch, true);
      Fineness finer = finer(reached, watch);
      if (finer == null) {
        mark = reached;
        error = error(reached);
        return sample();
      }
      from = begin(finer);
      watch.restart();
      watch.passed(from.runs.sample(from.points));
      while (from.time() < mark.time()) {
        from = run(from, mark.time(), watch, false);
      }
    }
  }

  private Mark run(Mark from, double time, Watch watch, boolean mayStop) {
    Course course = scenario.course();
    double limit = Math.min(time, course.nextCorner(from.time()));
    double corner = course.nextCorner(from.corner) <= from.time() ? from.time() : from.corner;
    ComparedRuns runs = from.runs;
    TimePoint[] points = from.points;
    boolean stopped = false;
    while (points[0].time() < limit && !stopped) {
      TimePoint[] next = runs.step(points, limit);
      stopped = mayStop && watch.stopsAt(runs.sample(next));
      points = stopped ? findStop(runs, points, next[0].time(), watch) : next;
      watch.passed(runs.sample(points));
    }
    return new Mark(runs, points, corner);
  }

  /**
   * Finds the first time within a step at which the watch stops, and leaves the runs at that time.
   * The watch only answers yes or no, and the time returned must be one at which it says yes, so
   * this bisects instead of using a root finder.
   */
  private TimePoint[] findStop(ComparedRuns runs, TimePoint[] from, double end, Watch watch) {
    double early = from[0].time();
    double late = end;
    for (int i = 0; i < MAX_HALVINGS && late - early > STOP_SHARE * tolerance * late; i++) {
      double middle = (early + late) / 2;
      if (watch.stopsAt(runs.sample(runs.reach(from, middle)))) {
        late = middle;
      } else {
        early = middle;
      }
    }
    return runs.reach(from, late);
  }

  /** The estimated error: a share of the tolerance for the steps, and what the other runs show. */
  private double error(Mark at) {
    double sum = at.time() > 0 ? Integrator.STEP_SHARE * tolerance : 0;
    for (RefinementAxis axis : RefinementAxis.values()) {
      sum += axis.perDifference * at.runs.difference(at.points, axis).largest();
    }
    return sum;
  }

  /** The resolution with which to repeat the simulation; null if the current one is fine enough. */
  private Fineness finer(Mark at, Watch watch) {
    Fineness now = at.runs.fineness();
    double overCells = excess(at, RefinementAxis.CELLS, now.cells() < MAX_CELL_LEVEL);
    boolean overBands = excess(at, RefinementAxis.BANDS, now.bands() < MAX_BAND_LEVEL) > 1;
    boolean overStreams = excess(at, RefinementAxis.STREAMS, at.runs.hasMoreStreams()) > 1;
    SolvedStage stage = at.points[0].stage();
    boolean colder = RANGE_MARGIN * stage.coldest() < now.coldest();
    boolean hotter = stage.hottest() > RANGE_MARGIN * now.hottest();
    boolean outOfRange = at.runs.isSpectral() && (colder || hotter);
    boolean needsStrictSteps = needsStrictSteps(at, watch);
    if (overCells <= 1 && !overBands && !overStreams && !outOfRange && !needsStrictSteps) {
      return null;
    }
    double since = at.time() - at.corner;
    // A mesh graded for a much shorter time may do without more halvings.
    boolean sooner = since > 0 && CELL_GAIN * since < now.shortest();
    int halvings = overCells <= 1 || sooner ? 0 : overCells <= CELL_GAIN ? 1 : 2;
    return new Fineness(
        Math.min(MAX_CELL_LEVEL, now.cells() + halvings),
        now.bands() + (overBands ? 1 : 0),
        now.streams() + (overStreams ? 1 : 0),
        colder ? stage.coldest() / RANGE_WIDENING : now.coldest(),
        hotter ? stage.hottest() * RANGE_WIDENING : now.hottest(),
        sooner ? since : now.shortest(),
        now.relaxedAfterJumps() && !needsStrictSteps);
  }

  /** Whether a result lies so soon after a jump that the error of long steps has not died away. */
  private static boolean needsStrictSteps(Mark at, Watch watch) {
    double lastJump = at.points[0].lastJump();
    double safe = lastJump + RECOVERY * at.runs.fineness().shortest();
    return at.runs.relaxesAfterJumps()
        && (lastJump < at.time() && at.time() < safe || watch.foundBetween(lastJump, safe));
  }

  /**
   * The ratio of the error along an axis to its limit. Fails if it is above 1 and cannot be
   * refined.
   */
  private double excess(Mark at, RefinementAxis axis, boolean canRefine) {
    LargestDifference difference = at.runs.difference(at.points, axis);
    double excess = axis.perDifference * difference.largest() / (axis.share * tolerance);
    if (excess > 1 && !canRefine) {
      throw new NoAnswerException(
          Place.ofRow(difference.row()),
          "At "
              + MessageNumbers.number(at.time())
              + " s, the tolerance of "
              + MessageNumbers.number(tolerance)
              + " was not met, even with the largest possible number of "
              + axis.name().toLowerCase(Locale.ROOT)
              + ".",
          "Use a larger tolerance.");
    }
    return excess;
  }
}
