package org.lamella.core.internal.study.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lamella.core.internal.study.optimize.OptimizationGoal.RankedCase;
import org.lamella.core.internal.study.run.ParallelRunner;
import org.lamella.core.internal.study.run.SolvedCase;
import org.lamella.core.internal.study.run.StudySetup;
import org.lamella.core.study.Factor;
import org.lamella.solver.Methods;

/**
 * One run of the optimiser. If the whole-number variables have few combinations, it tries each one
 * with a {@link ContinuousSearch}. With many combinations or several continuous variables, {@link
 * DifferentialEvolution} finds the best region, and neighbouring combinations are then tried until
 * none is better.
 */
final class MixedIntegerSearch {
  /** The work to spend on trying combinations, in solves of a small stack. */
  private static final double SOLVE_BUDGET = 300_000;

  /** The most reflectors that a small stack has. A larger one costs proportionally more. */
  private static final double SMALL_STACK_REFLECTORS = 40;

  /** The cost of a solve by the transport method, relative to one by another method. */
  private static final double TRANSPORT_COST = 10;

  /** How many of the evolution's combinations are each improved by a local search. */
  private static final int LOCAL_SEARCH_STARTS = 3;

  /** About how many combinations {@link #nearMisses} solves to choose from. */
  private static final int NEAR_MISS_CANDIDATES = 3000;

  private static final int MAX_NEAR_MISSES = 60;

  private record BatchBest(RankedCase best, int solves) {}

  private final StudySetup setup;
  private final OptimizationGoal goal;
  private final ParallelRunner runner;
  private final int[] integerIndices;
  private final int[] continuousIndices;
  private final Set<List<Double>> tried = new HashSet<>();
  private RankedCase best;
  private int solves;
  private double progress;

  MixedIntegerSearch(StudySetup setup, OptimizationGoal goal, ParallelRunner runner) {
    this.setup = setup;
    this.goal = goal;
    this.runner = runner;
    integerIndices = indices(Factor::isWhole);
    continuousIndices = indices(factor -> !factor.isWhole());
  }

  private int[] indices(Predicate<Factor> test) {
    List<Factor> factors = setup.factors();
    return IntStream.range(0, factors.size())
        .filter(i -> factors.get(i).from() < factors.get(i).to() && test.test(factors.get(i)))
        .toArray();
  }

  int solves() {
    return solves;
  }

  /** Whether every combination of the whole numbers is tried. */
  boolean isExhaustive() {
    double combinations = 1;
    for (int i : integerIndices) {
      combinations *= setup.factors().get(i).to() - setup.factors().get(i).from() + 1;
    }
    return combinations <= maxCombinations();
  }

  /**
   * The number of combinations to try. It depends on the size of the problem and not on elapsed
   * time, so that results are repeatable.
   */
  private double maxCombinations() {
    double costPerSolve =
        Math.max(1, SolvedCase.screens(setup.binding().base()) / SMALL_STACK_REFLECTORS);
    costPerSolve *= setup.method().id().equals(Methods.TRANSPORT) ? TRANSPORT_COST : 1;
    return Math.max(1, SOLVE_BUDGET / costPerSolve / solvesPerCombination());
  }

  /** A rough count of the solves that one {@link ContinuousSearch} takes. */
  private double solvesPerCombination() {
    return switch (continuousIndices.length) {
      case 0 -> 1;
      case 1 -> 60;
      default -> 300.0 * continuousIndices.length;
    };
  }

  RankedCase run() {
    double[] middle = StudySetup.point(setup.factors(), 0.5);
    if (isExhaustive()) {
      runner.setProgressTarget(continuousIndices.length > 1 ? 0.7 : 0.99);
      tryAll(combinationsAround(middle, Integer.MAX_VALUE), true);
      if (continuousIndices.length <= 1) {
        return best;
      }
    }
    DifferentialEvolution evolution = new DifferentialEvolution(setup, goal, runner);
    progress = isExhaustive() ? 0.85 : 0.4;
    List<RankedCase> population = evolution.run(progress);
    solves += evolution.solves();
    tried.clear();
    Set<List<Double>> starts = new HashSet<>();
    for (RankedCase trial : population) {
      if (starts.size() < LOCAL_SEARCH_STARTS && starts.add(combination(trial.values()))) {
        improveLocally(trial);
      }
    }
    while (continuousIndices.length > 0
        && integerIndices.length > 1
        && best.isFeasible()
        && !isExhaustive()) {
      RankedCase before = best;
      tryAll(nearMisses(), false);
      if (best == before) {
        break;
      }
      improveLocally(best);
    }
    return best;
  }

  /**
   * More distant combinations that have a better objective, but just miss a limit at the best
   * design's continuous values. Along a limit, the next feasible combination can be several steps
   * away in every count.
   */
  private List<double[]> nearMisses() {
    double side = Math.pow(NEAR_MISS_CANDIDATES, 1.0 / integerIndices.length);
    List<double[]> points =
        combinationsAround(best.values(), (int) ((side - 1) / 2)).stream()
            .filter(point -> !tried.contains(combination(point)))
            .toList();
    solves += points.size();
    List<RankedCase> trials =
        runner.map(
            points,
            ParallelRunner.chunkSize(points.size()),
            () -> {
              StudySetup.CaseSolver solver = setup.solver();
              return point -> goal.rank(solver.solve(0, point));
            });
    return trials.stream()
        .filter(
            trial ->
                goal.cost(trial.solved()) < goal.cost(best.solved()) - 1e-9
                    && !goal.hasWrongCount(trial.solved()))
        .sorted(Comparator.comparingDouble(RankedCase::merit))
        .limit(MAX_NEAR_MISSES)
        .map(RankedCase::values)
        .toList();
  }

  /** Moves to the best neighbouring combination until none is better. */
  private void improveLocally(RankedCase start) {
    best = start.orBetter(best);
    RankedCase here = start;
    while (true) {
      // The number of steps is not known, so each takes a share of the progress that is left.
      progress += (1 - progress) / 4;
      runner.setProgressTarget(progress);
      RankedCase next = here.orBetter(tryAll(neighbours(here.values()), false));
      if (combination(next.values()).equals(combination(here.values()))) {
        return;
      }
      here = next;
    }
  }

  /**
   * The combinations near a point, plus longer moves of one count and trades between two counts.
   */
  private List<double[]> neighbours(double[] centre) {
    // One step of the local search may spend about a twentieth of the budget on nearby points.
    double side = Math.pow(maxCombinations() / 20, 1.0 / Math.max(1, integerIndices.length));
    List<double[]> points = combinationsAround(centre, (int) Math.min(200, (side - 1) / 2));
    int largestTrade = continuousIndices.length > 1 || integerIndices.length > 6 ? 1 : 3;
    for (int i : integerIndices) {
      for (int step = 1; step <= 64; step *= 2) {
        points.add(moved(centre, i, step));
        points.add(moved(centre, i, -step));
      }
      for (int j : integerIndices) {
        for (int up = 1; up <= largestTrade && i != j; up++) {
          for (int down = 1; down <= largestTrade; down++) {
            points.add(moved(moved(centre, i, up), j, -down));
          }
        }
      }
    }
    return points;
  }

  private double[] moved(double[] point, int index, int by) {
    Factor factor = setup.factors().get(index);
    double[] moved = point.clone();
    moved[index] = Math.max(factor.from(), Math.min(factor.to(), point[index] + by));
    return moved;
  }

  /**
   * All points whose whole numbers are each within the radius of the centre's, and within their
   * ranges.
   */
  private List<double[]> combinationsAround(double[] centre, int radius) {
    List<double[]> points = new ArrayList<>(List.of(centre));
    for (int i : integerIndices) {
      List<double[]> wider = new ArrayList<>();
      for (double[] point : points) {
        double last = moved(centre, i, radius)[i];
        for (double count = moved(centre, i, -radius)[i]; count <= last; count++) {
          double[] next = point.clone();
          next[i] = count;
          wider.add(next);
        }
      }
      points = wider;
    }
    return points;
  }

  /**
   * Optimises the continuous variables at each point, and returns the best case, or null if no
   * point was tried. Unless the whole range is sampled, combinations that were tried before are
   * skipped.
   */
  private RankedCase tryAll(List<double[]> points, boolean sampleWholeRange) {
    List<double[]> fresh =
        sampleWholeRange
            ? points
            : points.stream().filter(point -> tried.add(combination(point))).toList();
    RankedCase[] lowest = {null};

    runner.run(
        fresh.size(),
        continuousIndices.length == 0 ? ParallelRunner.chunkSize(fresh.size()) : 1,
        (from, to) -> bestOf(fresh.subList(from, to), sampleWholeRange),
        found -> {
          solves += found.solves;
          lowest[0] = lowest[0] == null ? found.best : lowest[0].orBetter(found.best);
        });
    best = best == null ? lowest[0] : best.orBetter(lowest[0]);
    return lowest[0];
  }

  private BatchBest bestOf(List<double[]> points, boolean sampleWholeRange) {
    StudySetup.CaseSolver solver = setup.solver();
    RankedCase lowest = null;
    int count = 0;
    for (double[] point : points) {
      ContinuousSearch search = new ContinuousSearch(solver, goal, continuousIndices, point);
      RankedCase trial = search.search(sampleWholeRange);
      lowest = lowest == null ? trial : lowest.orBetter(trial);
      count += search.solves();
    }
    return new BatchBest(lowest, count);
  }

  /** The values of the whole-number variables at a point. */
  private List<Double> combination(double[] point) {
    return Arrays.stream(integerIndices).mapToObj(i -> point[i]).toList();
  }
}
