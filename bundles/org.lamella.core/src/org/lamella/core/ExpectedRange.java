package org.lamella.core;

import java.util.List;
import java.util.Optional;
import org.lamella.model.property.Property;
import org.lamella.solver.Place;

/**
 * How far real hardware may differ from a result. The design is solved with each uncertain input at
 * both ends of its range. The changes in the logarithm of the result are combined as a root sum of
 * squares, separately upward and downward. This is an engineering estimate, not a statistical
 * confidence interval. It is immutable.
 *
 * @noimplement Later releases may add methods.
 * @since 1.1
 */
public interface ExpectedRange {
  /**
   * The range of the magnitude of one result, in SI.
   *
   * @noimplement Later releases may add methods.
   */
  interface Bounds {
    /** The low end; 0 if the result may change its sign. */
    double low();

    /** The high end. */
    double high();

    /** The inputs that move this result, the one that widens it most first; none if it is exact. */
    List<Input> inputs();

    /** The share of the uncertainty that an input causes, from 0 to 1. The shares add up to 1. */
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
   * @noimplement Later releases may add methods.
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

    /**
     * The input may be as low as its value divided by this factor. For several rows, the largest
     * factor is given.
     */
    double factorDown();

    /**
     * The input may be as high as its value times this factor. For several rows, the largest factor
     * is given.
     */
    double factorUp();

    /** How to narrow it, in a sentence. */
    String advice();
  }

  /** The range of the heat flux in W/m². */
  Bounds heatFlux();

  /** The range of the heat flow through the insulation in W. */
  Bounds heatFlow();

  /** The range of the total heat leak into the inner wall in W, including the margin. */
  Bounds total();

  /**
   * The range of the boil-off in kg/s, or empty if there is none. The other measures of boil-off
   * are proportional to it.
   */
  Optional<Bounds> boilOff();

  /**
   * The range of the time in s until the vessel is empty. It is absent if there is no such time, or
   * it may be infinite.
   */
  Optional<Bounds> holdTime();

  /**
   * The range of the estimated time to relief in s. It covers the uncertain inputs, but not the
   * error of the estimate itself.
   *
   * @since 1.2
   */
  Optional<Bounds> estimatedTimeToRelief();

  /**
   * The range of the mixed time to relief in s, or empty if that time is missing for the result or
   * for either end.
   */
  Optional<Bounds> mixedTimeToRelief();

  /**
   * The range of the stratified time to relief in s. Like that of the mixed time, it excludes the
   * error of the tank model.
   */
  Optional<Bounds> stratifiedTimeToRelief();

  /**
   * The range of the heat load in W on the stage in a row, counted from 1, or empty if that row is
   * not a stage.
   */
  Optional<Bounds> stageLoad(int row);

  /**
   * The range of the temperature in K of the stage in a row, counted from 1, or empty if that row
   * is not a stage.
   */
  Optional<Bounds> stageTemperature(int row);

  /** Every input that moves any of these results, in the design's order. */
  List<Input> inputs();

  /**
   * Notes on what the range leaves out. Show them with the range, especially if both its ends are
   * equal.
   */
  List<String> notes();
}
