package org.lamella.core.internal.study.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lamella.core.Stack;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.model.Design;
import org.lamella.solver.InputException;
import org.lamella.solver.LamellaException;

/** The design as it stands, for a study to set its cases against. */
public final class CurrentDesign {
  private final double[] values;
  private final Stack stack;

  /** Takes the snapshot. A design may be valid only with the values of its study. */
  public CurrentDesign(Design design, List<Variables.ParsedVariable> variables) {
    values = variables.stream().mapToDouble(Variables.ParsedVariable::shown).toArray();
    stack = snapshot(design);
  }

  /** For a design that lies on none of the axes of its study. */
  public CurrentDesign(Design design, int factors) {
    this(snapshot(design), factors);
  }

  /** The same for its snapshot. */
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

  /** Its case by the study's method; empty if it has no answer. */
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
