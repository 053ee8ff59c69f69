package org.lamella.io.internal.export.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lamella.model.quantity.Numbers;

/**
 * Compares the derivatives of the interpolated heat flows with the solver's, and refines the mesh
 * where they differ. Accurate values do not imply accurate derivatives: a heat flow may hardly
 * depend on one temperature, or have a kink where a material's or a cooler's curve has a point.
 */
final class SlopeCheck {
  /** The relative error of a derivative that the refinement aims for. */
  private static final double ACCURACY = 0.01;

  /** A derivative ∂Q/∂T is compared with at least this fraction of Q / T_warmest. */
  private static final double NEGLIGIBLE = 0.01;

  /** The step of a finite difference, as a fraction of its mesh interval. */
  private static final double STEP = 1.0 / 16;

  private static final int PROBES_PER_INTERVAL = 4;
  private static final int RANDOM_PROBES = 100;

  /**
   * An interval narrower than this fraction of its temperature is not split. The derivative jumps
   * at a kink, so refinement can only narrow the band in which it is inaccurate.
   */
  private static final double MIN_RELATIVE_WIDTH = 1e-4;

  /** The half-width of that band, as a fraction of the temperature. */
  private static final double KINK_BAND = 1e-3;

  private static final int MAX_NODES = 96;

  /** A finite difference along one axis. */
  private record Probe(TemperaturePair from, TemperaturePair to) {
    boolean isAlongInner() {
      return from.inner() != to.inner();
    }

    double temperature() {
      return isAlongInner() ? to.inner() : to.outer();
    }

    boolean isNear(Probe other) {
      return isAlongInner() == other.isAlongInner()
          && Math.abs(other.temperature() - temperature()) <= KINK_BAND * temperature();
    }

    double step() {
      return to.inner() - from.inner() + (to.outer() - from.outer());
    }
  }

  private final DesignToExport design;
  private final SolutionCache cases;
  private final HeatSurfaces surfaces;

  private SlopeCheck(DesignToExport design, SolutionCache cases, HeatSurfaces surfaces) {
    this.design = design;
    this.cases = cases;
    this.surfaces = surfaces;
  }

  /** Adds nodes where the derivatives need them, and then checks the values again. */
  static TemperatureMesh.Refined<HeatSurfaces> refine(
      DesignToExport design, SolutionCache cases, TemperatureMesh.Refined<HeatSurfaces> coarse) {
    HeatSurfaces surfaces = coarse.interpolation();
    while (true) {
      TemperatureMesh mesh = surfaces.mesh();
      SlopeCheck check = new SlopeCheck(design, cases, surfaces);
      double[] inner = check.finerAxis(true);
      double[] outer = check.finerAxis(false);
      if (inner.length == mesh.inner().length && outer.length == mesh.outer().length) {
        return HeatSurfaces.of(design, cases, mesh);
      }
      surfaces = new HeatSurfaces(design, cases, new TemperatureMesh(inner, outer));
    }
  }

  /** Measures the error of the derivatives, and states it together with any kinks. */
  static String describe(DesignToExport design, SolutionCache cases, HeatSurfaces surfaces) {
    SlopeCheck check = new SlopeCheck(design, cases, surfaces);
    List<Probe> probes = check.probesAlong(true);
    probes.addAll(check.probesAlong(false));
    for (TemperaturePair pair : TemperatureMesh.randomPairs(design).subList(0, RANDOM_PROBES)) {
      probes.add(check.probe(pair, true));
      probes.add(check.probe(pair, false));
    }
    check.solve(probes);
    TreeSet<String> kinks = new TreeSet<>();
    Probe worst = check.worst(probes);
    while (check.error(worst) > ACCURACY && !check.canSplit(worst)) {
      Probe kink = worst;
      kinks.add(
          Numbers.brief(kink.temperature(), 4)
              + (kink.isAlongInner() ? " K inside" : " K outside"));
      if (probes.stream().allMatch(kink::isNear)) {
        break;
      }
      probes.removeIf(kink::isNear);
      worst = check.worst(probes);
    }
    String largest = TemperatureMesh.percent(check.error(worst));
    String statement =
        check.error(worst) <= ACCURACY
            ? "The derivatives are within "
                + TemperatureMesh.percent(ACCURACY)
                + " of the solver's. The largest difference found is "
                + largest
                + "."
            : "The derivatives differ from the solver's by up to "
                + largest
                + ", at "
                + worst.from
                + ". They are within "
                + TemperatureMesh.percent(ACCURACY)
                + " at "
                + probes.stream().filter(probe -> check.error(probe) <= ACCURACY).count()
                + " of the "
                + probes.size()
                + " points checked.";
    return kinks.isEmpty()
        ? statement
        : statement
            + " This excludes temperatures within "
            + TemperatureMesh.percent(KINK_BAND)
            + " of a kink, where the true slope jumps: "
            + String.join(", ", kinks)
            + ".";
  }

  private Probe worst(List<Probe> probes) {
    return probes.stream().max(Comparator.comparingDouble(this::error)).orElseThrow();
  }

  private boolean canSplit(Probe probe) {
    double[] nodes = nodes(probe.isAlongInner());
    int cell = TemperatureMesh.cell(nodes, probe.temperature());
    return nodes[cell + 1] - nodes[cell] > MIN_RELATIVE_WIDTH * nodes[cell + 1];
  }

  private double[] nodes(boolean inner) {
    return inner ? surfaces.mesh().inner() : surfaces.mesh().outer();
  }

  /** The nodes of one axis, with the least accurate intervals bisected first. */
  private double[] finerAxis(boolean inner) {
    double[] nodes = nodes(inner);
    TreeSet<Double> finer = new TreeSet<>(Arrays.stream(nodes).boxed().toList());
    List<Probe> probes = probesAlong(inner);
    solve(probes);
    // Half of the accuracy is a reserve for the points between the probes.
    probes.removeIf(probe -> error(probe) <= ACCURACY / 2);
    probes.sort(Comparator.<Probe>comparingDouble(this::error).reversed());
    for (Probe probe : probes) {
      int cell = TemperatureMesh.cell(nodes, probe.temperature());
      if (finer.size() < MAX_NODES && canSplit(probe)) {
        finer.add((nodes[cell] + nodes[cell + 1]) / 2);
      }
    }
    return finer.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Probes in every interval, with the other side at its design temperature and at its ends. */
  private List<Probe> probesAlong(boolean inner) {
    BoundaryRange range = inner ? design.outer() : design.inner();
    double start = inner ? design.start().outer() : design.start().inner();
    double[] nodes = nodes(inner);
    List<Probe> probes = new ArrayList<>();
    for (double other : DoubleStream.of(range.low(), start, range.high()).distinct().toArray()) {
      for (int i = 1; i < nodes.length; i++) {
        for (int k = 0; k < PROBES_PER_INTERVAL; k++) {
          double at = nodes[i - 1] + (nodes[i] - nodes[i - 1]) * k / PROBES_PER_INTERVAL;
          probes.add(
              probe(
                  inner ? new TemperaturePair(at, other) : new TemperaturePair(other, at), inner));
        }
      }
    }
    return probes;
  }

  private Probe probe(TemperaturePair pair, boolean inner) {
    double[] nodes = nodes(inner);
    double at = inner ? pair.inner() : pair.outer();
    int cell = TemperatureMesh.cell(nodes, at);
    double step = STEP * (nodes[cell + 1] - nodes[cell]);
    double to = at + step < nodes[cell + 1] ? at + step : at - step;
    return new Probe(
        pair,
        inner ? new TemperaturePair(to, pair.outer()) : new TemperaturePair(pair.inner(), to));
  }

  private void solve(List<Probe> probes) {
    cases.solveAll(probes.stream().flatMap(probe -> Stream.of(probe.from, probe.to)).toList());
  }

  private double error(Probe probe) {
    SolutionCache.HeatAtPair heat = cases.at(probe.from);
    // Below 1 K, radiation and its derivatives both vanish, so their relative error means nothing.
    return probe.from.warmer() < 1
        ? 0
        : Math.max(
            error(probe, surfaces.flux(), pair -> cases.at(pair).flux(), heat.flux()),
            error(probe, surfaces.variableLoad(), surfaces::solvedVariableLoad, heat.total()));
  }

  private double error(
      Probe probe,
      BicubicSurface surface,
      ToDoubleFunction<TemperaturePair> solver,
      double output) {
    double rise = solver.applyAsDouble(probe.to) - solver.applyAsDouble(probe.from);
    double difference = Math.abs(surface.at(probe.to) - surface.at(probe.from) - rise);
    double warmest = design.inner().with(design.outer()).high();
    double floor = NEGLIGIBLE * Math.abs(output * probe.step()) / warmest;
    return difference == 0 ? 0 : difference / Math.max(Math.abs(rise), floor);
  }
}
