package org.lamella.solver.internal.published;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.lamella.solver.Blanket;
import org.lamella.solver.Figure;
import org.lamella.solver.Finding;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.Problem;
import org.lamella.solver.Solution;
import org.lamella.solver.Wall;
import org.lamella.solver.internal.method.NetworkMethod;
import org.lamella.solver.internal.method.NetworkSession;
import org.lamella.solver.internal.network.Correlation;
import org.lamella.solver.internal.vessel.MethodRequirements;

/** An empirical equation for one blanket between two walls. A curved blanket uses its mean area. */
final class CorrelatedBlanket extends OneLayerFormula {
  private final BlanketLaw law;
  private final double meanArea;

  private CorrelatedBlanket(ApplicabilityCheck check, BlanketLaw law) {
    super(check);
    this.law = law;
    meanArea = problem.thickness() / problem.geometry().planeThickness(0, problem.thickness());
  }

  /**
   * Returns the formula for a stack. A single blanket between two walls is calculated directly. Any
   * other stack is solved by the method chain, with the equation in place of each blanket.
   */
  static Formula of(ApplicabilityCheck check, IntFunction<BlanketLaw> lawOfRow) {
    Problem problem = check.problem();
    Map<Integer, Correlation> laws = new HashMap<>();
    for (int row = 2; row < problem.layers().size(); row++) {
      if (problem.layers().get(row - 1) instanceof Blanket) {
        laws.put(row, lawOfRow.apply(row));
      }
    }
    check.require(!laws.isEmpty(), 2, "", "needs a blanket between the boundaries");
    if (problem.layers().size() == 3
        && problem.outerBoundary() instanceof Wall
        && MethodRequirements.coupling(check.method(), problem).isEmpty()) {
      return new CorrelatedBlanket(check, (BlanketLaw) laws.get(2));
    }
    return settings ->
        new NetworkSession(NetworkMethod.CHAIN, settings, laws)
            .solveInFull(check.method(), problem);
  }

  @Override
  double heatFlux(double inner, double outer) {
    return heat(inner, outer).total();
  }

  @Override
  void describe(Solution.Builder solution, double inner, double outer, double heatFlux) {
    solution.layer(2).heat(heat(inner, outer));
    for (Figure figure : law.figures()) {
      solution.add(figure);
    }
    for (Finding warning : law.warnings(inner, outer)) {
      solution.add(warning);
    }
  }

  private HeatSplit heat(double inner, double outer) {
    HeatSplit plane = law.heatFlux(inner, outer);
    return new HeatSplit(
        meanArea * plane.radiation(), meanArea * plane.solid(), meanArea * plane.gas());
  }
}
