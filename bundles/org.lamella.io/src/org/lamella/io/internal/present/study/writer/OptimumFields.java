package org.lamella.io.internal.present.study.writer;

import java.util.List;
import org.lamella.core.Result;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Optimum;
import org.lamella.core.study.Requirement;
import org.lamella.core.study.Response;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.JsonWriter;

/** The JSON and CSV fields of an optimisation. */
record OptimumFields(Optimum optimum) implements StudyFields {
  @Override
  public Result result() {
    return optimum.result();
  }

  @Override
  public void json(JsonWriter json, List<String> keys) {
    StudyFields.values(json, "values", keys, optimum.best()::value);
    json.field("feasible", optimum.feasible())
        .field(optimum.maximum() ? "maximize" : "minimize", optimum.response().key());
    json.field("cases", optimum.solves())
        .field("exhaustive", optimum.exhaustive())
        .name("requirements")
        .beginArray();
    for (Requirement limit : optimum.requirements()) {
      double value = optimum.best().magnitude(limit.response());
      // A boil-off is written as a mass rate, in whatever unit its limit was typed.
      boolean liquid =
          limit.metric() == Metric.BOIL_OFF_VOLUME || limit.metric() == Metric.BOIL_OFF_SHARE;
      Response written = liquid ? Response.of(Metric.BOIL_OFF) : limit.response();
      double scale = liquid ? optimum.best().magnitude(written) / value : 1;
      json.beginObject()
          .field("quantity", written.key())
          .field("lowest", scale * limit.lowest())
          .field("highest", scale * limit.highest());
      json.field("value", optimum.best().magnitude(written))
          .field("met", limit.isMetBy(value))
          .endObject();
    }
    json.endArray();
  }

  @Override
  public void csv(CsvWriter header, CsvWriter row, List<String> keys) {
    for (int i = 0; i < keys.size(); i++) {
      header.heading(keys.get(i), optimum.factors().get(i).property().dimension());
      row.number(optimum.best().value(i));
    }
    header.text("feasible");
    row.text(Boolean.toString(optimum.feasible()));
  }
}
