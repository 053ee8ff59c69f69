package org.lamella.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.lamella.core.internal.compare.ComparedHeat;
import org.lamella.core.internal.compare.HeatRatios;
import org.lamella.core.internal.compare.InputDifferences;
import org.lamella.model.Design;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Settings;

/**
 * Several designs side by side: their results, the ratios of their heat leaks, and the inputs that
 * differ. {@link Comparison} compares the methods for one design instead.
 *
 * @since 1.2
 */
public final class DesignComparison {

  /**
   * A design to compare.
   *
   * @param name what to call it in tables and charts
   */
  public record Candidate(String name, Design design) {}

  /**
   * The outcome for one design.
   *
   * @param name the candidate's name, with a number added if an earlier one has the same
   * @param result empty if the design is invalid or has no answer
   * @param failure why there is no result
   */
  public record Entry(
      String name, Design design, Optional<Result> result, Optional<LamellaException> failure) {}

  /** The result by which the designs are compared. */
  public enum Criterion {
    /** The heat leak into the inner wall in W, with loads and margin. */
    HEAT_LEAK,
    /** The same in W/m, if all designs are pipes. */
    HEAT_LEAK_PER_LENGTH,
    /** The flux through the insulation in W/m², for bare planes or designs of different kinds. */
    HEAT_FLUX
  }

  /**
   * The ratio of two designs' heat leaks, with its expected range. An uncertain input that both
   * share moves both together, so the range can be much narrower than that of either design.
   *
   * @param low 0 if either heat leak may change its sign
   * @param high infinite in that case
   */
  public record Ratio(double value, double low, double high) {

    /** Whether the difference is larger than its uncertainty, so that the range excludes 1. */
    public boolean isSignificant() {
      return low > 1 || high < 1;
    }
  }

  /**
   * An input that is not the same in all designs.
   *
   * @param part the name of the row or load, or {@code Vessel} or {@code Design}
   * @param column the name of its column, or {@code kind} or {@code method}
   * @param label the column's name for people
   * @param values its text in each design; empty where the design has no such part or value
   */
  public record Difference(String part, String column, String label, List<String> values) {}

  private final List<Entry> entries;
  private final List<Difference> differences;
  private final Criterion criterion;

  private DesignComparison(List<Entry> entries) {
    this.entries = List.copyOf(entries);
    differences = InputDifferences.of(entries.stream().map(Entry::design).toList());
    criterion =
        ComparedHeat.criterion(entries.stream().flatMap(one -> one.result().stream()).toList());
  }

  /**
   * Solves each design by its own method, with its expected range. A design that fails does not
   * stop the others. The designs are not copied, so do not edit them while the comparison is in
   * use.
   *
   * @throws java.util.concurrent.CancellationException once the check is true
   */
  public static DesignComparison of(
      Lamella lamella, List<Candidate> candidates, BooleanSupplier isCancelled) {
    List<Entry> entries = new ArrayList<>();
    for (Candidate candidate : candidates) {
      List<String> taken = entries.stream().map(Entry::name).toList();
      String name = candidate.name();
      for (int copy = 2; taken.contains(name); copy++) {
        name = candidate.name() + " (" + copy + ")";
      }
      try {
        Stack stack = Stack.of(candidate.design());
        Settings settings = stack.settings().withCancellation(isCancelled);
        Result result = lamella.solve(stack, lamella.method(stack.method()), settings);
        result.assess(isCancelled);
        entries.add(new Entry(name, candidate.design(), Optional.of(result), Optional.empty()));
      } catch (LamellaException e) {
        entries.add(new Entry(name, candidate.design(), Optional.empty(), Optional.of(e)));
      }
    }
    return new DesignComparison(entries);
  }

  /** One entry for each candidate, in the order given. */
  public List<Entry> entries() {
    return entries;
  }

  /** The first design that has a result, against which the others are judged. */
  public Optional<Entry> reference() {
    return entries.stream().filter(entry -> entry.result().isPresent()).findFirst();
  }

  /** The result by which the designs are compared. */
  public Criterion criterion() {
    return criterion;
  }

  /**
   * One design's {@link #criterion} divided by another's. It is empty if either has no result or no
   * heat leak, or if their heat flows in opposite directions.
   */
  public Optional<Ratio> ratio(Entry entry, Entry to) {
    return entry.result().isPresent() && to.result().isPresent()
        ? HeatRatios.of(entry.result().get(), to.result().get(), criterion)
        : Optional.empty();
  }

  /**
   * The inputs that differ. Equal values in different units do not. Rows are matched by their
   * content, so an inserted row does not make those after it differ.
   */
  public List<Difference> differences() {
    return differences;
  }
}
