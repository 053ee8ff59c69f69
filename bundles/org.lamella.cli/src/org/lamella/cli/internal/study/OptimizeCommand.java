package org.lamella.cli.internal.study;

import java.util.List;
import org.lamella.cli.internal.call.Command;
import org.lamella.cli.internal.call.CommandCall;
import org.lamella.cli.internal.call.Failures;
import org.lamella.cli.internal.call.Option;
import org.lamella.cli.internal.call.Usage;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.core.study.Optimum;
import org.lamella.core.study.Studies;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Optimization;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/** {@code lamella optimize} finds the best design that meets the given limits. */
public final class OptimizeCommand implements Command {
  private static final Option MINIMIZE =
      Option.value(
          "--minimize",
          "Q",
          "The result whose magnitude is minimised: "
              + StudyOptions.RESULTS
              + " (the total number of reflectors).");
  private static final Option MAXIMIZE =
      Option.value("--maximize", "Q", "A result to maximise instead, such as holdTime.");
  private static final Option REQUIRE =
      Option.repeated(
          "--require",
          "LIMIT",
          "A limit, such as \"thickness<=25 mm\" or \"thickness at most 25 mm\". For a lower limit, use >= or at least. The unit is required, unless it is W/m2, W or kg.");

  @Override
  public Usage usage() {
    return new Usage(
        "Finds the best design within limits.",
        "FILE",
        1,
        1,
        "Counts stay whole numbers. If nothing meets the limits, it shows the nearest design and exits with 1.",
        Option.withSolveOptions(
            StudyOptions.vary("A property that may change."),
            MINIMIZE,
            MAXIMIZE,
            REQUIRE,
            StudyOptions.log("Searches and draws every continuous range logarithmically."),
            StudyOptions.output("Writes the best design, as a design file or a layer table."),
            StudyOptions.PLOT,
            Option.WORKBOOK,
            StudyOptions.STUDY,
            StudyOptions.SAVE,
            Option.FORCE,
            StudyOptions.THREADS),
        List.of(
            "optimize examples/vacuum-jacketed-pipe.lamella --vary blanket.count=5..100 --minimize heatFlux",
            "optimize examples/ln2-dewar.lamella --vary 2.count=5..100 --minimize mass --require \"heatFlux at most 0.5 W/m2\"",
            "optimize examples/lh2-tank.lamella --study \"Lightest blankets\" --output light.lamella"));
  }

  @Override
  public void run(CommandCall call) {
    StudyJob.run(
        call,
        StudyKind.OPTIMIZATION,
        job -> {
          StudyJob<Optimization> work =
              new StudyJob<>(
                  call, job, Optimization.class, LamellaFactory.eINSTANCE.createOptimization());
          Optimization study = work.study();
          if (call.has(MINIMIZE) || call.has(MAXIMIZE)) {
            study.setMinimize(call.has(MINIMIZE) ? work.withPartId(call.value(MINIMIZE)) : null);
            study.setMaximize(call.has(MAXIMIZE) ? work.withPartId(call.value(MAXIMIZE)) : null);
          } else if (study.getMinimize() == null && study.getMaximize() == null) {
            throw CommandCall.usageError(
                MINIMIZE,
                "The result to optimise is missing.",
                "Add --minimize heatFlux, mass or thickness.");
          }
          call.values(REQUIRE)
              .forEach(limit -> study.getRequirements().add(work.withPartId(limit)));
          Optimum optimum =
              Studies.of(call.lamella()).plan(job.design(), study).run(work.control());
          List<Finding> failure =
              optimum.feasible()
                  ? List.of()
                  : List.of(
                      Finding.error(
                          Place.ofFile(job.file()),
                          "No design in these ranges meets the limits.",
                          "Widen the ranges, or relax the limits."));
          work.print(optimum);
          call.terminal().report(failure);
          work.finish(optimum, optimum.feasible());
          call.raiseStatus(optimum.feasible() ? Failures.DONE : Failures.NO_ANSWER);
        });
  }
}
