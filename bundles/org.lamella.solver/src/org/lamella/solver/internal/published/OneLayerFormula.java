package org.lamella.solver.internal.published;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.Medium;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.Problem;
import org.lamella.solver.Settings;
import org.lamella.solver.Solution;
import org.lamella.solver.Wall;

/**
 * A formula for the heat flux through a single layer (row 2) between given boundary temperatures.
 * If a wall has a heat input instead, its temperature is found by root finding.
 */
abstract class OneLayerFormula implements Formula {
  private static final double HOTTEST = 1e5;
  private static final int COOLING_STEPS = 64;

  protected final Problem problem;
  private final String method;

  OneLayerFormula(ApplicabilityCheck check) {
    problem = check.problem();
    method = check.method();
  }

  /** The heat flux into the inner wall in W/m², for boundary temperatures in K. */
  abstract double heatFlux(double inner, double outer);

  /** Adds the formula's other results, and its warnings. */
  abstract void describe(Solution.Builder solution, double inner, double outer, double heatFlux);

  @Override
  public final Solution solve(Settings settings) {
    double inner = problem.innerTemperature();
    double outer = problem.outerTemperature();
    double flux;
    if (Double.isNaN(inner)) {
      flux = 0 - problem.innerWall().condition().heatInput();
      inner =
          wallTemperature(1, outer, -flux, t -> -heatFlux(t, problem.outerTemperature()), settings);
    } else if (Double.isNaN(outer)) {
      double area = problem.geometry().areaRatio(problem.thickness());
      flux = ((Wall) problem.outerBoundary()).condition().heatInput() * area;
      outer =
          wallTemperature(3, inner, flux, t -> heatFlux(problem.innerTemperature(), t), settings);
    } else {
      flux = heatFlux(inner, outer);
    }
    Solution.Builder solution = Solution.builder(method, problem, flux);
    solution.layer(1).temperature(inner);
    solution.layer(2).temperatures(inner, Double.NaN, outer).dropShare(1);
    solution.layer(3).temperature(outer);
    if (inner == outer && inner > 0) {
      double step = 1e-5 * inner;
      solution.conductance(heatFlux(inner - step, outer + step) / (2 * step));
    }
    describe(solution, inner, outer, flux);
    return solution.build();
  }

  /**
   * The temperature at which a wall loses the given heat. The search for a bracket starts at the
   * other boundary's temperature, because a formula that is linearised about the mean temperature
   * can have a second root far away.
   */
  private double wallTemperature(
      int row, double other, double heat, UnivariateFunction loss, Settings settings) {
    if (heat == 0) {
      return other;
    }
    UnivariateFunction excess =
        temperature -> {
          settings.checkCancelled();
          return loss.value(temperature) / heat - 1;
        };
    double near = other;
    for (int step = 1; heat > 0 ? near < HOTTEST : near > 0; step++) {
      double far =
          heat > 0
              ? Math.min(HOTTEST, 2 * near + 1)
              : other * (COOLING_STEPS - step) / COOLING_STEPS;
      if (excess.value(far) >= 0) {
        return new BrentSolver(1e-15, 1e-13, 0)
            .solve(1000, excess, Math.min(near, far), Math.max(near, far));
      }
      near = far;
    }
    throw new NoAnswerException(
        Place.ofRow(row).withField("heat_input"),
        "By the "
            + method
            + " method, no temperature from 0 to 100,000 K balances this heat input.",
        "Enter a smaller heat input, or a fixed temperature.");
  }

  /** The conductivity of a medium's solid and gas at a temperature, in W/(m K). */
  static double conductivity(Medium medium, double temperature) {
    return medium.conductivity().at(temperature) + gasConductivity(medium, temperature);
  }

  /** Splits a medium's heat flux, given the mean gradient in K/m; radiation carries the rest. */
  static HeatSplit split(Medium medium, double temperature, double gradient, double heatFlux) {
    double solid = medium.conductivity().at(temperature) * gradient;
    double gas = gasConductivity(medium, temperature) * gradient;
    return new HeatSplit(heatFlux - solid - gas, solid, gas);
  }

  /** Warns if the medium scatters, because the published formulas use only its extinction. */
  static void warnOfScattering(Solution.Builder solution, Medium medium) {
    if (medium.attenuation().albedo().max() > 0) {
      solution.add(
          ApplicabilityCheck.warning(
              2,
              "albedo",
              "The formula treats scattering as absorption, and leaves out its asymmetry.",
              "Use chain or transport."));
    }
  }

  private static double gasConductivity(Medium medium, double temperature) {
    return medium.pores().isPresent() ? medium.pores().get().conductivity(temperature) : 0;
  }
}
