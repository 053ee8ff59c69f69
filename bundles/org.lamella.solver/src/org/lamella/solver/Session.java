package org.lamella.solver;

/**
 * Solves a series of cases as fast as the method can, by reusing its arrays and starting from the
 * previous case. It is not thread-safe. The order of the cases changes a result by less than the
 * tolerance, and the same sequence always gives identical results. A session can still be used
 * after a failure.
 */
public interface Session {
  /** The headline results; fails as {@link Method#solve(Problem, Settings)} does. */
  Summary solve(Problem problem);

  /**
   * The heat flux and its derivatives with respect to both boundary temperatures. A boundary with a
   * heat input is first fixed at the temperature that it reaches.
   */
  default FluxSlopes slopes(Problem problem) {
    Summary base = solve(problem);
    double inner = base.innerTemperature();
    double outer = base.outerTemperature();
    double innerStep = 1e-3 * Math.max(1, inner);
    double outerStep = 1e-3 * Math.max(1, outer);
    double innerBelow = Math.max(0, inner - innerStep);
    double outerBelow = Math.max(0, outer - outerStep);
    double byInner =
        solve(problem.withTemperatures(inner + innerStep, outer)).heatFlux()
            - solve(problem.withTemperatures(innerBelow, outer)).heatFlux();
    double byOuter =
        solve(problem.withTemperatures(inner, outer + outerStep)).heatFlux()
            - solve(problem.withTemperatures(inner, outerBelow)).heatFlux();
    return new FluxSlopes(
        base,
        byInner / (inner + innerStep - innerBelow),
        byOuter / (outer + outerStep - outerBelow));
  }
}
