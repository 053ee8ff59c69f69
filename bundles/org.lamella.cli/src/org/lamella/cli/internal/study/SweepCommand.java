package org.lamella.cli.internal.study;

import java.util.Arrays;
import java.util.List;
import org.lamella.cli.internal.call.Command;
import org.lamella.cli.internal.call.CommandCall;
import org.lamella.cli.internal.call.DesignJob;
import org.lamella.cli.internal.call.Failures;
import org.lamella.cli.internal.call.Option;
import org.lamella.cli.internal.call.Usage;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.core.study.Control;
import org.lamella.core.study.Preset;
import org.lamella.core.study.Studies;
import org.lamella.core.study.SweepPlan;
import org.lamella.core.study.SweepResult;
import org.lamella.io.study.StudyView;
import org.lamella.io.study.SweepWriter;
import org.lamella.model.Sweep;
import org.lamella.model.Variable;
import org.lamella.model.property.Designs;

/** {@code lamella sweep} solves every combination of the varied values. */
public final class SweepCommand implements Command {
  private static final Option STEPS =
      Option.value(
          "--steps",
          "N",
          "The number of points in each continuous range. The default is 20. A count takes every whole number in its range.");
  private static final Option CURVE =
      Option.value(
          "--curve",
          "NAME",
          "A ready-made sweep: layer-count, pressure, thickness-effect or shield-position. --vary changes its range or adds an axis.");

  @Override
  public Usage usage() {
    return new Usage(
        "Solves every combination of the values that you vary.",
        "FILE",
        1,
        1,
        "The last --vary changes fastest, and the first is the horizontal axis of a plot. If a case fails, it is marked, the others are still solved, and the exit status is not 0.",
        Option.withSolveOptions(
            StudyOptions.vary(
                "A property to vary. Instead of FROM..TO, you can list values as A;B;C. Add :log for logarithmic spacing, or :N for N points."),
            STEPS,
            StudyOptions.log("Spaces every continuous range logarithmically."),
            CURVE,
            StudyOptions.result("A result to show and draw first."),
            StudyOptions.PLOT,
            Option.WORKBOOK,
            StudyOptions.STUDY,
            StudyOptions.SAVE,
            StudyOptions.output("Writes the design, including the study that --save names."),
            Option.FORCE,
            StudyOptions.THREADS),
        List.of(
            "sweep examples/ln2-dewar.lamella --vary 2.count=10..60 --plot count.png",
            "sweep examples/ln2-dewar.lamella --vary \"2.pressure=1e-4 Pa..10 Pa\" --log --format csv",
            "sweep examples/powder-panel.lamella --curve thickness-effect --plot effect.png"));
  }

  @Override
  public void run(CommandCall call) {
    Preset curve =
        call.choice(
            CURVE,
            Arrays.stream(Preset.values()).filter(Preset::isCurve).toArray(Preset[]::new),
            null);
    if (curve != null && call.has(StudyOptions.STUDY)) {
      throw CommandCall.usageError(CURVE, "This option cannot be combined with --study.", "");
    }
    int steps = (int) call.wholeNumber(STEPS, 0, 1, Integer.MAX_VALUE);
    StudyJob.run(
        call,
        StudyKind.SWEEP,
        job -> {
          Designs.assignIds(job.design());
          Sweep fresh =
              curve == null ? Studies.sweep(job.design()) : (Sweep) curve.create(job.design());
          sweep(call, job, new StudyJob<>(call, job, Sweep.class, fresh), steps);
        });
  }

  private static void sweep(CommandCall call, DesignJob job, StudyJob<Sweep> work, int steps) {
    for (Variable variable : work.study().getVariables()) {
      boolean hasTypedSteps = variable.getSteps() != null && work.isTyped(variable);
      if (steps > 0 && !hasTypedSteps && !StudyJob.isCount(variable)) {
        variable.setSteps(steps);
      }
    }
    work.takeResults(work.study().getResults());
    SweepPlan plan = Studies.of(call.lamella()).plan(job.design(), work.study());
    Control control = work.control();
    List<String> keys = work.keys(plan.factors());
    SweepWriter writer =
        switch (call.format()) {
          case TEXT -> SweepWriter.text(plan, call.units());
          case JSON -> SweepWriter.json(plan, keys, job.file());
          case CSV -> SweepWriter.csv(plan, keys);
        };
    call.terminal().print(writer.header());
    SweepResult result = plan.run(control, writer::lines, call.terminal()::print);
    if (call.format() == CommandCall.OutputFormat.TEXT) {
      call.terminal().print("\n" + StudyView.text(result, call.units()));
    }
    work.finish(result, true);
    if (result.failed() > 0) {
      call.raiseStatus(result.invalid() > 0 ? Failures.BAD_INPUT : Failures.NO_ANSWER);
    }
  }
}
