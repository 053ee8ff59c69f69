package org.lamella.benchmarks;

import java.util.Optional;
import org.lamella.solver.Axis;
import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Contact;
import org.lamella.solver.Gas;
import org.lamella.solver.GasFill;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.Optics;
import org.lamella.solver.Problem;
import org.lamella.solver.Session;
import org.lamella.solver.Settings;
import org.lamella.solver.Spacer;
import org.lamella.solver.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A blanket of 100 screens with gas, a spacer and an emissivity that changes with temperature. */
@State(Scope.Thread)
public class BlanketBenchmark {
  private final Method chain = Methods.find(Methods.CHAIN).orElseThrow();
  private final Problem problem = blanket(100);
  private final Session session = chain.session(Settings.DEFAULT);
  private int cases;

  /** Aluminised Mylar with Dacron net, 12 screens per cm, in nitrogen at 1 mPa. */
  static Problem blanket(int count) {
    double[] temperature = {35, 78, 120, 180, 240, 320};
    double[] emissivity = new double[temperature.length];
    for (int i = 0; i < emissivity.length; i++) {
      emissivity[i] = 0.031 * Math.pow(temperature[i] / 300, 0.667);
    }
    Optics mylar = Optics.opaque(Coefficient.curve(Axis.TEMPERATURE, temperature, emissivity));
    Blanket blanket =
        new Blanket(
            count,
            count / 1200.0,
            mylar,
            Contact.of(Spacer.DACRON_NET, 1),
            Optional.of(new GasFill(Gas.NITROGEN, 1e-3)));
    return Problem.plane(Wall.at(78, 0.031), blanket, Wall.at(300, 0.031));
  }

  /** Makes sure that both solve the same equations. */
  @Setup
  public void compare() {
    if (Math.abs(denseNewton() / chain() - 1) > 1e-7) {
      throw new IllegalStateException("chain and the baseline differ");
    }
  }

  /** From a cold start. */
  @Benchmark
  public double chain() {
    return chain.session(Settings.DEFAULT).solve(problem).heatFlux();
  }

  /** As one of many neighbouring cases. */
  @Benchmark
  public double chainInSweep() {
    return session.solve(problem.withTemperatures(78, 280 + 0.02 * (cases++ % 1000))).heatFlux();
  }

  /** The baseline. */
  @Benchmark
  public double denseNewton() {
    return new DenseNewton(problem).solve();
  }
}
