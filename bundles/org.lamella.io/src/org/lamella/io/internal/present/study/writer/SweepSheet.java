package org.lamella.io.internal.present.study.writer;

import java.util.List;
import org.lamella.core.study.Case;
import org.lamella.io.internal.present.study.layout.SweepColumns;
import org.lamella.io.internal.present.study.layout.SweepColumns.Field;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.study.SweepWriter;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;

/** Writes a sweep's cases as CSV for a spreadsheet, with plain headings and in display units. */
public record SweepSheet(List<Field> fields, UnitSystem units) implements SweepWriter {
  @Override
  public String header() {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    fields.forEach(
        field -> csv.heading(field.column().label(), field.column().unit(units).symbol()));
    csv.text("Warnings").text("Error").endRow();
    return text.toString();
  }

  @Override
  public String lines(List<Case> cases) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    List<Unit> shown = fields.stream().map(field -> field.column().unit(units)).toList();
    for (Case one : cases) {
      for (int i = 0; i < fields.size(); i++) {
        csv.number(fields.get(i).value().applyAsDouble(one), shown.get(i));
      }
      csv.number(one.warnings().size()).text(SweepColumns.error(one)).endRow();
    }
    return text.toString();
  }
}
