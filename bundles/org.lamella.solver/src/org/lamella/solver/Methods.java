package org.lamella.solver;

import java.util.List;
import java.util.Optional;
import org.lamella.solver.internal.method.NetworkMethod;
import org.lamella.solver.internal.published.PrintedMethod;
import org.lamella.solver.internal.vessel.MethodRequirements;

/** The methods that come with Lamella. Each loads its numerics only when it first solves. */
public final class Methods {
  /** The id of the default method. */
  public static final String CHAIN = "chain";

  /** The id of the reference method. */
  public static final String TRANSPORT = "transport";

  private static final List<Method> BUILT_IN =
      List.of(
          NetworkMethod.CHAIN,
          NetworkMethod.TRANSPORT,
          PrintedMethod.SHAMPAROV,
          PrintedMethod.MANUILOV,
          PrintedMethod.KONIORCZYK,
          PrintedMethod.LOCKHEED,
          PrintedMethod.MODIFIED_LOCKHEED,
          PrintedMethod.CERN);

  private Methods() {}

  /** Every built-in method, the default first. */
  public static List<Method> builtIn() {
    return BUILT_IN;
  }

  /**
   * The reason why a method cannot solve the problem; empty if it can. This includes any part of
   * the vessel that the method does not support and would ignore.
   *
   * @since 1.1
   */
  public static Optional<Finding> misfit(Method method, Problem problem) {
    if (problem.outerBoundary() instanceof Ambient ambient
        && ambient.air().isPresent()
        && !method.knowsOutsideAir()) {
      return Optional.of(
          Finding.error(
              Place.ofRow(problem.layers().size()).withField("wind"),
              "The method " + method.id() + " cannot calculate convection from the wind.",
              "Use chain, or enter the convection in place of the wind."));
    }
    Optional<Finding> unknown =
        method.knowsVessels()
            ? Optional.empty()
            : MethodRequirements.wholeVessel("The method " + method.id(), problem);
    return unknown.isPresent() ? unknown : method.misfit(problem);
  }

  /** The built-in method with the given id. */
  public static Optional<Method> find(String id) {
    for (Method method : BUILT_IN) {
      if (method.id().equals(id)) {
        return Optional.of(method);
      }
    }
    return Optional.empty();
  }
}
