package org.lamella.core.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lamella.core.DesignComparison.Criterion;
import org.lamella.core.DesignComparison.Entry;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.core.internal.study.preset.ReadyCurves;
import org.lamella.core.study.Case;
import org.lamella.core.study.Control;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Studies;
import org.lamella.core.study.SweepResult;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;

/**
 * A design's heat leak from high vacuum to one atmosphere. Every curve has the same pressures.
 *
 * @param pressures in Pa, ascending
 * @param heats the magnitude of the criterion in SI; NaN where there is no answer
 * @param ownPressure the design's own pressure in Pa; NaN if it has none
 * @param warnings those of the sweep
 */
public record VacuumCurve(
    double[] pressures, double[] heats, double ownPressure, List<Finding> warnings) {

  /** Curves that are closer than this in ln(heat) count as equal, because of numerical error. */
  private static final double NOISE = 1e-3;

  /**
   * A pressure in Pa at which two curves cross.
   *
   * @param isLowerAbove whether this curve is the lower one at higher pressures
   */
  public record Crossing(double pressure, boolean isLowerAbove) {}

  /** The curve of a solved design; empty if it has no gas whose pressure could be varied. */
  public static Optional<VacuumCurve> of(
      Lamella lamella, Entry entry, Criterion criterion, Control control) {
    SweepResult sweep;
    try {
      sweep =
          (SweepResult)
              Studies.of(lamella)
                  .plan(entry.design(), new ReadyCurves(entry.design()).pressure())
                  .run(control);
    } catch (LamellaException nothingToVary) {
      return Optional.empty();
    }
    Result result = entry.result().orElseThrow();
    boolean isFlux = criterion == Criterion.HEAT_FLUX;
    Metric metric = isFlux ? Metric.HEAT_FLUX : Metric.TOTAL_HEAT_FLOW;
    double factor = isFlux ? 1 : ComparedHeat.perWatt(result, criterion);
    List<Case> cases = sweep.cases();
    return Optional.of(
        new VacuumCurve(
            cases.stream().mapToDouble(one -> one.value(0)).toArray(),
            cases.stream().mapToDouble(one -> Math.abs(factor * one.get(metric))).toArray(),
            sweep.current().map(own -> own.value(0)).orElse(Double.NaN),
            sweep.warnings()));
  }

  /** A level line over the same pressures, for insulation that no vacuum affects. */
  public VacuumCurve level(double heat) {
    double[] level = new double[pressures.length];
    Arrays.fill(level, Math.abs(heat));
    return new VacuumCurve(pressures, level, Double.NaN, List.of());
  }

  /** Where it crosses another curve, interpolated in the logarithms of pressure and heat. */
  public List<Crossing> crossings(VacuumCurve other) {
    List<Crossing> crossings = new ArrayList<>();
    int last = -1;
    for (int i = 0; i < pressures.length; i++) {
      double gap = Math.log(heats[i] / other.heats[i]);
      if (!Double.isFinite(gap)) {
        last = -1;
      } else if (Math.abs(gap) > NOISE) {
        double before = last < 0 ? 0 : Math.log(heats[last] / other.heats[last]);
        if (before * gap < 0) {
          double share = before / (before - gap);
          double pressure = pressures[last] * Math.pow(pressures[i] / pressures[last], share);
          crossings.add(new Crossing(pressure, gap < 0));
        }
        last = i;
      }
    }
    return crossings;
  }
}
