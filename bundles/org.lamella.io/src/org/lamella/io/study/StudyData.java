package org.lamella.io.study;

import java.util.List;
import org.lamella.core.Result;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Outcome;
import org.lamella.io.internal.output.Headline;
import org.lamella.io.internal.study.writer.Data;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.JsonWriter;
import org.lamella.io.output.ResultJson;
import org.lamella.io.output.ResultTable;
import org.lamella.solver.Finding;

/**
 * An optimum, fit or spread for programs, in SI; a sweep has its {@link SweepWriter}. The keys name
 * the factors, as {@code ROW.COLUMN} in the user's own spelling or from {@link #keys}.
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
    Data data = Data.of(outcome);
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
    Data data = Data.of(outcome);
    data.csv(header, row, keys);
    ResultTable summary = Headline.of(data.result());
    summary.writeHeadings(header);
    summary.writeRow(0, row);
    data.lastCsv(header, row);
    ResultTable appended = Headline.appended(data.result());
    appended.writeHeadings(header);
    appended.writeRow(0, row);
    header.endRow();
    row.endRow();
    return head.append(body).toString();
  }
}
