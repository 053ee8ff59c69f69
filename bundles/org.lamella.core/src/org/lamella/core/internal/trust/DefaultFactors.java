package org.lamella.core.internal.trust;

import java.util.HashMap;
import java.util.Map;
import org.lamella.model.Basis;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.solver.Spacer;
import org.lamella.solver.internal.data.DataFile;

/**
 * The uncertainty factors of values that state none. They are engineering estimates, read from
 * {@code factors.csv} and {@code spacers.csv}.
 */
final class DefaultFactors {
  private static final Map<String, double[]> FACTORS = read("factors.csv");
  private static final Map<String, double[]> SPACERS = read("spacers.csv");
  private static final int DEFAULT_COLUMN = 4;

  private DefaultFactors() {}

  /**
   * The factor of a value, from how it is known. A typed value is exact.
   *
   * @param kind null for the vessel
   */
  static double factor(Kind kind, Property property, Basis basis) {
    double[] row = row(kind, property);
    return switch (basis) {
      case ENTERED -> 1;
      case PUBLISHED -> row[0];
      case SECOND_HAND -> row[1];
      case FITTED -> row[2];
      case ESTIMATE -> row[3];
    };
  }

  /** The factor of the default that is used when a cell is left empty. */
  static double ofDefault(Property property) {
    return row(null, property)[DEFAULT_COLUMN];
  }

  /**
   * The factor of a spacer's law, and the layers per m between which tests have checked it; NaN if
   * none has.
   */
  record SpacerLaw(double factor, double loosest, double densest) {}

  static SpacerLaw law(Spacer spacer) {
    double[] row = SPACERS.get(spacer.id());
    return new SpacerLaw(row[0], 100 * row[1], 100 * row[2]);
  }

  private static double[] row(Kind kind, Property property) {
    double[] own = kind == null ? null : FACTORS.get(String.join(".", kind.key(), property.key()));
    return own != null ? own : FACTORS.getOrDefault(property.key(), FACTORS.get("other"));
  }

  private static Map<String, double[]> read(String file) {
    Map<String, double[]> rows = new HashMap<>();
    for (String row : DataFile.rows(DefaultFactors.class, file)) {
      rows.put(row.substring(0, row.indexOf(',')), DataFile.numbers(row, 1));
    }
    return rows;
  }
}
