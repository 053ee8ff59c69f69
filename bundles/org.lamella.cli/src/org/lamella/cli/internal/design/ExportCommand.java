package org.lamella.cli.internal.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lamella.cli.internal.call.Command;
import org.lamella.cli.internal.call.CommandCall;
import org.lamella.cli.internal.call.DesignJob;
import org.lamella.cli.internal.call.Option;
import org.lamella.cli.internal.call.Overrides;
import org.lamella.cli.internal.call.Usage;
import org.lamella.core.Stack;
import org.lamella.io.internal.export.simulation.BoundaryRange;
import org.lamella.io.internal.export.simulation.ExportKind;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.JsonWriter;
import org.lamella.io.output.SimulationExport;

/** {@code lamella export} writes the insulation as a file for a simulation tool. */
public final class ExportCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "Exports a model of the insulation for a simulation tool.",
        "FILE OUT",
        2,
        2,
        "The extension of OUT selects the format: .fmu for an FMI 2.0 unit, .inp for an equivalent solid in CalculiX or Abaqus, .csv for that solid in other programs, or .txt for Modelica's CombiTable2Ds. If --inner or --outer is omitted or is a single temperature, its range extends 10 percent either way. If both are omitted, both ranges run from 10 percent below the colder boundary to 10 percent above the warmer, unless the design has cooled stages, natural convection, current leads, a seam on a shield or an inner wall below 1 K.",
        Option.withSolveOptions(TableCommand.INNER, TableCommand.OUTER, Option.FORCE),
        List.of(
            "export examples/ln2-dewar.lamella dewar.fmu --inner \"70 K..110 K\" --outer \"250 K..320 K\"",
            "export examples/perlite-sphere.lamella perlite.inp"));
  }

  @Override
  public void run(CommandCall call) {
    String out = call.operands().get(1);
    ExportKind.of(CommandCall.path(out));
    Optional<BoundaryRange> inner =
        TableCommand.ranges(call, TableCommand.INNER).reduce(BoundaryRange::with);
    Optional<BoundaryRange> outer =
        TableCommand.ranges(call, TableCommand.OUTER).reduce(BoundaryRange::with);
    call.lamella();
    call.runDesign(
        call.operands().get(0),
        new Overrides(call),
        job -> {
          Path file = call.output(out);
          SimulationExport export =
              SimulationExport.of(call.lamella(), Stack.of(job.design())).named(job.title());
          inner.ifPresent(range -> export.inner(range.from(), range.to()));
          outer.ifPresent(range -> export.outer(range.from(), range.to()));
          report(call, job, file, export.write(file));
        });
  }

  private static void report(
      CommandCall call, DesignJob job, Path file, SimulationExport.Outcome outcome) {
    switch (call.format()) {
      case TEXT -> {
        call.terminal().print("Wrote " + file + "\n");
        outcome.statements().forEach(line -> call.terminal().print("  " + line + "\n"));
      }
      case JSON -> {
        JsonWriter json = new JsonWriter(call.terminal()).beginObject().field("file", job.file());
        json.name("written").beginArray().value(file.toString()).endArray();
        json.field("largestDifference", outcome.error()).name("notes").beginArray();
        outcome.statements().forEach(json::value);
        json.endArray()
            .findings("warnings", job.withReaderWarnings(outcome.warnings()))
            .endObject();
      }
      case CSV -> {
        CsvWriter csv = new CsvWriter(call.terminal());
        csv.text("file").text("written").text("largestDifference").endRow();
        csv.text(job.file()).text(file.toString()).number(outcome.error()).endRow();
      }
    }
    job.warn(outcome.warnings());
  }
}
