package org.lamella.io.internal.export;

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

/** The solver's answers for a conductor. Each pair is solved once. */
final class Cases {
  /**
   * The cases that share a session. It is fixed, so that any number of cores gives the same bits.
   */
  private static final int BATCH = 32;

  /** In W/m², and in W with loads and margin. */
  record Heat(double flux, double total, List<Finding> warnings) {}

  private final Conductor conductor;
  private final Stack stack;
  private final CaseWarnings warnings;
  private final Map<Pair, Heat> solved = new HashMap<>();

  Cases(Conductor conductor) {
    this.conductor = conductor;
    stack = conductor.stack();
    warnings = new CaseWarnings(stack);
  }

  /** Solves those that are new, on all cores. */
  void prepare(List<Pair> pairs) {
    List<Pair> fresh = pairs.stream().filter(pair -> !solved.containsKey(pair)).distinct().toList();
    Heat[] heats = new Heat[fresh.size()];
    IntStream.range(0, (heats.length + BATCH - 1) / BATCH)
        .parallel()
        .forEach(
            batch -> {
              Session session = conductor.method().session(conductor.settings());
              for (int i = batch * BATCH; i < Math.min(heats.length, (batch + 1) * BATCH); i++) {
                heats[i] = solve(session, fresh.get(i));
              }
            });
    for (int i = 0; i < heats.length; i++) {
      solved.put(fresh.get(i), heats[i]);
      warnings.keep(heats[i].warnings, fresh.get(i).inner(), fresh.get(i).outer());
    }
  }

  Heat at(Pair pair) {
    if (!solved.containsKey(pair)) {
      prepare(List.of(pair));
    }
    return solved.get(pair);
  }

  private Heat solve(Session session, Pair pair) {
    conductor.settings().checkCancelled();
    try {
      Problem problem = stack.problem().withTemperatures(pair.inner(), pair.outer());
      Finding misfit = Methods.misfit(conductor.method(), problem).orElse(null);
      if (misfit != null) {
        throw new InputException(List.of(misfit));
      }
      Summary summary = session.solve(problem);
      // The loads must be those of these temperatures, and not of the design's.
      double total = stack.budget(summary.with(HeatFlows.of(problem, summary))).total();
      return new Heat(summary.heatFlux(), total, warningsAt(pair, summary));
    } catch (LamellaException e) {
      throw failure(e, pair);
    }
  }

  /** An equivalent solid is also probed with air at temperatures that the host will never set. */
  private List<Finding> warningsAt(Pair pair, Summary summary) {
    if (pair.difference() == 0) {
      return List.of();
    }
    return conductor.outer().clamp(pair.outer()) == pair.outer()
        ? summary.warnings()
        : summary.warnings().stream()
            .filter(warning -> !warning.place().field().equals(Property.WIND.key()))
            .toList();
  }

  private LamellaException failure(LamellaException cause, Pair pair) {
    List<Finding> findings =
        cause.findings().stream()
            .map(
                finding ->
                    stack.locate(
                        new Finding(
                            finding.severity(),
                            finding.place(),
                            "At " + pair + ": " + finding.cause(),
                            (finding.remedy() + " Narrower ranges may leave this out.").strip())))
            .toList();
    return cause instanceof InputException
        ? new InputException(findings)
        : new NoAnswerException(findings);
  }

  /** Of all cases so far, and of the materials at the corners, which leave their ranges first. */
  List<Finding> warnings() {
    for (double inner : conductor.inner().points(2)) {
      for (double outer : conductor.outer().points(2)) {
        Pair pair = Surface.apart(new Pair(inner, outer));
        try {
          warnings.checkMaterials(
              conductor.method(),
              conductor.inner().clamp(pair.inner()),
              conductor.outer().clamp(pair.outer()));
        } catch (LamellaException e) {
          throw failure(e, pair);
        }
      }
    }
    return warnings.all();
  }
}
