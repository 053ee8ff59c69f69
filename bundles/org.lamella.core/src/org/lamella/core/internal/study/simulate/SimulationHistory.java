package org.lamella.core.internal.study.simulate;

import java.util.List;
import java.util.Optional;
import org.lamella.core.Moment;
import org.lamella.core.study.Factor;
import org.lamella.core.study.History;
import org.lamella.solver.Finding;
import org.lamella.solver.internal.time.Transient;

/** The results of a finished run. {@link History} describes each field. */
record SimulationHistory(
    List<Factor> factors,
    String method,
    List<Finding> warnings,
    List<Moment> moments,
    int reported,
    double tolerance,
    String stopCondition,
    double stopTime,
    double steadyHeatFlow,
    double settlingTime,
    double peakHeatFlow,
    double peakTime,
    boolean hasHigherPeak,
    double emptyTime,
    List<StageChange> stageChanges,
    double releasedHeat,
    double startTemperature,
    List<String> notes,
    Optional<Finding> failure)
    implements History {
  @Override
  public boolean freezesGas() {
    return warnings.stream().anyMatch(warning -> warning.cause().startsWith(Transient.FREEZING));
  }
}
