package org.lamella.io.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;

class WritersTest {
  @Test
  void jsonIsOneAsciiLineWithNullForWhatIsUndefined() {
    StringBuilder text = new StringBuilder();
    JsonWriter json =
        new JsonWriter(text).beginObject().field("a\"\\", "µ\n\1").field("x", Double.NaN);
    json.name("list")
        .beginArray()
        .value(-0.0)
        .value(0.1 + 0.2)
        .value(1e-7)
        .beginObject()
        .endObject()
        .endArray()
        .endObject();
    json.beginObject().field("ok", true).endObject();
    assertEquals(
        "{\"a\\\"\\\\\": \"\\u00b5\\n\\u0001\", \"x\": null, \"list\": [0, 0.30000000000000004, 1.0E-7, {}]}\n{\"ok\": true}\n",
        text.toString());
  }

  @Test
  void csvGuardsTextButNotNumbers() {
    StringBuilder text = new StringBuilder();
    new CsvWriter(text)
        .text("=1")
        .text("+1")
        .text(" -x")
        .text("@a")
        .text("a;=b")
        .text("\t=\"")
        .number(-1.5)
        .number(Double.NaN)
        .endRow();
    assertEquals("'=1,'+1,' -x,'@a,\"a;=b\",\"'\t=\"\"\",-1.5,\n", text.toString());
  }

  @Test
  void aTableShowsItsUnitsAndExportsSi() {
    ResultTable table =
        new ResultTable(
            "Title",
            List.of(
                Column.text("name", "Name"),
                Column.of("t", "T", Dimension.TEMPERATURE),
                Column.text("none", "None"),
                Column.of("d", "D", Dimension.THICKNESS).asDetail()),
            List.of(
                List.of(
                    Cell.text("a\33[1m"),
                    Cell.of(273.15, Dimension.TEMPERATURE, -1),
                    Cell.EMPTY,
                    Cell.of(0.025, Dimension.THICKNESS, 3)),
                List.of(
                    Cell.text("b"),
                    Cell.of(Double.NaN, Dimension.TEMPERATURE, -1),
                    Cell.EMPTY,
                    Cell.EMPTY)));
    assertEquals(
        "Title\n  Name           T\n                °F\n  a [1m       32.0\n  b      undefined\n",
        table.compact().toText(UnitSystem.US));
    assertEquals("name,t [K],none,d [m]\n\"a\33[1m\",273.15,,0.025\nb,,,\n", table.toCsv());
  }
}
