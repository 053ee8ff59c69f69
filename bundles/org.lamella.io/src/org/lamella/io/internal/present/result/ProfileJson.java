package org.lamella.io.internal.present.result;

import org.lamella.io.output.JsonWriter;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.ScreenResult;
import org.lamella.solver.Solution;

/** Writes the temperatures and heat fluxes through a stack as JSON, in SI. */
public final class ProfileJson {
  private ProfileJson() {}

  /** Adds the fields for the screens and the profile. */
  public static void write(JsonWriter json, Solution solution) {
    json.name("screens").beginArray();
    for (ScreenResult screen : solution.screens()) {
      json.beginObject().field("row", screen.row()).field("screen", screen.number());
      json.field("position", screen.position()).field("temperature", screen.temperature());
      json.field("brightnessTemperature", screen.brightnessTemperature());
      json.field("greyBodyParameter", screen.greyBodyParameter()).endObject();
    }
    json.endArray().name("profile").beginArray();
    for (ProfilePoint point : solution.profile()) {
      json.beginObject()
          .field("position", point.position())
          .field("temperature", point.temperature());
      json.field("brightnessTemperature", point.brightnessTemperature()).field("row", point.row());
      heat(json, point.heat()).endObject();
    }
    json.endArray();
  }

  /** Adds the fields for the three modes of heat transfer. */
  public static JsonWriter heat(JsonWriter json, HeatSplit heat) {
    return json.field("radiation", heat.radiation())
        .field("solid", heat.solid())
        .field("gas", heat.gas());
  }
}
