package org.lamella.io.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lamella.core.Result;
import org.lamella.core.study.Factor;
import org.lamella.core.study.FitResult;
import org.lamella.core.study.Optimum;
import org.lamella.core.study.Outcome;
import org.lamella.core.study.Requirement;
import org.lamella.core.study.Spread;
import org.lamella.core.study.SweepResult;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.JsonWriter;
import org.lamella.io.output.ResultJson;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTables;
import org.lamella.model.quantity.Dimension;
import org.lamella.solver.Finding;

/**
 * An optimum, fit or spread for programs, in SI; a sweep has its {@link SweepWriter}. The keys name
 * the factors, as {@code ROW.COLUMN} in the user's own spelling or from {@link #keys}.
 */
public final class StudyData {
  private static final int[] PERCENTILES = {5, 50, 95};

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
    Result result = result(outcome);
    ResultJson.summary(json, result);
    if (outcome instanceof Optimum optimum) {
      optimum(json, optimum, keys);
    } else if (outcome instanceof FitResult fit) {
      fit(json, fit, keys);
    } else {
      spread(json, (Spread) outcome, keys);
    }
    ResultJson.details(json, result);
    json.findings("warnings", warnings).endObject();
    return text.toString();
  }

  private static Result result(Outcome outcome) {
    if (outcome instanceof SweepResult) {
      throw new IllegalArgumentException("A sweep is written by a SweepWriter.");
    }
    return outcome instanceof Optimum optimum
        ? optimum.result()
        : outcome instanceof FitResult fit ? fit.result() : ((Spread) outcome).nominal();
  }

  static void values(JsonWriter json, String name, List<String> keys, IntToDoubleFunction value) {
    json.name(name).beginObject();
    for (int i = 0; i < keys.size(); i++) {
      json.field(keys.get(i), value.applyAsDouble(i));
    }
    json.endObject();
  }

  private static void optimum(JsonWriter json, Optimum optimum, List<String> keys) {
    values(json, "values", keys, optimum.best()::value);
    json.field("feasible", optimum.feasible()).field("minimize", optimum.objective().key());
    json.field("cases", optimum.solves())
        .field("exhaustive", optimum.exhaustive())
        .name("requirements")
        .beginArray();
    for (Requirement limit : optimum.requirements()) {
      double value = Math.abs(optimum.best().get(limit.metric()));
      json.beginObject()
          .field("quantity", limit.metric().key())
          .field("lowest", limit.lowest())
          .field("highest", limit.highest());
      json.field("value", value).field("met", limit.isMetBy(value)).endObject();
    }
    json.endArray();
  }

  private static void fit(JsonWriter json, FitResult fit, List<String> keys) {
    values(json, "values", keys, i -> fit.estimates().get(i).value());
    values(json, "standardErrors", keys, i -> fit.estimates().get(i).standardError());
    json.name("correlations").beginObject();
    for (int i = 0; i < keys.size(); i++) {
      values(json, keys.get(i), keys, fit.estimates().get(i).correlations()::get);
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
          .field("quantity", point.metric().key());
      json.field("measured", point.measured())
          .field("model", point.model())
          .field("residual", point.residual())
          .endObject();
    }
    json.endArray();
  }

  private static void spread(JsonWriter json, Spread spread, List<String> keys) {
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

  private static Map<String, Double> figures(Spread spread) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("mean", spread.mean());
    figures.put("standardDeviation", spread.standardDeviation());
    for (int perCent : PERCENTILES) {
      figures.put((perCent < 10 ? "p0" : "p") + perCent, spread.percentile(perCent));
    }
    figures.put("minimum", spread.percentile(0));
    figures.put("maximum", spread.percentile(100));
    return figures;
  }

  /** A header and one row: the figures of the study, then those of its design. */
  public static String csv(Outcome outcome, List<String> keys) {
    StringBuilder head = new StringBuilder();
    StringBuilder body = new StringBuilder();
    CsvWriter header = new CsvWriter(head);
    CsvWriter row = new CsvWriter(body);
    for (int i = 0; i < keys.size() && !(outcome instanceof Spread); i++) {
      Dimension dimension = outcome.factors().get(i).property().dimension();
      header.heading(keys.get(i), dimension);
      if (outcome instanceof FitResult fit) {
        header.heading(keys.get(i) + " standardError", dimension);
        row.number(fit.estimates().get(i).value()).number(fit.estimates().get(i).standardError());
      } else if (outcome instanceof Optimum optimum) {
        row.number(optimum.best().value(i));
      }
    }
    if (outcome instanceof Spread spread) {
      figures(spread)
          .forEach(
              (key, value) -> {
                header.heading(key, Dimension.HEAT_FLUX);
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
    } else if (outcome instanceof Optimum optimum) {
      header.text("feasible");
      row.text(Boolean.toString(optimum.feasible()));
    } else if (outcome instanceof FitResult fit) {
      header.text("scatter");
      row.number(fit.scatter());
    }
    ResultTable summary = ResultTables.summary(result(outcome));
    summary.writeHeadings(header);
    summary.writeRow(0, row);
    header.endRow();
    row.endRow();
    return head.append(body).toString();
  }
}
