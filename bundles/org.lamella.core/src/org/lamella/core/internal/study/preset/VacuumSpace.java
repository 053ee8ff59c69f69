package org.lamella.core.internal.study.preset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lamella.core.internal.study.input.DesignValues;
import org.lamella.core.internal.study.input.Evacuation;
import org.lamella.model.Design;
import org.lamella.model.GasFilled;
import org.lamella.model.GasKind;
import org.lamella.model.Layer;
import org.lamella.model.Screen;
import org.lamella.model.Variable;
import org.lamella.model.property.Address;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;

/** Finds the rows that share one vacuum, so that a study of the pressure varies all of it. */
final class VacuumSpace {

  private VacuumSpace() {}

  /**
   * The pressure of the vessel's vacuum or else of the thickest row with a gas, if there is one.
   */
  static Optional<Address> mainPressure(Design design) {
    Predicate<Layer> filled =
        layer -> layer instanceof GasFilled row && Effective.gasIn(row) != GasKind.NONE;
    return DefaultRanges.thickest(
            design, filled.and(VacuumSpace::usesVesselVacuum), Property.PRESSURE)
        .or(() -> DefaultRanges.thickest(design, filled, Property.PRESSURE));
  }

  private static boolean usesVesselVacuum(Layer layer) {
    return !Parts.isSet(layer, Property.GAS) && !Parts.isSet(layer, Property.PRESSURE);
  }

  /** Points the variable of a row's pressure at the whole space that the row is in. */
  static Variable widen(Variable variable, Address pressure) {
    Design design = (Design) pressure.part().eContainer();
    List<Layer> rows = rows(design, pressure);
    if (rows.stream().allMatch(VacuumSpace::usesVesselVacuum)) {
      variable.setPart(design.getLayers().get(0).getId());
      variable.setProperty(Property.VACUUM_PRESSURE.key());
    } else {
      rows.stream()
          .filter(row -> row != pressure.part())
          .forEach(row -> variable.getAlso().add(row.getId()));
    }
    return variable;
  }

  /**
   * The rows that share a vacuum with the given row: those with the same gas that are connected to
   * it or at the same pressure, and evacuated rows that could fill with that gas.
   */
  static List<Layer> rows(Design design, Address pressure) {
    GasKind gas = Effective.gasIn((GasFilled) pressure.part());
    double level = DesignValues.current(pressure);
    List<Layer> layers = design.getLayers();
    int from = layers.indexOf(pressure.part());
    int to = from;
    while (from > 0 && isOpen(layers.get(from - 1))) {
      from--;
    }
    while (to + 1 < layers.size() && isOpen(layers.get(to + 1))) {
      to++;
    }
    List<Layer> rows = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      boolean touches = from <= i && i <= to;
      if (layer instanceof GasFilled row
          && (Effective.gasIn(row) == GasKind.NONE
              ? (touches || level < Evacuation.FILLED) && Evacuation.canHoldGas(layer)
              : Effective.gasIn(row) == gas
                  && (touches
                      || DesignValues.current(new Address(layer, Property.PRESSURE)) == level))) {
        rows.add(layer);
      }
    }
    return rows;
  }

  /** Whether gas can pass through the row. A single foil does not seal a space. */
  private static boolean isOpen(Layer layer) {
    return layer instanceof GasFilled || layer instanceof Screen;
  }
}
