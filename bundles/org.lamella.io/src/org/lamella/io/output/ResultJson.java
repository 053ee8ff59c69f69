package org.lamella.io.output;

import java.util.List;
import java.util.Locale;
import org.lamella.core.Assumption;
import org.lamella.core.Budget;
import org.lamella.core.LoadFlow;
import org.lamella.core.OuterSurface;
import org.lamella.core.Outlet;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.core.Stage;
import org.lamella.io.internal.present.result.ProfileJson;
import org.lamella.io.internal.present.result.RangeJson;
import org.lamella.io.internal.present.result.SummaryRow;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.BandFlux;
import org.lamella.solver.Coefficient;
import org.lamella.solver.FaceResult;
import org.lamella.solver.Figure;
import org.lamella.solver.LayerResult;
import org.lamella.solver.Solution;

/**
 * The fields of a result in JSON, in SI. Each method adds to an object that the caller has opened,
 * so that a command can add fields of its own.
 */
public final class ResultJson {
  private static final String TIME_TO_RELIEF = "timeToRelief";

  private ResultJson() {}

  /** The method and the results for the whole design; not the warnings. */
  public static void summary(JsonWriter json, Result result) {
    json.field("method", result.solution().method());
    ResultTable summary = SummaryRow.of(result);
    for (int i = 0; i < summary.columns().size(); i++) {
      String key = summary.columns().get(i).key();
      if (!key.startsWith(TIME_TO_RELIEF)) {
        json.field(key, summary.rows().get(0).get(i).si());
      }
    }
    json.name(TIME_TO_RELIEF)
        .beginObject()
        .field("estimate", result.budget().estimatedTimeToRelief());
    json.field("mixed", result.budget().mixedTimeToRelief());
    json.field("stratified", result.budget().stratifiedTimeToRelief()).endObject();
    json.field("heatFlowPerLength", result.heatFlowPerLength());
    outlet(json.name("outlet"), result.budget().outlet().orElse(null));
    outerSurface(json.name("outerSurface"), result.outerSurface().orElse(null));
    json.name("figures").beginObject();
    for (Figure figure : result.solution().figures()) {
      json.field(figure.key(), figure.value());
    }
    json.endObject();
  }

  /**
   * The expected range, budget, layers, screens, profile, bands, outgoing spectrum, stages, loads,
   * notes and assumptions.
   */
  public static void details(JsonWriter json, Result result) {
    RangeJson.ofDesign(json, result);
    details(json, result, true);
    json.name("assumptions").beginArray();
    for (Assumption assumption : result.assumptions()) {
      json.beginObject().field("row", assumption.row()).field("column", assumption.column().key());
      json.field("text", assumption.text(UnitSystem.SI));
      json.field("alternative", assumption.alternative());
      json.field("totalHeatFlow", assumption.totalHeatFlow()).endObject();
    }
    json.endArray();
  }

  /**
   * As {@link #details}, for one time of a simulation: without the screens, the profile and the
   * expected ranges, which are those of a steady state.
   *
   * @since 1.1
   */
  public static void briefDetails(JsonWriter json, Result result) {
    details(json, result, false);
  }

  private static void details(JsonWriter json, Result result, boolean steady) {
    Solution solution = result.solution();
    budget(json, result.budget().lines());
    json.name("layers").beginArray();
    double[] masses = result.stack().masses();
    for (Row row : result.stack().rows()) {
      layer(json, row, result, masses[row.number() - 1]);
    }
    json.endArray();
    if (steady) {
      ProfileJson.write(json, solution);
    }
    spectra(json, solution);
    stagesAndLoads(json, result, steady);
    json.name("notes").beginArray();
    for (String note : result.notes()) {
      json.value(note);
    }
    json.endArray();
  }

  private static void outlet(JsonWriter json, Outlet outlet) {
    if (outlet == null) {
      json.value(null);
      return;
    }
    json.beginObject().field("temperature", outlet.temperature());
    json.field("quality", outlet.quality()).field("massFlow", outlet.massFlow()).endObject();
  }

  private static void outerSurface(JsonWriter json, OuterSurface surface) {
    if (surface == null) {
      json.value(null);
      return;
    }
    json.beginObject().field("temperature", surface.temperature());
    json.field("convection", surface.convection()).field("dewPoint", surface.dewPoint());
    json.endObject();
  }

  private static void budget(JsonWriter json, List<Budget.Line> lines) {
    json.name("budget").beginArray();
    for (Budget.Line line : lines) {
      json.beginObject().field("kind", line.kind()).field("name", line.name());
      json.field("heatFlow", line.heatFlow()).endObject();
    }
    json.endArray();
  }

  private static void stagesAndLoads(JsonWriter json, Result result, boolean steady) {
    Budget budget = result.budget();
    json.name("stages").beginArray();
    for (Stage stage : budget.stages()) {
      json.beginObject().field("row", stage.row()).field("name", stage.name());
      json.field("cooling", stage.cooling().name().toLowerCase(Locale.ROOT));
      json.field("temperature", stage.temperature()).field("totalHeatFlow", stage.total());
      if (steady) {
        RangeJson.ofStage(json, result, stage.row());
      }
      budget(json, stage.lines());
      json.endObject();
    }
    json.endArray().name("loads").beginArray();
    for (LoadFlow load : budget.loads()) {
      json.beginObject().field("kind", load.kind().key()).field("name", load.name());
      json.field("inner", load.innerRow());
      json.field("outer", load.outerRow() == 0 ? Double.NaN : load.outerRow());
      json.field("innerHeatFlow", load.innerHeat()).field("outerHeatFlow", load.outerHeat());
      json.endObject();
    }
    json.endArray();
  }

  private static void layer(JsonWriter json, Row row, Result result, double mass) {
    LayerResult layer = result.solution().layer(row.number());
    json.beginObject().field("row", row.number()).field("kind", row.kind().key());
    json.field("name", row.name()).field("temperature", layer.temperature());
    json.field("material", row.material()).field("position", layer.innerPosition());
    double thickness = result.stack().problem().layers().get(row.number() - 1).thickness();
    json.field("thickness", thickness == 0 && !row.kind().takesLoads() ? Double.NaN : thickness);
    json.field("innerTemperature", layer.innerTemperature());
    json.field("outerTemperature", layer.outerTemperature());
    json.field("brightnessTemperature", layer.brightnessTemperature());
    ProfileJson.heat(json.field("dropShare", layer.dropShare()), layer.heat()).field("mass", mass);
    if (row.kind() == Kind.WALL) {
      json.field("wallMass", result.stack().wallMass(row.number()));
    }
    if (row.kind() == Kind.SCREEN || row.kind() == Kind.BLANKET) {
      json.field("greyBodyParameter", layer.greyBodyParameter());
    }
    if (row.kind() == Kind.SCREEN) {
      json.field("heatRemoved", layer.heatRemoved());
    }
    if (row.kind() == Kind.MEDIUM) {
      json.field("penetrationDepth", layer.penetrationDepth());
      face(json.name("innerFace"), layer.innerFace().orElse(null));
      face(json.name("outerFace"), layer.outerFace().orElse(null));
    }
    json.name("estimates").beginArray();
    for (Property property : row.estimates()) {
      json.value(property.key());
    }
    json.endArray().endObject();
  }

  private static void face(JsonWriter json, FaceResult face) {
    if (face == null) {
      json.value(null);
      return;
    }
    json.beginObject().field("relaxationThickness", face.relaxationThickness());
    json.field("surfaceConductance", face.surfaceConductance());
    json.field("temperatureJump", face.temperatureJump()).endObject();
  }

  private static void spectra(JsonWriter json, Solution solution) {
    json.name("bands").beginArray();
    for (BandFlux band : solution.bands()) {
      json.beginObject().field("shortestWavelength", band.shortestWavelength());
      json.field("longestWavelength", band.longestWavelength());
      json.field("innerFlux", band.innerFlux()).field("outerFlux", band.outerFlux()).endObject();
    }
    json.endArray().name("outgoingSpectrum").beginArray();
    Coefficient spectrum = solution.outgoingSpectrum().orElse(Coefficient.ZERO);
    for (int i = 0; i < spectrum.size(); i++) {
      json.beginObject()
          .field("wavelength", spectrum.x(i))
          .field("spectralFlux", spectrum.y(i))
          .endObject();
    }
    json.endArray();
  }
}
