package org.lamella.core;

import java.util.List;
import java.util.Optional;
import org.lamella.model.property.Property;
import org.lamella.solver.Place;

/**
 * How far hardware may be from a result. The design is solved with each uncertain input at its two
 * ends, and the logarithms of the changes are added in squares, separately upward and downward.
 * This is an engineering estimate, not a statistical confidence interval. Immutable.
 *
 * @noimplement It may grow.
 * @since 1.1
 */
public interface ExpectedRange {
  /**
   * The range of the magnitude of one result, in SI.
   *
   * @noimplement It may grow.
   */
  interface Bounds {
    /** The low end; 0 if the result may change its sign. */
    double low();

    /** The high end. */
    double high();

    /** The inputs that move this result, the one that widens it most first; none if it is exact. */
    List<Input> inputs();

    /** The part of the width that an input causes, 0 to 1. Those of all inputs add up to 1. */
    double share(Input input);

    /**
     * Whether people should be shown it. It is false if the range is narrow only because typed
     * values count as exact, so that it says nothing about hardware.
     *
     * @since 1.2
     */
    default boolean isMeaningful() {
      return true;
    }
  }

  /**
   * An uncertain input. Rows that use the same value or law are one input, and move together.
   *
   * @noimplement It may grow.
   */
  interface Input {
    /** The first part that has it. */
    Place place();

    /** The property; {@link Property#SPACER} for a spacer's law. */
    Property property();

    /** What to call it, such as {@code emissivity of aluminized-mylar}. */
    String label();

    /** Why it is uncertain, such as {@code an estimate}. */
    String reason();

    /** It may be as low as its value over this. Of several rows it is the largest. */
    double factorDown();

    /** It may be as high as its value times this. Of several rows it is the largest. */
    double factorUp();

    /** How to narrow it, in a sentence. */
    String advice();
  }

  /** Of the heat flux in W/m². */
  Bounds heatFlux();

  /** Of the heat flow through the insulation in W. */
  Bounds heatFlow();

  /** Of the inner wall's whole budget in W, with its margin. */
  Bounds total();

  /** Of the boil-off in kg/s; empty without one. Its other measures are in proportion. */
  Optional<Bounds> boilOff();

  /** Of the time in s until the vessel is empty; empty without one, or if it may be endless. */
  Optional<Bounds> holdTime();

  /**
   * Of the estimated time to relief in s. It covers the inputs, and not the error of the estimate's
   * own rule.
   *
   * @since 1.2
   */
  Optional<Bounds> estimatedTimeToRelief();

  /** Of the mixed time to relief in s; empty if the result or one of the ends has none. */
  Optional<Bounds> mixedTimeToRelief();

  /** Likewise of the stratified time. Neither range holds the error of its own assumption. */
  Optional<Bounds> stratifiedTimeToRelief();

  /** Of the load in W on the stage in a row, from 1; empty if that row is no stage. */
  Optional<Bounds> stageLoad(int row);

  /** Of the temperature in K of the stage in a row, from 1; empty if that row is no stage. */
  Optional<Bounds> stageTemperature(int row);

  /** Every input that moves any of these results, in the design's order. */
  List<Input> inputs();

  /** What the range leaves out for this design. Show them with it, above all if it has no width. */
  List<String> notes();
}
