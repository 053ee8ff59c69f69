package org.lamella.io.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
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

  private static String factorRow(String[] cells) {
    Object[] shown = Arrays.copyOf(cells, 5);
    shown[0] =
        cells[0].equals("other")
            ? "Any other"
            : "`" + cells[0].replaceFirst("(.*)\\.(.*)", "$2` of a `$1") + "`";
    return Page.row(shown);
  }

  @Test
  void theFactorsAreAsThePageSays() throws IOException {
    Page.assertTable(
        "trust.md",
        "| Value | Published | Second-hand | Fitted | Estimate |",
        rows("factors.csv").stream().map(TrustPageTest::factorRow).toList());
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
