package org.lamella.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.io.table.Tables.CLEAN;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.core.Stack;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;

/** What is wrong or ambiguous is refused with its place and cause. */
class TableErrorsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.035|3.5|1|emissivity|out of range",
        "0.035|#DIV/0!|1|emissivity|spreadsheet error",
        "blanket|blankett|3|kind|Did you mean blanket?",
        "',20,8'|',20.5,8'|3|count|whole number",
        "'Jacket,,,'|'Jacket,3,,'|4|count|kind wall has no count",
        "'8.5,,'|'8.5,0,'|3|temperature|kind blanket has no temperature",
        "1234|missing.csv|2|extinction|no curve file",
        "12.7|thickness.csv|2|thickness|cannot be a curve",
        "12.7|12.7 K|2|thickness|not a unit for a length",
        "[mm]|[furlong]|0|thickness|not a known unit",
        "count|Thickness (in)|0|thickness|same heading",
        "kind|sort|0|''|no column named kind",
        "0.0012|'0,0012'|2|''|'0,0012'",
        "0.035|'0,035'|1|''|has 9 cells",
        "Powder|\"Powder|0|''|never closed",
      })
  void namesThePlaceAndTheCause(String good, String bad, int row, String column, String cause) {
    Finding error = new Tables(folder).errors(CLEAN.replace(good, bad)).get(0);
    assertTrue(error.place().file().endsWith("stack.csv"), error.toString());
    assertEquals(row, error.place().row(), error.toString());
    assertEquals(column, error.place().field(), error.toString());
    assertTrue(error.message().contains(cause), error.toString());
  }

  @Test
  void refusesASeparatorThatNothingExplains() {
    String table =
        "kind;thickness [mm];temperature [K];emissivity\nwall;;77;1\ngap;1,234;;\nwall;;300;1\n";
    for (String text : List.of(table, table.replace(',', '.'))) {
      Finding error = new Tables(folder).errors(text).get(0);
      assertTrue(
          error.toString().contains("line 3, row 2, thickness")
              && error.cause().contains("ambiguous"),
          error.toString());
    }
  }

  @Test
  void aNameIsNoClueToTheDecimalMark() {
    String table = "kind\tname\tthickness [mm]\nwall\t1.5 inch plate\t\ngap\t\t1,234\n";
    assertTrue(new Tables(folder).errors(table).get(0).cause().contains("ambiguous"));
  }

  @Test
  void reportsAllErrorsTogetherWithTheirLines() {
    String text =
        "Title\n\n"
            + CLEAN.replace("0.035", "3.5").replace("medium", "medum").replace(",20,8.5", ",,8.5");
    List<String> places =
        new Tables(folder)
            .errors(text).stream()
                .map(
                    error ->
                        error.place().line()
                            + ":"
                            + error.place().row()
                            + ":"
                            + error.place().field())
                .toList();
    assertEquals(List.of("4:1:emissivity", "5:2:kind", "6:3:count"), places);
  }

  @Test
  void refusesNumbersWithoutAUnit() {
    assertEquals(2, new Tables(folder).errors(CLEAN.replace(" [mm]", "")).size());
  }

  @Test
  void refusesTwoUnitsForAColumn() {
    String text = CLEAN.replace("wall,Beh", ",,,in,,,,\nwall,Beh");
    assertTrue(
        new Tables(folder).errors(text).get(0).cause().contains("'mm' and the row under it 'in'"));
  }

  @Test
  void warnsOfWhatItIgnores() {
    DesignInput input =
        new Tables(folder)
            .read(CLEAN.replace("extinction", "extintion").replace("Jacket,,,", "Jacket,,0,"));
    assertEquals("Did you mean extinction?", input.warnings().get(0).remedy());
    assertEquals(4, input.warnings().get(1).place().row());
  }

  @Test
  void takesTheVesselFromTheFirstRowOnly() {
    String table = "kind,temperature,emissivity,area [m2]\nwall,77 K,1,2\nwall,300 K,1,";
    assertEquals(2, Stack.of(new Tables(folder).read(table + "2").design()).area());
    assertEquals("area", new Tables(folder).errors(table + "3").get(0).place().field());
  }

  @Test
  void recognisesAWorkbookAndOtherBinaries() {
    Tables tables = new Tables(folder);
    assertTrue(tables.errors("PK\3\4\24\0").get(0).cause().contains("workbook"));
    assertTrue(
        tables.errors("\177ELF\2\1\1\0 and so on").get(0).cause().contains("not a text file"));
  }

  @Test
  void refusesWhatIsBeyondTheLimits() {
    Tables tables = new Tables(folder);
    assertTrue(
        tables
            .errors("kind,count\n" + "screen,\n".repeat(100_001))
            .get(0)
            .cause()
            .contains("100,000 rows"));
    assertTrue(
        tables
            .errors("kind,count\n" + ",".repeat(2_000_000))
            .get(0)
            .cause()
            .contains("1,000,000 characters"));
    assertEquals(1, tables.errors("kind,count\n" + "widget,1\n".repeat(500)).size());
  }

  @Test
  void damagedTablesGiveADesignOrAClearError() {
    Tables tables = new Tables(folder);
    String curve = "wavelength [µm],extinction [1/m]\n1,1200\n2.5,1500\n8,900\n";
    String table = CLEAN.replace("1234", "k.csv");
    SplittableRandom random = new SplittableRandom(7);
    int read = 0;
    for (int i = 0; i < 800; i++) {
      byte[] damaged = damage(i % 2 == 0 ? table : curve, random);
      tables.write("k.csv", i % 2 == 0 ? curve.getBytes(StandardCharsets.UTF_8) : damaged);
      try {
        Stack.of((i % 2 == 0 ? tables.read(damaged) : tables.read(table)).design());
        read++;
      } catch (InputException e) {
        assertTrue(e.findings().stream().anyMatch(Finding::isError), e.getMessage());
      } catch (RuntimeException e) {
        throw new AssertionError(new String(damaged, StandardCharsets.UTF_8), e);
      }
    }
    assertTrue(read > 25 && read < 750, read + " were read");
  }

  private static byte[] damage(String text, SplittableRandom random) {
    String[] pieces = {
      ",", ";", "\t", "\n", "\r", "\"", " ", "[", "]", "(", ")", "#", "-", ".", "e9", "e999", "%",
      "sep=", "\ufeff", "'", "=\"", "kind", "\\", "/", "0", "K", "|"
    };
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
      int at = random.nextInt(damaged.length() + 1);
      int end =
          Math.min(
              damaged.length(),
              at + (random.nextInt(8) == 0 ? random.nextInt(200) : random.nextInt(3)));
      damaged.replace(at, end, random.nextInt(4) == 0 ? "" : pieces[random.nextInt(pieces.length)]);
    }
    byte[] bytes =
        damaged
            .toString()
            .getBytes(random.nextInt(10) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (bytes.length > 0 && random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }
}
