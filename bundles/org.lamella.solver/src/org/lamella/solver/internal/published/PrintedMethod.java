package org.lamella.solver.internal.published;

import java.util.List;
import java.util.Optional;
import org.lamella.solver.Ambient;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Problem;
import org.lamella.solver.Settings;
import org.lamella.solver.Solution;
import org.lamella.solver.internal.method.BuiltInMethod;
import org.lamella.solver.internal.vessel.MethodRequirements;

/**
 * The methods that evaluate a published formula exactly as it was printed. A formula's classes are
 * loaded only when it is first used.
 */
public enum PrintedMethod implements BuiltInMethod {
  /** One medium between walls of equal emissivity, or open to free space. */
  SHAMPAROV(
      "shamparov",
      30,
      "Shamparov's formulas, as printed: one powder or fibre between equal walls, or open to free space"),
  /** Foils in vacuum. */
  MANUILOV(
      "manuilov",
      40,
      "Manuilov's chain of resistances, as printed: shields in vacuum, with no conduction"),
  /** One grey medium between walls of equal emissivity. */
  KONIORCZYK(
      "koniorczyk",
      35,
      "Koniorczyk's thickness-effect formula, as printed: one grey powder or fibre between equal walls"),
  /** Blankets with silk net. */
  LOCKHEED("lockheed", 20, "The Lockheed equation: blankets with silk net in high vacuum"),
  /** Blankets with Dacron net. */
  MODIFIED_LOCKHEED(
      "modified-lockheed",
      20,
      "The modified Lockheed equation: blankets with Dacron net in high vacuum"),
  /** Blankets as installed in the LHC. */
  CERN(
      "cern",
      15,
      "The law fitted to the LHC's cryostats: a blanket in high vacuum, from its layer count");

  private final MethodLabel label;

  PrintedMethod(String id, int exactness, String description) {
    label = new MethodLabel(id, description, exactness);
  }

  @Override
  public MethodLabel label() {
    return label;
  }

  @Override
  public Optional<Finding> misfit(Problem problem) {
    try {
      formulaFor(problem);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.findings().get(0));
    }
  }

  @Override
  public Solution solve(Problem problem, Settings settings) {
    settings.checkCancelled();
    return formulaFor(problem).solve(settings);
  }

  private Formula formulaFor(Problem problem) {
    if (this != LOCKHEED && this != MODIFIED_LOCKHEED && this != CERN) {
      Optional<Finding> coupling = MethodRequirements.coupling("The " + id() + " method", problem);
      if (coupling.isPresent()) {
        throw new InputException(List.of(coupling.get()));
      }
    }
    ApplicabilityCheck check = new ApplicabilityCheck(id(), problem);
    return switch (this) {
      case SHAMPAROV ->
          problem.outerBoundary() instanceof Ambient
              ? new ShamparovFreeSpace(check)
              : new ShamparovSlab(check);
      case MANUILOV -> new ManuilovChain(check);
      case KONIORCZYK -> new KoniorczykSlab(check);
      case LOCKHEED, MODIFIED_LOCKHEED ->
          CorrelatedBlanket.of(
              check, row -> new LockheedLaw(check, row, this == MODIFIED_LOCKHEED));
      case CERN -> CorrelatedBlanket.of(check, row -> new CernLaw(check, row));
    };
  }
}
