package org.lamella.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.lamella.solver.internal.Layers;
import org.lamella.solver.internal.fluid.Fluid;

/** Makes a seeded random vessel of a stack: more screens, loads between them, and cooling. */
final class RandomVessels {
  private final SplittableRandom random;
  private final List<Layer> layers;
  private final List<Integer> ends = new ArrayList<>();
  private final double area;
  private final Fittings.Builder fittings;

  private RandomVessels(Problem stack, long seed) {
    random = new SplittableRandom(seed).split();
    layers = new ArrayList<>(stack.layers());
    area = between(0.1, 30);
    fittings = Fittings.builder(area);
  }

  static Problem of(Problem stack, long seed) {
    return new RandomVessels(stack, seed).vessel(stack.geometry());
  }

  /** The vessel with one to three sets of current leads between its walls and screens. */
  static Problem withLeads(Problem stack, long seed) {
    RandomVessels maker = new RandomVessels(stack, seed);
    Problem vessel = maker.vessel(stack.geometry());
    for (int i = maker.random.nextInt(1, 4); i > 0; i--) {
      int first = maker.random.nextInt(maker.ends.size() - 1);
      int outer = maker.ends.get(maker.random.nextInt(first + 1, maker.ends.size()));
      maker.fittings.add(Bridge.lead(maker.ends.get(first), outer, maker.between(0.01, 5000)));
    }
    return new Problem(vessel.geometry(), vessel.layers(), maker.fittings.build());
  }

  /** The vessel with a two-stage cooler on its inner wall and a screen, and no other cooling. */
  static Problem withMap(Problem stack, long seed, CapacityMap map) {
    RandomVessels maker = new RandomVessels(stack, seed);
    maker.addScreens();
    maker.layers.set(0, new Wall(Condition.FREE, stack.innerWall().emissivity()));
    List<Integer> screens = maker.ends.stream().filter(maker::isFreeScreen).toList();
    maker.fittings.cooler(screens.get(maker.random.nextInt(screens.size())), 1, map);
    return maker.withBridges(stack.geometry());
  }

  private Problem vessel(Geometry geometry) {
    addScreens();
    switch (random.nextInt(4)) {
      case 0 -> addCoolers();
      case 1 -> addVapourScreens();
      case 2 -> addNecks();
      default -> addBridge();
    }
    return withBridges(geometry);
  }

  private void addScreens() {
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      Gap gap = Gap.vacuum(between(0.005, 0.05));
      Screen screen = new Screen(Optics.grey(between(0.02, 0.5), 0), Condition.FREE);
      layers.addAll(random.nextInt(1, layers.size()), List.of(gap, screen, gap));
    }
    for (int i = 0; i < layers.size(); i++) {
      if (layers.get(i) instanceof Gap gap && random.nextBoolean()) {
        layers.set(i, new Gap(gap.thickness(), gap.conductivity(), gap.gas(), true));
      } else if (Layers.isThin(layers.get(i))) {
        ends.add(i + 1);
      }
    }
  }

  private Problem withBridges(Geometry geometry) {
    for (int i = random.nextInt(5); i > 0; i--) {
      addBridge();
    }
    Geometry convex = Geometry.convex(area, area / between(0.1, 3), 4 * Math.PI);
    return new Problem(geometry.isPlane() ? geometry : convex, layers, fittings.build());
  }

  private void addBridge() {
    int first = random.nextInt(ends.size() - 1);
    int inner = ends.get(first);
    int outer = ends.get(random.nextInt(first + 1, ends.size()));
    Bridge strut = Bridge.strut(inner, outer, between(1e-5, 0.1), conductivity());
    fittings.add(
        switch (random.nextInt(7)) {
          case 0 -> Bridge.aperture(inner, outer, area * between(1e-5, 0.1));
          case 1 -> Bridge.seam(inner, outer, area * between(1e-5, 0.1));
          case 2 -> Bridge.power(inner, area * between(1e-3, 3));
          case 3 -> strut.endingAt(between(4, 400));
          default -> strut;
        });
  }

  private void addCoolers() {
    if (random.nextBoolean() && !Double.isNaN(Layers.fixedTemperature(last()))) {
      layers.set(0, new Wall(Condition.FREE, ((Wall) layers.get(0)).emissivity()));
      fittings.cooler(1, lift());
    }
    for (int row : ends) {
      if (isFreeScreen(row) && random.nextBoolean()) {
        fittings.cooler(row, lift());
      }
    }
  }

  private void addVapourScreens() {
    fill();
    for (int row : ends) {
      if (isFreeScreen(row) && random.nextInt(3) > 0) {
        fittings.vapourCooled(row, random.nextBoolean() ? 1 : random.nextDouble());
      }
    }
  }

  private void addNecks() {
    fill();
    int inner = 1;
    for (int row : ends) {
      if (row > 1 && (row == layers.size() || random.nextBoolean())) {
        fittings.add(Bridge.neck(inner, row, between(1e-5, 0.1), conductivity()));
        inner = row;
      }
    }
  }

  private void fill() {
    String name = List.of("helium", "parahydrogen", "nitrogen").get(random.nextInt(3));
    double pressure = between(0.5e5, 2e5);
    double boiling = Fluid.named(name).saturatedAt(pressure).temperature();
    layers.set(0, new Wall(Condition.fixed(boiling), ((Wall) layers.get(0)).emissivity()));
    fittings.vapour(Stacks.vapour(name, pressure));
  }

  /** It may start above no lift, and have a flat part or a step. */
  private Coefficient lift() {
    double[] x = new double[random.nextInt(2, 6)];
    double[] y = new double[x.length];
    x[0] = between(2, 60);
    y[0] = random.nextBoolean() ? 0 : area * between(0.1, 10);
    for (int i = 1; i < x.length; i++) {
      int kind = i == 1 ? 2 : random.nextInt(6);
      x[i] = kind == 0 ? x[i - 1] : x[i - 1] * between(1.2, 8);
      y[i] = kind == 1 ? y[i - 1] : y[i - 1] + area * between(3, 3000);
    }
    return Coefficient.curve(Axis.TEMPERATURE, x, y);
  }

  private Coefficient conductivity() {
    return random.nextBoolean() ? Coefficient.constant(between(0.1, 400)) : Stacks.STEEL;
  }

  private boolean isFreeScreen(int row) {
    return layers.get(row - 1) instanceof Screen screen && !screen.condition().isFixed();
  }

  private Layer last() {
    return layers.get(layers.size() - 1);
  }

  private double between(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
