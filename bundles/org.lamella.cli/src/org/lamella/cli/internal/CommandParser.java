package org.lamella.cli.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lamella.cli.internal.call.Arguments;
import org.lamella.cli.internal.call.Option;
import org.lamella.cli.internal.call.Terminal;
import org.lamella.cli.internal.call.Usage;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments of one command and writes its help, using picocli. */
final class CommandParser {
  private static final int WIDTH = 92;
  private static final int OPTION_WIDTH = 26;

  // These letters stand in for punctuation while picocli wraps the lines.
  private static final String INNER_DOT = "þ";
  private static final String INNER_COLON = "ð";

  private final String name;
  private final Usage usage;
  private final CommandLine line;

  CommandParser(String name, Usage usage) {
    this.name = name;
    this.usage = usage;
    CommandSpec spec = CommandSpec.create().name("lamella " + name).interpolateVariables(false);
    for (Option option : usage.options()) {
      OptionSpec.Builder builder =
          OptionSpec.builder(option.name()).description(keepWordsWhole(option.help()));
      if (!option.isFlag()) {
        builder
            .paramLabel(option.label())
            .type(option.repeatable() ? String[].class : String.class);
      }
      spec.addOption(builder.build());
    }
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Shows this help.").build());
    spec.addOption(OptionSpec.builder("-V", "--version").versionHelp(true).hidden(true).build());
    spec.addPositional(PositionalParamSpec.builder().type(String[].class).hidden(true).build());
    spec.usageMessage()
        .width(WIDTH)
        .longOptionsMaxWidth(OPTION_WIDTH)
        .sortOptions(false)
        .customSynopsis(
            "lamella "
                + name
                + " "
                + usage.operands()
                + (usage.options().isEmpty() ? "" : " [OPTIONS]"))
        .description("", escapePercent(keepWordsWhole(usage.summary() + " " + usage.description())))
        .optionListHeading("%nOptions:%n");
    line = new CommandLine(spec).setExpandAtFiles(false);
  }

  /**
   * Parses the arguments. If they ask for the help or the version, prints that and returns empty.
   *
   * @throws InputException if they do not fit the command
   */
  Optional<Arguments> parse(List<String> words, Terminal terminal) {
    ParseResult result;
    try {
      result = line.parseArgs(words.toArray(new String[0]));
    } catch (UnmatchedArgumentException e) {
      String word = e.getUnmatched().get(0).split("=")[0];
      List<String> names = usage.options().stream().map(Option::name).toList();
      throw usageError(
          name
              + " has no option "
              + Numbers.quoted(word)
              + "."
              + Words.nearest(word, names).map(near -> " Did you mean " + near + "?").orElse(""));
    } catch (ParameterException e) {
      throw usageError(e.getMessage() + ".");
    }
    if (result.isUsageHelpRequested() || result.isVersionHelpRequested()) {
      terminal.print(result.isUsageHelpRequested() ? help() : Commands.version());
      return Optional.empty();
    }
    List<String> operands = List.of(result.matchedPositionalValue(0, new String[0]));
    if (operands.size() < usage.minOperands() || operands.size() > usage.maxOperands()) {
      throw usageError(
          name
              + " takes "
              + usage.operands()
              + ", but got "
              + (operands.isEmpty()
                  ? "nothing."
                  : operands.stream().map(Numbers::quoted).collect(Collectors.joining(", ")) + ".")
              + (operands.size() > usage.maxOperands()
                  ? " A value with a space needs quotation marks."
                  : ""));
    }
    Map<String, List<String>> options = new HashMap<>();
    for (OptionSpec option : result.matchedOptionsSet()) {
      if (!Boolean.FALSE.equals(option.getValue())) {
        options.put(option.longestName(), option.originalStringValues());
      }
    }
    return Optional.of(new Arguments(operands, options));
  }

  String help() {
    String text = line.getUsageMessage(Ansi.OFF).replace(INNER_DOT, ".").replace(INNER_COLON, ":");
    StringBuilder help = new StringBuilder(text).append("\nExamples:\n");
    for (String example : usage.examples()) {
      help.append("  lamella ").append(example).append('\n');
    }
    return help.toString();
  }

  private InputException usageError(String cause) {
    return new InputException(Place.NOWHERE, cause, "See: lamella " + name + " --help");
  }

  /** Stops picocli from breaking a line within a word such as ROW.COLUMN, .lamella or :log. */
  private static String keepWordsWhole(String text) {
    return text.replaceAll("\\.(?=\\S)", INNER_DOT).replaceAll(":(?=\\S)", INNER_COLON);
  }

  /** Escapes percent signs, because picocli treats a command's description as a format string. */
  private static String escapePercent(String text) {
    return text.replace("%", "%%");
  }
}
