package org.lamella.io.internal.present.study.writer;

import java.util.List;
import java.util.stream.IntStream;
import org.lamella.core.Result;
import org.lamella.core.study.FitResult;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.JsonWriter;
import org.lamella.model.quantity.Dimension;

/** The JSON and CSV fields of a fit. */
record FitFields(FitResult fit) implements StudyFields {
  @Override
  public Result result() {
    return fit.result();
  }

  @Override
  public void json(JsonWriter json, List<String> keys) {
    StudyFields.values(json, "values", keys, i -> fit.estimates().get(i).value());
    StudyFields.values(json, "standardErrors", keys, i -> fit.estimates().get(i).standardError());
    json.name("correlations").beginObject();
    for (int i = 0; i < keys.size(); i++) {
      StudyFields.values(json, keys.get(i), keys, fit.estimates().get(i).correlations()::get);
    }
    json.endObject().name("onBound").beginArray();
    IntStream.range(0, keys.size())
        .filter(i -> fit.estimates().get(i).onBound())
        .forEach(i -> json.value(keys.get(i)));
    json.endArray().field("scatter", fit.scatter()).name("residuals").beginArray();
    for (FitResult.Point point : fit.points()) {
      json.beginObject()
          .field("test", point.row())
          .field("name", point.name())
          .field("quantity", point.response().key());
      json.field("measured", point.measured())
          .field("model", point.model())
          .field("residual", point.residual())
          .endObject();
    }
    json.endArray();
  }

  @Override
  public void csv(CsvWriter header, CsvWriter row, List<String> keys) {
    for (int i = 0; i < keys.size(); i++) {
      Dimension dimension = fit.factors().get(i).property().dimension();
      header.heading(keys.get(i), dimension);
      header.heading(keys.get(i) + " standardError", dimension);
      row.number(fit.estimates().get(i).value()).number(fit.estimates().get(i).standardError());
    }
    header.text("scatter");
    row.number(fit.scatter());
  }
}
