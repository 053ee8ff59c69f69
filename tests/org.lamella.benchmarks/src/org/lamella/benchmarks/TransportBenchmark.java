package org.lamella.benchmarks;

import java.util.Optional;
import org.lamella.solver.Attenuation;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Medium;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.Problem;
import org.lamella.solver.Settings;
import org.lamella.solver.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A slab of Koniorczyk's Table 1 (black walls, ω = 0.9, g = 0.8) to 1e-4, from a cold start. */
@State(Scope.Thread)
public class TransportBenchmark {
  private static final double TOLERANCE = 1e-4;
  private static final int MAX_ROUNDS = 100_000;

  /** Of the solid, in W/(m K). */
  @Param({"0.1", "0.001"})
  public double conductivity;

  private final Method transport = Methods.find(Methods.TRANSPORT).orElseThrow();
  private final Settings settings = Settings.DEFAULT.withTolerance(TOLERANCE);
  private Problem problem;
  private double exact;
  private Baseline cheapest;

  /** A setting of the paper's method. */
  private record Baseline(int streams, int cells, int rounds) {
    double work() {
      return (double) rounds * cells * streams * (streams + 4);
    }
  }

  /** Sets up the slab, and makes sure that everything timed meets the tolerance. */
  @Setup
  public void tune() {
    Medium slab =
        new Medium(
            0.01,
            Coefficient.constant(conductivity),
            Attenuation.grey(1000, 0.9, 0.8),
            Optional.empty());
    problem = Problem.plane(Wall.at(280, 1), slab, Wall.at(380, 1));
    exact = transport.session(Settings.DEFAULT.withTolerance(1e-6)).solve(problem).heatFlux();
    cheapest = findCheapest();
    if (!isAccurate(transport()) || !isAccurate(checkedPaper()) || cheapest == null) {
      throw new IllegalStateException("A method misses the tolerance.");
    }
  }

  /** With its error control. */
  @Benchmark
  public double transport() {
    return transport.session(settings).solve(problem).heatFlux();
  }

  /** The paper's method, told the fewest streams, cells and rounds that meet the tolerance. */
  @Benchmark
  public double tunedPaper() {
    SourceIteration baseline = new SourceIteration(problem, cheapest.streams(), cheapest.cells());
    double flux = 0;
    for (int round = 0; round < cheapest.rounds(); round++) {
      flux = baseline.iterate();
    }
    return flux;
  }

  /**
   * The paper's method when the answer is not known: as transport does, it adds streams on a coarse
   * mesh, then halves the cells and extrapolates, until the changes are within the tolerance.
   */
  @Benchmark
  public double checkedPaper() {
    int streams = 2;
    int cells = 12;
    double flux = converged(streams, cells);
    double before;
    do {
      before = flux;
      flux = converged(++streams, cells);
    } while (Math.abs(flux / before - 1) > TOLERANCE / 3);
    double extrapolated = flux;
    double last;
    do {
      before = flux;
      last = extrapolated;
      cells *= 2;
      flux = converged(streams, cells);
      extrapolated = flux + (flux - before) / 3;
    } while (Math.abs(extrapolated / last - 1) > TOLERANCE);
    return extrapolated;
  }

  /**
   * Iterates until the geometric series of the changes still to come is a tenth of the tolerance.
   */
  private double converged(int streams, int cells) {
    SourceIteration baseline = new SourceIteration(problem, streams, cells);
    double flux = baseline.iterate();
    double change = 0;
    int quiet = 0;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double before = change;
      change = baseline.iterate() - flux;
      flux += change;
      boolean small =
          before * before < 0.1 * TOLERANCE * flux * (Math.abs(before) - Math.abs(change));
      // The flux overshoots, and its changes are small for a round or two where it turns.
      quiet = small ? quiet + 1 : 0;
      if (quiet == 3) {
        return flux;
      }
    }
    throw new IllegalStateException("The paper's method does not converge.");
  }

  private boolean isAccurate(double flux) {
    return Math.abs(flux / exact - 1) <= TOLERANCE;
  }

  /**
   * Errors of the angles and of the mesh that happen to cancel do not count: twice the cells must
   * do as well.
   */
  private Baseline findCheapest() {
    Baseline best = null;
    for (int streams = 2; streams <= 8; streams++) {
      for (int cells = 8; cells <= 320; cells += cells / 2) {
        Baseline next = new Baseline(streams, cells, roundsNeeded(streams, cells));
        if (next.rounds() > 0 && roundsNeeded(streams, 2 * cells) > 0) {
          best = best == null || next.work() < best.work() ? next : best;
          break;
        }
      }
    }
    return best;
  }

  /** The rounds after which the flux stays within the tolerance; 0 if it never does. */
  private int roundsNeeded(int streams, int cells) {
    SourceIteration baseline = new SourceIteration(problem, streams, cells);
    int missed = 0;
    int round = 0;
    double flux = 0;
    double before = exact;
    while (Math.abs(flux - before) > 1e-9 * exact && round < MAX_ROUNDS) {
      before = flux;
      flux = baseline.iterate();
      round++;
      missed = isAccurate(flux) ? missed : round;
    }
    return missed == round ? 0 : missed + 1;
  }
}
