package org.lamella.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A seeded random two-stage cooler whose temperatures are known at every load. Each is the sum of a
 * broken line in either load, with corners on the grid, so any triangles of that grid reproduce it.
 */
final class RandomCapacityMap {
  private final double[][] loads = new double[2][];
  private final double[][] own = new double[2][];
  private final double[] coupling = new double[2];

  /** A cooler whose loads in W are of the order of the scale. */
  RandomCapacityMap(long seed, double scale) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] leastSlope = {Double.MAX_VALUE, Double.MAX_VALUE};
    for (int stage = 0; stage < 2; stage++) {
      int size = random.nextInt(2, 7);
      loads[stage] = new double[size];
      own[stage] = new double[size];
      own[stage][0] = stage == 0 ? random.nextDouble(20, 60) : random.nextDouble(2, 15);
      for (int i = 1; i < size; i++) {
        double step = scale * random.nextDouble(0.3, 1);
        double rise = Math.pow(100, random.nextDouble());
        loads[stage][i] = loads[stage][i - 1] + step;
        own[stage][i] = own[stage][i - 1] + rise;
        leastSlope[stage] = Math.min(leastSlope[stage], rise / step);
      }
    }
    for (int stage = 0; stage < 2; stage++) {
      coupling[stage] = random.nextDouble(0.9) * leastSlope[1 - stage];
    }
  }

  /** The temperature in K of stage 0 (the first) or 1, under the loads of both in W. */
  double temperature(int stage, double first, double second) {
    Coefficient line = Coefficient.curve(Axis.TEMPERATURE, loads[stage], own[stage]);
    return line.at(stage == 0 ? first : second) + coupling[stage] * (stage == 0 ? second : first);
  }

  CapacityMap map() {
    List<CapacityMap.Measured> points = new ArrayList<>();
    for (double first : loads[0]) {
      for (double second : loads[1]) {
        points.add(
            new CapacityMap.Measured(
                first, second, temperature(0, first, second), temperature(1, first, second)));
      }
    }
    return CapacityMap.of(points);
  }
}
