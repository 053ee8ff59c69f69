package org.lamella.core.internal.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.core.internal.study.input.DesignValues;
import org.lamella.core.internal.study.input.StudyLabels;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.core.internal.study.run.FactorBinding;
import org.lamella.core.internal.study.run.ParallelRunner;
import org.lamella.core.internal.study.run.SolvedCase;
import org.lamella.core.internal.study.run.StudySetup;
import org.lamella.core.internal.study.run.StudyWarnings;
import org.lamella.core.internal.trust.SpacerLaws;
import org.lamella.core.internal.trust.TestedConditions;
import org.lamella.core.study.Case;
import org.lamella.core.study.Change;
import org.lamella.core.study.Control;
import org.lamella.core.study.Factor;
import org.lamella.core.study.FitResult;
import org.lamella.core.study.Plan;
import org.lamella.model.Design;
import org.lamella.model.Fit;
import org.lamella.model.internal.value.FitRecord;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;

/** Fits properties to tests by minimising the sum of the squared relative errors. */
public final class FitPlan implements Plan<FitResult> {

  private static final int MOST_INSPECTED = 50;
  private static final double POOR = 0.2;

  /** A private copy, for the fitted values to go into. */
  private final Design design;

  private final StudySetup setup;
  private final double[] current;

  /** The design's own value of each of the conditions. */
  private final List<Double> ownConditions;

  private final List<Factor> conditions = new ArrayList<>();
  private final List<FitResiduals.PreparedTest> tests = new ArrayList<>();
  private final List<Finding> notes = new ArrayList<>();

  public FitPlan(Lamella lamella, Design design, Fit fit) {
    List<Variables.ParsedVariable> variables = Variables.read(design, fit);
    this.design = EcoreUtil.copy(design);
    FitTestTable table = new FitTestTable(design, fit, variables);
    setup = StudySetup.of(lamella, design, fit, variables).withFineTolerance();
    current =
        variables.stream()
            .mapToDouble(variable -> DesignValues.current(variable.address()))
            .toArray();
    List<Address> columns =
        table.conditions().stream().filter(a -> a.property().isNumeric()).toList();
    double[] own = columns.stream().mapToDouble(DesignValues::current).toArray();
    ownConditions = Arrays.stream(own).boxed().toList();
    Map<List<Object>, FactorBinding> bindings = new HashMap<>();
    Unit[] units = new Unit[columns.size()];
    for (FitTestTable.ParsedTest run : table.runs()) {
      double[] values = run.values().stream().mapToDouble(Measure::si).toArray();
      FactorBinding binding =
          bindings.computeIfAbsent(
              List.of(run.addresses(), run.choices()), key -> open(design, run, values));
      double[] all = own.clone();
      for (int i = 0; i < values.length; i++) {
        int column = columns.indexOf(run.addresses().get(i));
        all[column] = values[i];
        units[column] = units[column] == null ? run.values().get(i).unit() : units[column];
      }
      tests.add(
          new FitResiduals.PreparedTest(
              run.row(), run.name(), binding, values, all, run.readings()));
    }
    for (int i = 0; i < columns.size(); i++) {
      conditions.add(condition(columns.get(i), i, units[i]));
    }
    notes.addAll(table.warnings());
    notes.addAll(
        setup.unitWarnings(
            tests.stream()
                .flatMap(test -> test.readings().stream())
                .map(FitTestTable.MeasuredValue::response)
                .toList()));
  }

  /** Checks that the fit can run, without solving anything. */
  public static void check(Design design, Fit fit) {
    new FitTestTable(design, fit, Variables.read(design, fit));
  }

  private FactorBinding open(Design design, FitTestTable.ParsedTest run, double[] values) {
    Design copy = EcoreUtil.copy(design);
    Designs.parts(copy).forEach(FitRecord::forgetConditions);
    UnaryOperator<Address> inCopy =
        address -> Address.of(copy, address.part().getId(), address.property().key());
    run.choices()
        .forEach(
            (address, word) -> Parts.set(inCopy.apply(address).holder(), address.property(), word));
    try {
      return StudySetup.bind(copy, run.addresses(), values, setup.factors(), setup.method());
    } catch (InputException e) {
      throw FitResiduals.inTest(run.row(), e);
    }
  }

  private Factor condition(Address address, int column, Unit typed) {
    DoubleSummaryStatistics range =
        tests.stream()
            .mapToDouble(test -> test.conditions()[column])
            .filter(Double::isFinite)
            .summaryStatistics();
    Property property = address.property();
    return new Factor(
        address.toString(),
        StudyLabels.of(address),
        List.of(address.part().getId()),
        property,
        range.getMin(),
        range.getMax(),
        typed == null ? property.dimension().unit(UnitSystem.SI) : typed,
        range.getMin() > 0 && range.getMax() >= 100 * range.getMin());
  }

  @Override
  public List<Factor> factors() {
    return setup.factors();
  }

  @Override
  public FitResult run(Control control) {
    try (ParallelRunner runner = new ParallelRunner(control)) {
      StudySetup cancellable = setup.cancellableBy(runner);
      FitResiduals residuals = new FitResiduals(cancellable, tests, runner);
      BoundedFit.Candidate best = new BoundedFit(factors(), residuals, runner).run(current);
      runner.setProgressTarget(1);
      requireSigns(points(residuals.at(best.values())));
      if (!best.converged()) {
        throw new NoAnswerException(
            Place.NOWHERE,
            "The fit does not converge.",
            "Narrow the ranges, or fit fewer properties.");
      }
      double[] values = best.values();
      double[] relativeErrors = residuals.at(values);
      RealMatrix slopes =
          residuals.slopes(values, relativeErrors, IntStream.range(0, values.length).toArray());
      FitErrors errors = new FitErrors(factors(), values, relativeErrors, slopes);
      FitPrecision precision = new FitPrecision(factors(), values, slopes, errors.scatter());
      List<FitResult.Estimate> estimates = new ArrayList<>();
      List<String> texts = new ArrayList<>();
      String source =
          "fit to "
              + tests.size()
              + (tests.size() == 1 ? " test" : " tests")
              + " by "
              + setup.method().id();
      for (int i = 0; i < values.length; i++) {
        Factor factor = factors().get(i);
        int row = i;
        List<Double> correlations =
            IntStream.range(0, values.length).mapToObj(j -> errors.correlation(row, j)).toList();
        estimates.add(
            new FitResult.Estimate(
                values[i],
                errors.standardError(i),
                values[i] <= factor.from() || values[i] >= factor.to(),
                correlations));
        texts.add(precision.text(i));
      }
      List<Change> changes =
          calibrated(
              setup.binding().changes(values, texts, source), precision, cancellable, values);
      Result result = cancellable.solve(stackWith(changes));
      return new FitResult(
          factors(),
          List.copyOf(estimates),
          List.copyOf(conditions),
          points(relativeErrors),
          errors.scatter(),
          result,
          changes,
          warnings(cancellable, values, errors, result),
          currentPoints(cancellable, residuals, values, result));
    }
  }

  /**
   * Adds to each fitted value its uncertainty factor and the range of conditions that were tested.
   */
  private List<Change> calibrated(
      List<Change> plain, FitPrecision precision, StudySetup cancellable, double[] values) {
    List<TestedConditions> tested =
        plain.stream()
            .map(change -> new TestedConditions(change.partId(), change.property()))
            .toList();
    for (FitResiduals.PreparedTest test : tests) {
      Result solved = cancellable.solve(test.stack(values));
      tested.forEach(one -> one.add(solved));
    }
    List<Change> changes = new ArrayList<>();
    for (Change change : plain) {
      String factor =
          IntStream.range(0, values.length)
              .filter(
                  i ->
                      factors().get(i).property() == change.property()
                          && factors().get(i).partIds().contains(change.partId()))
              .mapToObj(precision::factor)
              .findFirst()
              .orElse("");
      changes.add(
          factor.isEmpty()
              ? change
              : new Change(
                  change.partId(),
                  change.property(),
                  change.text(),
                  change.source(),
                  factor,
                  tested.get(changes.size()).ranges()));
    }
    return List.copyOf(changes);
  }

  /** Synchronised, because even reading an EMF object can change it. */
  private synchronized Stack stackWith(List<Change> changes) {
    Design fitted = EcoreUtil.copy(design);
    changes.forEach(change -> change.applyTo(fitted));
    return Stack.of(fitted);
  }

  private List<FitResult.Point> currentPoints(
      StudySetup cancellable, FitResiduals residuals, double[] values, Result result) {
    Stack stack = result.stack();
    Case design =
        SolvedCase.of(0, values, stack, cancellable.solver().stackSolver().solveSummary(stack));
    return tests.stream()
        .flatMap(test -> test.readings().stream())
        .map(FitTestTable.MeasuredValue::response)
        .distinct()
        .map(
            response ->
                new FitResult.Point(
                    0,
                    "",
                    ownConditions,
                    response,
                    Double.NaN,
                    residuals.modelValue(response, design)))
        .toList();
  }

  private static void requireSigns(List<FitResult.Point> points) {
    for (FitResult.Point point : points) {
      if (point.model() * point.measured() < 0) {
        throw new InputException(
            FitTestTable.place(point.row(), point.response().key()),
            "The heat flows the other way in the model.",
            "Give every flux as a positive magnitude, or count it as positive into the inner wall.");
      }
    }
  }

  private List<FitResult.Point> points(double[] relativeErrors) {
    List<FitResult.Point> points = new ArrayList<>();
    for (FitResiduals.PreparedTest test : tests) {
      List<Double> set = Arrays.stream(test.conditions()).boxed().toList();
      for (FitTestTable.MeasuredValue reading : test.readings()) {
        double model = reading.value() + relativeErrors[points.size()] * Math.abs(reading.value());
        points.add(
            new FitResult.Point(
                test.row(), test.name(), set, reading.response(), reading.value(), model));
      }
    }
    return List.copyOf(points);
  }

  /**
   * The warnings of the fit and the design, followed by any new kinds of warning from the tests.
   */
  private List<Finding> warnings(
      StudySetup cancellable, double[] values, FitErrors errors, Result result) {
    List<Finding> warnings = new ArrayList<>(notes);
    warnings.addAll(errors.warnings());
    if (errors.scatter() > POOR) {
      warnings.add(
          Finding.warning(
              Place.NOWHERE,
              "The fitted model typically differs from the tests by "
                  + Numbers.brief(100 * errors.scatter(), 2)
                  + " %.",
              "Check the units and conditions of the tests, and whether the right properties are fitted."));
    }
    warnings.addAll(result.warnings());
    boolean fitsContact =
        factors().stream().anyMatch(factor -> factor.property() == Property.CONTACT_FACTOR);
    Set<StudyWarnings.WarningKey> kinds = new HashSet<>();
    result.warnings().forEach(warning -> kinds.add(StudyWarnings.keyOf(warning)));
    for (int i = 0; i < tests.size(); i += 1 + tests.size() / MOST_INSPECTED) {
      FitResiduals.PreparedTest test = tests.get(i);
      for (Finding warning : cancellable.solve(test.stack(values)).warnings()) {
        if (!(fitsContact && SpacerLaws.advisesAFit(warning))
            && kinds.add(StudyWarnings.keyOf(warning))) {
          warnings.add(
              Finding.warning(
                  warning.place(),
                  "First in test " + test.row() + ": " + warning.cause(),
                  warning.remedy()));
        }
      }
    }
    return List.copyOf(warnings);
  }
}
