package org.lamella.core.internal.study.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.lamella.core.Result;
import org.lamella.core.internal.time.TimeSolver;
import org.lamella.model.property.Kind;
import org.lamella.solver.internal.time.Sample;
import org.lamella.solver.internal.time.Watch;

/**
 * Follows every time step of a run, to find the peak heat flow and the times at which the design
 * settles, each stage gets cold, the tank is empty and the stop condition is met.
 */
final class RunTracker implements Watch {
  /** A value has settled once it stays within this fraction of its steady value. */
  private static final double SETTLING_BAND = 0.05;

  /** A steady heat flow below this fraction of the peak counts as zero. */
  private static final double NEGLIGIBLE_FLOW = 1e-6;

  /**
   * The results up to the present step, as {@link org.lamella.core.study.History} defines them. A
   * time that has not been reached is NaN.
   */
  record RunProgress(
      double settlingTime,
      double peak,
      double peakTime,
      boolean higherPeak,
      double emptyTime,
      List<StageResult> stages) {}

  /** The time in s from which a row stays past its target temperature in K. */
  record StageResult(
      int row, double steadyTemperature, double targetTemperature, double targetTime) {}

  private final TimeSolver solver;
  private final Schedule schedule;
  private final StopCondition stop;
  private final boolean stopsWhenEmpty;

  /** The steady state that the run tends to; null if there is none. */
  private final Result steady;

  private final List<StageTracker> stages = new ArrayList<>();
  private Sample previous;
  private Sample beforePrevious;
  private double settlingTime;
  private double peak;
  private double peakTime;
  private double unresolvedPeak;
  private double emptyTime;

  /** The stop condition and the steady state may each be null. */
  RunTracker(
      TimeSolver solver,
      Schedule schedule,
      StopCondition stop,
      boolean stopsWhenEmpty,
      Result steady) {
    this.solver = solver;
    this.schedule = schedule;
    this.stop = stop;
    this.stopsWhenEmpty = stopsWhenEmpty;
    this.steady = steady;
    restart();
  }

  @Override
  public void restart() {
    previous = null;
    beforePrevious = null;
    settlingTime = Double.NaN;
    peak = 0;
    peakTime = 0;
    unresolvedPeak = 0;
    emptyTime = Double.NaN;
    stages.clear();
    for (int row : solver.stageRows()) {
      stages.add(
          new StageTracker(
              row, steady == null ? Double.NaN : steady.solution().layer(row).temperature()));
    }
  }

  @Override
  public boolean stopsAt(Sample sample) {
    return meetsCondition(sample) || stopsWhenEmpty && isEmpty(sample);
  }

  /**
   * Whether a result was found between two times, so that the steps there must be accurate. A peak
   * below a higher, unresolved one is only a lower bound, and needs no accuracy.
   */
  @Override
  public boolean foundBetween(double from, double to) {
    return DoubleStream.of(settlingTime, emptyTime, hasHigherPeak() ? Double.NaN : peakTime)
            .anyMatch(time -> from < time && time < to)
        || stages.stream().anyMatch(stage -> from < stage.targetTime() && stage.targetTime() < to);
  }

  private boolean hasHigherPeak() {
    return unresolvedPeak > Math.abs(peak) * (1 + solver.tolerance());
  }

  boolean meetsCondition(Sample sample) {
    return stop != null && stop.isMetBy(sample, solver);
  }

  private boolean isEmpty(Sample sample) {
    return solver.evaporatedMass(sample) >= solver.liquidMass();
  }

  @Override
  public void passed(Sample sample) {
    findPeak(sample);
    stages.forEach(stage -> stage.add(sample));
    double deviation = deviationFromSteady(sample);
    if (!(deviation <= 1)) {
      settlingTime = Double.NaN;
    } else if (Double.isNaN(settlingTime)) {
      // The deviation decays about exponentially, so its logarithm is interpolated.
      double before = previous == null ? 1 : deviationFromSteady(previous);
      settlingTime = interpolate(previous, sample, Math.log(before) / Math.log(before / deviation));
    }
    if (Double.isNaN(emptyTime) && isEmpty(sample)) {
      double evaporated = previous == null ? 0 : solver.evaporatedMass(previous);
      emptyTime =
          interpolate(
              previous,
              sample,
              (solver.liquidMass() - evaporated) / (solver.evaporatedMass(sample) - evaporated));
    }
    beforePrevious = previous;
    previous = sample;
  }

  /** The time at a fraction of the step between two samples. The first is null at the start. */
  static double interpolate(Sample previous, Sample sample, double fraction) {
    return previous == null || !(fraction > 0 && fraction < 1)
        ? sample.time()
        : previous.time() + fraction * (sample.time() - previous.time());
  }

  /**
   * The largest relative deviation of the heat flow or a row's temperature from the steady state,
   * as a multiple of 5 %. NaN if there is no steady state.
   */
  double deviationFromSteady(Sample sample) {
    if (steady == null) {
      return Double.NaN;
    }
    double target = steady.budget().total();
    double scale = Math.abs(Math.abs(target) > NEGLIGIBLE_FLOW * Math.abs(peak) ? target : peak);
    double largest = scale == 0 ? 0 : Math.abs(solver.total(sample) - target) / scale;
    for (int row = 1; row <= steady.stack().rows().size(); row++) {
      double temperature = steady.solution().layer(row).temperature();
      double deviation = Math.abs(sample.temperature(row) - temperature) / temperature;
      largest =
          deviation > largest && steady.stack().rows().get(row - 1).kind() != Kind.GAP
              ? deviation
              : largest;
    }
    return largest / SETTLING_BAND;
  }

  private void findPeak(Sample sample) {
    double flow = solver.total(sample);
    if (!sample.isResolved()) {
      unresolvedPeak = Math.max(unresolvedPeak, Math.abs(flow));
    } else if (Math.abs(flow) > Math.abs(peak)) {
      peak = flow;
      peakTime = sample.time();
    } else if (beforePrevious != null
        && previous.time() == peakTime
        && beforePrevious.isResolved()
        && beforePrevious.time() < peakTime
        && schedule.nextCorner(beforePrevious.time()) > peakTime) {
      fitPeak(sample);
    }
  }

  /**
   * Locates a peak between time steps, at the vertex of the parabola Q(t) = Q₁ + b (t − t₁) + a (t
   * − t₁)² through the last three samples. Here t₁ is the middle one's time, and the vertex is at
   * t₁ − b / 2a.
   */
  private void fitPeak(Sample sample) {
    double slopeBefore = (peak - solver.total(beforePrevious)) / (peakTime - beforePrevious.time());
    double slopeAfter = (solver.total(sample) - peak) / (sample.time() - peakTime);
    double curvature = (slopeAfter - slopeBefore) / (sample.time() - beforePrevious.time());
    double slope = slopeBefore + curvature * (peakTime - beforePrevious.time());
    if (slopeBefore * slopeAfter < 0 && Double.isFinite(curvature)) {
      peak -= slope * slope / (4 * curvature);
      peakTime -= slope / (2 * curvature);
    }
  }

  /** The results so far. Nothing counts as settled while the schedule is still changing. */
  RunProgress progress() {
    boolean scheduleIsOver = previous.time() >= schedule.end();
    List<StageResult> results = new ArrayList<>();
    for (StageTracker stage : stages) {
      double time = scheduleIsOver ? stage.targetTime() : Double.NaN;
      results.add(
          new StageResult(stage.row(), stage.steadyTemperature(), stage.targetTemperature(), time));
    }
    return new RunProgress(
        scheduleIsOver ? settlingTime : Double.NaN,
        peak,
        peakTime,
        hasHigherPeak(),
        emptyTime,
        results);
  }
}
