package org.lamella.io.internal.present.study.writer;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Moment;
import org.lamella.core.study.History;
import org.lamella.io.internal.present.study.layout.MomentColumns;
import org.lamella.io.internal.present.study.layout.MomentColumns.MomentField;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.JsonWriter;
import org.lamella.io.output.ResultJson;
import org.lamella.model.quantity.Dimension;
import org.lamella.solver.Finding;

/**
 * Writes a simulation as CSV or JSON in SI, with one line for each time step so that it can be
 * streamed.
 */
public final class MomentWriter {
  private MomentWriter() {}

  /** The CSV header. Any time step of the run gives the same one. */
  public static String csvHeader(Moment any) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text).heading("time", Dimension.TIME);
    for (MomentField field : fields(any)) {
      csv.heading(field.column().key(), field.column().dimension());
    }
    csv.endRow();
    return text.toString();
  }

  /** One row of CSV. */
  public static String csv(Moment moment) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text).number(moment.time());
    for (MomentField field : fields(moment)) {
      csv.number(field.value().applyAsDouble(moment));
    }
    csv.endRow();
    return text.toString();
  }

  private static List<MomentField> fields(Moment any) {
    List<MomentField> fields = new ArrayList<>(MomentColumns.heats());
    fields.addAll(MomentColumns.temperatures(any));
    return fields;
  }

  /**
   * One line of JSON: the time, and the fields of a solved design except its shields and profile.
   */
  public static String json(Moment moment, String file, List<Finding> warnings) {
    StringBuilder text = new StringBuilder();
    begin(text, moment, file).findings("warnings", warnings).endObject();
    return text.toString();
  }

  /** The line of the last time, which also has the answers of the whole run. */
  public static String json(History history, String file, List<Finding> warnings) {
    StringBuilder text = new StringBuilder();
    JsonWriter json = begin(text, history.last(), file);
    json.field("stopTime", history.stopTime()).field("settlingTime", history.settlingTime());
    json.field("peakHeatFlow", history.peakHeatFlow()).field("peakTime", history.peakTime());
    json.field("higherPeak", history.hasHigherPeak()).field("emptyTime", history.emptyTime());
    json.field("releasedHeat", history.releasedHeat()).name("stageChanges").beginArray();
    for (History.StageChange stage : history.stageChanges()) {
      json.beginObject().field("row", stage.row()).field("name", stage.name());
      json.field("steadyTemperature", stage.steadyTemperature());
      json.field("targetTemperature", stage.targetTemperature())
          .field("targetTime", stage.targetTime());
      json.field("removedHeat", stage.removedHeat())
          .field("releasedHeat", stage.releasedHeat())
          .endObject();
    }
    json.endArray().name("runNotes").beginArray();
    history.notes().forEach(json::value);
    json.endArray();
    json.findings("warnings", warnings).endObject();
    return text.toString();
  }

  private static JsonWriter begin(StringBuilder text, Moment moment, String file) {
    JsonWriter json = new JsonWriter(text).beginObject().field("file", file);
    json.field("time", moment.time());
    ResultJson.summary(json, moment.result());
    json.field("heat", moment.heat()).field("evaporatedMass", moment.evaporatedMass());
    ResultJson.briefDetails(json, moment.result());
    return json;
  }
}
