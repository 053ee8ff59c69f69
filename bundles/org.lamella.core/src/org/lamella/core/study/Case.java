package org.lamella.core.study;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lamella.core.Budget;
import org.lamella.core.Stack;
import org.lamella.solver.Blanket;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Layer;
import org.lamella.solver.Screen;
import org.lamella.solver.Summary;

/**
 * One case of a study: its values, and its headline results in SI or why it has none. Immutable.
 */
public final class Case {
  private final int index;
  private final double[] values;
  private final Summary summary;
  private final Budget budget;
  private final double mass;
  private final double thickness;
  private final int screens;
  private final List<Finding> warnings;
  private final LamellaException failure;
  private final ThicknessEffect effect;

  private Case(int index, double[] values, Stack stack, Summary summary, LamellaException failure) {
    this.index = index;
    this.values = values;
    this.summary = summary;
    this.failure = failure;
    boolean solved = failure == null;
    budget = solved ? stack.budget(summary) : null;
    mass = solved ? stack.mass() : Double.NaN;
    thickness = solved ? stack.thickness() : Double.NaN;
    screens = solved ? screens(stack) : 0;
    warnings =
        !solved || summary.warnings().isEmpty()
            ? List.of()
            : summary.warnings().stream().map(stack::locate).toList();
    effect = null;
  }

  /** A copy with its point on a thickness-effect curve, if any, and its findings changed. */
  Case(Case from, ThicknessEffect effect, UnaryOperator<Finding> change) {
    index = from.index;
    values = from.values;
    summary = from.summary;
    budget = from.budget;
    mass = from.mass;
    thickness = from.thickness;
    screens = from.screens;
    warnings = from.warnings.stream().map(change).toList();
    failure = from.failure == null ? null : Space.reworded(from.failure, change);
    this.effect = effect;
  }

  static Case solved(int index, double[] values, Stack stack, Summary summary) {
    return new Case(index, values, stack, summary, null);
  }

  static Case failed(int index, double[] values, LamellaException failure) {
    return new Case(index, values, null, null, failure);
  }

  static int screens(Stack stack) {
    int count = 0;
    for (Layer layer : stack.problem().layers()) {
      count += layer instanceof Blanket blanket ? blanket.count() : layer instanceof Screen ? 1 : 0;
    }
    return count;
  }

  /** Its place in the study, from 0. */
  public int index() {
    return index;
  }

  /** The SI value of the factor with the given index. */
  public double value(int factor) {
    return values[factor];
  }

  /** Why it has no answer; empty if it has one. */
  public Optional<LamellaException> failure() {
    return Optional.ofNullable(failure);
  }

  /** The method's headline results; empty if it failed. */
  public Optional<Summary> summary() {
    return Optional.ofNullable(summary);
  }

  /** One of its results, with its sign; NaN if it failed, or if that result is unknown. */
  public double get(Metric metric) {
    if (failure != null) {
      return Double.NaN;
    }
    return switch (metric) {
      case HEAT_FLUX -> summary.heatFlux();
      case HEAT_FLOW -> budget.insulation();
      case TOTAL_HEAT_FLOW -> budget.total();
      case CONDUCTIVITY -> summary.conductivity();
      case BOIL_OFF ->
          budget.boilOff().isPresent() ? budget.boilOff().get().massRate() : Double.NaN;
      case MASS -> mass;
      case THICKNESS -> thickness;
      case COUNT -> screens;
    };
  }

  /** The method's warnings on this case. */
  public List<Finding> warnings() {
    return warnings;
  }

  /** Its point on a thickness-effect curve; empty in any other study. */
  public Optional<ThicknessEffect> thicknessEffect() {
    return Optional.ofNullable(effect);
  }

  double[] values() {
    return values;
  }
}
