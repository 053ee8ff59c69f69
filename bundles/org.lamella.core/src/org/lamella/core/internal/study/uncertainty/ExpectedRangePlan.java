package org.lamella.core.internal.study.uncertainty;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.StackInternals;
import org.lamella.core.internal.StackSolver;
import org.lamella.core.internal.study.input.StudyErrors;
import org.lamella.core.internal.study.run.CurrentDesign;
import org.lamella.core.internal.study.run.FactorBinding;
import org.lamella.core.internal.study.run.ParallelRunner;
import org.lamella.core.internal.study.run.StudySetup;
import org.lamella.core.internal.trust.RangeEstimate;
import org.lamella.core.internal.trust.UncertainInput;
import org.lamella.core.study.Control;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Plan;
import org.lamella.core.study.Spread;
import org.lamella.model.Design;
import org.lamella.model.Uncertainty;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.solver.Finding;
import org.lamella.solver.Method;
import org.lamella.solver.Place;
import org.lamella.solver.Settings;

/**
 * An uncertainty study with no variable: it samples the inputs of the expected range. Each factor
 * is the plain number by which one input is multiplied.
 */
public final class ExpectedRangePlan implements Plan<Spread> {
  private static final int MOST = 100;

  private final UncertaintyPlan.SamplingRequest request;

  private final Stack stack;
  private final Method method;
  private final Settings settings;

  public ExpectedRangePlan(Lamella lamella, Design design, Uncertainty study) {
    request = UncertaintyPlan.SamplingRequest.of(design, study, List.of());
    stack = Stack.of(design);
    method = lamella.method(study.getMethod() == null ? stack.method() : study.getMethod());
    settings = StudySetup.settings(study, stack.settings());
    StackSolver.requireFit(stack, method);
  }

  /** The factors depend on the temperatures, so this solves the design. */
  @Override
  public List<Factor> factors() {
    return factors(range(settings));
  }

  @Override
  public Spread run(Control control) {
    RangeEstimate range;
    try (ParallelRunner runner = new ParallelRunner(control)) {
      range = range(runner.watch(settings));
    }
    List<UncertainInput> inputs = range.uncertainInputs();
    if (inputs.isEmpty() || inputs.size() > MOST) {
      throw inputs.isEmpty()
          ? StudyErrors.badInput(
              "Nothing is uncertain, because every input that affects the result was typed as an exact value.",
              "Give a value a factor, as in 0.03 */ 1.5, or add a property and its range.")
          : StudyErrors.badInput(
              "The design has more than 100 uncertain inputs.", "Choose the properties to vary.");
    }
    List<Factor> factors = factors(range);
    FactorBinding binding = FactorBinding.of(stack, factors.size(), range::at);
    List<Finding> notes = new ArrayList<>();
    for (String note : range.notes()) {
      notes.add(Finding.warning(Place.NOWHERE, note, ""));
    }
    return new UncertaintyPlan(
            request,
            new StudySetup(factors, binding, method, settings),
            Sampler.ofMultiples(factors, request.seed()),
            new CurrentDesign(stack, factors.size()),
            notes)
        .run(control);
  }

  private RangeEstimate range(Settings cancellable) {
    Result result = new StackSolver(method, cancellable).result(stack);
    return new RangeEstimate(result, method, cancellable);
  }

  private List<Factor> factors(RangeEstimate range) {
    List<PartValues> parts = StackInternals.parts(stack);
    List<Factor> factors = new ArrayList<>();
    for (UncertainInput input : range.uncertainInputs()) {
      // The vessel, which comes last, is addressed by the first row.
      List<Integer> rows =
          input.partIndices().stream().map(index -> index % (parts.size() - 1)).toList();
      factors.add(
          new Factor(
              (rows.get(0) + 1) + "." + input.property().key(),
              "Factor on the " + input.label(),
              rows.stream().map(row -> parts.get(row).place().partId()).toList(),
              Property.CONTACT_FACTOR,
              1 / input.factorDown(),
              input.factorUp(),
              Dimension.NUMBER.baseUnit(),
              true));
    }
    return List.copyOf(factors);
  }
}
