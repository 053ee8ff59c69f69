package org.lamella.io.internal.present.result;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lamella.core.Body;
import org.lamella.core.LoadFlow;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.core.Stack;
import org.lamella.model.CryogenKind;
import org.lamella.model.Design;
import org.lamella.model.HeadKind;
import org.lamella.model.ShapeKind;
import org.lamella.model.Vessel;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;

/** Describes a design in a few sentences, which are generated from its values. */
public final class DesignDescription {
  private static final int MOST_NAMED = 12;

  private DesignDescription() {}

  /** The vessel, its rows and its loads. */
  public static String of(Result result, UnitSystem units) {
    Stack stack = result.stack();
    List<String> rows =
        stack.rows().stream().limit(MOST_NAMED).map(row -> row(result, row, units)).toList();
    List<String> loads =
        result.budget().loads().stream().limit(MOST_NAMED).map(LoadFlow::title).toList();
    return vessel(result, units)
        + " From the inside out: "
        + listed(rows, stack.rows().size())
        + (loads.isEmpty() ? "" : " Loads: " + listed(loads, result.budget().loads().size()));
  }

  /** A sentence with the tank's pressures as they were typed; empty if it has no cryogen. */
  public static Optional<String> pressures(Design design) {
    Vessel vessel = design.getVessel();
    if (vessel == null || vessel.getCryogen() == CryogenKind.NONE) {
      return Optional.empty();
    }
    return pressure(vessel, Property.TANK_PRESSURE)
        .map(
            typed ->
                "The liquid is at "
                    + typed
                    + pressure(vessel, Property.RELIEF_PRESSURE)
                        .map(relief -> ", and the relief valve opens at " + relief)
                        .orElse("")
                    + ".");
  }

  private static Optional<String> pressure(Vessel vessel, Property property) {
    return Effective.of(vessel, property)
        .map(found -> DesignLabels.pressure(Values.text(found.value())));
  }

  private static String listed(List<String> first, int count) {
    String more = count > first.size() ? "; and " + (count - first.size()) + " more" : "";
    return String.join("; ", first) + more + ".";
  }

  private static String vessel(Result result, UnitSystem units) {
    Stack stack = result.stack();
    Body body = stack.body();
    StringJoiner words = new StringJoiner(", ", "A ", ".").add(DesignLabels.shape(body));
    if (body.diameter() > 0) {
      words.add(DesignLabels.size(body.diameter(), units) + " in diameter");
    }
    if (body.shape() == ShapeKind.BOX) {
      words.add(
          Stream.of(body.length(), body.width(), body.height())
              .map(side -> DesignLabels.size(side, units))
              .collect(Collectors.joining(" × ")));
    } else if (DesignLabels.hasLength(body)) {
      String where = body.heads() == HeadKind.NONE ? " long" : " between the heads";
      words.add(DesignLabels.size(body.length(), units) + where);
    }
    words.add("with an area of " + Dimension.AREA.unit(units).brief(stack.area(), 3));
    if (result.budget().outlet().isPresent()) {
      words.add(
          "carrying " + DesignLabels.flow(result, units) + " of " + DesignLabels.liquid(result));
    } else if (result.cryogen() != CryogenKind.NONE) {
      String amount =
          body.volume() > 0 && !body.isPipe()
              ? DesignLabels.volume(body.volume(), units) + " of "
              : "";
      words.add("holding " + amount + DesignLabels.liquid(result));
    }
    return words.toString();
  }

  private static String row(Result result, Row row, UnitSystem units) {
    if (row.kind().takesLoads()) {
      double kelvin = result.solution().layer(row.number()).temperature();
      return row.title()
          + (Double.isNaN(kelvin)
              ? ""
              : " at " + Dimension.TEMPERATURE.unit(units).brief(kelvin, 4));
    }
    String extent =
        DesignLabels.extent(result.stack().problem().layers().get(row.number() - 1), units);
    String material = DesignLabels.material(row.material());
    return row.title()
        + " ("
        + (material.isEmpty() || material.equalsIgnoreCase(row.title()) ? "" : material + ", ")
        + extent
        + ")";
  }
}
