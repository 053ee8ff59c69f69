package org.lamella.solver;

import java.util.Objects;

/**
 * A heat load that bypasses the insulation, such as a support, an opening or a seam. It runs from
 * an outer row to an inner one. Rows are counted from 1, and must be walls, shields or the ambient.
 * Heat is in W, positive inward. Immutable.
 *
 * @since 1.1
 */
public final class Bridge {
  /** The outer row of a bridge that takes its heat from no row. */
  public static final int NO_ROW = 0;

  /** The laws that a bridge can follow. More may be added. */
  public enum Kind {
    /**
     * A support, tube or wire: Q = size × ∫k dT, where size = count × cross-section / length, in m.
     */
    STRUT,
    /** A support or neck tube in perfect thermal contact with the vented vapour. */
    NECK,
    /** An opening that radiates: Q = size × σ (T_outer⁴ − T_inner⁴), where size = ε A, in m². */
    APERTURE,
    /** A seam that carries a fixed heat flow, its size in W, from the warmer row to the colder. */
    SEAM,
    /** A fixed heat flow, its size in W, into the inner row. */
    POWER,
    /**
     * Optimised, conduction-cooled current leads: Q = size × √(L₀ (T_outer² − T_inner²)), where
     * size = count × current, in A. The heat is made in the leads, so the outer row gives up none.
     *
     * @since 1.2
     */
    LEAD
  }

  private final Kind kind;
  private final int innerRow;
  private final int outerRow;
  private final double outerTemperature;
  private final double size;
  private final Coefficient conductivity;
  private final Place place;

  private Bridge(Kind kind, int innerRow, int outerRow, double size, Coefficient conductivity) {
    this.kind = kind;
    this.innerRow = innerRow;
    this.outerRow = outerRow;
    this.size = size;
    this.conductivity = conductivity;
    outerTemperature = Double.NaN;
    place = Place.NOWHERE;
  }

  private Bridge(Bridge from, int outerRow, double outerTemperature, Place place) {
    kind = from.kind;
    innerRow = from.innerRow;
    size = from.size;
    conductivity = from.conductivity;
    this.outerRow = outerRow;
    this.outerTemperature = outerTemperature;
    this.place = Objects.requireNonNull(place);
  }

  /** Supports or tubes, with count × cross-section / length in m, and a conductivity in W/(m K). */
  public static Bridge strut(
      int innerRow, int outerRow, double sectionOverLength, Coefficient conductivity) {
    return conducting(Kind.STRUT, innerRow, outerRow, sectionOverLength, conductivity);
  }

  /**
   * As {@link #strut}, but cooled by the vented vapour. Necks must form a chain starting at row 1.
   */
  public static Bridge neck(
      int innerRow, int outerRow, double sectionOverLength, Coefficient conductivity) {
    return conducting(Kind.NECK, innerRow, outerRow, sectionOverLength, conductivity);
  }

  /** An opening, with its area times its exchange factor in m². */
  public static Bridge aperture(int innerRow, int outerRow, double exchangeArea) {
    Require.atLeast("area", exchangeArea, 0);
    return new Bridge(Kind.APERTURE, innerRow, outerRow, exchangeArea, Coefficient.ZERO);
  }

  /**
   * A heat leak in W from the warmer row to the colder. It flows inward if they are equally warm.
   */
  public static Bridge seam(int innerRow, int outerRow, double leak) {
    Require.atLeast("leak_per_length", leak, 0);
    return new Bridge(Kind.SEAM, innerRow, outerRow, leak, Coefficient.ZERO);
  }

  /** A heat flow in W into a row, or out of it if negative, from outside the stack. */
  public static Bridge power(int row, double watts) {
    Require.finite("power", watts);
    return new Bridge(Kind.POWER, row, NO_ROW, watts, Coefficient.ZERO);
  }

  /**
   * Current leads, with the sum of their currents in A.
   *
   * @since 1.2
   */
  public static Bridge lead(int innerRow, int outerRow, double current) {
    Require.atLeast("current", current, 0);
    return new Bridge(Kind.LEAD, innerRow, outerRow, current, Coefficient.ZERO);
  }

  private static Bridge conducting(
      Kind kind, int innerRow, int outerRow, double size, Coefficient conductivity) {
    Require.atLeast("cross_section", size, 0);
    Require.conductivity(conductivity);
    return new Bridge(kind, innerRow, outerRow, size, conductivity);
  }

  /** Returns a copy whose outer end is at a fixed temperature in K instead of on a row. */
  public Bridge endingAt(double temperature) {
    Require.atLeast("temperature", temperature, 0);
    return new Bridge(this, NO_ROW, temperature, place);
  }

  /** Returns a copy whose errors and warnings point to the given place. */
  public Bridge at(Place newPlace) {
    return new Bridge(this, outerRow, outerTemperature, newPlace);
  }

  /** The kind of load, which determines its equation. */
  public Kind kind() {
    return kind;
  }

  /** The row that receives its heat. */
  public int innerRow() {
    return innerRow;
  }

  /** The row that gives up its heat, or {@link #NO_ROW}. */
  public int outerRow() {
    return outerRow;
  }

  /** The temperature in K given by {@link #endingAt}; otherwise NaN. */
  public double outerTemperature() {
    return outerTemperature;
  }

  /** See {@link Kind}. */
  public double size() {
    return size;
  }

  /** The conductivity of a support or a neck in W/(m K); 0 for other kinds. */
  public Coefficient conductivity() {
    return conductivity;
  }

  /** The place to which its errors and warnings point. */
  public Place place() {
    return place;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bridge that
        && kind == that.kind
        && innerRow == that.innerRow
        && outerRow == that.outerRow
        && Double.compare(outerTemperature, that.outerTemperature) == 0
        && Double.compare(size, that.size) == 0
        && conductivity.equals(that.conductivity)
        && place.equals(that.place);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.ordinal(), innerRow, outerRow, size);
  }

  @Override
  public String toString() {
    String end = Double.isNaN(outerTemperature) ? "row " + outerRow : outerTemperature + " K";
    return kind + " of " + size + " from " + end + " to row " + innerRow;
  }
}
