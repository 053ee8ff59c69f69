package org.lamella.cli.internal;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lamella.cli.internal.call.Arguments;
import org.lamella.cli.internal.call.Command;
import org.lamella.cli.internal.call.CommandCall;
import org.lamella.cli.internal.call.Failures;
import org.lamella.cli.internal.call.Terminal;
import org.lamella.cli.internal.design.CheckCommand;
import org.lamella.cli.internal.design.CompareCommand;
import org.lamella.cli.internal.design.ConvertCommand;
import org.lamella.cli.internal.design.ExportCommand;
import org.lamella.cli.internal.design.MaterialsCommand;
import org.lamella.cli.internal.design.OpenCommand;
import org.lamella.cli.internal.design.SolveCommand;
import org.lamella.cli.internal.design.TableCommand;
import org.lamella.cli.internal.study.FitCommand;
import org.lamella.cli.internal.study.OptimizeCommand;
import org.lamella.cli.internal.study.SimulateCommand;
import org.lamella.cli.internal.study.SweepCommand;
import org.lamella.cli.internal.study.UncertaintyCommand;
import org.lamella.io.output.Release;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Lists the commands, runs the one that the command line names, and returns its exit status. */
public final class Commands {
  /** The command names, in the order in which the help lists them. */
  static final List<String> NAMES =
      List.of(
          "solve",
          "compare",
          "check",
          "convert",
          "sweep",
          "optimize",
          "fit",
          "uncertainty",
          "simulate",
          "table",
          "export",
          "materials",
          "open");

  private Commands() {}

  /**
   * Creates a command by name. A switch is used so that Java loads only the command that is run.
   */
  static Command create(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "compare" -> new CompareCommand();
      case "check" -> new CheckCommand();
      case "convert" -> new ConvertCommand();
      case "sweep" -> new SweepCommand();
      case "optimize" -> new OptimizeCommand();
      case "fit" -> new FitCommand();
      case "uncertainty" -> new UncertaintyCommand();
      case "simulate" -> new SimulateCommand();
      case "table" -> new TableCommand();
      case "export" -> new ExportCommand();
      case "materials" -> new MaterialsCommand();
      case "open" -> new OpenCommand();
      default -> throw unknown(name);
    };
  }

  /** Runs the command line and returns its exit status. Failures are reported, never thrown. */
  public static int run(String[] args, Terminal terminal) {
    try {
      int status;
      try {
        status = dispatch(List.of(args), terminal);
      } catch (UncheckedIOException e) {
        throw e;
      } catch (RuntimeException | Error e) {
        terminal.report(Failures.findings(e));
        status = Failures.status(e);
      }
      terminal.flush();
      return status;
    } catch (UncheckedIOException e) {
      // It is not an error when a program such as "head" stops reading our output.
      if (BrokenPipe.caused(e.getCause())) {
        return Failures.DONE;
      }
      String reason = e.getCause().getMessage();
      terminal.report(
          List.of(
              Finding.error(Place.NOWHERE, "The results cannot be written: " + reason + ".", "")));
      return Failures.BAD_INPUT;
    }
  }

  private static int dispatch(List<String> words, Terminal terminal) {
    if (words.isEmpty()) {
      terminal.note(help());
      return Failures.BAD_INPUT;
    }
    String name = words.get(0);
    List<String> rest = words.subList(1, words.size());
    switch (name) {
      case "--version", "-V" -> terminal.print(version());
      case "--help", "-h", "help" ->
          terminal.print(
              rest.isEmpty()
                  ? help()
                  : new CommandParser(rest.get(0), create(rest.get(0)).usage()).help());
      default -> {
        Command command = create(name);
        Optional<Arguments> arguments = Arguments.parseSimple(command.usage(), rest);
        if (arguments.isEmpty()) {
          arguments = new CommandParser(name, command.usage()).parse(rest, terminal);
        }
        if (arguments.isPresent()) {
          CommandCall call = new CommandCall(arguments.get(), terminal);
          command.run(call);
          return call.status();
        }
      }
    }
    return Failures.DONE;
  }

  static String version() {
    return "Lamella " + Release.version() + "\n";
  }

  private static String help() {
    StringBuilder commands = new StringBuilder();
    for (String name : NAMES) {
      commands.append(
          String.format(Locale.ROOT, "  %-12s %s\n", name, create(name).usage().summary()));
    }
    return """
        Usage: lamella COMMAND [FILE...] [OPTIONS]

        Heat leak and temperatures of multilayer and powder insulation. A FILE is a design
        (.lamella) or a layer table (.csv, .tsv, .txt, .xlsx, .xlsm, .ods).

        Commands:
        """
        + commands
        + """

        Options:
          -h, --help     Shows this help; after a command, that command's.
          -V, --version  Shows the version.

        Examples:
          lamella solve examples/ln2-dewar.lamella --plot profile.png
          lamella solve examples/ln2-dewar.csv --set 2.count=60 --format json
          lamella compare examples/mixed-insulation.lamella

        Exit status: 0 done; 1 no converged or feasible answer; 2 bad input or usage.
        """;
  }

  private static InputException unknown(String name) {
    String remedy =
        name.startsWith("-")
            ? "The command comes first. See: lamella --help"
            : name.contains(".")
                ? "To solve a file: lamella solve " + name
                : Words.suggestion(name, NAMES);
    return new InputException(Place.NOWHERE, Numbers.quoted(name) + " is not a command.", remedy);
  }
}
