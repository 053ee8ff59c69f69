package org.lamella.solver.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Ambient;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Condition;
import org.lamella.solver.Gap;
import org.lamella.solver.Layer;
import org.lamella.solver.Medium;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;
import org.lamella.solver.Screen;
import org.lamella.solver.Settings;
import org.lamella.solver.Wall;
import org.lamella.solver.internal.Words;
import org.lamella.solver.internal.spectrum.Bands;
import org.lamella.solver.internal.spectrum.Curves;
import org.lamella.solver.internal.spectrum.Spectrum;

/**
 * Solves a stack with ever more bands, then streams, then cells, until the estimated error is
 * within the tolerance. Each solve starts from the one before, and the first from the last case.
 */
final class Refinement {
  private static final double CHAIN_TOLERANCE = 1e-5;
  private static final double CHAIN_BAND_TOLERANCE = 3e-4;
  private static final double TRANSPORT_TOLERANCE = 1e-3;
  private static final int[] STREAM_COUNTS = {2, 3, 4, 6, 9, 13, 19, 28, 42, 64, 96, 144};
  private static final int MAX_BAND_LEVEL = 11;
  private static final int MAX_MESH_LEVEL = 11;

  /** A profile with a jump never settles, so beyond this level only the flux has to. */
  private static final int MAX_TEMPERATURE_LEVEL = 6;

  /** The level at which a profile is smooth to the eye, and good to about 1e-4. */
  private static final int PROFILE_LEVEL = 3;

  private static final double MAX_PROFILE_WORK = 2e7;

  final State state = new State();
  final Newton newton;
  private final Settings settings;
  private final boolean manyStreams;
  private final double tolerance;
  private final double bandTolerance;

  /** Temperatures count for less than the flux, but never so little that they err by over 3e-4. */
  private final double temperatureWeight;

  private Guess lastCase;
  private Spectrum spectrum;
  private Problem problem;
  private boolean slopes;
  private boolean hasMedium;
  private Guess guess;
  private Bands bands;
  private Streams streams;
  private Mesh[] meshes;
  private int level;
  private double typical;
  private Reading reading;
  private double error;

  /** What is still to be added to the reading; see {@link #economise}. */
  private Reading deferred;

  Refinement(boolean manyStreams, Settings settings) {
    this.manyStreams = manyStreams;
    this.settings = settings;
    newton = new Newton(state, settings);
    tolerance = settings.tolerance().orElse(manyStreams ? TRANSPORT_TOLERANCE : CHAIN_TOLERANCE);
    bandTolerance =
        manyStreams || settings.tolerance().isPresent() ? 0.4 * tolerance : CHAIN_BAND_TOLERANCE;
    temperatureWeight = Math.max(0.1, Math.min(1, tolerance / 3e-4));
  }

  /**
   * Solves a case; with the flux's derivatives if asked, for which both boundaries must be fixed.
   */
  Reading solve(Problem newProblem, boolean withSlopes) {
    problem = newProblem;
    slopes = withSlopes;
    Guess previous = lastCase;
    guess = previous;
    lastCase = null;
    reading = null;
    survey();
    Curves curves = Curves.of(problem);
    streams = manyStreams && hasMedium ? Ordinates.streams(STREAM_COUNTS[0], 1) : Streams.SINGLE;
    level = 0;
    plan(curves, state.reference);
    solveOnce();
    for (int i = 0; state.heated && (hasMedium || !curves.isEmpty()) && i < 3; i++) {
      // Only now is it known how hot and how cold the stack gets.
      double before = typical;
      plan(curves, takeRange());
      solveOnce();
      if (Math.abs(typical / before - 1) < 0.1) {
        break;
      }
    }
    Guess first = guess;
    error = 1e-14;
    deferred = null;
    double bandError = bands.isExact() ? 0 : refineBands();
    error += bandError + (bands.count() > 1 ? 0.1 * bandTolerance : 0);
    // By default, chain allows the bands more than its tolerance, and that is not the mesh's debt.
    double excused = bandTolerance > tolerance ? error : 0;
    double streamError = streams.count == 1 ? 0 : refineStreams();
    // The coarsest mesh hides a little of what grazing streams do; it is graded to keep that small.
    error += streamError + (streams.count == 1 ? 0 : 0.1 * tolerance);
    double meshError = hasMedium ? refineMesh(tolerance - (error - excused)) : newton.error();
    error += meshError;
    reading = reading.plus(1, deferred);
    if (!hasMedium) {
      first.follow(previous);
    }
    lastCase = first;
    return reading;
  }

  /** A refinement with the same settings, which leaves this one's state as it is. */
  Refinement another() {
    return new Refinement(manyStreams, settings);
  }

  /** Whether the last case's temperatures may be much less certain than its flux. */
  boolean hasRoughProfile() {
    return level > MAX_TEMPERATURE_LEVEL && tolerance > 1e-6;
  }

  /** The estimated relative error of the last case. */
  double error() {
    return error;
  }

  /** Leaves the state on a mesh fine enough to draw, where that is cheap, and reads it. */
  Reading refineForProfile() {
    double work = Math.pow(streams.count + 1, 2) * bands.count() * state.grid.size;
    slopes = false;
    if (hasMedium
        && level < PROFILE_LEVEL
        && work * (1 << PROFILE_LEVEL - level) < MAX_PROFILE_WORK
        && state.grid.size < 20_000) {
      level = PROFILE_LEVEL;
      solveOnce();
    }
    return Reading.of(state, newton, false);
  }

  private void survey() {
    state.reference = Double.POSITIVE_INFINITY;
    state.highest = 0;
    hasMedium = false;
    double input = 0;
    for (Layer layer : problem.layers()) {
      hasMedium |= layer instanceof Medium;
      Condition condition = Condition.FREE;
      if (layer instanceof Wall wall) {
        condition = wall.condition();
      } else if (layer instanceof Screen screen) {
        condition = screen.condition();
      } else if (layer instanceof Ambient ambient) {
        condition = Condition.fixed(ambient.temperature());
      }
      input += Math.abs(condition.heatInput());
      if (condition.isFixed()) {
        state.reference = Math.min(state.reference, condition.temperature());
        state.highest = Math.max(state.highest, condition.temperature());
      }
    }
    state.heated = input > 0;
    typical = Math.max(1e-3, Math.max(state.highest, Planck.temperature(input)));
  }

  /** Takes the highest temperature of the solved state as typical, and returns the lowest. */
  private double takeRange() {
    double coldest = state.reference;
    typical = Math.max(1e-3, state.highest);
    for (int i = 0; i < state.grid.nodeCount; i++) {
      int node = state.grid.nodes[i];
      if (newton.isDefined(node)) {
        coldest = Math.min(coldest, state.temperature(node));
        typical = Math.max(typical, state.temperature(node));
      }
    }
    return coldest;
  }

  private void plan(Curves curves, double coldest) {
    bands = Bands.GREY;
    if (!curves.isEmpty()) {
      spectrum = Spectrum.of(curves, coldest, typical, bandTolerance, spectrum);
      bands = spectrum.bands(0);
    }
    planMeshes();
  }

  private void planMeshes() {
    meshes = new Mesh[problem.layers().size()];
    double pathShare = manyStreams ? 0.15 * Math.sqrt(Math.min(1, tolerance / 1e-4)) : 0.7;
    for (int i = 0; i < meshes.length; i++) {
      if (problem.layers().get(i) instanceof Medium medium) {
        meshes[i] = Mesh.of(problem, medium, bands.of(medium), typical, pathShare);
      }
    }
  }

  /** Returns how far the results moved. */
  private double solveOnce() {
    GridBuilder.build(state.grid, problem, bands, streams, meshes, level);
    newton.solve(guess, typical, newtonTolerance());
    guess = new Guess(state);
    Reading before = reading;
    reading = Reading.of(state, newton, slopes);
    return before == null ? 0 : distance(reading, before);
  }

  /** The first finer meshes get more of the tolerance, so that one step is mostly enough there. */
  private double newtonTolerance() {
    if (!hasMedium || slopes) {
      return Math.min(1e-9, 0.01 * tolerance);
    }
    return (level == 1 ? 0.5 : level == 2 ? 0.05 : 0.01) * Math.min(tolerance, 1e-3);
  }

  private double distance(Reading one, Reading other) {
    return one.distance(
        other, state.reference, level > MAX_TEMPERATURE_LEVEL ? 0 : temperatureWeight);
  }

  /** A small change may be chance, so the one before it counts too. */
  private double refineBands() {
    List<Reading> readings = new ArrayList<>(List.of(reading));
    double before = Double.POSITIVE_INFINITY;
    for (int i = 1; i <= MAX_BAND_LEVEL; i++) {
      bands = spectrum.bands(i);
      double change = solveOnce();
      readings.add(reading);
      double estimate = bands.isExact() ? 0 : Math.max(change, before / 5);
      if (estimate <= 0.8 * bandTolerance) {
        if (!hasMedium) {
          return estimate;
        }
        bands = spectrum.bands(economise(readings, 0.15, 0.2 * bandTolerance));
        planMeshes();
        solveOnce();
        return estimate;
      }
      before = change;
    }
    throw unmet("bands");
  }

  private double refineStreams() {
    List<Reading> readings = new ArrayList<>(List.of(reading));
    List<Streams> rules = new ArrayList<>(List.of(streams));
    double before = Double.POSITIVE_INFINITY;
    int power = streamPower();
    for (int i = power == 3 ? 3 : 1; i < STREAM_COUNTS.length; i++) {
      streams = Ordinates.streams(STREAM_COUNTS[i], power);
      double change = solveOnce();
      readings.add(reading);
      rules.add(streams);
      double estimate = Math.max(2 * change, before / 4);
      if (estimate <= 0.35 * tolerance) {
        int chosen = economise(readings, 1, 0.1 * tolerance);
        streams = rules.get(chosen);
        reading = readings.get(chosen);
        return estimate;
      }
      before = change;
    }
    throw unmet("streams");
  }

  /**
   * What the last bands or streams add hardly depends on the mesh. So the finer meshes do without
   * them, and their effect on this mesh is added at the end.
   *
   * @param readings with ever more bands or streams
   * @param doubt the part of that effect which may differ on a finer mesh
   * @return the index of the first reading for which the doubtful part is within the allowance
   */
  private int economise(List<Reading> readings, double doubt, double allowance) {
    Reading last = readings.get(readings.size() - 1);
    int chosen = readings.size() - 1;
    while (chosen > 1 && doubt * distance(last, readings.get(chosen - 1)) <= allowance) {
      chosen--;
    }
    error += doubt * distance(last, readings.get(chosen));
    deferred = last.plus(-1, readings.get(chosen)).plus(1, deferred);
    return chosen;
  }

  /**
   * The thinner the media between two surfaces, or a relaxation layer, the more the streams gather
   * near the plane.
   */
  private int streamPower() {
    double thinnest = Double.POSITIVE_INFINITY;
    for (int b = 0; b < bands.count(); b++) {
      double thickness = 0;
      for (Row row : state.grid.rows) {
        if (row.slab != null) {
          thickness += row.slab.opticalThickness(state, b, false);
          // Gathering costs the degree that a sharp peak of scattering needs.
          Coefficient asymmetry = ((Medium) row.layer).attenuation().asymmetry();
          if (asymmetry.max() < 0.9 && asymmetry.min() > -0.9) {
            thinnest = Math.min(thinnest, 5 * meshes[row.number - 1].skin());
          }
        } else if (row.firstRadiator < row.endRadiator && !(row.layer instanceof Gap)) {
          thinnest = thickness > 0.001 * tolerance ? Math.min(thinnest, thickness) : thinnest;
          thickness = 0;
        }
      }
    }
    return thinnest < 0.02 ? 3 : thinnest < 0.9 ? 2 : 1;
  }

  private double refineMesh(double allowed) {
    Reading best = null;
    double before = 0;
    for (level = 1; level <= MAX_MESH_LEVEL; level++) {
      Reading coarser = reading;
      double leftInCoarser = newton.error();
      double change = solveOnce();
      Reading extrapolated = reading.extrapolated(coarser);
      double gain = best == null ? change : distance(extrapolated, best);
      double estimate = best == null ? 3 * change : Math.max(gain / 2, before / 100);
      // The extrapolation is 4/3 of this reading less 1/3 of the coarser one.
      estimate += (4 * newton.error() + leftInCoarser) / 3;
      if (estimate <= allowed) {
        reading = extrapolated;
        return estimate;
      }
      best = extrapolated;
      before = level == 1 ? gain / 3 : 3 * gain;
    }
    throw unmet("cells");
  }

  private NoAnswerException unmet(String what) {
    return new NoAnswerException(
        Place.NOWHERE,
        "The tolerance of "
            + Words.number(tolerance)
            + " was not met with the most "
            + what
            + " that can be used.",
        "Loosen the tolerance.");
  }
}
