package org.lamella.core.study;

import java.util.Arrays;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** A kind of result that studies draw, optimise, limit and fit. See also {@link Response}. */
public enum Metric {
  /** Into the inner wall, per its area. */
  HEAT_FLUX("heatFlux", "Heat flux", Dimension.HEAT_FLUX),
  /** Of the insulation. */
  MASS("mass", "Mass", Dimension.MASS),
  /** Of the whole stack. */
  THICKNESS("thickness", "Total thickness", Dimension.THICKNESS),
  /** All the screens of the stack. */
  COUNT("count", "Total screens", Dimension.COUNT),
  /** Through the insulation. */
  HEAT_FLOW("heatFlow", "Heat flow", Dimension.POWER),
  /** The whole heat budget, with loads and margin. */
  TOTAL_HEAT_FLOW("totalHeatFlow", "Total heat flow", Dimension.POWER),
  /** The stack's effective one. */
  CONDUCTIVITY("conductivity", "Effective conductivity", Dimension.CONDUCTIVITY),
  /** The mass of cryogen that evaporates per time. */
  BOIL_OFF("boilOffMassRate", "Boil-off", Dimension.MASS_FLOW),
  /**
   * The volume of liquid that evaporates per time.
   *
   * @since 1.1
   */
  BOIL_OFF_VOLUME("boilOffVolumeRate", "Boil-off of liquid", Dimension.VOLUME_FLOW),
  /**
   * The share of the liquid that evaporates per time.
   *
   * @since 1.1
   */
  BOIL_OFF_SHARE("boilOffLossRate", "Boil-off rate", Dimension.LOSS_RATE),
  /**
   * The mass of vapour that leaves per time.
   *
   * @since 1.1
   */
  VENT("ventMassRate", "Vented flow", Dimension.MASS_FLOW),
  /**
   * Until the vented vessel is empty.
   *
   * @since 1.1
   */
  TIME_UNTIL_EMPTY("holdTime", "Time until empty", Dimension.TIME),
  /**
   * Of the closed tank, if all heat evaporates the surface: the shorter one.
   *
   * @since 1.1
   */
  STRATIFIED_TIME_TO_RELIEF("timeToRelief.stratified", "Stratified time to relief", Dimension.TIME),
  /**
   * Of the closed tank, if it stays saturated throughout. It is unsafe alone.
   *
   * @since 1.1
   */
  MIXED_TIME_TO_RELIEF("timeToRelief.mixed", "Mixed time to relief", Dimension.TIME),
  /**
   * What the cooling of a stage removes, with the margin; of the inner wall if no row is named.
   *
   * @since 1.1
   */
  STAGE_LOAD("stageLoad", "Load", Dimension.POWER),
  /**
   * That of a stage; of the inner wall if no row is named.
   *
   * @since 1.1
   */
  STAGE_TEMPERATURE("stageTemperature", "Temperature", Dimension.TEMPERATURE),
  /**
   * Of the closed tank: see {@link org.lamella.core.Budget#estimatedTimeToRelief}.
   *
   * @since 1.2
   */
  ESTIMATED_TIME_TO_RELIEF("timeToRelief.estimate", "Estimated time to relief", Dimension.TIME),
  /**
   * That of the surface that the ambient touches.
   *
   * @since 1.2
   */
  SURFACE_TEMPERATURE("outerSurface.temperature", "Surface temperature", Dimension.TEMPERATURE);

  private final String key;
  private final String label;
  private final Dimension dimension;

  Metric(String key, String label, Dimension dimension) {
    this.key = key;
    this.label = label;
    this.dimension = dimension;
  }

  /**
   * The result with this key or label, in any letter case.
   *
   * @throws InputException if there is none
   */
  public static Metric parse(String text) {
    for (Metric metric : values()) {
      if (Words.same(metric.key, text) || !metric.isOfAStage() && Words.same(metric.label, text)) {
        return metric;
      }
    }
    throw new InputException(
        Place.NOWHERE,
        Numbers.quoted(text) + " is not a known result.",
        Words.suggestion(text, Arrays.stream(values()).map(Metric::key).toList()));
  }

  /** Its name in options and files, such as {@code heatFlux}. */
  public String key() {
    return key;
  }

  /** Its name for people. */
  public String label() {
    return label;
  }

  /**
   * Whether each stage has its own.
   *
   * @since 1.1
   */
  public boolean isOfAStage() {
    return this == STAGE_LOAD || this == STAGE_TEMPERATURE;
  }

  /**
   * Whether it is a time, which is better long.
   *
   * @since 1.1
   */
  public boolean isTime() {
    return dimension == Dimension.TIME;
  }

  /**
   * Whether it tells how fast the cryogen is lost.
   *
   * @since 1.1
   */
  public boolean isBoilOff() {
    return this == BOIL_OFF || this == BOIL_OFF_VOLUME || this == BOIL_OFF_SHARE || this == VENT;
  }

  /**
   * Whether it is a flux or flow of heat, which has a direction.
   *
   * @since 1.1
   */
  public boolean isHeat() {
    return dimension == Dimension.HEAT_FLUX || dimension == Dimension.POWER;
  }

  /**
   * Whether the loads and the margin count in it.
   *
   * @since 1.1
   */
  public boolean isOfTheBudget() {
    return this == TOTAL_HEAT_FLOW || this == STAGE_LOAD || isBoilOff() || isTime();
  }

  /**
   * Whether a test can measure it for a fit.
   *
   * @since 1.1
   */
  public boolean isMeasured() {
    return this != MASS && this != THICKNESS && this != COUNT;
  }

  /** What it measures. */
  public Dimension dimension() {
    return dimension;
  }
}
