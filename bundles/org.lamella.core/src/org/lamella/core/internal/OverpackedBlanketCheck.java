package org.lamella.core.internal;

import java.util.List;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;

/**
 * Warns if a blanket is too thin for its reflectors and spacers. The sizes used here are low
 * estimates.
 */
public final class OverpackedBlanketCheck {
  /** The thinnest usual film, in m. */
  private static final double FILM = 6e-6;

  /** The room in m that crinkles take between two reflectors with no spacer. */
  private static final double CRINKLES = 50e-6;

  /** In kg/m³: no reflector is denser than gold or tungsten, which bounds its thickness. */
  private static final double DENSEST = 19_300;

  private OverpackedBlanketCheck() {}

  /** Adds a warning if the row is a blanket that is thinner than its reflectors and spacers. */
  public static void check(PartValues row, List<Finding> warnings) {
    if (row.kind() != Kind.BLANKET
        || row.has(Property.EFFECTIVE_EMITTANCE)
        || SolverLayers.lacksThickness(row)) {
      return;
    }
    double least = screen(row) + spacer(row);
    double count = row.number(Property.COUNT);
    double thickness = SolverLayers.thickness(row);
    if (count * least <= thickness) {
      return;
    }
    boolean byDensity = !row.has(Property.THICKNESS);
    warnings.add(
        Finding.warning(
            row.place().withField((byDensity ? Property.LAYER_DENSITY : Property.COUNT).key()),
            Numbers.brief(count, 6)
                + " layers cannot fit in "
                + text(thickness)
                + ": each takes about "
                + text(least)
                + (row.spacer() == null ? " with its crinkles." : " with its spacer."),
            "Keep below "
                + Dimension.LAYER_DENSITY.unit(UnitSystem.SI).brief(1 / least, 2)
                + ", with fewer layers or more thickness."));
  }

  private static double screen(PartValues row) {
    double density = Double.isNaN(row.screenDensity()) ? DENSEST : row.screenDensity();
    return row.has(Property.AREAL_DENSITY)
        ? Math.max(FILM, row.number(Property.AREAL_DENSITY) / density)
        : FILM;
  }

  private static double spacer(PartValues row) {
    if (row.spacer() == null) {
      return CRINKLES;
    }
    return switch (row.spacer()) {
      case SILK_NET, GLASS_PAPER -> 100e-6;
      case DACRON_NET -> 160e-6;
    };
  }

  private static String text(double length) {
    return Dimension.THICKNESS.unit(UnitSystem.SI).brief(length, 3);
  }
}
