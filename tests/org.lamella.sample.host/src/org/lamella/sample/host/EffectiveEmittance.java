package org.lamella.sample.host;

import java.util.Optional;
import org.lamella.solver.Blanket;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Method;
import org.lamella.solver.Place;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;
import org.lamella.solver.Settings;
import org.lamella.solver.Solution;

/** A contributed method: a house rule that any blanket passes q = ε* σ (T_outer⁴ − T_inner⁴). */
public final class EffectiveEmittance implements Method {
  private static final double EMITTANCE = 0.03;

  @Override
  public String id() {
    return "e-star";
  }

  @Override
  public String description() {
    return "The sample host's rule: a blanket has an effective emittance of 0.03.";
  }

  @Override
  public int exactness() {
    return 1;
  }

  @Override
  public Optional<Finding> misfit(Problem problem) {
    boolean fits =
        problem.layers().size() == 3
            && problem.layers().get(1) instanceof Blanket
            && !Double.isNaN(problem.innerTemperature() + problem.outerTemperature());
    String cause = "e-star needs one blanket between two fixed temperatures.";
    return fits ? Optional.empty() : Optional.of(Finding.error(Place.ofRow(2), cause, ""));
  }

  @Override
  public Solution solve(Problem problem, Settings settings) {
    Finding misfit = misfit(problem).orElse(null);
    if (misfit != null) {
      throw new InputException(misfit.place(), misfit.cause(), misfit.remedy());
    }
    double outer = Math.pow(problem.outerTemperature(), 4);
    double inner = Math.pow(problem.innerTemperature(), 4);
    return Solution.builder(id(), problem, EMITTANCE * Planck.SIGMA * (outer - inner)).build();
  }
}
