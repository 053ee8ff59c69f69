package org.lamella.io.internal.present.result;

import org.lamella.core.ExpectedRange;
import org.lamella.core.ExpectedRange.Bounds;
import org.lamella.core.ExpectedRange.Input;
import org.lamella.core.Result;
import org.lamella.io.output.JsonWriter;

/**
 * Writes the expected ranges as JSON: magnitudes in SI, each with the inputs that contribute most
 * to its uncertainty.
 */
public final class RangeJson {
  private static final String KEY = "expectedRange";
  private static final int MOST_INPUTS = 3;

  private RangeJson() {}

  /** The fields for the whole design. */
  public static void ofDesign(JsonWriter json, Result result) {
    ExpectedRange range = result.expectedRange();
    fields(json.name(KEY).beginObject(), range.heatFlux());
    object(json.name("heatFlow"), range.heatFlow());
    object(json.name("totalHeatFlow"), range.total());
    object(json.name("boilOffMassRate"), range.boilOff().orElse(null));
    object(json.name("holdTime"), range.holdTime().orElse(null));
    json.name("timeToRelief").beginObject();
    object(json.name("estimate"), range.estimatedTimeToRelief().orElse(null));
    object(json.name("mixed"), range.mixedTimeToRelief().orElse(null));
    object(json.name("stratified"), range.stratifiedTimeToRelief().orElse(null));

    json.endObject();
    json.name("notes").beginArray();
    for (String note : range.notes()) {
      json.value(note);
    }
    json.endArray().endObject();
    json.field("transportHeatFlux", result.transportHeatFlux().orElse(Double.NaN));
  }

  /** Writes the range of a stage's heat load, with the range of its temperature nested inside. */
  public static void ofStage(JsonWriter json, Result result, int row) {
    fields(json.name(KEY).beginObject(), result.expectedRange().stageLoad(row).orElseThrow());
    object(json.name("temperature"), result.expectedRange().stageTemperature(row).orElseThrow());
    json.endObject();
  }

  private static void object(JsonWriter json, Bounds bounds) {
    if (bounds == null) {
      json.value(null);
      return;
    }
    fields(json.beginObject(), bounds);
    json.endObject();
  }

  private static void fields(JsonWriter json, Bounds bounds) {
    json.field("low", bounds.low()).field("high", bounds.high()).name("inputs").beginArray();
    for (Input input : bounds.inputs().subList(0, Math.min(MOST_INPUTS, bounds.inputs().size()))) {
      json.beginObject().field("name", input.label()).field("part", input.place().partId());
      json.field("property", input.property().key()).field("reason", input.reason());
      json.field("factorDown", input.factorDown()).field("factorUp", input.factorUp());
      json.field("share", bounds.share(input)).field("advice", input.advice()).endObject();
    }
    json.endArray();
  }
}
