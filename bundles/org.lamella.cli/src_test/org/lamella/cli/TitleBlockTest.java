package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TitleBlockTest {
  private static final String DESIGN = "../../tests/fixtures/format-1-heated.lamella";

  @TempDir Path folder;

  @Test
  void convertStoresItAndAnOptionReplacesAnEntryInTheReport() throws IOException {
    Path saved = folder.resolve("saved.lamella");
    Run.of("convert", DESIGN, saved, "--project", "Stand <4>", "--revision", "A").done();
    assertTrue(Files.readString(saved).contains("formatVersion=\"3\""));
    Path report = folder.resolve("report.html");
    Run.of("solve", saved, "--report", report, "--revision", "B").done();
    String html = Files.readString(report);
    assertTrue(html.contains("<dd>Stand &lt;4&gt;</dd>") && html.contains("<dd>B</dd>"));

    Path cleared = folder.resolve("cleared.lamella");
    Run.of("convert", saved, cleared, "--project", "", "--revision", "").done();
    assertFalse(Files.readString(cleared).contains("formatVersion=\"3\""));
  }

  @Test
  void anOptionWithoutAReportIsRefused() {
    assertTrue(Run.of("solve", DESIGN, "--author", "Me").err().contains("only to a report"));
  }
}
