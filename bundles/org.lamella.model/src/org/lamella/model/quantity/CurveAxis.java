package org.lamella.model.quantity;

import java.util.Locale;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** The quantity in the first column of a curve, which is recognised from its unit. */
public enum CurveAxis {
  TEMPERATURE(Dimension.TEMPERATURE),
  WAVELENGTH(Dimension.MICROSCOPIC_LENGTH),
  WAVENUMBER(Dimension.WAVENUMBER),
  FREQUENCY(Dimension.FREQUENCY);

  private final Dimension dimension;

  CurveAxis(Dimension dimension) {
    this.dimension = dimension;
  }

  /**
   * The axis that a unit measures.
   *
   * @throws InputException if it measures none of them
   */
  public static CurveAxis ofUnit(String unit) {
    String text = unit == null ? "" : unit;
    for (CurveAxis axis : values()) {
      if (Unit.tryParse(text, axis.dimension).isPresent()) {
        return axis;
      }
    }
    throw new InputException(
        Place.NOWHERE,
        text.isBlank()
            ? "The first column of the curve has no unit."
            : Numbers.quoted(text)
                + " is not a clear unit of temperature, wavelength, wavenumber or frequency.",
        "Use a unit such as K, µm, 1/cm or THz.");
  }

  /** What it measures. */
  public Dimension dimension() {
    return dimension;
  }

  /** Its name as a column, such as {@code wavelength}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
