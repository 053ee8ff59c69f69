package org.lamella.core.internal.study.optimize;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.lamella.core.internal.study.optimize.OptimizationGoal.RankedCase;
import org.lamella.core.internal.study.run.FactorValues;
import org.lamella.core.internal.study.run.StudySetup;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Metric;

/**
 * Optimises the continuous variables while the whole-number variables stay fixed. It runs on one
 * thread, works on fractions of the ranges, and returns the best case that it has solved, even if
 * the search stalls.
 */
final class ContinuousSearch {
  private static final int SCAN_INTERVALS = 12;
  private static final int MOST_ROUNDS = 14;

  /** Aims this far inside each limit, so that the last steps are feasible. */
  private static final double LIMIT_MARGIN = 2e-8;

  private final StudySetup.CaseSolver solver;
  private final OptimizationGoal goal;
  private final List<Factor> factors;
  private final int[] continuousIndices;
  private final double[] start;
  private RankedCase best;
  private int solves;

  ContinuousSearch(
      StudySetup.CaseSolver solver,
      OptimizationGoal goal,
      int[] continuousIndices,
      double[] start) {
    this.solver = solver;
    this.goal = goal;
    this.factors = solver.setup().factors();
    this.continuousIndices = continuousIndices;
    this.start = start;
  }

  int solves() {
    return solves;
  }

  /**
   * Searches from the start. With {@code sampleWholeRange}, it first tries a Sobol sequence over
   * the ranges too.
   */
  RankedCase search(boolean sampleWholeRange) {
    double[] here = fractions(start);
    RankedCase first = evaluate(here);
    if (continuousIndices.length == 0 || goal.hasWrongCount(first.solved())) {
      return first;
    }
    if (continuousIndices.length == 1) {
      alongLine();
      return best;
    }
    if (sampleWholeRange || !first.isSolved()) {
      SobolSequenceGenerator scatter = new SobolSequenceGenerator(continuousIndices.length);
      for (int i = 0; i < SCAN_INTERVALS * continuousIndices.length; i++) {
        evaluate(scatter.nextVector());
      }
    }
    if (best.isSolved()) {
      augmentedLagrangian(fractions(best.values()));
    }
    return best;
  }

  /**
   * For one variable: scans its range, then refines each local minimum by Brent's method, which
   * tolerates the jump in the merit at a limit.
   */
  private void alongLine() {
    double[] merits = new double[SCAN_INTERVALS + 1];
    for (int i = 0; i <= SCAN_INTERVALS; i++) {
      merits[i] = evaluate(new double[] {(double) i / SCAN_INTERVALS}).merit();
    }
    for (int i = 0; i <= SCAN_INTERVALS; i++) {
      boolean dip =
          (i == 0 || merits[i] < merits[i - 1])
              && (i == SCAN_INTERVALS || merits[i] <= merits[i + 1]);
      if (dip) {
        // Shifted by 1, because Brent's tolerance is relative.
        new BrentOptimizer(1e-9, 1e-12)
            .optimize(
                MaxEval.unlimited(),
                GoalType.MINIMIZE,
                new UnivariateObjectiveFunction(x -> evaluate(new double[] {x - 1}).merit()),
                new SearchInterval(
                    1 + Math.max(0, i - 1.0) / SCAN_INTERVALS,
                    1 + Math.min(SCAN_INTERVALS, i + 1.0) / SCAN_INTERVALS,
                    1 + (double) i / SCAN_INTERVALS));
      }
    }
  }

  /**
   * The augmented Lagrangian method, for several variables. Each round minimises the {@link
   * Penalty} with BOBYQA, and then updates the multiplier of each constraint g ≤ 0 as λ ← max(0, λ
   * + μ g). The weight μ grows tenfold whenever the constraint error fails to fall tenfold.
   */
  private void augmentedLagrangian(double[] from) {
    double[] point = from;
    double[] multipliers = new double[goal.requirements().size()];
    double weight = 20;
    double radius = 0.2;
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] next = minimise(new Penalty(multipliers, weight), point, radius);
      RankedCase trial = evaluate(next);
      double moved = MathArrays.distanceInf(point, next);
      double error = 0;
      for (int i = 0; i < multipliers.length && trial.isSolved(); i++) {
        double raised = Math.max(0, multipliers[i] + weight * constraint(trial, i));
        error = Math.max(error, Math.abs(raised - multipliers[i]) / weight);
        multipliers[i] = raised;
      }
      point = next;
      if (round > 0
          && (error < LIMIT_MARGIN || moved < 1e-9 && weight > 1e5)
          && (moved < 1e-3 || round > 3)) {
        break;
      }
      weight *= error > before / 10 ? 10 : 1;
      before = error;
      radius = Math.max(1e-3, Math.min(0.1, moved));
    }
    stepInside(point);
  }

  private double constraint(RankedCase trial, int requirement) {
    boolean constant = goal.requirements().get(requirement).metric() == Metric.COUNT;
    return constant ? -1 : goal.excess(trial.solved(), requirement) + LIMIT_MARGIN;
  }

  /**
   * If the last point is just outside a limit, bisects the line from it to the best feasible case.
   */
  private void stepInside(double[] point) {
    if (!best.isFeasible() || evaluate(point).isFeasible()) {
      return;
    }
    double[] inside = fractions(best.values());
    double[] outside = point;
    for (int i = 0; i < 30; i++) {
      double[] middle = MathArrays.scale(0.5, MathArrays.ebeAdd(inside, outside));
      if (evaluate(middle).isFeasible()) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
  }

  private double[] minimise(Penalty penalty, double[] from, double radius) {
    int size = continuousIndices.length;
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    penalty.value(from);
    try {
      new BOBYQAOptimizer(size <= 4 ? (size + 1) * (size + 2) / 2 : 2 * size + 1, radius, 1e-8)
          .optimize(
              new MaxEval(250 * size),
              GoalType.MINIMIZE,
              new ObjectiveFunction(penalty),
              new InitialGuess(from),
              new SimpleBounds(new double[size], ones));
    } catch (MathIllegalStateException stalled) {
      // The step limit or rounding noise was reached. The next round continues from the best point.
    }
    return penalty.lowestAt;
  }

  private RankedCase evaluate(double[] fractions) {
    double[] values = start.clone();
    for (int i = 0; i < continuousIndices.length; i++) {
      values[continuousIndices[i]] =
          FactorValues.searchAt(factors.get(continuousIndices[i]), fractions[i]);
    }
    solves++;
    RankedCase trial = goal.rank(solver.solve(0, values));
    best = best == null ? trial : best.orBetter(trial);
    return trial;
  }

  private double[] fractions(double[] values) {
    return Arrays.stream(continuousIndices)
        .mapToDouble(
            i -> Math.max(0, Math.min(1, FactorValues.searchFraction(factors.get(i), values[i]))))
        .toArray();
  }

  /**
   * The function c + Σ (max(0, λ + μ g)² − λ²) / 2μ, where c is the {@link OptimizationGoal#cost},
   * g a constraint, λ its multiplier and μ the weight. It records the point where it was lowest.
   */
  private final class Penalty implements MultivariateFunction {
    private final double[] multipliers;
    private final double weight;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest;
    private double[] lowestAt;

    Penalty(double[] multipliers, double weight) {
      this.multipliers = multipliers;
      this.weight = weight;
    }

    @Override
    public double value(double[] fractions) {
      RankedCase trial = evaluate(fractions);
      double sum = highest + 1;
      if (trial.isSolved()) {
        sum = goal.cost(trial.solved());
        for (int i = 0; i < multipliers.length; i++) {
          double updated = Math.max(0, multipliers[i] + weight * constraint(trial, i));
          sum += (updated * updated - multipliers[i] * multipliers[i]) / (2 * weight);
        }
        highest = Math.max(highest, sum);
      }
      if (sum < lowest) {
        lowest = sum;
        lowestAt = Arrays.stream(fractions).map(x -> Math.max(0, Math.min(1, x))).toArray();
      }
      return sum;
    }
  }
}
