package org.lamella.core.internal.study.run;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.lamella.core.Budget;
import org.lamella.core.Outlet;
import org.lamella.core.Stack;
import org.lamella.core.Stage;
import org.lamella.core.internal.SolvedSummary;
import org.lamella.core.internal.study.input.StudyErrors;
import org.lamella.core.study.Case;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Response;
import org.lamella.core.study.ThicknessEffect;
import org.lamella.model.property.Kind;
import org.lamella.solver.Blanket;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Layer;
import org.lamella.solver.Summary;

/** A case with its headline results, or with the reason why it has none. */
public final class SolvedCase extends Case {
  private final int index;
  private final double[] values;
  private final Summary summary;
  private final Budget budget;
  private final double mass;
  private final double thickness;
  private final double pipeLength;
  private final int screens;
  private final List<Finding> warnings;
  private final LamellaException failure;
  private final ThicknessEffect effect;

  private SolvedCase(
      int index,
      double[] values,
      Stack stack,
      SolvedSummary solvedSummary,
      LamellaException failure) {
    this.index = index;
    this.values = values;

    this.failure = failure;
    boolean solved = failure == null;
    summary = solved ? solvedSummary.summary() : null;
    budget = solved ? solvedSummary.budget() : null;
    mass = solved ? stack.mass() : Double.NaN;
    thickness = solved ? stack.thickness() : Double.NaN;
    pipeLength =
        solved && stack.body().isPipe()
            ? stack.area() / (Math.PI * stack.body().diameter())
            : Double.NaN;
    screens = solved ? screens(stack) : 0;
    warnings = solved ? solvedSummary.warnings() : List.of();
    effect = null;
  }

  /** A copy with its point on a thickness-effect curve, if any, and its findings changed. */
  public SolvedCase(SolvedCase from, ThicknessEffect effect, UnaryOperator<Finding> change) {
    index = from.index;
    values = from.values;
    summary = from.summary;
    budget = from.budget;
    mass = from.mass;
    thickness = from.thickness;
    pipeLength = from.pipeLength;
    screens = from.screens;
    warnings = from.warnings.stream().map(change).toList();
    failure = from.failure == null ? null : StudyErrors.reworded(from.failure, change);
    this.effect = effect;
  }

  public static SolvedCase of(
      int index, double[] values, Stack stack, SolvedSummary solvedSummary) {
    return new SolvedCase(index, values, stack, solvedSummary, null);
  }

  static SolvedCase failed(int index, double[] values, LamellaException failure) {
    return new SolvedCase(index, values, null, null, failure);
  }

  public static int screens(Stack stack) {
    int count = 0;
    List<Layer> layers = stack.problem().layers();
    for (int i = 0; i < layers.size(); i++) {
      // The solver takes a jacket as a shield, but it is not one of the reflectors.
      boolean shield = stack.rows().get(i).kind() == Kind.SCREEN;
      count += layers.get(i) instanceof Blanket blanket ? blanket.count() : shield ? 1 : 0;
    }
    return count;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public double value(int factor) {
    return values[factor];
  }

  @Override
  public Optional<LamellaException> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public Optional<Summary> summary() {
    return Optional.ofNullable(summary);
  }

  @Override
  public Optional<Budget> budget() {
    return Optional.ofNullable(budget);
  }

  @Override
  public double get(Metric metric) {
    return get(metric, 1);
  }

  @Override
  public double get(Response response) {
    return get(response.metric(), response.row());
  }

  private double get(Metric metric, int row) {
    if (failure != null) {
      return Double.NaN;
    }
    return switch (metric) {
      case HEAT_FLUX -> summary.heatFlux();
      case HEAT_FLOW -> budget.insulation();
      case TOTAL_HEAT_FLOW -> budget.total();
      case CONDUCTIVITY -> Double.isNaN(thickness) ? Double.NaN : summary.conductivity();
      case BOIL_OFF -> of(budget.boilOff(), Budget.BoilOff::massRate);
      case BOIL_OFF_VOLUME -> of(budget.boilOff(), Budget.BoilOff::volumeRate);
      case BOIL_OFF_SHARE -> of(budget.boilOff(), Budget.BoilOff::lossRate);
      case TIME_UNTIL_EMPTY -> of(budget.boilOff(), Budget.BoilOff::holdTime);
      case VENT -> budget.ventMassRate();
      case ESTIMATED_TIME_TO_RELIEF -> budget.estimatedTimeToRelief();
      case STRATIFIED_TIME_TO_RELIEF -> budget.stratifiedTimeToRelief();
      case MIXED_TIME_TO_RELIEF -> budget.mixedTimeToRelief();
      case STAGE_LOAD -> of(budget.stage(row), Stage::total);
      case STAGE_TEMPERATURE -> of(budget.stage(row), Stage::temperature);
      case SURFACE_TEMPERATURE -> summary.surfaceTemperature();
      case HEAT_FLOW_PER_LENGTH -> budget.total() / pipeLength;
      case OUTLET_TEMPERATURE -> of(budget.outlet(), Outlet::temperature);
      case OUTLET_QUALITY -> of(budget.outlet(), Outlet::quality);
      case MASS -> mass;
      case THICKNESS -> thickness;
      case COUNT -> screens;
    };
  }

  private static <T> double of(Optional<T> holder, ToDoubleFunction<T> value) {
    return holder.isPresent() ? value.applyAsDouble(holder.get()) : Double.NaN;
  }

  @Override
  public List<Finding> warnings() {
    return warnings;
  }

  @Override
  public Optional<ThicknessEffect> thicknessEffect() {
    return Optional.ofNullable(effect);
  }

  public double[] values() {
    return values;
  }
}
