package org.lamella.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lamella.core.Stack;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.JsonWriter;
import org.lamella.io.table.TableExport;
import org.lamella.model.file.ModelFiles;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** {@code lamella convert}. */
final class ConvertCommand implements Command {
  private static final List<String> TABLES = List.of(".csv", ".tsv", ".txt");

  @Override
  public Usage usage() {
    return new Usage(
        "Turns a layer table into a design file, or back.",
        "IN OUT",
        2,
        2,
        "The ending of OUT says which: .lamella, or .csv, .tsv or .txt. A design file takes in its curves and materials. A table gets its curves as files beside it, and a warning names what it cannot hold.",
        List.of(
            Option.FORCE,
            Option.SET,
            Option.METHOD,
            Option.TOLERANCE,
            Option.CATALOGUE,
            Option.FORMAT,
            Option.UNITS),
        List.of(
            "convert examples/ln2-dewar.csv dewar.lamella",
            "convert examples/lh2-tank.lamella tank.csv"));
  }

  @Override
  public void run(Call call) {
    String out = call.operands().get(1);
    String name = out.toLowerCase(Locale.ROOT);
    if (!name.endsWith(ModelFiles.DESIGN_EXTENSION) && TABLES.stream().noneMatch(name::endsWith)) {
      throw new InputException(
          Place.ofFile(out),
          "The name does not say what to write.",
          "End it with .lamella, .csv, .tsv or .txt.");
    }
    call.lamella();
    call.runDesign(call.operands().get(0), new Overrides(call), job -> convert(call, job, out));
  }

  private static void convert(Call call, Job job, String out) {
    Path file = call.output(out);
    List<Finding> warnings = new ArrayList<>(Stack.of(job.design()).warnings());
    List<Path> files = List.of(file);
    if (ModelFiles.isDesignFile(file)) {
      ModelFiles.save(job.design(), file);
    } else {
      TableExport export = TableExport.of(job.design(), file, call.lamella().materials());
      files = export.files();
      files.forEach(path -> call.output(path.toString()));
      export.write();
      warnings.addAll(export.losses());
    }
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
