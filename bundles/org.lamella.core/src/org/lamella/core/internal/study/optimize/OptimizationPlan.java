package org.lamella.core.internal.study.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.core.Stack;
import org.lamella.core.internal.SolvedSummary;
import org.lamella.core.internal.study.input.Responses;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.core.internal.study.optimize.OptimizationGoal.RankedCase;
import org.lamella.core.internal.study.run.FactorValues;
import org.lamella.core.internal.study.run.ParallelRunner;
import org.lamella.core.internal.study.run.SolvedCase;
import org.lamella.core.internal.study.run.StudySetup;
import org.lamella.core.study.Case;
import org.lamella.core.study.Control;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Optimum;
import org.lamella.core.study.Plan;
import org.lamella.model.Design;
import org.lamella.model.Optimization;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.LamellaException;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;

/**
 * Finds the best design, and rounds its values so that they still meet the limits when typed in.
 */
public final class OptimizationPlan implements Plan<Optimum> {
  private static final int SLICE_POINTS = 41;

  /** A design with rounded values, and the result of solving it again. */
  private record RoundedDesign(List<String> texts, RankedCase trial, Result result) {}

  private final StudySetup setup;
  private final OptimizationGoal goal;
  private final double[] before;

  public OptimizationPlan(Lamella lamella, Design design, Optimization study) {
    List<Variables.ParsedVariable> variables = Variables.read(design, study);
    Responses responses = Responses.with(design, variables);
    goal = OptimizationGoal.of(study, design, responses);
    setup = StudySetup.of(lamella, design, study, variables);
    before = variables.stream().mapToDouble(Variables.ParsedVariable::current).toArray();
    for (Variables.ParsedVariable variable : variables) {
      if (!responses.affectsInsulation(variable) && !goal.uses(Metric::isOfTheBudget)) {
        throw new InputException(
            Place.NOWHERE.withField(variable.factor().key()),
            "This property changes only the heat budget, so it has no effect on the "
                + goal.objective().key()
                + ".",
            "Minimise or limit the totalHeatFlow or the boilOff.");
      }
    }
    if (goal.uses(Metric.MASS::equals)) {
      requireMass(setup.binding().base());
    }
  }

  /** Checks that the study can run, without solving anything. */
  public static void check(Design design, Optimization study) {
    OptimizationGoal.of(study, design, Responses.with(design, Variables.read(design, study)));
  }

  private static void requireMass(Stack stack) {
    List<Finding> faults = new ArrayList<>();
    double[] masses = stack.masses();
    for (Row row : stack.rows()) {
      if (Double.isNaN(masses[row.number() - 1])) {
        Property missing =
            row.kind() == Kind.SCREEN || row.kind() == Kind.BLANKET
                ? Property.AREAL_DENSITY
                : Property.DENSITY;
        Place place = Place.ofRow(row.number()).withField(missing.key());
        faults.add(
            stack.locate(
                Finding.error(
                    place,
                    "The mass of this row is unknown.",
                    "Give its " + missing.key() + ", or choose a material.")));
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
  }

  @Override
  public List<Factor> factors() {
    return setup.factors();
  }

  @Override
  public Optimum run(Control control) {
    try (ParallelRunner runner = new ParallelRunner(control)) {
      StudySetup cancellable = setup.cancellableBy(runner);
      MixedIntegerSearch search = new MixedIntegerSearch(cancellable, goal, runner);
      RankedCase found = search.run();
      if (!found.isSolved()) {
        throw unsolved(cancellable, found.solved());
      }
      RoundedDesign best = roundForUser(cancellable, found);

      runner.setProgressTarget(1);
      List<Integer> indices = IntStream.range(0, before.length).boxed().toList();
      List<List<Case>> slices =
          runner.map(indices, 1, () -> i -> slice(cancellable, best.trial.values(), i));
      Optional<Case> start =
          Arrays.stream(before).anyMatch(Double::isNaN)
              ? Optional.empty()
              : Optional.<Case>of(cancellable.solver().solve(0, before.clone()))
                  .filter(one -> one.failure().isEmpty());
      return new Optimum(
          factors(),
          goal.objective().metric(),
          goal.requirements(),
          best.trial.isFeasible(),
          best.trial.solved(),
          best.result.withWarnings(setup.unitWarnings(goal.responses())),
          start,
          setup.binding().changes(best.trial.values(), best.texts, ""),
          List.copyOf(slices),
          search.solves(),
          search.isExhaustive(),
          goal.objective(),
          goal.maximum());
    }
  }

  private NoAnswerException unsolved(StudySetup cancellable, SolvedCase one) {
    String cause =
        goal.responses().stream()
            .filter(response -> one.failure().isEmpty() && Double.isNaN(one.magnitude(response)))
            .map(response -> "No design in these ranges has a value for " + response.key() + ".")
            .findFirst()
            .orElse("No design in these ranges could be solved.");
    List<Finding> why = new ArrayList<>(List.of(Finding.error(Place.NOWHERE, cause, "")));
    why.addAll(
        one.failure()
            .map(LamellaException::findings)
            .orElseGet(() -> cancellable.solve(one.values()).warnings()));
    return new NoAnswerException(why);
  }

  /**
   * Rounds the values to the fewest digits that keep the design feasible and equally good. The
   * solver's error may put the rounded design just outside a limit. The values are then moved by
   * growing amounts until it is feasible.
   */
  private RoundedDesign roundForUser(StudySetup cancellable, RankedCase found) {
    RoundedDesign best = null;
    for (int digits : new int[] {6, 8, 10, 15}) {
      RoundedDesign rounded = rounded(cancellable, found.values(), digits);
      if (found.isFeasible() && (rounded == null || !rounded.trial.isFeasible())) {
        rounded = nudged(cancellable, found.values(), digits, Math.pow(10, 1 - digits));
      }
      if (rounded != null
          && (!found.isFeasible() || rounded.trial.merit() <= found.merit() + 1e-5)) {
        return rounded;
      }
      best = better(best, rounded);
    }
    for (double by = 1e-5; by < 0.02 && (best == null || !best.trial.isFeasible()); by *= 2) {
      best = better(best, nudged(cancellable, found.values(), 6, by));
    }
    if (best == null) {
      throw new NoAnswerException(
          Place.NOWHERE, "The best design could not be solved again.", "Narrow the ranges.");
    }
    return best;
  }

  /** The best design with one real value, or all of them, moved by the relative amount. */
  private RoundedDesign nudged(StudySetup cancellable, double[] values, int digits, double by) {
    RoundedDesign best = null;
    for (int moved = -1; moved < values.length; moved++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] next = values.clone();
        for (int i = 0; i < next.length; i++) {
          Factor factor = factors().get(i);
          if (!factor.isWhole() && (moved < 0 || moved == i)) {
            next[i] = Math.max(factor.from(), Math.min(factor.to(), next[i] * (1 + sign * by / 2)));
          }
        }
        best = better(best, rounded(cancellable, next, digits));
      }
    }
    return best;
  }

  private static RoundedDesign better(RoundedDesign one, RoundedDesign other) {
    return one == null || other != null && other.trial.merit() < one.trial.merit() ? other : one;
  }

  /**
   * The design with its values rounded to the given digits, or null if they leave their ranges or
   * cannot be solved.
   */
  private RoundedDesign rounded(StudySetup cancellable, double[] values, int digits) {
    List<String> texts = new ArrayList<>();
    double[] typed = new double[values.length];
    try {
      for (int i = 0; i < values.length; i++) {
        Factor factor = factors().get(i);
        texts.add(factor.text(values[i], digits));
        typed[i] = Values.measure(factor.property(), texts.get(i)).si();
        if (digits < 15 && (typed[i] < factor.from() || typed[i] > factor.to())) {
          return null;
        }
      }
      Result result = cancellable.solve(typed);
      return new RoundedDesign(
          texts,
          goal.rank(
              SolvedCase.of(
                  0,
                  typed,
                  result.stack(),
                  SolvedSummary.of(result.stack(), result.solution().summary()))),
          result);
    } catch (LamellaException unsolved) {
      return null;
    }
  }

  private List<Case> slice(StudySetup cancellable, double[] best, int index) {
    Factor factor = factors().get(index);
    Set<Double> steps = new TreeSet<>(List.of(best[index]));
    for (int i = 0; i < SLICE_POINTS; i++) {
      double value = FactorValues.searchAt(factor, i / (SLICE_POINTS - 1.0));
      steps.add(factor.isWhole() ? Math.rint(value) : value);
    }
    StudySetup.CaseSolver solver = cancellable.solver();
    List<Case> cases = new ArrayList<>();
    for (double value : steps) {
      double[] values = best.clone();
      values[index] = value;
      cases.add(solver.solve(cases.size(), values));
    }
    return List.copyOf(cases);
  }
}
