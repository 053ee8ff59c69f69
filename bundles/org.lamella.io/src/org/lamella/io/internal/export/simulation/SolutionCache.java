package org.lamella.io.internal.export.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lamella.core.Stack;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.HeatFlows;
import org.lamella.solver.InputException;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Methods;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Problem;
import org.lamella.solver.Session;
import org.lamella.solver.Summary;

/**
 * Solves the design at pairs of boundary temperatures, and keeps the results so that each pair is
 * solved only once.
 */
final class SolutionCache {
  /**
   * The number of cases that share one solver session. Each case starts from the previous solution,
   * so a fixed size makes the results independent of the number of cores.
   */
  private static final int BATCH_SIZE = 32;

  /** The heat flux in W/m², and the total heat load in W including loads and margin. */
  record HeatAtPair(double flux, double total, List<Finding> warnings) {}

  private final DesignToExport design;
  private final Stack stack;
  private final CaseWarnings warnings;
  private final Map<TemperaturePair, HeatAtPair> solved = new HashMap<>();

  SolutionCache(DesignToExport design) {
    this.design = design;
    stack = design.stack();
    warnings = new CaseWarnings(stack);
  }

  /** Solves in parallel the pairs that have not been solved yet. */
  void solveAll(List<TemperaturePair> pairs) {
    List<TemperaturePair> unsolved =
        pairs.stream().filter(pair -> !solved.containsKey(pair)).distinct().toList();
    HeatAtPair[] heats = new HeatAtPair[unsolved.size()];
    IntStream.range(0, (heats.length + BATCH_SIZE - 1) / BATCH_SIZE)
        .parallel()
        .forEach(
            batch -> {
              Session session = design.method().session(design.settings());
              for (int i = batch * BATCH_SIZE;
                  i < Math.min(heats.length, (batch + 1) * BATCH_SIZE);
                  i++) {
                heats[i] = solve(session, unsolved.get(i));
              }
            });
    for (int i = 0; i < heats.length; i++) {
      solved.put(unsolved.get(i), heats[i]);
      warnings.keep(heats[i].warnings, unsolved.get(i).inner(), unsolved.get(i).outer());
    }
  }

  HeatAtPair at(TemperaturePair pair) {
    if (!solved.containsKey(pair)) {
      solveAll(List.of(pair));
    }
    return solved.get(pair);
  }

  private HeatAtPair solve(Session session, TemperaturePair pair) {
    design.settings().checkCancelled();
    try {
      Problem problem = stack.problem().withTemperatures(pair.inner(), pair.outer());
      Finding misfit = Methods.misfit(design.method(), problem).orElse(null);
      if (misfit != null) {
        throw new InputException(List.of(misfit));
      }
      Summary summary = session.solve(problem);
      // Recalculate the loads, because they depend on the boundary temperatures.
      double total = stack.budget(summary.with(HeatFlows.of(problem, summary))).total();
      return new HeatAtPair(summary.heatFlux(), total, warningsAt(pair, summary));
    } catch (LamellaException e) {
      throw failure(e, pair);
    }
  }

  /**
   * Drops warnings about convection outside the outer range. The equivalent solid is sampled there,
   * but the simulation tool will not use those air temperatures.
   */
  private List<Finding> warningsAt(TemperaturePair pair, Summary summary) {
    if (pair.difference() == 0) {
      return List.of();
    }
    return design.outer().clamp(pair.outer()) == pair.outer()
        ? summary.warnings()
        : summary.warnings().stream()
            .filter(warning -> !warning.place().field().equals(Property.WIND.key()))
            .toList();
  }

  private LamellaException failure(LamellaException cause, TemperaturePair pair) {
    List<Finding> findings =
        cause.findings().stream()
            .map(
                finding ->
                    stack.locate(
                        new Finding(
                            finding.severity(),
                            finding.place(),
                            "At " + pair + ": " + finding.cause(),
                            (finding.remedy()
                                    + " Try narrower ranges that exclude these temperatures.")
                                .strip())))
            .toList();
    return cause instanceof InputException
        ? new InputException(findings)
        : new NoAnswerException(findings);
  }

  /**
   * The warnings of all cases solved so far. Material ranges are checked only at the four corners
   * of the temperature ranges, where the temperatures are most extreme.
   */
  List<Finding> warnings() {
    for (double inner : design.inner().points(2)) {
      for (double outer : design.outer().points(2)) {
        TemperaturePair pair = BicubicSurface.separated(new TemperaturePair(inner, outer));
        try {
          warnings.checkMaterials(
              design.method(),
              design.inner().clamp(pair.inner()),
              design.outer().clamp(pair.outer()));
        } catch (LamellaException e) {
          throw failure(e, pair);
        }
      }
    }
    return warnings.all();
  }
}
