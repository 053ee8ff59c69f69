package org.lamella.solver;

import java.util.List;
import org.lamella.solver.internal.vessel.Flows;

/**
 * The heat flows of a vessel in W, without any design margin.
 *
 * @noimplement
 * @since 1.1
 */
public interface HeatFlows {
  /**
   * The flows of a solved case, by any method that {@link Methods#misfit} accepts.
   *
   * @throws InputException if the method has left out loads or cooling that affect a temperature
   */
  static HeatFlows of(Problem problem, Summary summary) {
    return summary.flows().isPresent()
        ? summary.flows().get()
        : Flows.atFixedTemperatures(
            problem, summary.heatFlux(), summary.innerTemperature(), List.of());
  }

  /** The inner wall, then every shield with a temperature, a cooler or vapour, inside out. */
  List<Stage> stages();

  /** One for each of {@link Fittings#bridges()}, in that order. */
  List<Ends> bridges();

  /** The vapour that leaves in kg/s, 0 or more; NaN without {@link Fittings#vapour()}. */
  double ventMassRate();

  /**
   * The inner wall or a cooled shield.
   *
   * @noimplement
   */
  interface Stage {
    /** Its row, from 1. */
    int row();

    /** Its temperature in K. */
    double temperature();

    /** The heat that reaches it through the insulation on its outer side. */
    double fromOutside();

    /** The heat that it passes on to the insulation inside it; 0 for the inner wall. */
    double passedInward();

    /**
     * The heat load on this stage: {@link #fromOutside} − {@link #passedInward} + the net heat from
     * bridges. Its cooling must remove this load plus any heat input of its own.
     */
    double load();
  }

  /**
   * The two ends of a bridge.
   *
   * @noimplement
   */
  interface Ends {
    /** The temperature of its inner row in K. */
    double innerTemperature();

    /** The temperature of its outer end in K; NaN for a plain power. */
    double outerTemperature();

    /** The heat that its inner row receives. */
    double innerHeat();

    /** The heat that enters its outer end: the same, plus what the vapour takes from a neck. */
    double outerHeat();
  }
}
