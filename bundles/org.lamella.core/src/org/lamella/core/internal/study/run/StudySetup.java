package org.lamella.core.internal.study.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.core.internal.SolvedSummary;
import org.lamella.core.internal.StackSolver;
import org.lamella.core.internal.study.input.StudyErrors;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Response;
import org.lamella.model.Design;
import org.lamella.model.Study;
import org.lamella.model.property.Address;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.Place;
import org.lamella.solver.Settings;

/**
 * What every study needs: the factors that it varies, the binding that turns their values into a
 * stack, and the method and settings that solve it.
 *
 * @param designWarnings the warnings on the design that hold whatever the values
 */
public record StudySetup(
    List<Factor> factors,
    FactorBinding binding,
    Method method,
    Settings settings,
    List<Finding> designWarnings) {
  /**
   * The solver tolerance for studies that subtract nearly equal heat fluxes, where the usual 1e-3
   * is too coarse.
   */
  private static final double FINE_TOLERANCE = 1e-5;

  /** Also finds the warnings that apply to all cases. */
  public StudySetup(List<Factor> factors, FactorBinding binding, Method method, Settings settings) {
    this(factors, binding, method, settings, designWarnings(binding, factors));
  }

  /** Binds the variables. The design must be valid at the middle or at one end of their ranges. */
  public static StudySetup of(
      Lamella lamella, Design design, Study study, List<Variables.ParsedVariable> variables) {
    String id = study.getMethod() != null ? study.getMethod() : design.getMethod();
    Method method = lamella.method(id == null ? Methods.CHAIN : id);
    List<Factor> factors = variables.stream().map(Variables.ParsedVariable::factor).toList();

    FactorBinding binding = bind(design, List.of(), new double[0], factors, method);
    return new StudySetup(factors, binding, method, settings(study, binding.base().settings()));
  }

  /**
   * The warnings that are identical at both ends of the ranges. Any others belong to single cases.
   */
  private static List<Finding> designWarnings(FactorBinding binding, List<Factor> factors) {
    List<Finding> designWarnings = new ArrayList<>(binding.base().warnings());
    for (int end = 0; end <= 1 && !designWarnings.isEmpty(); end++) {
      try {
        designWarnings.retainAll(binding.at(point(factors, end)).warnings());
      } catch (InputException invalidThere) {
        // The design is invalid at that end, so there are no warnings to compare.
      }
    }
    return List.copyOf(designWarnings);
  }

  /** The study's own tolerance, or else the design's. */
  public static Settings settings(Study study, Settings ofDesign) {
    try {
      return study.getTolerance() == null
          ? ofDesign
          : ofDesign.withTolerance(Values.si(Property.TOLERANCE, study.getTolerance()));
    } catch (InputException e) {
      throw e.at(Place.NOWHERE.withField(Property.TOLERANCE.key()));
    }
  }

  /**
   * Binds the factors, followed by further properties, which are validated at the {@code fixed}
   * values.
   */
  public static FactorBinding bind(
      Design design, List<Address> further, double[] fixed, List<Factor> factors, Method method) {
    InputException first = null;
    for (double fraction : new double[] {0.5, 0, 1}) {
      double[] sample = join(point(factors, fraction), fixed);
      try {
        FactorBinding binding = new FactorBinding(design, factors, further, sample);
        StackSolver.requireFit(binding.base(), method);
        return binding;
      } catch (InputException e) {
        first = first == null ? e : first;
      }
    }
    throw first;
  }

  /** The point at the same fraction of every range. */
  public static double[] point(List<Factor> factors, double fraction) {
    return factors.stream()
        .mapToDouble(
            f ->
                f.isWhole()
                    ? Math.rint(FactorValues.at(f, fraction))
                    : FactorValues.at(f, fraction))
        .toArray();
  }

  public static double[] join(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** What was assumed in reading the units of the ranges and of the given results. */
  public List<Finding> unitWarnings(List<Response> typed) {
    return Stream.concat(
            factors.stream().map(Factor::unit),
            typed.stream().map(response -> response.unit(UnitSystem.SI)))
        .flatMap(unit -> unit.assumption().stream())
        .distinct()
        .toList();
  }

  /** A copy with a fine tolerance for {@code transport}, unless the user has given a tolerance. */
  public StudySetup withFineTolerance() {
    return settings.tolerance().isEmpty() && method.id().equals(Methods.TRANSPORT)
        ? new StudySetup(
            factors, binding, method, settings.withTolerance(FINE_TOLERANCE), designWarnings)
        : this;
  }

  /** A copy whose solves stop when the run is cancelled. */
  public StudySetup cancellableBy(ParallelRunner runner) {
    return new StudySetup(factors, binding, method, runner.watch(settings), designWarnings);
  }

  /** A full solve, which does not depend on any case before it. */
  public Result solve(double[] values) {
    return solve(binding.at(values));
  }

  /** A full solve of any stack, by this method. */
  public Result solve(Stack stack) {
    return new StackSolver(method, settings).result(stack);
  }

  /** A solver for a run of cases on one thread. */
  public CaseSolver solver() {
    return new CaseSolver(this, new StackSolver(method, settings));
  }

  /** Solves cases one after another on one thread. A case with no answer records the reason. */
  public record CaseSolver(StudySetup setup, StackSolver stackSolver) {
    public SolvedCase solve(int index, double[] values) {

      try {
        Stack stack = setup.binding.at(values);
        return SolvedCase.of(
            index, values, stack, withOwnWarnings(stackSolver.solveSummary(stack), stack));
      } catch (LamellaException e) {
        return SolvedCase.failed(
            index, values, StudyErrors.reworded(e, setup.binding.base()::locate));
      }
    }

    private SolvedSummary withOwnWarnings(SolvedSummary solved, Stack stack) {
      if (stack.warnings().equals(setup.designWarnings)) {
        return solved;
      }
      Stream<Finding> own =
          stack.warnings().stream().filter(one -> !setup.designWarnings.contains(one));
      return new SolvedSummary(
          solved.summary(),
          solved.budget(),
          Stream.concat(own, solved.warnings().stream()).toList());
    }
  }
}
