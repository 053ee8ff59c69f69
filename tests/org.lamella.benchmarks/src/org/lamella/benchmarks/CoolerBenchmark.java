package org.lamella.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lamella.solver.Blanket;
import org.lamella.solver.Bridge;
import org.lamella.solver.CapacityMap;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Condition;
import org.lamella.solver.Contact;
import org.lamella.solver.Fittings;
import org.lamella.solver.Gap;
import org.lamella.solver.Methods;
import org.lamella.solver.Optics;
import org.lamella.solver.Problem;
import org.lamella.solver.Screen;
import org.lamella.solver.Session;
import org.lamella.solver.Settings;
import org.lamella.solver.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A sweep of the cold load in a cryostat with a two-stage cooler and 30 layers of MLI. */
@State(Scope.Thread)
public class CoolerBenchmark {
  private static final int SHIELD = 3;
  private static final Optics FOIL = Optics.grey(0.03, 0);

  private final Session session =
      Methods.find(Methods.CHAIN).orElseThrow().session(Settings.DEFAULT);
  private final CapacityMap map = map();
  private final Problem cryostat =
      Problem.plane(
          new Wall(Condition.FREE, Coefficient.constant(0.02)),
          Gap.vacuum(0.02),
          new Screen(FOIL, Condition.FREE),
          new Blanket(30, 0.02, FOIL, Contact.of(Coefficient.constant(2e-5)), Optional.empty()),
          Wall.at(290, 0.15));
  private int cases;

  /** The baseline: each stage has a curve of its own. */
  @Benchmark
  public double twoCurves() {
    return next(Fittings.builder(1).cooler(SHIELD, map.curve(1)).cooler(1, map.curve(2)));
  }

  /** The two stages share a map of 36 points. */
  @Benchmark
  public double capacityMap() {
    return next(Fittings.builder(1).cooler(SHIELD, 1, map));
  }

  private double next(Fittings.Builder coolers) {
    double load = 0.5 + 0.009 * (cases++ % 1000);
    Fittings fittings = coolers.add(Bridge.power(1, load)).add(Bridge.power(SHIELD, 30)).build();
    return session.solve(cryostat.with(fittings)).innerTemperature();
  }

  /** A made-up map with the shape of a pulse tube's. */
  private static CapacityMap map() {
    List<CapacityMap.Measured> points = new ArrayList<>();
    for (int first = 0; first <= 100; first += 20) {
      for (int second = 0; second <= 10; second += 2) {
        double warm = 23 + 0.004 * first * first + 0.03 * first * second + 0.6 * second;
        double cold = 2.7 + second - 0.02 * second * second + 0.002 * first;
        points.add(new CapacityMap.Measured(first, second, warm, cold));
      }
    }
    return CapacityMap.of(points);
  }
}
