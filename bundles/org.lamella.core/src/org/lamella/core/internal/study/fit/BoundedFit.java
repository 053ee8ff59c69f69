package org.lamella.core.internal.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.MultivariateJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Pair;
import org.lamella.core.internal.study.run.FactorValues;
import org.lamella.core.internal.study.run.ParallelRunner;
import org.lamella.core.study.Factor;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;

/**
 * Minimises S(x) = Σ rᵢ(x)² with each fitted value xⱼ between its bounds, where rᵢ are the {@link
 * FitResiduals}.
 *
 * <p>The Levenberg-Marquardt method of Commons Math has no bounds, so this uses an active set. A
 * value at a bound is fixed while the others are fitted. It is released when the gradient ∂S/∂xⱼ =
 * 2 (Jᵀr)ⱼ shows that S falls inside the range, where J = ∂r/∂x.
 */
final class BoundedFit {
  private static final int STARTS = 3;
  private static final int MOST_ROUNDS = 12;

  /**
   * Replaces the residual of a test that cannot be solved, so that the optimiser rejects the step.
   */
  private static final double FAILURE_PENALTY = 1e30;

  /** A set of values with its sum of squares S, and whether the search converged there. */
  record Candidate(double[] values, double squares, boolean converged) {}

  private final List<Factor> factors;
  private final FitResiduals residuals;
  private final ParallelRunner runner;

  BoundedFit(List<Factor> factors, FitResiduals residuals, ParallelRunner runner) {
    this.factors = factors;
    this.residuals = residuals;
    this.runner = runner;
  }

  /**
   * Fits from the design's current values and from the best points of a Sobol sequence over the
   * ranges, and returns the best fit.
   */
  Candidate run(double[] current) {
    List<double[]> scatter = new ArrayList<>();
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(factors.size());
    scatter.add(
        IntStream.range(0, current.length)
            .mapToDouble(i -> start(factors.get(i), current[i]))
            .toArray());
    while (scatter.size() < 8 + 8 * factors.size()) {
      double[] point = sequence.nextVector();
      scatter.add(
          IntStream.range(0, point.length)
              .mapToDouble(i -> FactorValues.searchAt(factors.get(i), point[i]))
              .toArray());
    }
    List<Candidate> starts = new ArrayList<>();
    for (double[] values : scatter) {
      runner.setProgressTarget(0.2 * (starts.size() + 1) / scatter.size());
      starts.add(point(values, false));
    }
    Candidate own = starts.remove(0);
    starts.sort(Comparator.comparingDouble(Candidate::squares));
    starts.add(0, own);
    Candidate best = null;
    for (int i = 0; i <= STARTS; i++) {
      runner.setProgressTarget(0.2 + 0.7 * (i + 1) / (STARTS + 1));
      if (starts.get(i).squares < FAILURE_PENALTY) {
        Candidate end = descend(starts.get(i));
        // If two fits are equally good, keep the first, which started from the design's values.
        boolean better = best == null || end.squares < best.squares * (1 - 1e-6) - 1e-18;
        boolean asGood =
            best != null
                && !best.converged
                && end.converged
                && end.squares < best.squares * 1.001 + 1e-18;
        best = better || asGood ? end : best;
      }
    }
    if (best == null) {
      throw residuals.firstFailure() != null
          ? residuals.firstFailure()
          : new NoAnswerException(
              Place.NOWHERE,
              "For some tests, the model cannot calculate the result that was measured.",
              "Solve one of them to see why, or fit their heat flux.");
    }
    return best;
  }

  private static double start(Factor factor, double current) {
    return current >= factor.from() && current <= factor.to()
        ? current
        : FactorValues.searchAt(factor, 0.5);
  }

  private Candidate descend(Candidate start) {
    Candidate here = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int[] free = free(here.values);
      Candidate next = free.length == 0 ? here : levenbergMarquardt(here, free);
      if (next.squares >= here.squares * (1 - 1e-7) - 1e-22) {
        return new Candidate(next.values, next.squares, true);
      }
      here = next;
    }
    return here;
  }

  /**
   * The indices of the values that are inside their bounds, or whose gradient leads back inside.
   */
  private int[] free(double[] values) {
    int[] all = IntStream.range(0, values.length).toArray();
    double[] here = residuals.at(values);
    double[] gradient = residuals.slopes(values, here, all).preMultiply(here);
    return Arrays.stream(all)
        .filter(i -> !(values[i] <= factors.get(i).from() && gradient[i] >= 0))
        .filter(i -> !(values[i] >= factors.get(i).to() && gradient[i] <= 0))
        .toArray();
  }

  /**
   * Fits the free values. The optimiser works on 1 + f, where f is the fraction of each range, so
   * that all its variables are of order 1.
   */
  private Candidate levenbergMarquardt(Candidate start, int[] free) {
    Candidate[] best = {start};
    MultivariateJacobianFunction model =
        point -> {
          double[] values = start.values.clone();
          for (int i = 0; i < free.length; i++) {
            values[free[i]] = FactorValues.searchAt(factors.get(free[i]), point.getEntry(i) - 1);
          }
          double[] here = withFailurePenalty(residuals.at(values));
          double squares = MathArrays.linearCombination(here, here);
          if (squares < best[0].squares) {
            best[0] = new Candidate(values, squares, false);
          }
          // A step that raises S will be rejected, so its Jacobian is not calculated.
          boolean kept = squares <= 1.001 * best[0].squares;
          return new Pair<>(
              new ArrayRealVector(here),
              kept
                  ? jacobianByFraction(values, here, free)
                  : new Array2DRowRealMatrix(here.length, free.length));
        };
    double[] from =
        Arrays.stream(free)
            .mapToDouble(i -> 1 + FactorValues.searchFraction(factors.get(i), start.values[i]))
            .toArray();
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(0.2)
          .withParameterRelativeTolerance(1e-13)
          .optimize(
              new LeastSquaresBuilder()
                  .model(model)
                  .start(from)
                  .target(new double[residuals.at(start.values).length])
                  .parameterValidator(point -> point.map(x -> Math.max(1, Math.min(2, x))))
                  .maxEvaluations(150)
                  .maxIterations(150)
                  .build());
    } catch (MathIllegalStateException stalled) {
      // The step limit or rounding noise was reached. The next round continues from the best point.
    }
    return best[0];
  }

  private RealMatrix jacobianByFraction(double[] values, double[] here, int[] free) {
    RealMatrix slopes = residuals.slopes(values, here, free);
    for (int column = 0; column < free.length; column++) {
      Factor factor = factors.get(free[column]);
      slopes.setColumnVector(
          column,
          slopes
              .getColumnVector(column)
              .mapMultiply(FactorValues.searchSlope(factor, values[free[column]])));
    }
    return slopes;
  }

  private Candidate point(double[] values, boolean converged) {
    double[] here = withFailurePenalty(residuals.at(values));
    return new Candidate(values, MathArrays.linearCombination(here, here), converged);
  }

  private static double[] withFailurePenalty(double[] found) {
    return Arrays.stream(found)
        .map(residual -> Double.isNaN(residual) ? FAILURE_PENALTY : residual)
        .toArray();
  }
}
