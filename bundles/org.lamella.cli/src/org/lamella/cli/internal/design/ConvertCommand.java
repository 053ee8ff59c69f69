package org.lamella.cli.internal.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lamella.cli.internal.call.Command;
import org.lamella.cli.internal.call.CommandCall;
import org.lamella.cli.internal.call.DesignJob;
import org.lamella.cli.internal.call.DesignOutput;
import org.lamella.cli.internal.call.Option;
import org.lamella.cli.internal.call.Overrides;
import org.lamella.cli.internal.call.TitleBlockOptions;
import org.lamella.cli.internal.call.Usage;
import org.lamella.core.Stack;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.JsonWriter;
import org.lamella.solver.Finding;

/** {@code lamella convert} converts between layer tables and design files. */
public final class ConvertCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "Turns a layer table into a design file, or back.",
        "IN OUT",
        2,
        2,
        "The extension of OUT selects the format: .lamella for a design file, or .xlsx, .csv, .tsv or .txt for a table. A design file includes its curves and materials. A table's curves are written as separate files or sheets, and a warning lists anything that a table cannot store.",
        List.of(
            Option.FORCE,
            Option.SET,
            TitleBlockOptions.PROJECT,
            TitleBlockOptions.AUTHOR,
            TitleBlockOptions.DATE,
            TitleBlockOptions.REVISION,
            Option.METHOD,
            Option.TOLERANCE,
            Option.CATALOGUE,
            Option.ENCODING,
            Option.HEADINGS,
            Option.FORMAT,
            Option.UNITS),
        List.of(
            "convert examples/ln2-dewar.csv dewar.lamella",
            "convert examples/lh2-tank.lamella tank.csv"));
  }

  @Override
  public void run(CommandCall call) {
    String out = call.operands().get(1);
    DesignOutput.requireName(out);
    call.lamella();
    call.runDesign(call.operands().get(0), new Overrides(call), job -> convert(call, job, out));
  }

  private static void convert(CommandCall call, DesignJob job, String out) {
    Path file = call.output(out);
    List<Finding> warnings = new ArrayList<>(Stack.of(job.design()).warnings());
    List<Path> files = DesignOutput.write(call, job.design(), file, warnings);
    switch (call.format()) {
      case TEXT -> files.forEach(path -> call.terminal().print("Wrote " + path + "\n"));
      case JSON -> {
        JsonWriter json = new JsonWriter(call.terminal()).beginObject().field("file", job.file());
        json.name("written").beginArray();
        files.forEach(path -> json.value(path.toString()));
        json.endArray().findings("warnings", job.withReaderWarnings(warnings)).endObject();
      }
      case CSV -> {
        CsvWriter csv = new CsvWriter(call.terminal()).text("file").text("written").endRow();
        files.forEach(path -> csv.text(job.file()).text(path.toString()).endRow());
      }
    }
    job.warn(warnings);
  }
}
