package org.lamella.core.internal.study.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lamella.core.Lamella;
import org.lamella.core.Stack;
import org.lamella.core.internal.study.input.Responses;
import org.lamella.core.internal.study.input.StudyErrors;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.core.internal.study.run.CurrentDesign;
import org.lamella.core.internal.study.run.ParallelRunner;
import org.lamella.core.internal.study.run.SolvedCase;
import org.lamella.core.internal.study.run.StudySetup;
import org.lamella.core.internal.study.run.StudyWarnings;
import org.lamella.core.study.Case;
import org.lamella.core.study.Control;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Response;
import org.lamella.core.study.SweepPlan;
import org.lamella.core.study.SweepResult;
import org.lamella.model.Design;
import org.lamella.model.Sweep;
import org.lamella.model.SweepPlot;
import org.lamella.model.property.Address;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;

/** Solves every case of a grid, and keeps what tables and charts need. */
public final class GridSweep extends SweepPlan {
  private static final int MOST_KEPT = 2000;
  private static final int MOST_CURVES = 12;
  private static final int MOST_POINTS = 500;

  private record SweepBatch<T>(
      T prepared,
      List<Case> kept,
      StudyWarnings caseWarnings,
      int failed,
      int refused,
      SolvedCase least,
      SolvedCase most) {}

  private final StudySetup setup;
  private final SweepGrid grid;
  private final int axis;
  private final List<Response> drawn;
  private final List<Response> available;
  private final CurrentDesign current;
  private final List<Finding> notes = new ArrayList<>();
  private final boolean thicknessEffect;
  private final boolean renumbered;
  private final UnaryOperator<Finding> inDesign;

  /** Takes a snapshot of the design and the sweep. */
  public GridSweep(Lamella lamella, Design original, Sweep asked) {
    SplitDesign split = SplitDesign.of(original, asked);
    Design design = split.design();
    Sweep sweep = split.sweep();
    List<Variables.ParsedVariable> variables = Variables.read(design, sweep);
    grid = new SweepGrid(variables);
    thicknessEffect = sweep.getPlot() == SweepPlot.THICKNESS_EFFECT;
    Design solved = design;
    if (thicknessEffect) {
      axis = PlateSample.thicknessIndex(variables, grid);
      Address thickness = variables.get(axis).address();
      inDesign = PlateSample.renumbering(design, thickness);
      solved = PlateSample.betweenPlates(design, thickness, notes);
      variables = PlateSample.readdressed(solved, variables);
    } else {
      axis =
          IntStream.range(0, variables.size()).filter(i -> grid.size(i) > 1).findFirst().orElse(0);
      inDesign = split.inDesign();
    }
    try {
      StudySetup opened = StudySetup.of(lamella, solved, sweep, variables);
      setup = thicknessEffect ? opened.withFineTolerance() : opened;
    } catch (InputException e) {
      throw StudyErrors.reworded(e, inDesign);
    }
    notes.addAll(split.notes());
    renumbered = thicknessEffect || !split.notes().isEmpty();
    notes.addAll(setup.unitWarnings(List.of()));
    Responses responses = Responses.with(solved, variables);
    drawn = SweepResponses.drawn(sweep, responses, variables);
    available = SweepResponses.available(responses, drawn);
    current =
        split.notes().isEmpty()
            ? new CurrentDesign(solved, variables)
            : new CurrentDesign(original, variables.size());
  }

  /** Checks that the sweep can run, without solving anything. */
  public static void check(Design original, Sweep asked) {
    SplitDesign split = SplitDesign.of(original, asked);
    Design design = split.design();
    Sweep sweep = split.sweep();
    List<Variables.ParsedVariable> variables = Variables.read(design, sweep);
    SweepGrid grid = new SweepGrid(variables);
    if (sweep.getPlot() == SweepPlot.THICKNESS_EFFECT) {
      PlateSample.thicknessIndex(variables, grid);
    }
    SweepResponses.drawn(sweep, Responses.with(design, variables), variables);
  }

  @Override
  public List<Factor> factors() {
    return setup.factors();
  }

  @Override
  public String method() {
    return setup.method().id();
  }

  @Override
  public Stack sample() {
    return setup.binding().base();
  }

  @Override
  public List<Response> drawn() {
    return drawn;
  }

  @Override
  public List<Response> available() {
    return available;
  }

  @Override
  public int count() {
    return grid.count();
  }

  @Override
  public boolean isThicknessEffect() {
    return thicknessEffect;
  }

  @Override
  public <T> SweepResult run(Control control, Function<List<Case>, T> prepare, Consumer<T> sink) {
    try (ParallelRunner runner = new ParallelRunner(control)) {
      StudySetup cancellable = setup.cancellableBy(runner);
      List<PlateSample> samples = List.of();
      if (thicknessEffect) {
        runner.setProgressTarget(0.3);
        List<Integer> curves = IntStream.range(0, curveCount()).boxed().toList();
        samples =
            runner.map(
                curves,
                1,
                () ->
                    curve ->
                        PlateSample.of(cancellable, grid.values(grid.start(curve, axis)), axis));
        runner.setProgressTarget(1);
      }
      List<PlateSample> limits = samples;
      SweepTotals totals = new SweepTotals();
      runner.run(
          grid.count(),
          ParallelRunner.chunkSize(grid.count()),
          (from, to) -> batch(cancellable, limits, from, to, prepare),
          batch -> {
            sink.accept(batch.prepared);
            totals.add(batch);
          });
      return totals.result(cancellable, current.solve(cancellable).map(Case.class::cast));
    }
  }

  private <T> SweepBatch<T> batch(
      StudySetup cancellable,
      List<PlateSample> samples,
      int from,
      int to,
      Function<List<Case>, T> prepare) {
    StudySetup.CaseSolver solver = cancellable.solver();
    List<Case> cases = new ArrayList<>(to - from);
    List<Case> kept = new ArrayList<>();
    StudyWarnings caseWarnings = new StudyWarnings();
    int failed = 0;
    int refused = 0;
    SolvedCase least = null;
    SolvedCase most = null;
    for (int index = from; index < to; index++) {
      SolvedCase one = solver.solve(index, grid.values(index));
      caseWarnings.add(one);
      if (renumbered) {
        one =
            new SolvedCase(
                one,
                thicknessEffect ? samples.get(grid.curve(index, axis)).point(one) : null,
                inDesign);
      }
      if (one.failure().isPresent()) {
        failed++;
        refused += one.failure().get() instanceof InputException ? 1 : 0;
      } else {

        least = pick(least, one, -1);
        most = pick(most, one, 1);
      }
      cases.add(one);
      if (grid.count() <= MOST_KEPT || isDrawn(index)) {
        kept.add(one);
      }
    }
    return new SweepBatch<>(prepare.apply(cases), kept, caseWarnings, failed, refused, least, most);
  }

  /** The case whose main result is larger (sign 1) or smaller (sign −1). Either may be null. */
  private SolvedCase pick(SolvedCase held, SolvedCase other, int sign) {
    if (held == null || other == null) {
      return held == null ? other : held;
    }
    double before = held.magnitude(drawn.get(0));
    return Double.isNaN(before) || sign * (other.magnitude(drawn.get(0)) - before) > 0
        ? other
        : held;
  }

  private int curveCount() {
    return grid.count() / grid.size(axis);
  }

  private boolean isDrawn(int index) {
    return isAmong(grid.step(index, axis), grid.size(axis), MOST_POINTS)
        && isAmong(grid.curve(index, axis), curveCount(), MOST_CURVES);
  }

  /**
   * Whether the step is among at most {@code most} steps that are spread evenly from first to last.
   */
  private static boolean isAmong(int step, int size, int most) {
    double spacing = (size - 1.0) / (most - 1);
    return size <= most || Math.round(Math.round(step / spacing) * spacing) == step;
  }

  /** What is kept of the batches. */
  private final class SweepTotals {
    private final List<Case> kept = new ArrayList<>();
    private final StudyWarnings caseWarnings = new StudyWarnings();
    private int failed;
    private int refused;
    private SolvedCase least;
    private SolvedCase most;

    void add(SweepBatch<?> batch) {
      kept.addAll(batch.kept);
      caseWarnings.addAll(batch.caseWarnings);
      failed += batch.failed;
      refused += batch.refused;
      least = pick(least, batch.least, -1);
      most = pick(most, batch.most, 1);
    }

    SweepResult result(StudySetup cancellable, Optional<Case> now) {
      caseWarnings.inspect(cancellable, grid.values(0));
      caseWarnings.inspect(cancellable, grid.values(grid.count() - 1));
      if (least != null && factors().size() > 1) {
        caseWarnings.inspect(cancellable, least.values());
        caseWarnings.inspect(cancellable, most.values());
      }
      Map<Integer, List<Case>> curves = new LinkedHashMap<>();
      for (Case one : kept) {
        if (isDrawn(one.index())) {
          curves
              .computeIfAbsent(grid.curve(one.index(), axis), curve -> new ArrayList<>())
              .add(one);
        }
      }
      List<Finding> warnings = new ArrayList<>(notes);
      caseWarnings.findings(cancellable, grid.count(), "cases").stream()
          .map(inDesign)
          .distinct()
          .forEach(warnings::add);
      return new SweepResult(
          GridSweep.this,
          failed,
          refused,
          List.copyOf(kept),
          axis,
          curves.values().stream().map(List::copyOf).toList(),
          curveCount(),
          Optional.ofNullable(least),
          List.copyOf(warnings),
          Optional.ofNullable(most),
          now);
    }
  }
}
