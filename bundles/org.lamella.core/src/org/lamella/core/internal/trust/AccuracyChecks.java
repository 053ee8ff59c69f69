package org.lamella.core.internal.trust;

import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.lamella.core.Result;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.Settings;

/**
 * Calculates a result's expected range, and its cross-check by the transport method. Both need
 * further solves, so each is calculated on first use and then kept.
 */
public final class AccuracyChecks {
  private final Method method;
  private final Settings settings;
  private volatile RangeEstimate range;
  private volatile OptionalDouble transportHeatFlux;

  /** Takes the method and the settings with which the result was solved. */
  public AccuracyChecks(Method method, Settings settings) {
    this.method = method;
    this.settings = settings;
  }

  /**
   * The expected range of the result.
   *
   * @param cancelled replaces the cancellation check of the original solve, which has ended; may be
   *     null
   */
  public RangeEstimate range(Result result, BooleanSupplier cancelled) {
    if (range == null) {
      range = new RangeEstimate(result, method, settings.withCancellation(cancelled));
    }
    return range;
  }

  /**
   * The heat flux in W/m² by the {@code transport} method. It is calculated only if the {@code
   * chain} method solved a flat stack and one of its warnings recommends {@code transport}.
   */
  public OptionalDouble transportHeatFlux(Result result, BooleanSupplier cancelled) {
    if (transportHeatFlux == null) {
      transportHeatFlux =
          recommendsTransport(result)
              ? solveByTransport(result, cancelled)
              : OptionalDouble.empty();
    }
    return transportHeatFlux;
  }

  private static boolean recommendsTransport(Result result) {
    if (result.solution().method().equals(Methods.CHAIN)
        && result.stack().problem().geometry().isPlane()) {
      for (Finding warning : result.solution().warnings()) {
        if (warning.remedy().contains(Methods.TRANSPORT)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Uses the default settings, because the design's tolerance may be far tighter than a check
   * needs.
   */
  private static OptionalDouble solveByTransport(Result result, BooleanSupplier cancelled) {
    Method transport = Methods.find(Methods.TRANSPORT).orElseThrow();
    try {
      return OptionalDouble.of(
          transport
              .solve(result.stack().problem(), Settings.DEFAULT.withCancellation(cancelled))
              .heatFlux());
    } catch (LamellaException unsolved) {
      // The user still sees the warning, only without a figure to compare.
      return OptionalDouble.empty();
    }
  }
}
