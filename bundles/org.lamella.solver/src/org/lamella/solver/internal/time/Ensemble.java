package org.lamella.solver.internal.time;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Medium;
import org.lamella.solver.Problem;
import org.lamella.solver.Settings;
import org.lamella.solver.internal.network.Mesh;
import org.lamella.solver.internal.network.Resolution;
import org.lamella.solver.internal.ordinates.Streams;
import org.lamella.solver.internal.refinement.ErrorBudget;
import org.lamella.solver.internal.refinement.ResultVector;
import org.lamella.solver.internal.refinement.StreamRules;
import org.lamella.solver.internal.spectrum.Bands;
import org.lamella.solver.internal.spectrum.Curves;
import org.lamella.solver.internal.spectrum.Spectrum;

/**
 * One run at a {@link Fineness}, and beside it a coarser one for each axis that has an error: half
 * the cells, fewer bands, fewer streams. All take the same steps, so they differ by that error.
 * Where they stand is an array of points, the finest first.
 */
final class Ensemble {
  /** What can be refined. */
  enum Axis {
    /** Halving the cells changes a second-order result by three times the error that is left. */
    CELLS(1.0 / 3, 0.5),
    BANDS(1, 0.3),
    /** More streams can gain as little as a third, which leaves twice the change to come. */
    STREAMS(2, 0.35);

    /** The error, as a multiple of the difference from the coarser run. */
    final double perDifference;

    /** Its share of the tolerance. The cells' error is then mostly removed by extrapolation. */
    final double share;

    Axis(double perDifference, double share) {
      this.perDifference = perDifference;
      this.share = share;
    }
  }

  /** A heat flow counts against itself plus this share of the largest. */
  private static final double HEAT_FLOOR = 0.01;

  /** Richardson's extrapolation adds this share of what halving the cells changed. */
  private static final double RICHARDSON = 1.0 / 3;

  /** Between checks, a heat flow serves for a peak if the meshes agree to so many tolerances. */
  private static final double RESOLVED = 10;

  private final Fineness fineness;
  private final double tolerance;
  private final List<Integrator> runs = new ArrayList<>();

  /** For each axis, the index of its coarser run; 0 if it has no error. */
  private final int[] coarser = new int[Axis.values().length];

  private final boolean spectral;
  private boolean moreStreams;

  Ensemble(
      Scenario scenario,
      Fineness fineness,
      boolean manyStreams,
      double reference,
      Settings settings) {
    this.fineness = fineness;
    tolerance = settings.tolerance().orElseThrow();
    ErrorBudget budget = ErrorBudget.of(manyStreams, settings);
    Problem problem = scenario.course().after(0);
    Curves curves = Curves.of(problem);
    spectral = !curves.isEmpty();
    Bands bands = Bands.GREY;
    Bands fewerBands = null;
    if (spectral) {
      Spectrum spectrum =
          Spectrum.of(curves, fineness.coldest(), fineness.hottest(), budget.bands(), null);
      bands = spectrum.bands(spectrum.bands(0).isExact() ? 0 : fineness.bands());
      fewerBands = bands.isExact() ? null : spectrum.bands(fineness.bands() - 1);
    }
    Mesh[] meshes = fineness.meshes(scenario, bands, budget.pathShare());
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
      Network trial = new Network(scenario, coarsest, reference, tolerance, settings);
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
      add(all, Axis.CELLS, new Resolution(bands, streams, meshes, half));
    }
    if (fewerBands != null) {
      add(all, Axis.BANDS, new Resolution(fewerBands, streams, meshes, half));
    }
    if (fewerStreams != null) {
      add(all, Axis.STREAMS, new Resolution(bands, fewerStreams, meshes, half));
    }
    for (Resolution resolution : all) {
      Network network = new Network(scenario, resolution, reference, tolerance, settings);
      runs.add(new Integrator(network, scenario, tolerance, fineness.shortest(), isHasty()));
    }
  }

  private void add(List<Resolution> all, Axis axis, Resolution resolution) {
    coarser[axis.ordinal()] = all.size();
    all.add(resolution);
  }

  Fineness fineness() {
    return fineness;
  }

  /** Whether it has bands, which serve only for the temperatures that they were planned for. */
  boolean isSpectral() {
    return spectral;
  }

  /** Whether it hurries after a jump. That pays only with cells, which are quick on every scale. */
  boolean isHasty() {
    return fineness.hasty() && coarser[Axis.CELLS.ordinal()] > 0;
  }

  /** Whether there is a finer rule for the streams. */
  boolean hasMoreStreams() {
    return moreStreams;
  }

  /** The finest network, in the state of its last step. */
  Network network() {
    return runs.get(0).network();
  }

  Point[] start() {
    Point[] points = new Point[runs.size()];
    for (int i = 0; i < points.length; i++) {
      points[i] = runs.get(i).start();
    }
    return points;
  }

  /** One step of the finest run, which the others follow. */
  Point[] step(Point[] from, double limit) {
    return follow(from, runs.get(0).step(from[0], limit, from[0].next()));
  }

  /** As many steps as it takes to a time, at or before the next corner. */
  Point[] reach(Point[] from, double time) {
    return follow(from, runs.get(0).reach(from[0], time));
  }

  private Point[] follow(Point[] from, Point lead) {
    Point[] points = new Point[from.length];
    points[0] = lead;
    for (int i = 1; i < points.length; i++) {
      points[i] = runs.get(i).reach(from[i], lead.time());
    }
    return points;
  }

  /** The difference along an axis. Bands and streams are compared on the coarser mesh. */
  Errors difference(Point[] points, Axis axis) {
    Errors errors = new Errors();
    if (coarser[axis.ordinal()] == 0) {
      return errors;
    }
    Point fine = points[axis == Axis.CELLS ? 0 : coarser[Axis.CELLS.ordinal()]];
    Point coarse = points[coarser[axis.ordinal()]];
    Stage one = fine.stage();
    Stage other = coarse.stage();
    double floor = HEAT_FLOOR * fine.largestHeat();
    errors.addHeats(network().problem(), one, other, floor, 0);
    double heat = fine.totals().inner();
    double rounding = Errors.ROUNDING * fine.time() * one.hottest();
    errors.add(1, heat - coarse.totals().inner(), Math.abs(heat) + floor * fine.time(), rounding);
    double reference = network().newton().state().reference();
    for (int r = 0; r < one.rows().length; r++) {
      errors.addTemperature(r + 1, one.rows()[r], other.rows()[r], fine.span());
      double face = reference + one.reading().face(r);
      errors.addTemperature(r + 1, face, reference + other.reading().face(r), fine.span());
    }
    return errors;
  }

  /** The best reading, extrapolated to cells of no size. */
  ResultVector reading(Point[] points) {
    Point coarse = points[coarser[Axis.CELLS.ordinal()]];
    return points[0].stage().reading().extrapolated(coarse.stage().reading());
  }

  /** The J that the cells hold above a temperature in K, likewise. */
  double storedHeat(Point[] points, double from) {
    int coarse = coarser[Axis.CELLS.ordinal()];
    double fine = network().heatAbove(from, points[0].stage());
    return fine
        + RICHARDSON * (fine - runs.get(coarse).network().heatAbove(from, points[coarse].stage()));
  }

  /** The best sample, likewise. */
  Sample sample(Point[] points) {
    Point fine = points[0];
    Point coarse = points[coarser[Axis.CELLS.ordinal()]];
    double[] rows = fine.stage().rows().clone();
    for (int r = 0; r < rows.length; r++) {
      rows[r] += RICHARDSON * (rows[r] - coarse.stage().rows()[r]);
    }
    Exchange rates = fine.stage().rates();
    Exchange change = rates.plus(-1, coarse.stage().rates());
    double size = Math.abs(rates.inner()) + HEAT_FLOOR * fine.largestHeat();
    double allowed = RESOLVED * tolerance * size + Errors.ROUNDING * fine.stage().hottest();
    return new Sample(
        fine.time(),
        reading(points).heat(0),
        rates.plus(RICHARDSON, change),
        fine.totals().plus(RICHARDSON, fine.totals().plus(-1, coarse.totals())),
        rows,
        fine.resolved() && Math.abs(change.inner()) <= allowed);
  }
}
