package org.lamella.core.internal.study.sweep;

import java.util.Arrays;
import java.util.List;
import org.lamella.core.internal.study.input.StudyErrors;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.core.internal.study.run.FactorValues;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Studies;
import org.lamella.model.quantity.Numbers;

/** The cases of a sweep, numbered with the last axis running fastest. It stores none of them. */
final class SweepGrid {
  private final List<Factor> factors;
  private final double[][] listed;
  private final int[] sizes;
  private final int[] strides;
  private final int count;

  SweepGrid(List<Variables.ParsedVariable> variables) {
    factors = variables.stream().map(Variables.ParsedVariable::factor).toList();
    listed = variables.stream().map(Variables.ParsedVariable::listed).toArray(double[][]::new);
    sizes = variables.stream().mapToInt(SweepGrid::size).toArray();
    double total = Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (total > Studies.CASE_LIMIT) {
      throw StudyErrors.badInput(
          "The sweep has " + Numbers.brief(total, 10) + " cases; the limit is 10,000,000.",
          "Use fewer steps.");
    }
    count = (int) total;
    strides = new int[sizes.length];
    for (int axis = 0, stride = count; axis < sizes.length; axis++) {
      stride /= sizes[axis];
      strides[axis] = stride;
    }
  }

  private static int size(Variables.ParsedVariable variable) {
    Factor factor = variable.factor();
    Integer steps = variable.source().getSteps();
    if (variable.listed().length > 0) {
      return variable.listed().length;
    }
    if (factor.isWhole()) {
      int all = (int) Math.abs(factor.to() - factor.from()) + 1;
      return steps == null ? all : Math.min(all, steps);
    }
    return factor.from() == factor.to() ? 1 : steps == null ? Studies.DEFAULT_STEPS : steps;
  }

  int count() {
    return count;
  }

  int size(int axis) {
    return sizes[axis];
  }

  /** The step that a case takes on an axis. */
  int step(int index, int axis) {
    return index / strides[axis] % sizes[axis];
  }

  /** The number of the curve along the axis that a case lies on. */
  int curve(int index, int axis) {
    return index / strides[axis] / sizes[axis] * strides[axis] + index % strides[axis];
  }

  /** The first case of a curve along the axis. */
  int start(int curve, int axis) {
    return curve / strides[axis] * strides[axis] * sizes[axis] + curve % strides[axis];
  }

  double[] values(int index) {
    double[] values = new double[sizes.length];
    for (int axis = 0; axis < values.length; axis++) {
      values[axis] = value(axis, step(index, axis));
    }
    return values;
  }

  private double value(int axis, int step) {
    Factor factor = factors.get(axis);
    int last = sizes[axis] - 1;
    if (listed[axis].length > 0) {
      return listed[axis][step];
    }
    if (step == 0 || step == last) {
      return step == 0 ? factor.from() : factor.to();
    }
    double value = FactorValues.at(factor, (double) step / last);
    if (!factor.isWhole()) {
      return tidy(value);
    }
    // Leave a whole number for each step before and after, so that none comes twice.
    int sign = factor.to() > factor.from() ? 1 : -1;
    double least = sign * factor.from() + step;
    double most = sign * factor.to() - (last - step);
    return sign * Math.max(least, Math.min(most, sign * Math.rint(value)));
  }

  /** Rounds to 14 digits, so that 0.03 is not 0.030000000000000002. */
  private static double tidy(double value) {
    double decimals = 13 - Math.floor(Math.log10(Math.abs(value)));
    if (decimals < 0 || decimals > 22) {
      return value;
    }
    double scale = Math.pow(10, decimals);
    return Math.rint(value * scale) / scale;
  }
}
