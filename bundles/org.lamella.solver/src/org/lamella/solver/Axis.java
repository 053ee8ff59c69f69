package org.lamella.solver;

/** What a {@link Coefficient} varies with. */
public enum Axis {
  /** Nothing: it is a constant. */
  NONE,
  /** Temperature, in K. */
  TEMPERATURE,
  /** Wavelength in vacuum, in m. */
  WAVELENGTH,
  /** Wavenumber, 1 / wavelength, in 1/m. A frequency over the speed of light is a wavenumber. */
  WAVENUMBER
}
