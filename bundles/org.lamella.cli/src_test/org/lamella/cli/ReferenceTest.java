package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every reference value, through the command line. */
class ReferenceTest {
  private static final Map<String, Run> RUNS = new HashMap<>();

  static Stream<Arguments> values() throws IOException {
    return Files.readAllLines(Path.of(Run.CASES, "../expected.csv")).stream()
        .skip(1)
        .map(line -> Arguments.of((Object[]) line.split(",", -1)));
  }

  @ParameterizedTest(name = "{0} {2} {3} {4}")
  @MethodSource("values")
  void isMet(
      String name, String group, String method, String quantity, String row, double expected) {
    Run run =
        RUNS.computeIfAbsent(
            name + " " + method,
            key ->
                Run.of("solve", Run.CASES + name + ".csv", "--method", method, "--format", "json"));
    double actual = run.number(row.isEmpty() ? "" : "{\"row\": " + row + ", \"kind\"", quantity);
    assertEquals(expected, actual, Math.abs(expected) * (group.equals("gas") ? 2e-2 : 1e-3));
  }
}
