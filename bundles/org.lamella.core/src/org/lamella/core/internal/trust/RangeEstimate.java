package org.lamella.core.internal.trust;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lamella.core.ExpectedRange;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.SolvedSummary;
import org.lamella.core.internal.StackInternals;
import org.lamella.core.internal.StackSolver;
import org.lamella.core.internal.trust.RangedResult.RangedQuantity;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.Settings;

/**
 * Works out the expected ranges of a solved design. It solves the design again with each uncertain
 * input at its low and its high end, and {@link ResultBounds} combines the effects.
 */
public final class RangeEstimate implements ExpectedRange {
  private static final int LOW_END = -1;
  private static final int HIGH_END = 1;

  /** If an end has no answer, a half, a quarter and then an eighth of the way to it is tried. */
  private static final double SMALLEST_SHARE = 0.1;

  /** The ends of a temperature's range must differ by this ratio for it to be shown. */
  private static final double NARROWEST_TEMPERATURE = 1.002;

  private final Stack stack;
  private final boolean boils;
  private final List<UncertainInput> inputs = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<RangedResult, ResultBounds> bounds = new HashMap<>();

  /**
   * Solves the ends by the result's method. Only ratios count, so the faster {@code chain} stands
   * in for {@code transport} where it can.
   *
   * @throws java.util.concurrent.CancellationException if the settings' check says so
   */
  public RangeEstimate(Result result, Method method, Settings settings) {
    stack = result.stack();
    boils = result.budget().boilOff().isPresent();
    List<UncertainInput> candidates =
        UncertainInputFinder.find(result, StackInternals.parts(stack));
    Map<RangedResult, Double> values = RangedResult.valuesOf(result.heatFlux(), result.budget());
    StackSolver solver = new StackSolver(method, settings);
    Map<RangedResult, Double> unchanged = values;
    if (!candidates.isEmpty() && method.id().equals(Methods.TRANSPORT)) {
      try {
        StackSolver chain = new StackSolver(Methods.find(Methods.CHAIN).orElseThrow(), settings);
        unchanged = solve(chain, stack);
        solver = chain;
      } catch (LamellaException onlyByTransport) {
        unchanged = values;
      }
    }
    Map<RangedResult, List<InputEffect>> effects = new HashMap<>();
    for (UncertainInput input : candidates) {
      Map<RangedResult, Double> low = solveAt(solver, input, LOW_END).orElse(unchanged);
      Map<RangedResult, Double> high = solveAt(solver, input, HIGH_END).orElse(unchanged);
      for (RangedResult key : values.keySet()) {
        effects
            .computeIfAbsent(key, absent -> new ArrayList<>())
            .add(new InputEffect(input, unchanged.get(key), low.get(key), high.get(key)));
      }
    }
    combine(values, effects, RangeNotes.narrowestRatio(StackInternals.parts(stack)));
    for (UncertainInput input : candidates) {
      if (bounds.values().stream().anyMatch(one -> one.share(input) > 0)) {
        inputs.add(input);
      }
    }
    notes.addAll(RangeNotes.of(result, StackInternals.parts(stack), this));
  }

  /**
   * Finds the bounds of each result. A temperature varies far less than a heat flow, so its range
   * may be narrower.
   */
  private void combine(
      Map<RangedResult, Double> values,
      Map<RangedResult, List<InputEffect>> effects,
      double narrowest) {
    values.forEach(
        (key, value) -> {
          boolean temperature = key.quantity() == RangedQuantity.STAGE_TEMPERATURE;
          List<InputEffect> own = effects.getOrDefault(key, List.of());
          bounds.put(
              key, new ResultBounds(value, own, temperature ? NARROWEST_TEMPERATURE : narrowest));
        });
  }

  /** The results at one end of an input, or as near to it as there is an answer. */
  private Optional<Map<RangedResult, Double>> solveAt(
      StackSolver solver, UncertainInput input, int end) {
    for (double share = 1; share > SMALLEST_SHARE; share /= 2) {
      PartValues[] parts = StackInternals.parts(stack).toArray(new PartValues[0]);
      input.move(parts, end * share);
      try {
        return Optional.of(solve(solver, StackInternals.with(stack, parts)));
      } catch (LamellaException e) {
        if (share == 1) {
          notes.add(
              "The range is too narrow, because there is no answer with the "
                  + input.label()
                  + " at its "
                  + (end < 0 ? "low" : "high")
                  + " end. "
                  + e.findings().get(0).cause());
        }
      }
    }
    return Optional.empty();
  }

  private static Map<RangedResult, Double> solve(StackSolver solver, Stack stack) {
    SolvedSummary brief = solver.solveSummary(stack);
    return RangedResult.valuesOf(brief.summary().heatFlux(), brief.budget());
  }

  /** The {@link #inputs}, in the order that {@link #at} takes them. */
  public List<UncertainInput> uncertainInputs() {
    return List.copyOf(inputs);
  }

  /** The effect of every uncertain input on a result; empty if the design has no such result. */
  public List<InputEffect> effectsOn(RangedResult result) {
    return bounds.containsKey(result) ? bounds.get(result).effects() : List.of();
  }

  /**
   * The design with each uncertain input multiplied by a number. Where several parts use an input,
   * the number applies to the most uncertain one, and the others move in proportion.
   *
   * @throws org.lamella.solver.InputException if the values do not go together
   */
  public Stack at(double[] multipliers) {
    PartValues[] parts = StackInternals.parts(stack).toArray(new PartValues[0]);
    for (int i = 0; i < multipliers.length; i++) {
      inputs.get(i).move(parts, inputs.get(i).positionOf(multipliers[i]));
    }
    return StackInternals.with(stack, parts);
  }

  @Override
  public Bounds heatFlux() {
    return bounds.get(RangedQuantity.HEAT_FLUX.ofDesign());
  }

  @Override
  public Bounds heatFlow() {
    return bounds.get(RangedQuantity.INSULATION_HEAT_FLOW.ofDesign());
  }

  @Override
  public Bounds total() {
    return bounds.get(RangedQuantity.STAGE_LOAD.ofStage(1));
  }

  @Override
  public Optional<Bounds> boilOff() {
    return boils ? Optional.of(bounds.get(RangedQuantity.BOIL_OFF.ofDesign())) : Optional.empty();
  }

  @Override
  public Optional<Bounds> holdTime() {
    return ofTime(RangedQuantity.TIME_UNTIL_EMPTY);
  }

  @Override
  public Optional<Bounds> estimatedTimeToRelief() {
    return ofTime(RangedQuantity.ESTIMATED_TIME_TO_RELIEF);
  }

  @Override
  public Optional<Bounds> mixedTimeToRelief() {
    return ofTime(RangedQuantity.MIXED_TIME_TO_RELIEF);
  }

  @Override
  public Optional<Bounds> stratifiedTimeToRelief() {
    return ofTime(RangedQuantity.STRATIFIED_TIME_TO_RELIEF);
  }

  /** A time has no range if it is undefined at one end of an input, which makes its low end 0. */
  private Optional<Bounds> ofTime(RangedQuantity time) {
    Bounds range = bounds.get(time.ofDesign());
    return range.low() > 0 ? Optional.of(range) : Optional.empty();
  }

  @Override
  public Optional<Bounds> stageLoad(int row) {
    return Optional.ofNullable(bounds.get(RangedQuantity.STAGE_LOAD.ofStage(row)));
  }

  @Override
  public Optional<Bounds> stageTemperature(int row) {
    return Optional.ofNullable(bounds.get(RangedQuantity.STAGE_TEMPERATURE.ofStage(row)));
  }

  @Override
  public List<Input> inputs() {
    return List.copyOf(inputs);
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
