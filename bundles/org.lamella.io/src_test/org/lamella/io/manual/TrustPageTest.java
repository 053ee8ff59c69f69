package org.lamella.io.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class TrustPageTest {
  private static final String DATA = "bundles/org.lamella.core/src/org/lamella/core/internal/trust";

  private static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(Page.ROOT.resolve(DATA).resolve(file)).stream()
        .filter(line -> !line.startsWith("#"))
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  /** Values that have the same factors share a row. */
  private static List<String> factorRows() throws IOException {
    Map<String, StringJoiner> names = new LinkedHashMap<>();
    for (String[] cells : rows("factors.csv")) {
      String factors = String.join(" | ", Arrays.copyOfRange(cells, 1, 5));
      String name =
          cells[0].equals("other")
              ? "Any other"
              : "`" + cells[0].replaceFirst("(.*)\\.(.*)", "$2` of a `$1") + "`";
      names.computeIfAbsent(factors, key -> new StringJoiner(", ")).add(name);
    }
    return names.entrySet().stream().map(row -> Page.row(row.getValue(), row.getKey())).toList();
  }

  @Test
  void theFactorsAreAsThePageSays() throws IOException {
    Page.assertTable(
        "trust.md", "| Value | Published | Second-hand | Fitted | Estimate |", factorRows());
    Page.assertTable(
        "trust.md",
        "| Spacer | Factor | Checked at, layers per cm |",
        rows("spacers.csv").stream()
            .map(
                law ->
                    Page.row(
                        "`" + law[0] + "`",
                        law[1],
                        law[2].isEmpty()
                            ? "Nowhere: the law is an estimate"
                            : law[2] + " to " + law[3]))
            .toList());
  }
}
