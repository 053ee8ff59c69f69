package org.lamella.core.internal.trust;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lamella.core.Budget;
import org.lamella.core.Stage;

/**
 * Names one of the results that have an expected range.
 *
 * @param row of a stage, counted from 1; 0 for a result of the whole design
 */
public record RangedResult(RangedQuantity quantity, int row) {
  /** What the result measures. */
  public enum RangedQuantity {
    HEAT_FLUX,
    INSULATION_HEAT_FLOW,
    BOIL_OFF,
    TIME_UNTIL_EMPTY,
    MIXED_TIME_TO_RELIEF,
    STRATIFIED_TIME_TO_RELIEF,
    ESTIMATED_TIME_TO_RELIEF,
    STAGE_LOAD,
    STAGE_TEMPERATURE;

    /** This quantity of the whole design. */
    public RangedResult ofDesign() {
      return new RangedResult(this, 0);
    }

    /** This quantity of the stage in a row. */
    public RangedResult ofStage(int stageRow) {
      return new RangedResult(this, stageRow);
    }
  }

  /** The value of each result of one solve, in SI. A time that the design lacks is NaN. */
  static Map<RangedResult, Double> valuesOf(double heatFlux, Budget budget) {
    Map<RangedResult, Double> values = new LinkedHashMap<>();
    Budget.BoilOff boilOff = budget.boilOff().orElse(new Budget.BoilOff(0, 0, 0, Double.NaN));
    values.put(RangedQuantity.HEAT_FLUX.ofDesign(), heatFlux);
    values.put(RangedQuantity.INSULATION_HEAT_FLOW.ofDesign(), budget.insulation());
    values.put(RangedQuantity.BOIL_OFF.ofDesign(), boilOff.massRate());
    values.put(RangedQuantity.TIME_UNTIL_EMPTY.ofDesign(), boilOff.holdTime());
    values.put(RangedQuantity.MIXED_TIME_TO_RELIEF.ofDesign(), budget.mixedTimeToRelief());
    values.put(
        RangedQuantity.STRATIFIED_TIME_TO_RELIEF.ofDesign(), budget.stratifiedTimeToRelief());
    values.put(RangedQuantity.ESTIMATED_TIME_TO_RELIEF.ofDesign(), budget.estimatedTimeToRelief());
    for (Stage stage : budget.stages()) {
      values.put(RangedQuantity.STAGE_LOAD.ofStage(stage.row()), stage.total());
      values.put(RangedQuantity.STAGE_TEMPERATURE.ofStage(stage.row()), stage.temperature());
    }
    return values;
  }

  // A record's generated equals and hashCode would add to the start of every command.
  @Override
  public boolean equals(Object other) {
    return other instanceof RangedResult that && quantity == that.quantity && row == that.row;
  }

  @Override
  public int hashCode() {
    return 31 * quantity.ordinal() + row;
  }
}
