package org.lamella.io.internal.present.study.writer;

import java.util.List;
import org.lamella.core.study.Case;
import org.lamella.io.internal.present.study.layout.SweepColumns;
import org.lamella.io.internal.present.study.layout.SweepColumns.Field;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.study.SweepWriter;

/**
 * Writes a sweep's cases as CSV. The additional fields come last, so that older columns keep their
 * positions.
 */
public record SweepCsv(List<Field> fields, List<Field> further) implements SweepWriter {
  @Override
  public String header() {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    fields.forEach(field -> csv.heading(field.column().key(), field.column().dimension()));
    csv.text("warnings").text("error");
    further.forEach(field -> csv.heading(field.column().key(), field.column().dimension()));
    csv.endRow();
    return text.toString();
  }

  @Override
  public String lines(List<Case> cases) {
    StringBuilder text = new StringBuilder(cases.size() * 20 * fields.size());
    CsvWriter csv = new CsvWriter(text);
    for (Case one : cases) {
      for (Field field : fields) {
        csv.number(field.value().applyAsDouble(one));
      }
      csv.number(one.warnings().size()).text(SweepColumns.error(one));
      for (Field field : further) {
        csv.number(field.value().applyAsDouble(one));
      }
      csv.endRow();
    }
    return text.toString();
  }
}
