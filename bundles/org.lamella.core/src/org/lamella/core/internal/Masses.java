package org.lamella.core.internal;

import org.lamella.model.property.Property;
import org.lamella.solver.Layer;

/** The mass of a layer of insulation. Walls, gaps and gas count as nothing. */
public final class Masses {
  private Masses() {}

  /** The mass in kg of a row that starts at the position; NaN if it lacks a density. */
  public static double of(PartValues row, Layer layer, VesselSize size, double position) {
    return switch (row.kind()) {
      case SCREEN ->
          row.has(Property.MASS)
              ? row.number(Property.MASS)
              : row.number(Property.AREAL_DENSITY) * size.areaAt(position);
      case BLANKET -> blanket(row, layer.thickness(), size, position);
      case MEDIUM, SOLID -> row.number(Property.DENSITY) * size.shell(position, layer.thickness());
      case WALL, AMBIENT, GAP, STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD -> 0;
    };
  }

  /**
   * The mass in kg of a wall; NaN if it is unknown. Its thickness extends away from the insulation.
   *
   * @param insulation the thickness in m of all the rows between the two walls
   */
  public static double ofWall(PartValues wall, VesselSize size, boolean inner, double insulation) {
    if (wall.has(Property.MASS)) {
      return wall.number(Property.MASS);
    }
    if (wall.has(Property.AREAL_DENSITY)) {
      return wall.number(Property.AREAL_DENSITY) * size.areaAt(inner ? 0 : insulation);
    }
    if (!wall.has(Property.THICKNESS)) {
      return Double.NaN;
    }
    return wall.number(Property.DENSITY)
        * (inner
            ? size.area() * size.sizes().wallVolumePerArea()
            : size.shell(insulation, wall.number(Property.THICKNESS)));
  }

  /** Each reflector is laid with one spacer. */
  private static double blanket(
      PartValues row, double thickness, VesselSize size, double position) {
    if (!row.has(Property.COUNT)) {
      return Double.NaN;
    }
    int count = (int) row.number(Property.COUNT);
    if (count == 0) {
      return 0;
    }
    double pitch = thickness / (count + 1);
    double spacer =
        row.has(Property.SPACER_AREAL_DENSITY) ? row.number(Property.SPACER_AREAL_DENSITY) : 0;
    return (row.number(Property.AREAL_DENSITY) + spacer)
        * size.sheetArea(count, position + pitch, pitch);
  }
}
