package org.lamella.core.internal.study.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.lamella.core.Result;
import org.lamella.core.internal.time.TimeSolver;
import org.lamella.model.property.Kind;
import org.lamella.solver.internal.time.Sample;
import org.lamella.solver.internal.time.Watch;

/** Finds, from every step of a run, its peak and when it settles, runs dry or is to stop. */
final class Milestones implements Watch {
  /** A value has settled within this share of its steady one. */
  private static final double BAND = 0.05;

  /** A steady heat flow below this share of the peak counts as none. */
  private static final double NO_FLOW = 1e-6;

  /**
   * What is known so far; NaN for a time that has not come. See {@link
   * org.lamella.core.study.History}.
   */
  record Found(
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
  private Sample last;
  private Sample beforeLast;
  private double settlingTime;
  private double peak;
  private double peakTime;
  private double unresolvedPeak;
  private double emptyTime;

  /** The condition may be null, and so may the steady state. */
  Milestones(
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
    last = null;
    beforeLast = null;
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

  /** A peak below a higher one is only a least value, which any step will give. */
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
    double off = departure(sample);
    if (!(off <= 1)) {
      settlingTime = Double.NaN;
    } else if (Double.isNaN(settlingTime)) {
      // A departure dies away about exponentially.
      double before = last == null ? 1 : departure(last);
      settlingTime = interpolate(last, sample, Math.log(before) / Math.log(before / off));
    }
    if (Double.isNaN(emptyTime) && isEmpty(sample)) {
      double lost = last == null ? 0 : solver.evaporatedMass(last);
      emptyTime =
          interpolate(
              last, sample, (solver.liquidMass() - lost) / (solver.evaporatedMass(sample) - lost));
    }
    beforeLast = last;
    last = sample;
  }

  /** The time at a fraction of the step between two samples. The first is null at the start. */
  static double interpolate(Sample last, Sample sample, double part) {
    return last == null || !(part > 0 && part < 1)
        ? sample.time()
        : last.time() + part * (sample.time() - last.time());
  }

  /** How far a sample is from the steady state, in bands; NaN if there is none. */
  double departure(Sample sample) {
    if (steady == null) {
      return Double.NaN;
    }
    double target = steady.budget().total();
    double scale = Math.abs(Math.abs(target) > NO_FLOW * Math.abs(peak) ? target : peak);
    double most = scale == 0 ? 0 : Math.abs(solver.total(sample) - target) / scale;
    for (int row = 1; row <= steady.stack().rows().size(); row++) {
      double temperature = steady.solution().layer(row).temperature();
      double off = Math.abs(sample.temperature(row) - temperature) / temperature;
      most = off > most && steady.stack().rows().get(row - 1).kind() != Kind.GAP ? off : most;
    }
    return most / BAND;
  }

  private void findPeak(Sample sample) {
    double flow = solver.total(sample);
    if (!sample.isResolved()) {
      unresolvedPeak = Math.max(unresolvedPeak, Math.abs(flow));
    } else if (Math.abs(flow) > Math.abs(peak)) {
      peak = flow;
      peakTime = sample.time();
    } else if (beforeLast != null
        && last.time() == peakTime
        && beforeLast.isResolved()
        && beforeLast.time() < peakTime
        && schedule.nextCorner(beforeLast.time()) > peakTime) {
      fitPeak(sample);
    }
  }

  /** A smooth peak lies between the steps: at the top of the parabola through three. */
  private void fitPeak(Sample sample) {
    double rise = (peak - solver.total(beforeLast)) / (peakTime - beforeLast.time());
    double fall = (solver.total(sample) - peak) / (sample.time() - peakTime);
    double bend = (fall - rise) / (sample.time() - beforeLast.time());
    double slope = rise + bend * (peakTime - beforeLast.time());
    if (rise * fall < 0 && Double.isFinite(bend)) {
      peak -= slope * slope / (4 * bend);
      peakTime -= slope / (2 * bend);
    }
  }

  /** While the schedule still runs, nothing has settled. */
  Found found() {
    boolean scheduleIsOver = last.time() >= schedule.end();
    List<StageResult> results = new ArrayList<>();
    for (StageTracker stage : stages) {
      double time = scheduleIsOver ? stage.targetTime() : Double.NaN;
      results.add(
          new StageResult(stage.row(), stage.steadyTemperature(), stage.targetTemperature(), time));
    }
    return new Found(
        scheduleIsOver ? settlingTime : Double.NaN,
        peak,
        peakTime,
        hasHigherPeak(),
        emptyTime,
        results);
  }
}
