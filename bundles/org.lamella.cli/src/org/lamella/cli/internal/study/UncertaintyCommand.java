package org.lamella.cli.internal.study;

import java.util.List;
import org.lamella.cli.internal.call.Command;
import org.lamella.cli.internal.call.CommandCall;
import org.lamella.cli.internal.call.Option;
import org.lamella.cli.internal.call.Usage;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.core.study.Spread;
import org.lamella.core.study.Studies;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Uncertainty;

/** {@code lamella uncertainty} samples uncertain inputs and reports the spread of the results. */
public final class UncertaintyCommand implements Command {
  private static final Option SAMPLES =
      Option.value(
          "--samples",
          "N",
          "The number of samples. The default is 2000, and the limit is 10000000.");
  private static final Option SEED =
      Option.value(
          "--seed",
          "S",
          "The random seed, a whole number. The default is 1. The same seed gives the same result on any number of cores.");

  @Override
  public Usage usage() {
    return new Usage(
        "Estimates the uncertainty of the results and its main causes.",
        "FILE",
        1,
        1,
        "The inputs are sampled independently, each uniformly over its range. Without --vary, the inputs are those behind the expected range that solve reports, and 90 % of each input's samples lie within its uncertainty factor.",
        Option.withSolveOptions(
            StudyOptions.vary(
                "An uncertain input. End it with :log, :triangular or :normal (the ends are 3 standard deviations) for its own distribution."),
            StudyOptions.result(
                "The result to rank the inputs by and to draw; the heat flux by default."),
            SAMPLES,
            SEED,
            StudyOptions.log("Samples every continuous range uniformly in its logarithm."),
            StudyOptions.PLOT,
            Option.WORKBOOK,
            StudyOptions.STUDY,
            StudyOptions.SAVE,
            StudyOptions.output("Writes the design, including the study that --save names."),
            Option.FORCE,
            StudyOptions.THREADS),
        List.of(
            "uncertainty examples/ln2-dewar.lamella",
            "uncertainty examples/ln2-dewar.lamella --vary 2.contact_factor=1..4 --vary \"2.pressure=1e-3..0.1 Pa:log\"",
            "uncertainty examples/ln2-dewar.lamella --study \"Workmanship and vacuum\" --plot spread.png"));
  }

  @Override
  public void run(CommandCall call) {
    StudyJob.run(
        call,
        StudyKind.UNCERTAINTY,
        job -> {
          StudyJob<Uncertainty> work =
              new StudyJob<>(
                  call, job, Uncertainty.class, LamellaFactory.eINSTANCE.createUncertainty());
          if (call.has(SAMPLES)) {
            work.study().setSamples((int) call.wholeNumber(SAMPLES, 0, 2, Studies.CASE_LIMIT));
          }
          if (call.has(SEED)) {
            work.study().setSeed(call.wholeNumber(SEED, 0, Long.MIN_VALUE, Long.MAX_VALUE));
          }
          work.takeResults(work.study().getResults());
          Spread spread =
              Studies.of(call.lamella()).plan(job.design(), work.study()).run(work.control());
          work.print(spread);
          work.finish(spread, true);
        });
  }
}
