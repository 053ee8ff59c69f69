package org.lamella.core.internal;

import java.util.List;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Calculates the values of rows that are derived from other values: the boiling point, the pressure
 * of the shared vacuum, a thickness that fills the space up to a diameter, and a heat input given
 * in watts. They are recalculated for each case of a study.
 */
public final class DerivedValues {
  /**
   * Thicknesses and diameters that were rounded by hand differ by less than this share of the
   * space.
   */
  private static final double AGREEMENT = 0.02;

  private DerivedValues() {}

  /**
   * Fills in the derived values of the first {@code rows} parts, by replacing them in the array.
   *
   * @param tank null for none
   * @param warnings gains the sizes that contradict each other
   * @throws InputException if a diameter leaves no room
   */
  public static void fillIn(
      PartValues[] parts,
      int rows,
      PartValues vessel,
      VesselSize size,
      TankContents tank,
      List<Finding> warnings) {
    if (tank != null
        && parts[0].has(Property.TEMPERATURE)
        && !parts[0].gives(Property.TEMPERATURE)) {
      parts[0] = parts[0].with(Property.TEMPERATURE, tank.state().temperature());
    }
    countSpacedStruts(parts, rows, size);
    int from = 0;
    double fromDiameter = size.diameter();
    for (int i = 1; i < rows; i++) {
      if (parts[i].gas() != null && !parts[i].gives(Property.PRESSURE)) {
        parts[i] = parts[i].with(Property.PRESSURE, vessel.number(Property.VACUUM_PRESSURE));
      }
      if (parts[i].has(Property.LAYER_DENSITY)
          && !parts[i].gives(Property.COUNT)
          && parts[i].gives(Property.THICKNESS)) {
        double layers =
            parts[i].number(Property.THICKNESS) * parts[i].number(Property.LAYER_DENSITY);
        parts[i] = parts[i].with(Property.COUNT, Math.round(layers));
      }
      if (parts[i].has(Property.DIAMETER)) {
        fromDiameter = fitToDiameter(parts, from, i, fromDiameter, warnings);
        from = i;
      }
    }
    double position = 0;
    for (int i = 0; i < rows; i++) {
      if (parts[i].has(Property.HEAT_POWER)) {
        parts[i] =
            parts[i].with(
                Property.HEAT_INPUT, parts[i].number(Property.HEAT_POWER) / size.areaAt(position));
      }
      position += SolverLayers.thickness(parts[i]);
    }
  }

  /**
   * Fits the rows between two given diameters into that space, and returns the diameter at which
   * they end.
   */
  private static double fitToDiameter(
      PartValues[] parts, int from, int to, double start, List<Finding> warnings) {
    int filler = -1;
    double reachedDiameter = start;
    for (int i = from; i < to; i++) {
      if (!parts[i].kind().takesLoads()
          && !parts[i].gives(Property.THICKNESS)
          && !parts[i].gives(Property.LAYER_DENSITY)) {
        filler = i;
      } else {
        reachedDiameter += 2 * SolverLayers.thickness(parts[i]);
      }
    }
    double diameter = parts[to].number(Property.DIAMETER);
    Place place = parts[to].place().withField(Property.DIAMETER.key());
    boolean agrees =
        Math.abs(diameter - reachedDiameter)
            <= AGREEMENT * (reachedDiameter - start) + Math.ulp(4 * reachedDiameter);
    if (filler < 0
        ? !agrees && diameter <= start
        : diameter <= reachedDiameter + Math.ulp(4 * reachedDiameter)) {
      throw new InputException(
          place,
          "A diameter of "
              + text(diameter)
              + " is too small: the rows inside it reach "
              + text(reachedDiameter)
              + (filler < 0 ? "." : ", which leaves no room for row " + (filler + 1) + "."),
          "Enter a larger diameter, or make the layers thinner.");
    }
    if (filler >= 0) {
      parts[filler] = parts[filler].with(Property.THICKNESS, (diameter - reachedDiameter) / 2);
      return diameter;
    }
    if (!agrees) {
      warnings.add(
          Finding.warning(
              place,
              "Lamella uses the thicknesses, which put this row at a diameter of "
                  + text(reachedDiameter)
                  + ", and not "
                  + text(diameter)
                  + ".",
              "Leave the thickness of one gap or powder empty, so that it fills the space."));
    }
    return reachedDiameter;
  }

  private static String text(double length) {
    return Dimension.THICKNESS.unit(UnitSystem.SI).brief(length, 5);
  }

  /** A support with a spacing has the count length / spacing, which is not rounded. */
  private static void countSpacedStruts(PartValues[] parts, int rows, VesselSize size) {
    for (int i = rows; i < parts.length; i++) {
      if (parts[i].has(Property.SPACING)) {
        parts[i] =
            parts[i].with(Property.COUNT, size.openLength() / parts[i].number(Property.SPACING));
      }
    }
  }
}
