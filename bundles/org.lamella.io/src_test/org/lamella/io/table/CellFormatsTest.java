package org.lamella.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a workbook's number format makes of the stored number 20000. */
class CellFormatsTest {
  private static final String ODS_STYLES =
      """
      <number-style name="N"><number display-factor="1000"/></number-style>
      <style name="scaled" data-style-name="N"/><style name="child" parent-style-name="scaled"/>
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | | 20000
          14 | | 1954-10-03
          27 | | 1954-10-03
          31 | | 1954-10-03
          56 | | 1954-10-03
          58 | | 1954-10-03
          71 | | 1954-10-03
          81 | | 1954-10-03
          164 | [$-411]ggge | 1954-10-03
          164 | mm | 1954-10-03
          164 | 0.00E+00 | 20000
          164 | #,##0" mm" | 20000 mm
          164 | #,##0.0," mm" | 20 mm
          164 | 0.00,," m" | 0.02 m
          164 | 0,"K" | 20000
          164 | 0, | 20000
          """)
  void xlsx(int id, String code, String expected) throws IOException {
    String format =
        code == null ? "" : "<numFmt numFmtId='%d' formatCode='%s'/>".formatted(id, code);
    Map<String, String> parts = Zips.parts(Path.of(Zips.DEWAR + "xlsx"));
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts>%s</numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='%d'/></cellXfs></styleSheet>"
            .formatted(format, id));
    parts.put(
        "xl/worksheets/sheet1.xml",
        """
        <worksheet><sheetData><row r="1"><c r="A1" t="inlineStr"><is><t>x</t></is></c></row>
        <row r="2"><c r="A2" s="1"><v>20000</v></c></row></sheetData></worksheet>
        """);
    assertEquals(expected, onlyCell("a.xlsx", parts));
  }

  @ParameterizedTest
  @CsvSource({
    "content.xml, scaled, '', 20 mm, 20 mm",
    "content.xml, '', scaled, 20.000 mm, 20 mm",
    "styles.xml, child, '', 20 mm, 20 mm",
    "content.xml, scaled, '', 20, 20000",
    "content.xml, plain, scaled, 20.000 mm, 20000 mm"
  })
  void ods(String stylePart, String cellStyle, String columnStyle, String shown, String expected)
      throws IOException {
    String content =
        """
        <d xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0">%s<table name="Notes">
        <table-column default-cell-style-name="%s"/>
        <table-row><table-cell><p>x</p></table-cell></table-row>
        <table-row><table-cell style-name="%s" o:value-type="float" o:value="20000"><p>%s</p>
        </table-cell></table-row></table></d>
        """;
    boolean shared = stylePart.equals("styles.xml");
    Map<String, String> parts =
        Map.of(
            "content.xml",
            content.formatted(shared ? "" : ODS_STYLES, columnStyle, cellStyle, shown),
            "styles.xml",
            "<d>" + (shared ? ODS_STYLES : "") + "</d>");
    assertEquals(expected, onlyCell("a.ods", parts));
  }

  private String onlyCell(String name, Map<String, String> parts) throws IOException {
    new Tables(folder).write(name, Zips.zip(parts));
    return Table.read(folder.resolve(name + "#Notes"), "x"::equals, 9).rows().get(0).cells().get(0);
  }
}
