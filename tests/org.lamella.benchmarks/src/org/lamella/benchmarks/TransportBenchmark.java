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
  private Baseline printed;
  private Baseline improved;

  /** A setting of the paper's method. */
  private record Baseline(int streams, int cells, int rounds, boolean improved) {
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
    printed = cheapest(false);
    improved = cheapest(true);
    if (Math.abs(transport() / exact - 1) > TOLERANCE || printed == null || improved == null) {
      throw new IllegalStateException("A method misses the tolerance.");
    }
  }

  /** With its error control. */
  @Benchmark
  public double transport() {
    return transport.session(settings).solve(problem).heatFlux();
  }

  /** The paper's method. */
  @Benchmark
  public double paper() {
    return run(printed);
  }

  /** The paper's method with delta-M scaling and a graded mesh. */
  @Benchmark
  public double improvedPaper() {
    return run(improved);
  }

  private double run(Baseline setting) {
    SourceIteration baseline =
        new SourceIteration(problem, setting.streams(), setting.cells(), setting.improved());
    double flux = 0;
    for (int round = 0; round < setting.rounds(); round++) {
      flux = baseline.iterate();
    }
    return flux;
  }

  /**
   * Found with the answer in hand, so the baseline pays for no error control. Errors of the angles
   * and of the mesh that happen to cancel do not count: twice the cells must do as well.
   */
  private Baseline cheapest(boolean better) {
    Baseline best = null;
    for (int streams = 2; streams <= 8; streams++) {
      for (int cells = 8; cells <= 320; cells += cells / 2) {
        Baseline next = new Baseline(streams, cells, roundsNeeded(streams, cells, better), better);
        if (next.rounds() > 0 && roundsNeeded(streams, 2 * cells, better) > 0) {
          best = best == null || next.work() < best.work() ? next : best;
          break;
        }
      }
    }
    return best;
  }

  /** The rounds after which the flux stays within the tolerance; 0 if it never does. */
  private int roundsNeeded(int streams, int cells, boolean better) {
    SourceIteration baseline = new SourceIteration(problem, streams, cells, better);
    int missed = 0;
    int round = 0;
    double flux = 0;
    double before = exact;
    while (Math.abs(flux - before) > 1e-9 * exact && round < MAX_ROUNDS) {
      before = flux;
      flux = baseline.iterate();
      round++;
      missed = Math.abs(flux / exact - 1) <= TOLERANCE ? missed : round;
    }
    return missed == round ? 0 : missed + 1;
  }
}
