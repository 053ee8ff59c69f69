package org.lamella.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.core.Materials;
import org.lamella.core.Stack;
import org.lamella.io.internal.format.WorkbookWriter;
import org.lamella.io.internal.read.table.Workbooks;
import org.lamella.io.study.TestTable;
import org.lamella.model.Design;
import org.lamella.model.Fit;
import org.lamella.model.LamellaFactory;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.solver.Problem;

/** Workbooks give the same design as text. See the README beside them for what they hold. */
class WorkbookTest {
  private static final String AS_TEXT =
      """
      kind,name,count,thickness [mm],temperature [K],emissivity,conductivity [W/(m K)],gas,pressure
      wall,Nádoba,,,77,0.035,,,
      blanket,Screens,20,1.234,,foil.csv,1e-5,nitrogen,1 mPa
      gap,Gap,,12.5,,,,nitrogen,1 mPa
      wall,Jacket,,,293.15,0.3,,,
      """;

  @TempDir Path folder;

  @Test
  void declaresTheSizeOfEachSheetAndADefaultStyle() throws IOException {
    Path file = folder.resolve("sizes.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        WorkbookWriter writer = new WorkbookWriter(out)) {
      writer.sheet("Long", List.of("a", "b"));
      for (int row = 0; row < 2500; row++) {
        writer.row(List.of(1.5, "é"));
      }
      writer.sheet("Wide", List.of("a"));
      writer.row(Collections.nCopies(28, 2.0));
      writer.finish();
    }
    Map<String, String> parts = Zips.parts(file);
    assertTrue(parts.get("xl/worksheets/sheet1.xml").contains("<dimension ref=\"A1:B2501\"/>"));
    assertTrue(parts.get("xl/worksheets/sheet1.xml").contains("r=\"B2501\""));
    assertTrue(parts.get("xl/worksheets/sheet2.xml").contains("<dimension ref=\"A1:AB2\"/>"));
    assertTrue(parts.get("xl/styles.xml").contains("<cellStyle name=\"Normal\""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "ods", "xlsx#stack", "ods#Stack"})
  void readsWhatLibreOfficeSaves(String ending) {
    DesignInput input = read(Path.of(Zips.DEWAR + ending));
    assertEquals(clean(), Stack.of(input.design()).problem());
    assertEquals("Nádoba", input.design().getLayers().get(0).getName());
    Place place = input.locate(Finding.warning(Place.ofRow(2), "", "")).place();
    assertTrue(place.file().endsWith("#Stack") && place.line() == 5, place.toString());
    assertTrue(Files.isRegularFile(input.files().get(0)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "ods"})
  void findsTheSheetOfEachKindOfTable(String ending) {
    Path file = Path.of(Zips.DEWAR + ending);
    assertEquals(List.of("Notes", "Stack", "Foil", "Tests"), Workbooks.sheets(file));
    assertEquals(3, CurveReader.read(file, Property.EMISSIVITY).content().getPoints().y(0));
    Fit fit = LamellaFactory.eINSTANCE.createFit();
    TestTable.read(file, read(file).design()).putInto(fit);
    assertEquals(2, fit.getTests().size());
    String message =
        assertThrows(InputException.class, () -> CurveReader.read(file, Property.CONDUCTIVITY))
            .getMessage();
    assertTrue(message.contains("No sheet"), message);
    assertRefused(Workbooks.sheet(file, "Stak"), "It has 'Notes', 'Stack'");
    assertRefused(Workbooks.sheet(file, "Faulty"), "line 2, row 1, emissivity: '#DIV/0!'");
    assertRefused(Workbooks.sheet(file, "Faulty"), "'2026-01-02' is not a number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xlsx | state="hidden" | '' | Several sheets hold a layer table: 'Stack', 'Faulty'
          ods | table:display="false" | '' | Several sheets hold a layer table
          xlsx | (4\\*5</f>)<v>20</v> | $1 | =4*5' is a formula
          ods | (of:=4\\*5")[^>]*><text:p>20</text:p> | $1> | =4*5' is a formula
          xlsx | r="F4" | r="ZZZZZZ4" | damaged
          ods | <table:table-row | $0 table:number-rows-repeated="900000" | limit of 2,000,000 cells
          xlsx | <sheetData> | <sheetData | damaged
          """)
  void refusesWithTheCause(String ending, String pattern, String replacement, String cause)
      throws IOException {
    assertRefused(changed(ending, text -> text.replaceAll(pattern, replacement)), cause);
  }

  @Test
  void aZeroThatAwaitsCalculationIsNoValue() throws IOException {
    Path file =
        changed(
            "xlsx",
            text ->
                text.replace("</f><v>0.3</v>", "</f><v>0</v>")
                    .replace("<calcPr", "<calcPr fullCalcOnLoad=\"1\""));
    assertRefused(file, "'=0.1+0.2' is a formula");
  }

  @Test
  void readsAnExponentHoweverItIsWritten() throws IOException {
    for (String number : List.of("1e-05", "0.0000001E+002")) {
      Path file =
          changed(
              "ods",
              text -> text.replaceAll("value=\"(0\\.00001|1E-0*5)\"", "value=\"" + number + "\""));
      assertTrue(Zips.parts(file).get("content.xml").contains(number));
      assertEquals(clean(), Stack.of(read(file).design()).problem());
    }
  }

  @Test
  void capsTheUnpackedSize() throws IOException {
    Map<String, String> parts = Zips.parts(Path.of(Zips.DEWAR + "xlsx"));
    String megabyte = " ".repeat(1 << 20);
    for (int i = 0; i < 100; i++) {
      parts.put("filler" + i, megabyte);
    }
    assertRefused(Files.write(folder.resolve("large.xlsx"), Zips.zip(parts)), "limit of 100 MB");
  }

  @Test
  void loadsNothingFromOutside() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "wall");
    String doctype = "?><!DOCTYPE d [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]>";
    for (String ending : List.of("xlsx", "ods")) {
      Path file =
          changed(
              ending,
              text ->
                  text.contains(">wall<")
                      ? text.replaceFirst("\\?>", doctype).replace(">wall<", ">&x;<")
                      : text);
      assertThrows(InputException.class, () -> read(file));
    }
  }

  @Test
  void aLayerTableIsWrittenWithItsCurvesAndReadsBack() throws IOException {
    Design design = read(Path.of(Zips.DEWAR + "ods")).design();
    design.getLayers().get(0).setName("=1+1");
    design.getLayers().get(1).setName("007");
    design.getLayers().get(1).setNote("two\nlines");
    TableExport export = TableExport.of(design, folder.resolve("out.xlsx"), Materials.builtIn());
    export.write();
    assertEquals(List.of(folder.resolve("out.xlsx")), export.files());
    assertFalse(Zips.parts(export.files().get(0)).toString().contains("<f>"));
    Design again = read(Files.move(export.files().get(0), folder.resolve("moved.xlsx"))).design();
    assertEquals(clean(), Stack.of(again).problem());
    assertEquals("=1+1", again.getLayers().get(0).getName());
    assertEquals("007", again.getLayers().get(1).getName());
    assertEquals("two\nlines", again.getLayers().get(1).getNote());
  }

  private Problem clean() {
    Tables tables = new Tables(folder);
    tables.write("foil.csv", "um,emissivity [%]\n0.5,3\n5000,1");
    return tables.problem(AS_TEXT);
  }

  private Path changed(String ending, UnaryOperator<String> change) throws IOException {
    Map<String, String> parts = Zips.parts(Path.of(Zips.DEWAR + ending));
    parts.replaceAll((name, text) -> change.apply(text));
    return Files.write(folder.resolve("changed." + ending), Zips.zip(parts));
  }

  private static DesignInput read(Path file) {
    return DesignReader.read(file, Materials.builtIn());
  }

  private static void assertRefused(Path file, String cause) {
    String message = assertThrows(InputException.class, () -> read(file)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
