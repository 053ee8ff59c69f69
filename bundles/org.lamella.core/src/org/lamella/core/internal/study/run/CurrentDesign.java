package org.lamella.core.internal.study.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lamella.core.Stack;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.model.Design;
import org.lamella.solver.InputException;
import org.lamella.solver.LamellaException;

/** The design with its current values, which a study shows beside its cases for comparison. */
public final class CurrentDesign {
  private final double[] values;
  private final Stack stack;

  /**
   * Takes a snapshot of the design, unless it is valid only with the values that the study sets.
   */
  public CurrentDesign(Design design, List<Variables.ParsedVariable> variables) {
    values = variables.stream().mapToDouble(Variables.ParsedVariable::shown).toArray();
    stack = snapshot(design);
  }

  /** Describes a design that has no current value for any of the varied properties. */
  public CurrentDesign(Design design, int factors) {
    this(snapshot(design), factors);
  }

  /**
   * Describes a snapshot of a design that has no current value for any of the varied properties.
   */
  public CurrentDesign(Stack stack, int factors) {
    values = new double[factors];
    Arrays.fill(values, Double.NaN);
    this.stack = stack;
  }

  private static Stack snapshot(Design design) {
    try {
      return Stack.of(design);
    } catch (InputException incomplete) {
      return null;
    }
  }

  /** Solves the design by the study's method. The result is empty if there is no answer. */
  public Optional<SolvedCase> solve(StudySetup setup) {
    try {
      return stack == null
          ? Optional.empty()
          : Optional.of(
              SolvedCase.of(0, values, stack, setup.solver().stackSolver().solveSummary(stack)));
    } catch (LamellaException unsolved) {
      return Optional.empty();
    }
  }
}
