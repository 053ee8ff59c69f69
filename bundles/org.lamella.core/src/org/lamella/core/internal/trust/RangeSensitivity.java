package org.lamella.core.internal.trust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.core.Stage;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.StackInternals;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.Problem;
import org.lamella.solver.Session;
import org.lamella.solver.Settings;
import org.lamella.solver.Summary;

/**
 * Decides which properties that are out of range matter. The design is solved again with each at
 * the two bounds of its error. The smallest effects are left out for as long as they add up to less
 * than 1 % of every answer. A property whose effect cannot be found always matters.
 */
public final class RangeSensitivity {
  private static final double NEGLIGIBLE = 0.01;

  /** This limits the solves. With more properties, those with the same data are tried together. */
  private static final int MOST_TRIALS = 12;

  private record Trial(List<OutOfRange> uses, double relativeChange) {}

  private final Result result;
  private final Session session;
  private final boolean inTime;

  /** The answers with nothing changed; null until they are needed. */
  private List<Double> unchanged;

  private RangeSensitivity(Result result, Session session, boolean inTime) {
    this.result = result;
    this.session = session;
    this.inTime = inTime;
  }

  /**
   * The warnings of the uses that matter, in their order. Only ratios count, so {@code chain}
   * stands in for {@code transport}.
   *
   * @param inTime whether the result is a moment of a simulation. It is then judged by the steady
   *     state between its two boundary temperatures.
   */
  public static List<Finding> warnings(
      List<OutOfRange> uses, Result result, Method method, Settings settings, boolean inTime) {
    if (uses.isEmpty()) {
      return List.of();
    }
    Method quick =
        method.id().equals(Methods.TRANSPORT) ? Methods.find(Methods.CHAIN).orElseThrow() : method;
    RangeSensitivity sensitivity = new RangeSensitivity(result, quick.session(settings), inTime);
    List<Trial> trials = new ArrayList<>();
    for (List<OutOfRange> group : groups(uses)) {
      boolean tried = trials.size() < MOST_TRIALS;
      trials.add(new Trial(group, tried ? sensitivity.effectOf(group) : Double.POSITIVE_INFINITY));
    }
    trials.sort(Comparator.comparingDouble(Trial::relativeChange));
    List<OutOfRange> kept = new ArrayList<>(uses);
    double leftOut = 0;
    for (Trial trial : trials) {
      leftOut += trial.relativeChange();
      if (leftOut < NEGLIGIBLE) {
        kept.removeAll(trial.uses());
      }
    }
    return kept.stream().map(OutOfRange::warning).toList();
  }

  private static List<List<OutOfRange>> groups(List<OutOfRange> uses) {
    if (uses.size() <= MOST_TRIALS) {
      return uses.stream().map(List::of).toList();
    }
    Map<List<Object>, List<OutOfRange>> groups = new LinkedHashMap<>();
    for (OutOfRange use : uses) {
      List<Object> key = List.of(use.properties(), use.warning().remedy());
      groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(use);
    }
    return List.copyOf(groups.values());
  }

  /** The largest relative change of an answer; infinite if it cannot be found. */
  private double effectOf(List<OutOfRange> uses) {
    if (!uses.stream().allMatch(this::canBeTried)) {
      return Double.POSITIVE_INFINITY;
    }
    try {
      if (unchanged == null) {
        unchanged = answers(result.stack());
      }
      double change = largestChange(answers(changed(uses, true)));
      return change < NEGLIGIBLE
          ? Math.max(change, largestChange(answers(changed(uses, false))))
          : change;
    } catch (LamellaException noAnswer) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /**
   * A factor does not change a value of 0. And the conductivity of a layer sets how fast it gives
   * up stored heat, even where the steady state does not depend on it.
   */
  private boolean canBeTried(OutOfRange use) {
    PartValues part = StackInternals.parts(result.stack()).get(use.partIndex());
    for (Property property : use.properties()) {
      boolean diffuses = inTime && part.kind() != Kind.STRUT && OutOfRange.isConductivity(property);
      if (diffuses || !part.has(property) || part.get(property).max() == 0) {
        return false;
      }
    }
    return true;
  }

  /** The stack with the properties at the bounds that let the most heat through, or the least. */
  private Stack changed(List<OutOfRange> uses, boolean moreHeat) {
    PartValues[] parts = StackInternals.parts(result.stack()).toArray(new PartValues[0]);
    for (OutOfRange use : uses) {
      for (Property property : use.properties()) {
        boolean blocksHeat =
            property == Property.EXTINCTION || property == Property.SPECIFIC_EXTINCTION;
        double factor = moreHeat == blocksHeat ? use.error().low() : use.error().high();
        parts[use.partIndex()] = parts[use.partIndex()].scaled(property, factor);
      }
    }
    return StackInternals.with(result.stack(), parts);
  }

  /** The heat flux, the effective conductivity, and the load and temperature of each stage. */
  private List<Double> answers(Stack stack) {
    Problem problem = stack.problem();
    if (inTime || !result.solution().problem().equals(result.stack().problem())) {
      Summary solved = result.solution().summary();
      problem = problem.withTemperatures(solved.innerTemperature(), solved.outerTemperature());
    }
    Summary summary = session.solve(problem);
    List<Double> answers = new ArrayList<>();
    answers.add(summary.heatFlux());
    answers.add(summary.conductivity());
    answers.add(summary.outerTemperature() - summary.innerTemperature());
    for (Stage stage : stack.budget(summary).stages()) {
      answers.add(stage.total());
      answers.add(stage.temperature());
    }
    return answers;
  }

  private double largestChange(List<Double> answers) {
    double largest = 0;
    for (int i = 0; i < answers.size(); i++) {
      // Two zeros, or an undefined answer, give NaN, which is not larger.
      double change = Math.abs(answers.get(i) / unchanged.get(i) - 1);
      largest = change > largest ? change : largest;
    }
    return largest;
  }
}
