package org.lamella.core.internal.study.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.lamella.core.internal.study.optimize.OptimizationGoal.RankedCase;
import org.lamella.core.internal.study.run.FactorValues;
import org.lamella.core.internal.study.run.ParallelRunner;
import org.lamella.core.internal.study.run.StudySetup;
import org.lamella.core.study.Factor;

/**
 * Differential evolution (Storn and Price), which finds the region of the best design.
 *
 * <p>Each point x of the population holds fractions of the ranges. Its child takes each coordinate
 * from a + F (b − c) with the probability {@link #CROSSOVER}, and otherwise from x. Here a, b and c
 * are three other random points, and the weight F is random between 0.4 and 0.9. The child replaces
 * x unless it is worse.
 *
 * <p>The method needs only a ranking, so it copes with whole numbers, limits and failed cases, and
 * a generation can be solved in parallel. Commons Math does not provide it.
 */
final class DifferentialEvolution {
  private static final double CROSSOVER = 0.9;
  private static final int CHUNK = 8;

  private final StudySetup setup;
  private final OptimizationGoal goal;
  private final ParallelRunner runner;
  private final SplittableRandom random = new SplittableRandom(1);
  private int solves;

  DifferentialEvolution(StudySetup setup, OptimizationGoal goal, ParallelRunner runner) {
    this.setup = setup;
    this.goal = goal;
    this.runner = runner;
  }

  int solves() {
    return solves;
  }

  /** The last generation, best first. Its progress runs up to the given fraction. */
  List<RankedCase> run(double progress) {
    int dimensions = setup.factors().size();
    int size = Math.min(160, 16 + 8 * dimensions);
    int generations = Math.min(300, 20 + 20 * dimensions);
    SobolSequenceGenerator scatter = new SobolSequenceGenerator(dimensions);
    List<double[]> points = new ArrayList<>();
    while (points.size() < size) {
      points.add(scatter.nextVector());
    }
    double start = runner.done();
    runner.setProgressTarget(start);
    List<RankedCase> trials = new ArrayList<>(solve(points));
    for (int generation = 1; generation <= generations; generation++) {
      List<double[]> children = IntStream.range(0, size).mapToObj(i -> child(points, i)).toList();
      runner.setProgressTarget(start + (progress - start) * generation / generations);
      List<RankedCase> tried = solve(children);
      for (int i = 0; i < size; i++) {
        if (tried.get(i).merit() <= trials.get(i).merit()) {
          trials.set(i, tried.get(i));
          points.set(i, children.get(i));
        }
      }
    }
    trials.sort(Comparator.comparingDouble(RankedCase::merit));
    return trials;
  }

  private double[] child(List<double[]> points, int parent) {
    int[] others =
        random.ints(0, points.size()).filter(i -> i != parent).distinct().limit(3).toArray();
    double[] child = points.get(parent).clone();
    double weight = random.nextDouble(0.4, 0.9);
    int alwaysChanged = random.nextInt(child.length);
    for (int i = 0; i < child.length; i++) {
      if (i == alwaysChanged || random.nextDouble() < CROSSOVER) {
        double moved =
            points.get(others[0])[i]
                + weight * (points.get(others[1])[i] - points.get(others[2])[i]);
        child[i] = moved < 0 ? child[i] / 2 : moved > 1 ? (child[i] + 1) / 2 : moved;
      }
    }
    return child;
  }

  private List<RankedCase> solve(List<double[]> points) {
    solves += points.size();
    return runner.map(
        points,
        CHUNK,
        () -> {
          StudySetup.CaseSolver solver = setup.solver();
          return point -> goal.rank(solver.solve(0, values(point)));
        });
  }

  private double[] values(double[] point) {
    double[] values = new double[point.length];
    for (int i = 0; i < values.length; i++) {
      Factor factor = setup.factors().get(i);
      double value = FactorValues.searchAt(factor, point[i]);
      values[i] = factor.isWhole() ? Math.rint(value) : value;
    }
    return values;
  }
}
