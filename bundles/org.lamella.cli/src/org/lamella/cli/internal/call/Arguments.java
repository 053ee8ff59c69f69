package org.lamella.cli.internal.call;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A parsed command line.
 *
 * @param operands the arguments that are not options, such as file names
 * @param options the values of each option that was given, by its name
 */
public record Arguments(List<String> operands, Map<String, List<String>> options) {
  /**
   * Parses a simple command line, in which each option is spelled in full and followed by its
   * value, after a space or an equals sign. This avoids loading picocli, which takes longer than a
   * solve. Returns empty for any other command line, which picocli must then parse.
   */
  public static Optional<Arguments> parseSimple(Usage usage, List<String> words) {
    Arguments arguments = new Arguments(new ArrayList<>(), new HashMap<>());
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (!word.startsWith("-")) {
        arguments.operands.add(word);
        continue;
      }
      int equals = word.indexOf('=');
      String name = equals < 0 ? word : word.substring(0, equals);
      Option option = find(usage, name);
      if (option == null
          || !option.repeatable() && arguments.options.containsKey(name)
          || equals >= 0 && (option.isFlag() || equals == word.length() - 1)) {
        return Optional.empty();
      }
      String value =
          equals >= 0
              ? word.substring(equals + 1)
              : option.isFlag() ? "true" : rest.hasNext() ? rest.next() : "-";
      if (value.startsWith("-")) {
        return Optional.empty();
      }
      arguments.options.putIfAbsent(name, new ArrayList<>());
      arguments.options.get(name).add(value);
    }
    int count = arguments.operands.size();
    return count < usage.minOperands() || count > usage.maxOperands()
        ? Optional.empty()
        : Optional.of(arguments);
  }

  private static Option find(Usage usage, String name) {
    for (Option option : usage.options()) {
      if (option.name().equals(name)) {
        return option;
      }
    }
    return null;
  }
}
