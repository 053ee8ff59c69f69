package org.lamella.core.internal.trust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lamella.core.Budget;
import org.lamella.core.ExpectedRange;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.core.Stage;
import org.lamella.core.internal.Brief;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.StackSolver;
import org.lamella.core.internal.Stacks;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.Settings;

/** Works out the expected range of a result, by two solves for each uncertain input. */
public final class RangeEstimate implements ExpectedRange {
  /** The results are these, then the load and the temperature of each stage. */
  private static final int FLUX = 0;

  private static final int FLOW = 1;
  private static final int BOIL_OFF = 2;
  private static final int UNTIL_EMPTY = 3;
  private static final int MIXED = 4;
  private static final int STRATIFIED = 5;
  private static final int ESTIMATE = 6;
  private static final int STAGES = 7;

  /** An end that has no answer is approached by halving the step, down to this. */
  private static final double LEAST_STEP = 0.1;

  private final Stack stack;
  private final Budget budget;
  private final List<Doubt> doubts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Interval[] intervals;

  /**
   * Solves the ends by the result's method. Only their ratios count, so {@code chain} stands in for
   * {@code transport}.
   *
   * @throws java.util.concurrent.CancellationException if the settings' check says so
   */
  public RangeEstimate(Result result, Method method, Settings settings) {
    stack = result.stack();
    budget = result.budget();
    List<Doubt> all = Doubts.of(result, Stacks.parts(stack));
    double[] values = read(result.heatFlux(), budget);
    StackSolver solver = new StackSolver(method, settings);
    double[] middle = values;
    if (!all.isEmpty() && method.id().equals(Methods.TRANSPORT)) {
      try {
        StackSolver quick = new StackSolver(Methods.find(Methods.CHAIN).orElseThrow(), settings);
        middle = solve(quick, result.stack());
        solver = quick;
      } catch (LamellaException onlyByTransport) {
        middle = values;
      }
    }
    double[][][] ends = new double[values.length][all.size()][2];
    for (int i = 0; i < all.size(); i++) {
      for (int side = 0; side < 2; side++) {
        double[] end = end(solver, all.get(i), 2 * side - 1, middle);
        for (int k = 0; k < values.length; k++) {
          ends[k][i][side] = end[k];
        }
      }
    }
    intervals = new Interval[values.length];
    for (int k = 0; k < values.length; k++) {
      intervals[k] = new Interval(values[k], middle[k], all, ends[k]);
    }
    for (Doubt doubt : all) {
      if (matters(doubt)) {
        doubts.add(doubt);
      }
    }
    notes.addAll(Omissions.of(result, Stacks.parts(stack), this));
  }

  private boolean matters(Doubt doubt) {
    for (Interval interval : intervals) {
      if (interval.share(doubt) > 0) {
        return true;
      }
    }
    return false;
  }

  private double[] end(StackSolver solver, Doubt doubt, int side, double[] middle) {
    boolean noted = false;
    for (double step = 1; step > LEAST_STEP; step /= 2) {
      PartValues[] parts = Stacks.parts(stack).toArray(new PartValues[0]);
      doubt.move(parts, side * step);
      try {
        return solve(solver, Stacks.with(stack, parts));
      } catch (LamellaException e) {
        if (!noted) {
          notes.add(
              "The range is too narrow: with the "
                  + doubt.label()
                  + " at its "
                  + (side < 0 ? "low" : "high")
                  + " end there is no answer. "
                  + e.findings().get(0).cause());
        }
        noted = true;
      }
    }
    return middle;
  }

  private static double[] solve(StackSolver solver, Stack stack) {
    Brief brief = solver.brief(stack);
    return read(brief.summary().heatFlux(), brief.budget());
  }

  private static double[] read(double heatFlux, Budget budget) {
    double[] values = new double[STAGES + 2 * budget.stages().size()];
    values[FLUX] = heatFlux;
    values[FLOW] = budget.insulation();
    values[BOIL_OFF] = budget.boilOff().isPresent() ? budget.boilOff().get().massRate() : 0;
    values[UNTIL_EMPTY] =
        budget.boilOff().isPresent() ? budget.boilOff().get().holdTime() : Double.NaN;
    values[ESTIMATE] = budget.estimatedTimeToRelief();
    values[MIXED] = budget.mixedTimeToRelief();
    values[STRATIFIED] = budget.stratifiedTimeToRelief();
    int next = STAGES;
    for (Stage stage : budget.stages()) {
      values[next++] = stage.total();
      values[next++] = stage.temperature();
    }
    return values;
  }

  /** The {@link #inputs}, as {@link #at} counts them. */
  public List<Doubt> doubts() {
    return List.copyOf(doubts);
  }

  /**
   * The stack with every input multiplied by a number, as its widest member is.
   *
   * @throws org.lamella.solver.InputException if the values do not go together
   */
  public Stack at(double[] multiples) {
    PartValues[] parts = Stacks.parts(stack).toArray(new PartValues[0]);
    for (int i = 0; i < multiples.length; i++) {
      doubts.get(i).move(parts, doubts.get(i).step(multiples[i]));
    }
    return Stacks.with(stack, parts);
  }

  @Override
  public Bounds heatFlux() {
    return intervals[FLUX];
  }

  @Override
  public Bounds heatFlow() {
    return intervals[FLOW];
  }

  @Override
  public Bounds total() {
    return intervals[STAGES];
  }

  @Override
  public Optional<Bounds> boilOff() {
    return budget.boilOff().isPresent() ? Optional.of(intervals[BOIL_OFF]) : Optional.empty();
  }

  @Override
  public Optional<Bounds> holdTime() {
    return ofTime(UNTIL_EMPTY);
  }

  @Override
  public Optional<Bounds> estimatedTimeToRelief() {
    return ofTime(ESTIMATE);
  }

  @Override
  public Optional<Bounds> mixedTimeToRelief() {
    return ofTime(MIXED);
  }

  @Override
  public Optional<Bounds> stratifiedTimeToRelief() {
    return ofTime(STRATIFIED);
  }

  /** A time that is missing at an end has no logarithm there, which leaves no low end. */
  private Optional<Bounds> ofTime(int index) {
    return intervals[index].low() > 0 ? Optional.of(intervals[index]) : Optional.empty();
  }

  @Override
  public Optional<Bounds> stageLoad(int row) {
    return ofStage(row, 0);
  }

  @Override
  public Optional<Bounds> stageTemperature(int row) {
    return ofStage(row, 1);
  }

  private Optional<Bounds> ofStage(int row, int offset) {
    for (int i = 0; i < budget.stages().size(); i++) {
      if (budget.stages().get(i).row() == row) {
        return Optional.of(intervals[STAGES + 2 * i + offset]);
      }
    }
    return Optional.empty();
  }

  @Override
  public List<Input> inputs() {
    return List.copyOf(doubts);
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
