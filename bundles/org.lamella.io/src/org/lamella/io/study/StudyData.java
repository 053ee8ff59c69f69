package org.lamella.io.study;

import java.util.List;
import org.lamella.core.Result;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Outcome;
import org.lamella.io.internal.present.result.SummaryRow;
import org.lamella.io.internal.present.study.writer.StudyFields;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.JsonWriter;
import org.lamella.io.output.ResultJson;
import org.lamella.io.output.ResultTable;
import org.lamella.solver.Finding;

/**
 * Writes an optimisation, fit or uncertainty study as JSON or CSV in SI. A sweep uses {@link
 * SweepWriter} instead. The keys name the varied inputs as {@code ROW.COLUMN}, either as the user
 * typed them or from {@link #keys}.
 */
public final class StudyData {

  private StudyData() {}

  /** The factors by row number, as in {@code 2.thickness}. */
  public static List<String> keys(List<Factor> factors) {
    return factors.stream().map(Factor::key).toList();
  }

  /** One JSON object on one line: the fields of a solved design, and those of the study. */
  public static String json(
      Outcome outcome, List<String> keys, String file, List<Finding> warnings) {
    StringBuilder text = new StringBuilder();
    JsonWriter json = new JsonWriter(text).beginObject().field("file", file);
    StudyFields data = StudyFields.of(outcome);
    Result result = data.result();
    ResultJson.summary(json, result);
    data.json(json, keys);
    ResultJson.details(json, result);
    json.findings("warnings", warnings).endObject();
    return text.toString();
  }

  /** A header and one row: the figures of the study, then those of its design. */
  public static String csv(Outcome outcome, List<String> keys) {
    StringBuilder head = new StringBuilder();
    StringBuilder body = new StringBuilder();
    CsvWriter header = new CsvWriter(head);
    CsvWriter row = new CsvWriter(body);
    StudyFields data = StudyFields.of(outcome);
    data.csv(header, row, keys);
    ResultTable summary = SummaryRow.of(data.result());
    summary.writeHeadings(header);
    summary.writeRow(0, row);
    data.lastCsv(header, row);
    ResultTable appended = SummaryRow.appended(data.result());
    appended.writeHeadings(header);
    appended.writeRow(0, row);
    header.endRow();
    row.endRow();
    return head.append(body).toString();
  }
}
