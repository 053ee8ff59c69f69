package org.lamella.solver;

import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** How to solve. Immutable: start from {@link #DEFAULT}. */
public final class Settings {
  /** The tightest tolerance that may be asked for. */
  public static final double MIN_TOLERANCE = 1e-9;

  /** Each method's own tolerance, and no cancellation. */
  public static final Settings DEFAULT = new Settings(OptionalDouble.empty(), null);

  private final OptionalDouble tolerance;
  private final BooleanSupplier cancelled;

  private Settings(OptionalDouble tolerance, BooleanSupplier cancelled) {
    this.tolerance = tolerance;
    this.cancelled = cancelled;
  }

  /**
   * With a relative tolerance on the heat flux.
   *
   * @throws InputException unless it is from {@link #MIN_TOLERANCE} to 1
   */
  public Settings withTolerance(double relative) {
    Require.between("tolerance", relative, MIN_TOLERANCE, 1);
    return new Settings(OptionalDouble.of(relative), cancelled);
  }

  /**
   * Returns settings with a cancellation check. The method calls it often, and stops if it is true.
   */
  public Settings withCancellation(BooleanSupplier isCancelled) {
    return new Settings(tolerance, isCancelled);
  }

  /** The relative tolerance on the heat flux; empty for the method's default. */
  public OptionalDouble tolerance() {
    return tolerance;
  }

  /** Throws {@link CancellationException} if the caller has cancelled the calculation. */
  public void checkCancelled() {
    if (cancelled != null && cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
