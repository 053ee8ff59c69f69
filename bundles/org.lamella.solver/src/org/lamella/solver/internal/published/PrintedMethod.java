package org.lamella.solver.internal.published;

import java.util.List;
import java.util.Optional;
import org.lamella.solver.Ambient;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Method;
import org.lamella.solver.Problem;
import org.lamella.solver.Settings;
import org.lamella.solver.Solution;
import org.lamella.solver.internal.vessel.Needs;

/** The printed formulas as methods. A formula's own classes load when it is first used. */
public enum PrintedMethod implements Method {
  /** One medium between like walls, or open to free space. */
  SHAMPAROV(
      "shamparov",
      30,
      "Shamparov's formulas, as printed: one medium between like walls, or open to free space"),
  /** Screens in vacuum. */
  MANUILOV(
      "manuilov",
      40,
      "Manuilov's chain of resistances, as printed: screens in vacuum, with no conduction"),
  /** One grey medium between like walls. */
  KONIORCZYK(
      "koniorczyk",
      35,
      "Koniorczyk's thickness-effect formula, as printed: one grey medium between like walls"),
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
      "The law fitted to the LHC's cryostats: a blanket in high vacuum, by its count alone");

  private final String id;
  private final int exactness;
  private final String description;

  PrintedMethod(String id, int exactness, String description) {
    this.id = id;
    this.exactness = exactness;
    this.description = description;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public int exactness() {
    return exactness;
  }

  @Override
  public boolean knowsOutsideAir() {
    return true;
  }

  @Override
  public boolean knowsVessels() {
    return true;
  }

  @Override
  public Optional<Finding> misfit(Problem problem) {
    try {
      read(problem);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.findings().get(0));
    }
  }

  @Override
  public Solution solve(Problem problem, Settings settings) {
    settings.checkCancelled();
    return read(problem).solve(settings);
  }

  private Formula read(Problem problem) {
    if (this != LOCKHEED && this != MODIFIED_LOCKHEED && this != CERN) {
      Optional<Finding> coupling = Needs.coupling("The " + id + " method", problem);
      if (coupling.isPresent()) {
        throw new InputException(List.of(coupling.get()));
      }
    }
    Fit fit = new Fit(id, problem);
    return switch (this) {
      case SHAMPAROV ->
          problem.outerBoundary() instanceof Ambient
              ? new ShamparovFreeSpace(fit)
              : new ShamparovSlab(fit);
      case MANUILOV -> new ManuilovChain(fit);
      case KONIORCZYK -> new KoniorczykSlab(fit);
      case LOCKHEED, MODIFIED_LOCKHEED ->
          CorrelatedBlanket.of(fit, row -> new LockheedLaw(fit, row, this == MODIFIED_LOCKHEED));
      case CERN -> CorrelatedBlanket.of(fit, row -> new CernLaw(fit, row));
    };
  }
}
