package org.lamella.cli.internal.study;

import java.util.List;
import org.lamella.cli.internal.call.Command;
import org.lamella.cli.internal.call.CommandCall;
import org.lamella.cli.internal.call.Failures;
import org.lamella.cli.internal.call.Option;
import org.lamella.cli.internal.call.Usage;
import org.lamella.core.internal.catalogue.CatalogueEntry;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.core.study.Factor;
import org.lamella.core.study.FitResult;
import org.lamella.core.study.Plan;
import org.lamella.core.study.Studies;
import org.lamella.io.study.TestTable;
import org.lamella.model.Design;
import org.lamella.model.Fit;
import org.lamella.model.LamellaFactory;
import org.lamella.model.MaterialUser;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Designs;
import org.lamella.solver.LamellaException;

/** {@code lamella fit} calibrates properties against test data. */
public final class FitCommand implements Command {
  private static final Option DATA =
      Option.value(
          "--data",
          "TESTS.csv",
          "A table with one row for each test. Name the columns of test conditions ROW.COLUMN [unit]. Name the measured columns heatFlux [unit], boilOff [unit], ROW.stageLoad [unit] or another result.");

  private static final Option EXPORT =
      Option.value(
          "--export",
          "FILE.lamella-materials",
          "Adds the fitted row to your catalogue, with its spacer, factor and tested ranges. Use it later with --catalogue.");
  private static final Option AS =
      Option.value("--as", "NAME", "The name of the entry that --export adds.");

  @Override
  public Usage usage() {
    return new Usage(
        "Fits properties to measurements.",
        "FILE",
        1,
        1,
        "The fit uses the relative error of each test. Heat fluxes are read as magnitudes, unless one is negative. In that case, positive means into the inner wall.",
        Option.withSolveOptions(
            DATA,
            StudyOptions.vary("A property to fit, and its bounds."),
            StudyOptions.log("Searches every range logarithmically."),
            StudyOptions.output(
                "Writes the design with the fitted values, as a design file or a layer table."),
            EXPORT,
            AS,
            StudyOptions.PLOT,
            Option.WORKBOOK,
            StudyOptions.STUDY,
            StudyOptions.SAVE,
            Option.FORCE,
            StudyOptions.THREADS),
        List.of(
            "fit examples/ln2-dewar.lamella --data examples/tests/blanket-synthetic.csv --vary 2.contact_factor=0.1..10"));
  }

  @Override
  public void run(CommandCall call) {
    checkExportOptions(call);
    StudyJob.run(
        call,
        StudyKind.FIT,
        job -> {
          StudyJob<Fit> work =
              new StudyJob<>(call, job, Fit.class, LamellaFactory.eINSTANCE.createFit());
          if (call.has(DATA)) {
            TestTable tests =
                TestTable.read(call.input(call.value(DATA)), job.design(), call.readOptions());
            tests.putInto(work.study());
            work.note(tests.warnings());
          } else if (work.study().getTests().isEmpty()) {
            throw CommandCall.usageError(
                DATA, "There are no tests to fit to.", "Add --data TESTS.csv.");
          }
          Plan<FitResult> plan = Studies.of(call.lamella()).plan(job.design(), work.study());
          MaterialUser row = call.has(EXPORT) ? fittedRow(job.design(), plan.factors()) : null;
          FitResult fit = plan.run(work.control());
          work.print(fit);
          work.finish(fit, true);
          if (row != null) {
            fit.changes().forEach(change -> change.applyTo(job.design()));
            export(call, row);
          }
        });
  }

  private static void checkExportOptions(CommandCall call) {
    if (call.has(EXPORT) != (call.has(AS) && !call.value(AS).isBlank())
        || call.has(EXPORT) && !call.value(EXPORT).endsWith(ModelFiles.CATALOGUE_EXTENSION)) {
      throw CommandCall.usageError(
          EXPORT,
          "To export a material, give both a catalogue file and a name.",
          "Write --export our.lamella-materials --as our-blanket.");
    }
  }

  /** Returns the row to export as a material. Every fitted property must belong to it. */
  private static MaterialUser fittedRow(Design design, List<Factor> factors) {
    String id = factors.get(0).partIds().get(0);
    if (factors.stream().allMatch(factor -> factor.partIds().contains(id))
        && Designs.byId(design, id).orElseThrow() instanceof MaterialUser row) {
      return row;
    }
    throw CommandCall.usageError(
        EXPORT,
        "Only one row can be exported, and it must be of a kind that has a material.",
        "Fit the properties of that row alone.");
  }

  /**
   * Adds the fitted row to a catalogue. The fit is already printed, so a write failure is reported
   * without adding a line of JSON.
   */
  private static void export(CommandCall call, MaterialUser row) {
    try {
      CatalogueEntry entry = CatalogueEntry.of(row, call.value(AS));
      if (!entry.addTo(CommandCall.path(call.value(EXPORT)), () -> call.has(Option.FORCE))) {
        throw CommandCall.usageError(
            AS, "The catalogue has a material of this name.", "Choose another, or add --force.");
      }
      call.terminal().report(entry.losses());
      call.terminal().note("Added " + call.value(AS).strip() + " to " + call.value(EXPORT) + ".\n");
    } catch (LamellaException e) {
      call.terminal().report(e.findings());
      call.raiseStatus(Failures.status(e));
    }
  }
}
