package org.lamella.io.internal.present.study.writer;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.lamella.core.Result;
import org.lamella.core.study.Spread;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.JsonWriter;

/** The JSON and CSV fields of an uncertainty study. */
record UncertaintyFields(Spread spread) implements StudyFields {
  private static final int[] PERCENTILES = {5, 50, 95};

  @Override
  public Result result() {
    return spread.nominal();
  }

  @Override
  public void json(JsonWriter json, List<String> keys) {
    json.field("result", spread.response().key());
    figures(spread).forEach(json::field);
    json.field("samples", spread.samples())
        .field("failed", spread.failed())
        .field("seed", spread.seed())
        .name("ranking")
        .beginArray();
    for (Spread.Influence influence : spread.influences()) {
      json.beginObject()
          .field("input", keys.get(influence.factor()))
          .field("share", influence.share());
      json.field("correlation", influence.correlation()).endObject();
    }
    json.endArray().name("results").beginArray();
    for (Spread.Figures one : spread.results()) {
      json.beginObject().field("quantity", one.response().key());
      figures(one.mean(), one.standardDeviation(), one::percentile).forEach(json::field);
      json.endObject();
    }
    json.endArray().name("profileBand").beginArray();
    for (Spread.Station station : spread.band()) {
      json.beginObject()
          .field("position", station.position())
          .field("row", station.row())
          .field("temperature", station.nominal());
      json.field("p05", station.low()).field("p95", station.high()).endObject();
    }
    json.endArray();
  }

  @Override
  public void csv(CsvWriter header, CsvWriter row, List<String> keys) {
    figures(spread)
        .forEach(
            (key, value) -> {
              header.heading(key, spread.response().dimension());
              row.number(value);
            });
    header.text("samples").text("failed");
    row.number(spread.samples()).number(spread.failed());
    spread.influences().stream()
        .sorted(Comparator.comparingInt(Spread.Influence::factor))
        .forEach(
            influence -> {
              header.text(keys.get(influence.factor()) + " share");
              row.number(influence.share());
            });
  }

  @Override
  public void lastCsv(CsvWriter header, CsvWriter row) {
    for (Spread.Figures one : spread.results().stream().skip(1).toList()) {
      figures(one.mean(), one.standardDeviation(), one::percentile)
          .forEach(
              (key, value) -> {
                header.heading(one.response().key() + " " + key, one.response().dimension());
                row.number(value);
              });
    }
  }

  private static Map<String, Double> figures(Spread spread) {
    return figures(spread.mean(), spread.standardDeviation(), spread::percentile);
  }

  private static Map<String, Double> figures(
      double mean, double deviation, IntToDoubleFunction percentile) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("mean", mean);
    figures.put("standardDeviation", deviation);
    for (int perCent : PERCENTILES) {
      figures.put((perCent < 10 ? "p0" : "p") + perCent, percentile.applyAsDouble(perCent));
    }
    figures.put("minimum", percentile.applyAsDouble(0));
    figures.put("maximum", percentile.applyAsDouble(100));
    return figures;
  }
}
