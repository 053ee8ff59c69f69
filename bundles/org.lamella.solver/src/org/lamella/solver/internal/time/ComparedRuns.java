package org.lamella.solver.internal.time;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Medium;
import org.lamella.solver.Problem;
import org.lamella.solver.Settings;
import org.lamella.solver.internal.network.CellMesh;
import org.lamella.solver.internal.network.Resolution;
import org.lamella.solver.internal.ordinates.Streams;
import org.lamella.solver.internal.refinement.ErrorBudget;
import org.lamella.solver.internal.refinement.ResultVector;
import org.lamella.solver.internal.refinement.StreamRules;
import org.lamella.solver.internal.spectrum.Bands;
import org.lamella.solver.internal.spectrum.SpectralCurves;
import org.lamella.solver.internal.spectrum.Spectrum;

/**
 * A simulation at a given {@link Fineness}, together with coarser ones that estimate its error: one
 * with half the cells, one with fewer bands and one with fewer streams, where those apply. All take
 * the same time steps, so their differences show the discretisation errors. Their state is an array
 * of {@link TimePoint}s, with the finest run first.
 */
final class ComparedRuns {
  /** What can be refined. */
  enum RefinementAxis {
    /** Halving the cells changes a second-order result by three times the error that is left. */
    CELLS(1.0 / 3, 0.5),
    BANDS(1, 0.3),
    /**
     * One more level of streams may remove only a third of the error, which leaves twice the
     * change.
     */
    STREAMS(2, 0.35);

    /** The error, as a multiple of the difference from the coarser run. */
    final double perDifference;

    /** Its share of the tolerance. The cells' error is then mostly removed by extrapolation. */
    final double share;

    RefinementAxis(double perDifference, double share) {
      this.perDifference = perDifference;
      this.share = share;
    }
  }

  /** The error in a heat flow is divided by the flow plus this fraction of the largest flow. */
  private static final double HEAT_FLOOR = 0.01;

  /** Richardson's extrapolation adds this share of what halving the cells changed. */
  private static final double RICHARDSON = 1.0 / 3;

  /**
   * A heat flow is used to find peaks only if the two meshes agree within this multiple of the
   * tolerance.
   */
  private static final double RESOLVED = 10;

  private final Fineness fineness;
  private final double tolerance;
  private final List<Integrator> runs = new ArrayList<>();

  /** For each axis, the index of its coarser run; 0 if it has no error. */
  private final int[] coarser = new int[RefinementAxis.values().length];

  private final boolean spectral;
  private boolean moreStreams;

  ComparedRuns(
      Scenario scenario,
      Fineness fineness,
      boolean manyStreams,
      double reference,
      Settings settings) {
    this.fineness = fineness;
    tolerance = settings.tolerance().orElseThrow();
    ErrorBudget budget = ErrorBudget.of(manyStreams, settings);
    Problem problem = scenario.course().after(0);
    SpectralCurves curves = SpectralCurves.of(problem);
    spectral = !curves.isEmpty();
    Bands bands = Bands.GREY;
    Bands fewerBands = null;
    if (spectral) {
      Spectrum spectrum =
          Spectrum.of(curves, fineness.coldest(), fineness.hottest(), budget.bands(), null);
      bands = spectrum.bands(spectrum.bands(0).isExact() ? 0 : fineness.bands());
      fewerBands = bands.isExact() ? null : spectrum.bands(fineness.bands() - 1);
    }
    CellMesh[] meshes = fineness.meshes(scenario, bands, budget.pathShare());
    boolean meshed = false;
    boolean radiates = false;
    for (int i = 0; i < meshes.length; i++) {
      meshed |= meshes[i] != null;
      radiates |= problem.layers().get(i) instanceof Medium;
    }
    Streams streams = Streams.SINGLE;
    Streams fewerStreams = null;
    if (manyStreams && radiates) {
      Resolution coarsest = new Resolution(bands, StreamRules.coarsest(), meshes, 0);
      StageSolver trial = new StageSolver(scenario, coarsest, fineness, reference, settings);
      new Integrator(trial, scenario, tolerance, fineness.shortest(), false).start();
      StreamRules rules = new StreamRules(trial.newton().state(), meshes, tolerance);
      streams = rules.get(fineness.streams());
      fewerStreams = rules.get(fineness.streams() - 1);
      moreStreams = fineness.streams() + 1 < rules.size();
    }
    List<Resolution> all = new ArrayList<>();
    all.add(new Resolution(bands, streams, meshes, fineness.cells()));
    int half = fineness.cells() - 1;
    if (meshed) {
      add(all, RefinementAxis.CELLS, new Resolution(bands, streams, meshes, half));
    }
    if (fewerBands != null) {
      add(all, RefinementAxis.BANDS, new Resolution(fewerBands, streams, meshes, half));
    }
    if (fewerStreams != null) {
      add(all, RefinementAxis.STREAMS, new Resolution(bands, fewerStreams, meshes, half));
    }
    for (Resolution resolution : all) {
      StageSolver network = new StageSolver(scenario, resolution, fineness, reference, settings);
      runs.add(
          new Integrator(network, scenario, tolerance, fineness.shortest(), relaxesAfterJumps()));
    }
  }

  private void add(List<Resolution> all, RefinementAxis axis, Resolution resolution) {
    coarser[axis.ordinal()] = all.size();
    all.add(resolution);
  }

  Fineness fineness() {
    return fineness;
  }

  /**
   * Whether it has spectral bands, which are valid only in the temperature range they were chosen
   * for.
   */
  boolean isSpectral() {
    return spectral;
  }

  /**
   * Whether the step tolerance is relaxed just after a jump. That saves time only if there are
   * cells.
   */
  boolean relaxesAfterJumps() {
    return fineness.relaxedAfterJumps() && coarser[RefinementAxis.CELLS.ordinal()] > 0;
  }

  /** Whether there is a finer rule for the streams. */
  boolean hasMoreStreams() {
    return moreStreams;
  }

  /** The finest network, in the state of its last step. */
  StageSolver network() {
    return runs.get(0).network();
  }

  TimePoint[] start() {
    TimePoint[] points = new TimePoint[runs.size()];
    for (int i = 0; i < points.length; i++) {
      points[i] = runs.get(i).start();
    }
    return points;
  }

  /** One step of the finest run, which the others follow. */
  TimePoint[] step(TimePoint[] from, double limit) {
    return follow(from, runs.get(0).step(from[0], limit, from[0].next()));
  }

  /** Advances to a time, which must not be after the next corner. */
  TimePoint[] reach(TimePoint[] from, double time) {
    return follow(from, runs.get(0).reach(from[0], time));
  }

  private TimePoint[] follow(TimePoint[] from, TimePoint lead) {
    TimePoint[] points = new TimePoint[from.length];
    points[0] = lead;
    for (int i = 1; i < points.length; i++) {
      points[i] = runs.get(i).reach(from[i], lead.time());
    }
    return points;
  }

  /** The difference along an axis. Bands and streams are compared on the coarser mesh. */
  LargestDifference difference(TimePoint[] points, RefinementAxis axis) {
    LargestDifference errors = new LargestDifference();
    if (coarser[axis.ordinal()] == 0) {
      return errors;
    }
    TimePoint fine =
        points[axis == RefinementAxis.CELLS ? 0 : coarser[RefinementAxis.CELLS.ordinal()]];
    TimePoint coarse = points[coarser[axis.ordinal()]];
    SolvedStage one = fine.stage();
    SolvedStage other = coarse.stage();
    double floor = HEAT_FLOOR * fine.largestHeat();
    errors.addHeats(network().problem(), one, other, floor, 0);
    double heat = fine.totals().inner();
    double rounding = LargestDifference.ROUNDING * fine.time() * one.hottest();
    errors.add(1, heat - coarse.totals().inner(), Math.abs(heat) + floor * fine.time(), rounding);
    double reference = network().reference();
    for (int r = 0; r < one.rows().length; r++) {
      errors.addTemperature(r + 1, one.rows()[r], other.rows()[r], fine.span());
      double face = reference + one.reading().face(r);
      errors.addTemperature(r + 1, face, reference + other.reading().face(r), fine.span());
    }
    return errors;
  }

  /** The results, extrapolated to cells of zero size. */
  ResultVector reading(TimePoint[] points) {
    TimePoint coarse = points[coarser[RefinementAxis.CELLS.ordinal()]];
    return points[0].stage().reading().extrapolated(coarse.stage().reading());
  }

  /** The heat in J that the cells hold above a temperature in K, extrapolated in the same way. */
  double storedHeat(TimePoint[] points, double from) {
    int coarse = coarser[RefinementAxis.CELLS.ordinal()];
    double fine = network().heatAbove(from, points[0].stage());
    return fine
        + RICHARDSON * (fine - runs.get(coarse).network().heatAbove(from, points[coarse].stage()));
  }

  /** The sample at these points, extrapolated in the same way. */
  Sample sample(TimePoint[] points) {
    TimePoint fine = points[0];
    TimePoint coarse = points[coarser[RefinementAxis.CELLS.ordinal()]];
    double[] rows = fine.stage().rows().clone();
    for (int r = 0; r < rows.length; r++) {
      rows[r] += RICHARDSON * (rows[r] - coarse.stage().rows()[r]);
    }
    Exchange rates = fine.stage().rates();
    Exchange change = rates.plus(-1, coarse.stage().rates());
    double size = Math.abs(rates.inner()) + HEAT_FLOOR * fine.largestHeat();
    double allowed =
        RESOLVED * tolerance * size + LargestDifference.ROUNDING * fine.stage().hottest();
    return new Sample(
        fine.time(),
        reading(points).heat(0),
        rates.plus(RICHARDSON, change),
        fine.totals().plus(RICHARDSON, fine.totals().plus(-1, coarse.totals())),
        rows,
        fine.resolved() && Math.abs(change.inner()) <= allowed);
  }
}
