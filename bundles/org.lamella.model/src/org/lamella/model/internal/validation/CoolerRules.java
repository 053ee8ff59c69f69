package org.lamella.model.internal.validation;

import java.util.List;
import java.util.stream.Collectors;
import org.lamella.model.CoolerMap;
import org.lamella.model.Layer;
import org.lamella.model.internal.part.CoolerMaps;
import org.lamella.model.internal.value.RatedPoints;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Property;

/** Checks that a cooler is a curve, or a capacity map that two rows share. */
final class CoolerRules {
  private CoolerRules() {}

  /** Checks the cooler of a row or a catalogue entry, if it has one. */
  static void check(PartCheck part) {
    CoolerMap map = CoolerMaps.of(part.part());
    if (map != null && part.part() instanceof Layer) {
      checkStages(part, CoolerMaps.rowsWith(map));
    } else if (map == null && part.hasOwn(Property.COOLER) && !part.isCurve(Property.COOLER)) {
      part.error(
          Property.COOLER,
          "A cooler cannot be a single value, because its cooling power depends on its temperature.",
          "Give points of its load curve, as in " + RatedPoints.EXAMPLE + ".");
    }
  }

  private static void checkStages(PartCheck row, List<Layer> stages) {
    if (stages.size() == 1) {
      row.error(
          Property.COOLER,
          "This cooler has two stages, but no other row has the same capacity map.",
          "Give it to two rows. The outer one, a shield, is the first stage.");
    } else if (stages.size() > 2 && stages.get(2) == row.part()) {
      row.error(
          Property.COOLER,
          "This cooler has two stages, but its capacity map is in rows "
              + stages.stream()
                  .map(stage -> Integer.toString(Designs.placeOf(stage).row()))
                  .collect(Collectors.joining(", "))
              + ".",
          "Give it to two rows only.");
    }
  }
}
