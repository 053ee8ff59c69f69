package org.lamella.core.internal.assumption;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.lamella.core.Assumption;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.core.internal.SolvedSummary;
import org.lamella.core.internal.StackSolver;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.Settings;

/** Solves the alternatives to one result's assumptions, once and only when they are asked for. */
public final class Alternatives {
  private final Method method;
  private final Settings settings;
  private volatile List<SolvedAssumption> warnings;
  private volatile List<SolvedAssumption> notes;

  /** Takes the method and the settings with which the result was solved. */
  public Alternatives(Method method, Settings settings) {
    this.method = method;
    this.settings = settings;
  }

  /**
   * The assumptions that matter: the warnings, then the notes.
   *
   * @param cancelled replaces the check of the first solve, which has ended; may be null
   */
  public List<Assumption> listed(Result result, BooleanSupplier cancelled) {
    List<Assumption> all = new ArrayList<>(solvedWarnings(result, cancelled));
    if (notes == null) {
      notes = thoseThatMatter(EmptyCells.thatAreNotes(result), result, cancelled);
    }
    all.addAll(notes);
    return List.copyOf(all);
  }

  /**
   * The findings, in which the warning on an assumption gains its figure, or goes if it is idle.
   */
  public List<Finding> withFigures(
      List<Finding> findings, Result result, BooleanSupplier cancelled) {
    List<Finding> unsolved = EmptyCells.warnings(result.stack());
    if (unsolved.isEmpty()) {
      return findings;
    }
    List<Finding> solved = new ArrayList<>(findings);
    for (SolvedAssumption assumption : solvedWarnings(result, cancelled)) {
      Finding plain = assumption.cell().warning();
      solved.replaceAll(finding -> finding.equals(plain) ? assumption.warning() : finding);
    }
    solved.removeAll(unsolved);
    return List.copyOf(solved);
  }

  private List<SolvedAssumption> solvedWarnings(Result result, BooleanSupplier cancelled) {
    if (warnings == null) {
      warnings = thoseThatMatter(EmptyCells.thatWarn(result.stack()), result, cancelled);
    }
    return warnings;
  }

  private List<SolvedAssumption> thoseThatMatter(
      List<EmptyCell> cells, Result result, BooleanSupplier cancelled) {
    List<SolvedAssumption> listed = new ArrayList<>();
    for (EmptyCell cell : cells) {
      try {
        solve(cell, result, settings.withCancellation(cancelled)).ifPresent(listed::add);
      } catch (LamellaException noAnswer) {
        // Nothing shows that this assumption is harmless, so the reader must know of it.
        listed.add(new SolvedAssumption(cell, Double.NaN, null));
      }
    }
    return List.copyOf(listed);
  }

  /** A published formula may not take the alternative. The chain method then solves both cases. */
  private Optional<SolvedAssumption> solve(EmptyCell cell, Result result, Settings checked) {
    Stack other = cell.alternative().change().applyTo(result.stack());
    boolean fits = StackSolver.misfit(other, method).isEmpty();
    StackSolver solver =
        new StackSolver(fits ? method : Methods.find(Methods.CHAIN).orElseThrow(), checked);
    SolvedSummary assumed =
        fits
            ? new SolvedSummary(result.solution().summary(), result.budget(), List.of())
            : solver.solveSummary(result.stack());
    SolvedSummary alternative = solver.solveSummary(other);
    return Effect.between(assumed, alternative)
        .map(effect -> new SolvedAssumption(cell, alternative.budget().total(), effect));
  }
}
