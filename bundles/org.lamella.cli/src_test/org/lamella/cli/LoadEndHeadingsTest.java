package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadEndHeadingsTest {
  private static final String CRYOSTAT =
      """
      Type,Name,Temperature,Emissivity,Conductivity,Cross section,Length,Power,%s
      Wall,Plate,4 K,0.1,,,,,,
      Gap,,,,,,,,,
      Shield,Shield,50 K,0.1,,,,,,
      Gap,,,,,,,,,
      Wall,Jacket,300 K,0.1,,,,,,
      Support,Rod,,,1 W/(m K),1 cm2,0.1 m,,%s
      Load,Heater,,,,,,2 W,%s
      """;

  @TempDir private Path folder;

  private Run solve(String headings, String rod, String heater) throws IOException {
    String table = CRYOSTAT.formatted(headings, rod, heater);
    return Run.of("solve", Files.writeString(folder.resolve("design.csv"), table));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "From,To | Jacket,Shield | Shield,Jacket",
        "From,To | Shield,Jacket | Shield,Jacket",
        "From,To | Jacket, | Plate,Jacket",
        "Cold end,Warm end | Plate,3 | Plate,Shield",
        "Hot end,Cold end | Shield,Plate | Plate,Shield"
      })
  void theOrderOfTheRowsTellsTheInnerEnd(String headings, String rod, String meant)
      throws IOException {
    assertEquals(
        solve("Inner end,Outer end", meant, "Shield,").done(),
        solve(headings, rod, ",Shield").done());
  }

  @Test
  void endsThatAreNotCertainAreRefused() throws IOException {
    solve("From,To", "Shield,", ",").refused("Give its other end too.");
    solve("Cold end,Warm end", "Plate,80 K", ",").refused("temperature column");
    solve("Inner end,Warm end", "Plate,Shield", ",").refused("is mixed with");
    solve("From,To", ",", "Jacket,Shield").refused("attached to one row");
  }

  @Test
  void aColumnThatNoLoadFillsIsIgnoredWithAWarning() throws IOException {
    Run run = solve("From,Note", ",", ",");
    run.done();
    assertTrue(run.err().contains("'From' is not known"), run.err());
  }
}
