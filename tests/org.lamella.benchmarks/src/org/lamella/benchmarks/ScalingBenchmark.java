package org.lamella.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.lamella.solver.Attenuation;
import org.lamella.solver.Axis;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Geometry;
import org.lamella.solver.Layer;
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

/** The same jobs at two sizes, each from a cold start. */
@State(Scope.Thread)
public class ScalingBenchmark {
  /** How many times larger than the small job. */
  @Param({"1", "10"})
  public int times;

  private final Method chain = Methods.find(Methods.CHAIN).orElseThrow();
  private final Method transport = Methods.find(Methods.TRANSPORT).orElseThrow();
  private Problem blanket;
  private Problem media;
  private Problem banded;
  private Problem measured;

  /** Builds the stacks. */
  @Setup
  public void build() {
    blanket = BlanketBenchmark.blanket(1000 * times);
    media = between(Collections.nCopies(10 * times, medium(Coefficient.constant(500))));
    banded = between(List.of(medium(spectrum(4 * times, true))));
    measured = between(List.of(medium(spectrum(500 * times, false))));
  }

  /** 1,000 or 10,000 screens, by chain. */
  @Benchmark
  public double screens() {
    return chain.session(Settings.DEFAULT).solve(blanket).heatFlux();
  }

  /** 10 or 100 media, each with the same cells, by transport. */
  @Benchmark
  public double cells() {
    return transport.session(Settings.DEFAULT).solve(media).heatFlux();
  }

  /** 4 or 40 bands, by transport. */
  @Benchmark
  public double bands() {
    return transport.session(Settings.DEFAULT).solve(banded).heatFlux();
  }

  /** A noisy curve of 500 or 5,000 points, by transport. */
  @Benchmark
  public double points() {
    return transport.session(Settings.DEFAULT).solve(measured).heatFlux();
  }

  /** A wavy extinction against wavenumber: in steps, or point by point with 10 % of noise. */
  private static Coefficient spectrum(int count, boolean stepped) {
    SplittableRandom random = new SplittableRandom(1);
    double[] x = new double[stepped ? 2 * count : count];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double from = 1e4 + 4e5 * (stepped ? i / 2 : i) / count;
      x[i] = stepped ? 1e4 + 4e5 * ((i + 1) / 2) / count : from;
      y[i] =
          500 * Math.exp(1.5 * Math.sin(from / 2e4)) * (stepped ? 1 : random.nextDouble(0.9, 1.1));
    }
    return Coefficient.curve(Axis.WAVENUMBER, x, y);
  }

  private static Layer medium(Coefficient extinction) {
    Attenuation attenuation =
        new Attenuation(extinction, Coefficient.constant(0.5), Coefficient.constant(0.3), 1);
    return new Medium(0.02, Coefficient.constant(0.002), attenuation, Optional.empty());
  }

  private static Problem between(List<Layer> layers) {
    List<Layer> rows = new ArrayList<>(layers);
    rows.add(0, Wall.at(300, 0.5));
    rows.add(Wall.at(600, 0.8));
    return new Problem(Geometry.PLANE, rows);
  }
}
