package org.lamella.core.internal.study.optimize;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.lamella.core.internal.study.input.Requirements;
import org.lamella.core.internal.study.input.Responses;
import org.lamella.core.internal.study.input.StudyErrors;
import org.lamella.core.internal.study.run.SolvedCase;
import org.lamella.core.study.Case;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Requirement;
import org.lamella.core.study.Response;
import org.lamella.model.Design;
import org.lamella.model.Optimization;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * The objective and limits of an optimisation. It ranks cases by one number, the merit, of which
 * less is better.
 *
 * <p>A feasible case has the merit ln|y| for the objective y, or −ln|y| for a maximum. An
 * infeasible case has about 10⁴ (2 + √Σg²), where g is its {@link #excess} over each limit that it
 * breaks. A failed case has 10⁹.
 */
record OptimizationGoal(Response objective, boolean maximum, List<Requirement> requirements) {
  private static final double INFEASIBLE = 1e4;
  private static final double FAILED = 1e9;

  /**
   * Magnitudes are kept between this and its inverse, so that 0 and infinity have a finite
   * logarithm.
   */
  private static final double TINY = 1e-30;

  /** The weight of the heat flux in deciding between cases that are otherwise as good. */
  private static final double TIE_BREAK = 1e-10;

  /** A case with its merit; the lower, the better. */
  record RankedCase(SolvedCase solved, double merit) {
    boolean isFeasible() {
      return merit < INFEASIBLE;
    }

    boolean isSolved() {
      return merit < FAILED;
    }

    double[] values() {
      return solved.values();
    }

    /** The better of the two cases, or this one if they are equal. */
    RankedCase orBetter(RankedCase other) {
      return other != null && other.merit < merit ? other : this;
    }
  }

  static OptimizationGoal of(Optimization study, Design design, Responses responses) {
    boolean maximum = isGiven(study.getMaximize());
    String field = maximum ? "maximize" : "minimize";
    try {
      if (maximum == isGiven(study.getMinimize())) {
        throw maximum
            ? StudyErrors.badInput(
                "One result is to be minimised and another maximised.",
                "Keep one, and make the other a limit.")
            : StudyErrors.badInput(
                "Nothing is to be minimised.", "Choose heatFlux, mass or thickness.");
      }
      Response objective =
          responses.require(
              Responses.parse(design, maximum ? study.getMaximize() : study.getMinimize()));
      field = "require";
      List<Requirement> limits =
          study.getRequirements().stream()
              .map(text -> Requirements.parse(text, design, responses))
              .toList();
      limits.forEach(limit -> responses.require(limit.response()));
      return new OptimizationGoal(objective, maximum, limits);
    } catch (InputException e) {
      throw e.at(Place.NOWHERE.withField(field));
    }
  }

  private static boolean isGiven(String name) {
    return name != null && !name.isBlank();
  }

  /** The objective, then what is limited. */
  List<Response> responses() {
    return Stream.concat(Stream.of(objective), requirements.stream().map(Requirement::response))
        .toList();
  }

  boolean uses(Predicate<Metric> kind) {
    return responses().stream().map(Response::metric).anyMatch(kind);
  }

  /** The logarithm of the objective's magnitude; negated for a maximum. */
  double cost(Case one) {
    return (maximum ? -1 : 1) * Math.log(size(one, objective) + TINY);
  }

  /**
   * The constraint g = asinh(e), where e is the relative amount by which the case exceeds a limit.
   * It is negative within the limit, and grows only logarithmically far outside it.
   */
  double excess(Case one, int requirement) {
    Requirement limit = requirements.get(requirement);
    return FastMath.asinh(limit.excess(size(one, limit.response())));
  }

  /** Whether the case breaks a limit on the layer count, which no continuous variable can fix. */
  boolean hasWrongCount(Case one) {
    return one.failure().isEmpty()
        && requirements.stream()
            .anyMatch(r -> r.metric() == Metric.COUNT && !r.isMetBy(one.get(Metric.COUNT)));
  }

  RankedCase rank(SolvedCase one) {
    double cost = cost(one) + TIE_BREAK * Math.log(Math.abs(one.get(Metric.HEAT_FLUX)) + TINY);
    double squares = 0;
    for (int i = 0; i < requirements.size(); i++) {
      Requirement limit = requirements.get(i);
      if (!limit.isMetBy(size(one, limit.response()))) {
        double excess = excess(one, i);
        squares += excess * excess;
      }
    }
    if (Double.isNaN(cost + squares)) {
      return new RankedCase(one, FAILED);
    }
    return new RankedCase(
        one, squares == 0 ? cost : INFEASIBLE * (2 + Math.sqrt(squares)) + 1e-9 * cost);
  }

  private static double size(Case one, Response response) {
    return Math.min(one.magnitude(response), 1 / TINY);
  }
}
