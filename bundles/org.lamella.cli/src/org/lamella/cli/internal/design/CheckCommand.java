package org.lamella.cli.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lamella.cli.internal.call.Command;
import org.lamella.cli.internal.call.CommandCall;
import org.lamella.cli.internal.call.DesignJob;
import org.lamella.cli.internal.call.Failures;
import org.lamella.cli.internal.call.Option;
import org.lamella.cli.internal.call.Overrides;
import org.lamella.cli.internal.call.Usage;
import org.lamella.core.Stack;
import org.lamella.core.study.Studies;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.JsonWriter;
import org.lamella.io.output.ResultText;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;

/** {@code lamella check} validates designs and catalogues without solving them. */
public final class CheckCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "Validates files without solving them.",
        "FILE...",
        1,
        Usage.ANY,
        "Each FILE is a design, a layer table or a catalogue (.lamella-materials). The exit status is 0 if there are only warnings.",
        List.of(
            Option.SET,
            Option.METHOD,
            Option.CATALOGUE,
            Option.ENCODING,
            Option.HEADINGS,
            Option.FORMAT,
            Option.UNITS),
        List.of("check examples/ln2-dewar.csv examples/lh2-tank.lamella"));
  }

  @Override
  public void run(CommandCall call) {
    call.lamella();
    Overrides overrides = new Overrides(call);
    if (call.format() == CommandCall.OutputFormat.CSV) {
      new CsvWriter(call.terminal()).text("file").text("valid").text("warnings").endRow();
    }
    for (String file : call.operands()) {
      boolean valid =
          file.toLowerCase(Locale.ROOT).endsWith(ModelFiles.CATALOGUE_EXTENSION)
              ? checkCatalogue(call, file)
              : call.runDesign(
                  file,
                  overrides,
                  job -> print(call, file, job.withReaderWarnings(check(call, job))));
      if (!valid && call.format() == CommandCall.OutputFormat.CSV) {
        new CsvWriter(call.terminal()).text(file).text("false").text("").endRow();
      }
    }
  }

  private static List<Finding> check(CommandCall call, DesignJob job) {
    Stack stack = Stack.of(job.design());
    Optional<Finding> misfit =
        call.lamella().method(stack.method()).misfit(stack.problem()).map(stack::locate);
    if (misfit.isPresent()) {
      throw new InputException(misfit.get().place(), misfit.get().cause(), misfit.get().remedy());
    }
    List<Finding> warnings = new ArrayList<>(stack.warnings());
    warnings.addAll(Studies.check(job.design()));
    return warnings;
  }

  private static boolean checkCatalogue(CommandCall call, String file) {
    try {
      print(call, file, call.loadCatalogue(file).warnings());
      return true;
    } catch (InputException e) {
      call.fail(file, e.findings(), Failures.BAD_INPUT);
      return false;
    }
  }

  private static void print(CommandCall call, String file, List<Finding> warnings) {
    int count = warnings.size();
    switch (call.format()) {
      case TEXT ->
          call.terminal()
              .print(
                  ResultText.oneLine(file)
                      + ": valid"
                      + (count == 0 ? "" : ", with " + Numbers.counted(count, "warning"))
                      + "\n");
      case JSON ->
          new JsonWriter(call.terminal())
              .beginObject()
              .field("file", file)
              .field("valid", true)
              .findings("warnings", warnings)
              .endObject();
      case CSV -> new CsvWriter(call.terminal()).text(file).text("true").number(count).endRow();
    }
    call.terminal().report(warnings);
  }
}
