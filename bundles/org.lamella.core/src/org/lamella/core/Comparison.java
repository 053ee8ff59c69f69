package org.lamella.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lamella.core.internal.StackSolver;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Method;
import org.lamella.solver.Settings;
import org.lamella.solver.Summary;

/** Every method on one stack, side by side. Immutable. */
public final class Comparison {
  /**
   * The result of one method, or the reason why it has none.
   *
   * @param method the method
   * @param result empty if it does not fit or found no answer
   * @param deviation its heat flux over the reference's, less 1; where a boundary has a heat input,
   *     the same for the flux per temperature difference; NaN without a result
   * @param fits false if the stack rules the method out
   * @param reason why there is no result; empty if there is one
   */
  public record Entry(
      Method method,
      Optional<Result> result,
      double deviation,
      boolean fits,
      Optional<Finding> reason) {}

  private final List<Entry> entries;

  private Comparison(List<Entry> entries) {
    this.entries = List.copyOf(entries);
  }

  /** How many methods gave a result. They are the first of the entries. */
  public int solvedCount() {
    return (int) entries.stream().filter(entry -> entry.result().isPresent()).count();
  }

  static Comparison of(Lamella lamella, Stack stack, Settings settings) {
    List<Method> methods = new ArrayList<>(lamella.methods());
    methods.sort(Comparator.comparingInt(Method::exactness).reversed());
    List<Entry> solved = new ArrayList<>();
    List<Entry> unsolved = new ArrayList<>();
    for (Method method : methods) {
      Optional<Finding> reason = StackSolver.misfit(stack, method);
      boolean fits = reason.isEmpty();
      try {
        if (fits) {
          Result result = lamella.solve(stack, method, settings);
          Result reference = solved.isEmpty() ? result : solved.get(0).result().orElseThrow();
          solved.add(
              new Entry(method, Optional.of(result), deviation(result, reference), true, reason));
          continue;
        }
      } catch (LamellaException e) {
        reason = e.findings().stream().filter(Finding::isError).findFirst();
      }
      unsolved.add(new Entry(method, Optional.empty(), Double.NaN, fits, reason));
    }
    solved.addAll(unsolved);
    return new Comparison(solved);
  }

  private static double deviation(Result result, Result reference) {
    double own = measure(result);
    double best = measure(reference);
    return own == best ? 0 : best == 0 ? Double.NaN : own / best - 1;
  }

  /** A heat input fixes the flux, and then the methods differ in the temperature it leads to. */
  private static double measure(Result result) {
    Summary summary = result.solution().summary();
    double difference = summary.outerTemperature() - summary.innerTemperature();
    return difference == 0 ? summary.heatFlux() : summary.heatFlux() / difference;
  }

  /** Those with a result, the most exact first; then the others. */
  public List<Entry> entries() {
    return entries;
  }

  /** The result of the most exact method that gave one. */
  public Optional<Result> reference() {
    return entries.isEmpty() ? Optional.empty() : entries.get(0).result();
  }
}
