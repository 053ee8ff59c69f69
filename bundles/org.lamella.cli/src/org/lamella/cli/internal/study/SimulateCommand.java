package org.lamella.cli.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.lamella.cli.internal.call.Command;
import org.lamella.cli.internal.call.CommandCall;
import org.lamella.cli.internal.call.DesignJob;
import org.lamella.cli.internal.call.Failures;
import org.lamella.cli.internal.call.Option;
import org.lamella.cli.internal.call.Usage;
import org.lamella.core.Moment;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.core.study.Control;
import org.lamella.core.study.History;
import org.lamella.core.study.Preset;
import org.lamella.core.study.SimulationPlan;
import org.lamella.core.study.Studies;
import org.lamella.io.internal.present.study.writer.MomentWriter;
import org.lamella.io.study.ScheduleTable;
import org.lamella.io.study.StudyView;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Material;
import org.lamella.model.Simulation;
import org.lamella.model.property.Designs;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** {@code lamella simulate} calculates how a design's temperatures change with time. */
public final class SimulateCommand implements Command {
  private static final Option SCENARIO =
      Option.value(
          "--scenario",
          "NAME",
          "A ready-made simulation: cool-down, warm-up, loss-of-vacuum or sun-and-eclipse. Other options add to it or override it.");
  private static final Option UNTIL =
      Option.value(
          "--until",
          "TIME",
          "The time to simulate, such as \"10 h\". By default, the run continues until --stop is met, the temperatures are steady or the tank is empty. A warm-up ends at the outer temperature.");
  private static final Option FROM =
      Option.value(
          "--from",
          "TEMPERATURE",
          "The start temperature of every row that has no fixed one. By default, the run starts in the steady state.");
  private static final Option SCHEDULE =
      Option.value(
          "--schedule",
          "FILE",
          "A table with the columns time and ROW.COLUMN. Values are interpolated linearly between its rows and are constant beyond them. To make a step, give the same time twice.");
  private static final Option REPEAT =
      Option.value("--repeat", "TIME", "Repeats the schedule with this period.");
  private static final Option STEPS =
      Option.value(
          "--steps",
          "N",
          "Reports N + 1 evenly spaced times; 100 by default. It does not change the accuracy.");
  private static final Option STOP =
      Option.value(
          "--stop",
          "CONDITION",
          "Ends the run when this is met, such as \"3.temperature<=80 K\" or \"3.temperature below 80 K\". For a rising value, use >= or above. A condition can also use heatFlux, totalHeatFlow, heat and evaporatedMass.");

  /** Each of these options sets the field of {@link Simulation} that has the same name. */
  private static final List<Option> FIELDS = List.of(UNTIL, FROM, REPEAT, STOP);

  /**
   * The latest time step. JSON prints it one step late, because the last step is printed together
   * with the summary.
   */
  private Moment pending;

  @Override
  public Usage usage() {
    return new Usage(
        "Simulates a cool-down, warm-up, loss of vacuum or orbit.",
        "FILE",
        1,
        1,
        "Every row without a fixed temperature needs a mass and a specific heat. The method must be chain or transport, and the default tolerance is 1e-3. JSON and CSV print one line for each time as the run proceeds. If a step fails, the earlier results are kept and the exit status is 1.",
        Option.withSolveOptions(
            SCENARIO,
            UNTIL,
            FROM,
            SCHEDULE,
            REPEAT,
            STEPS,
            STOP,
            StudyOptions.PLOT,
            Option.WORKBOOK,
            StudyOptions.STUDY,
            StudyOptions.SAVE,
            StudyOptions.output("Writes the design, including the study that --save names."),
            Option.FORCE),
        List.of(
            "simulate examples/ln2-dewar.lamella --scenario cool-down --plot cool-down.png",
            "simulate examples/ln2-dewar.lamella --from \"293 K\" --until \"2 days\" --stop \"2.temperature below 260 K\"",
            "simulate examples/ln2-dewar.lamella --scenario loss-of-vacuum --format csv"));
  }

  @Override
  public void run(CommandCall call) {
    List<Preset> scenarios = new ArrayList<>();
    for (Preset preset : Preset.values()) {
      if (preset.isSimulation()) {
        scenarios.add(preset);
      }
    }
    Preset scenario = call.choice(SCENARIO, scenarios.toArray(new Preset[0]), null);
    if (scenario != null && call.has(StudyOptions.STUDY)) {
      throw CommandCall.usageError(SCENARIO, "This option cannot be combined with --study.", "");
    }
    StudyJob.run(
        call,
        StudyKind.SIMULATION,
        job -> {
          Designs.assignIds(job.design());
          Simulation fresh =
              scenario == null
                  ? LamellaFactory.eINSTANCE.createSimulation()
                  : (Simulation) scenario.create(job.design());
          StudyJob<Simulation> work = new StudyJob<>(call, job, Simulation.class, fresh);
          applyOptions(call, job, work);
          try {
            simulate(call, job, work);
          } catch (InputException e) {
            throw new InputException(e.findings().stream().map(SimulateCommand::asOption).toList());
          }
        });
  }

  private static void applyOptions(CommandCall call, DesignJob job, StudyJob<Simulation> work) {
    Simulation study = work.study();
    for (Option option : FIELDS) {
      if (call.has(option)) {
        String text = option == STOP ? work.withPartId(call.value(option)) : call.value(option);
        study.eSet(study.eClass().getEStructuralFeature(option.name().substring(2)), text);
      }
    }
    if (call.has(STEPS)) {
      study.setSteps((int) call.wholeNumber(STEPS, 0, 1, Studies.CASE_LIMIT));
    }
    if (call.has(SCHEDULE)) {
      ScheduleTable table =
          ScheduleTable.read(call.input(call.value(SCHEDULE)), job.design(), call.readOptions());
      table.putInto(study);
      work.note(table.warnings());
    }
  }

  private static Finding asOption(Finding finding) {
    for (Option option : FIELDS) {
      if (finding.place().equals(Place.NOWHERE.withField(option.name().substring(2)))) {
        return finding.at(Place.NOWHERE.withField(option.name()));
      }
    }
    return finding;
  }

  private void simulate(CommandCall call, DesignJob job, StudyJob<Simulation> work) {
    Studies studies = Studies.of(call.lamella());
    // A design from an earlier release has no specific heats, so add the catalogue's before it is
    // saved with the study.
    if (call.has(StudyOptions.SAVE)) {
      studies.specificHeats(job.design()).forEach(Material::setSpecificHeat);
    }
    SimulationPlan plan = studies.plan(job.design(), work.study());
    Control control = work.control();
    pending = null;
    History history = plan.run(control, moment -> stream(call, job, moment));
    call.terminal()
        .print(
            switch (call.format()) {
              case TEXT -> StudyView.text(history, call.units());
              case JSON ->
                  MomentWriter.json(
                      history, job.file(), job.withReaderWarnings(work.warnings(history)));
              case CSV -> "";
            });
    work.finish(history, true);
    if (history.failure().isPresent()) {
      List<Finding> located = job.withReaderWarnings(List.of(history.failure().get()));
      call.fail(job.file(), List.of(located.get(located.size() - 1)), Failures.NO_ANSWER);
    }
  }

  private void stream(CommandCall call, DesignJob job, Moment moment) {
    if (call.format() == CommandCall.OutputFormat.CSV) {
      call.terminal().print(pending == null ? MomentWriter.csvHeader(moment) : "");
      call.terminal().print(MomentWriter.csv(moment));
    } else if (call.format() == CommandCall.OutputFormat.JSON && pending != null) {
      List<Finding> warnings = job.withReaderWarnings(pending.result().warnings());
      call.terminal().print(MomentWriter.json(pending, job.file(), warnings));
    }
    // Flush after each step, so that an interrupted run leaves only complete lines.
    call.terminal().flush();
    pending = moment;
  }
}
