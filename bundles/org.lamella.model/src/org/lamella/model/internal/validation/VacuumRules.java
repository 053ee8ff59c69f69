package org.lamella.model.internal.validation;

import java.util.List;
import org.lamella.model.GasFilled;
import org.lamella.model.GasKind;
import org.lamella.model.Layer;
import org.lamella.model.Screen;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;

/** Checks the gas and pressure of gaps, blankets and powders that share a vacuum space. */
final class VacuumRules {
  /**
   * The relative difference below which two pressures count as equal. It allows for rounding in
   * different units.
   */
  private static final double PRESSURE_TOLERANCE = 0.01;

  private VacuumRules() {}

  static String gasChoicesAdvice() {
    // The first kind is NONE.
    List<String> gases = GasKind.VALUES.stream().skip(1).map(GasKind::getLiteral).toList();
    return "Name it: " + String.join(", ", gases) + ".";
  }

  /**
   * Checks that the vessel's vacuum has both a gas and a pressure, and that at least one row uses
   * it.
   */
  static void checkVessel(PartCheck vessel, List<Layer> layers) {
    if (!vessel.hasOwn(Property.VACUUM_GAS)) {
      if (vessel.hasOwn(Property.VACUUM_PRESSURE)) {
        vessel.error(
            Property.VACUUM_GAS, "A vacuum pressure is given, but no gas.", gasChoicesAdvice());
      }
      return;
    }
    vessel.require(Property.VACUUM_PRESSURE);
    if (layers.stream()
        .noneMatch(row -> row instanceof GasFilled && !Parts.isSet(row, Property.PRESSURE))) {
      vessel.warn(
          Property.VACUUM_PRESSURE,
          "The vacuum pressure has no effect, because no gap, blanket or powder uses it.",
          "Clear the gas and pressure of the rows that share the vacuum.");
    }
  }

  /**
   * Warns if connected rows have different gases or pressures. A foil is not gas-tight, so only a
   * solid separates two spaces. The design must have no errors.
   */
  static void checkNeighbours(List<Layer> layers, ValidationFindings findings) {
    PartCheck before = null;
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      if (layer instanceof GasFilled && !Parts.isSet(layer, Property.EFFECTIVE_EMITTANCE)) {
        PartCheck row = new PartCheck(layer, Designs.placeOf(layer, i + 1), findings);
        if (before != null && differ(before, row)) {
          row.warn(
              Property.PRESSURE,
              "This row has "
                  + contents(row)
                  + ", but is open to row "
                  + before.place().row()
                  + ", which has "
                  + contents(before)
                  + ".",
              "Enter one vacuum_gas and vacuum_pressure in the first row for the whole space, or separate the two rows with a solid.");
        }
        before = row;
      } else if (!(layer instanceof Screen)) {
        before = null;
      }
    }
  }

  private static boolean differ(PartCheck one, PartCheck other) {
    double higher = Math.max(pressure(one), pressure(other));
    return Math.abs(pressure(one) - pressure(other)) > PRESSURE_TOLERANCE * higher
        || higher > 0 && gas(one) != gas(other);
  }

  private static String contents(PartCheck row) {
    return gas(row) == GasKind.NONE
        ? "no gas and no pressure"
        : gas(row).getLiteral()
            + " at a pressure of "
            + Values.text(Effective.of(row.part(), Property.PRESSURE).orElseThrow().value());
  }

  private static GasKind gas(PartCheck row) {
    return Effective.gasIn((GasFilled) row.part());
  }

  private static double pressure(PartCheck row) {
    return gas(row) == GasKind.NONE ? 0 : row.number(Property.PRESSURE);
  }
}
