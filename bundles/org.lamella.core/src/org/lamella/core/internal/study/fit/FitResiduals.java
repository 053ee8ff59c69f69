package org.lamella.core.internal.study.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.lamella.core.Stack;
import org.lamella.core.internal.StackSolver;
import org.lamella.core.internal.study.input.StudyErrors;
import org.lamella.core.internal.study.run.FactorBinding;
import org.lamella.core.internal.study.run.ParallelRunner;
import org.lamella.core.internal.study.run.SolvedCase;
import org.lamella.core.internal.study.run.StudySetup;
import org.lamella.core.study.Case;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Response;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;

/**
 * The residuals of a fit as a function of the fitted values x. For each measurement, rᵢ(x) =
 * (modelᵢ(x) − measuredᵢ) / |measuredᵢ|.
 */
final class FitResiduals {
  /**
   * A test that is ready to solve. Its binding takes the fitted values, then the test's conditions.
   */
  record PreparedTest(
      int row,
      String name,
      FactorBinding binding,
      double[] values,
      double[] conditions,
      List<FitTestTable.MeasuredValue> readings) {
    Stack stack(double[] fitted) {
      return binding.at(StudySetup.join(fitted, values));
    }
  }

  private static final int CHUNK = 4;

  private final StudySetup setup;
  private final List<PreparedTest> tests;
  private final ParallelRunner runner;
  private final boolean signed;
  private LamellaException firstFailure;

  FitResiduals(StudySetup setup, List<PreparedTest> tests, ParallelRunner runner) {
    this.setup = setup;
    this.tests = tests;
    this.runner = runner;
    // Laboratories report a heat leak as a magnitude, so signs count only if a value is negative.
    signed =
        tests.stream()
            .flatMap(test -> test.readings.stream())
            .anyMatch(reading -> reading.value() < 0);
  }

  /** Why the first test without an answer had none. */
  LamellaException firstFailure() {
    return firstFailure;
  }

  /** The residual of each measurement of each test, or NaN if the test cannot be solved. */
  double[] at(double[] fitted) {
    record TestResiduals(double[] residuals, LamellaException failure) {}
    List<TestResiduals> answers =
        runner.map(
            tests,
            Math.max(CHUNK, ParallelRunner.chunkSize(tests.size())),
            () -> {
              StackSolver solver = setup.solver().stackSolver();
              return test -> {
                try {
                  Stack stack = test.stack(fitted);
                  Case one = SolvedCase.of(0, fitted, stack, solver.solveSummary(stack));
                  return new TestResiduals(
                      test.readings.stream()
                          .mapToDouble(reading -> residual(reading, one))
                          .toArray(),
                      null);
                } catch (LamellaException e) {
                  return new TestResiduals(
                      test.readings.stream().mapToDouble(reading -> Double.NaN).toArray(),
                      inTest(test.row, e));
                }
              };
            });
    if (firstFailure == null) {
      firstFailure =
          answers.stream()
              .map(TestResiduals::failure)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
    }
    return answers.stream().flatMapToDouble(answer -> Arrays.stream(answer.residuals)).toArray();
  }

  /** The result of a case, with the sign convention of the tests. */
  double modelValue(Response response, Case one) {
    return signed && response.metric().isHeat() ? one.get(response) : one.magnitude(response);
  }

  private double residual(FitTestTable.MeasuredValue reading, Case one) {
    double model = modelValue(reading.response(), one);
    return Double.isFinite(model)
        ? (model - reading.value()) / Math.abs(reading.value())
        : Double.NaN;
  }

  /**
   * The Jacobian by central differences: Jᵢⱼ = (rᵢ(xⱼ + h) − rᵢ(xⱼ − h)) / 2h. The step h is about
   * 0.1 % of xⱼ, which is large compared with the solver's error. Next to a bound or a failed
   * solve, the difference is one-sided.
   */
  RealMatrix slopes(double[] fitted, double[] here, int[] which) {
    RealMatrix slopes = new Array2DRowRealMatrix(here.length, which.length);
    for (int column = 0; column < which.length; column++) {
      int i = which[column];
      Factor factor = setup.factors().get(i);
      double floor = factor.from() > 0 ? factor.from() : 1e-4 * (factor.to() - factor.from());
      double step =
          Math.min(1e-3 * Math.max(Math.abs(fitted[i]), floor), (factor.to() - factor.from()) / 4);
      double[] low = fitted.clone();
      double[] high = fitted.clone();
      low[i] = Math.max(factor.from(), fitted[i] - step);
      high[i] = Math.min(factor.to(), fitted[i] + step);
      double[] below = at(low);
      double[] above = at(high);
      for (int row = 0; row < here.length; row++) {
        boolean hasBelow = !Double.isNaN(below[row]);
        boolean hasAbove = !Double.isNaN(above[row]);
        double width = (hasAbove ? high[i] : fitted[i]) - (hasBelow ? low[i] : fitted[i]);
        double rise = (hasAbove ? above[row] : here[row]) - (hasBelow ? below[row] : here[row]);
        slopes.setEntry(row, column, width > 0 ? rise / width : 0);
      }
    }
    return slopes;
  }

  /** The same failure, saying which test it is in. */
  static LamellaException inTest(int row, LamellaException failure) {
    return StudyErrors.reworded(
        failure,
        f -> new Finding(f.severity(), f.place(), "In test " + row + ": " + f.cause(), f.remedy()));
  }
}
