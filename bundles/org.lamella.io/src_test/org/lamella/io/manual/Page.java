package org.lamella.io.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Holds the tables of the manual to what the product gives. With the environment variable {@code
 * LAMELLA_WRITE_DOCS} set, it rewrites them first.
 */
final class Page {
  static final Path ROOT = Path.of("../..");
  private static final Pattern NUMBER = Pattern.compile("[+−]?\\d+(\\.\\d+)?");

  private Page() {}

  /** Checks the rows under the given header; a number may differ by one in its last digit. */
  static void assertTable(String page, String header, List<String> rows) throws IOException {
    Path file = ROOT.resolve("docs").resolve(page);
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    assertTrue(lines.contains(header), page + " lacks the table " + header);
    int first = lines.indexOf(header) + 2;
    int end = first;
    while (end < lines.size() && lines.get(end).startsWith("|")) {
      end++;
    }
    List<String> printed = lines.subList(first, end);
    if (System.getenv("LAMELLA_WRITE_DOCS") != null) {
      printed.clear();
      printed.addAll(rows);
      Files.writeString(file, String.join("\n", lines) + "\n");
    }
    assertEquals(rows.size(), printed.size(), header);
    for (int i = 0; i < rows.size(); i++) {
      assertTrue(agree(printed.get(i), rows.get(i)), page + " should have the row " + rows.get(i));
    }
  }

  static String row(Object... cells) {
    return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |"));
  }

  /** Three significant digits. */
  static String digits(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }

  /** A calculated value over the measured one. */
  static String ratio(double calculated, double measured) {
    return String.format(Locale.ROOT, "%.2f", calculated / measured);
  }

  /** A relative error in per cent, with a decimal where it is small. */
  static String percent(double error) {
    return String.format(
            Locale.ROOT, Math.abs(error) < 0.0995 ? "%+.1f %%" : "%+.0f %%", 100 * error)
        .replace("-0.0", "+0.0")
        .replace('-', '−');
  }

  private static boolean agree(String printed, String computed) {
    List<BigDecimal> first = numbers(printed);
    List<BigDecimal> second = numbers(computed);
    return NUMBER.matcher(printed).replaceAll("#").equals(NUMBER.matcher(computed).replaceAll("#"))
        && IntStream.range(0, first.size())
            .allMatch(
                i -> first.get(i).subtract(second.get(i)).abs().compareTo(first.get(i).ulp()) <= 0);
  }

  private static List<BigDecimal> numbers(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .map(number -> new BigDecimal(number.replace('−', '-')))
        .toList();
  }
}
