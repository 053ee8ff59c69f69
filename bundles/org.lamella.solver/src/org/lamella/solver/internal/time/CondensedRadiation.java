package org.lamella.solver.internal.time;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Blanket;
import org.lamella.solver.Layer;
import org.lamella.solver.Medium;
import org.lamella.solver.Problem;
import org.lamella.solver.Settings;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.network.RadiationExchange;
import org.lamella.solver.internal.spectrum.SpectralCurves;

/** Keeps the {@link RadiationExchange} of one network for as long as its optics stay the same. */
final class CondensedRadiation {
  /** The share of the tolerance for the error in the emission of a band. */
  private static final double EMISSION_SHARE = 0.01;

  /** The range of temperatures is this much wider than expected, since a stage may overshoot. */
  private static final double RANGE_MARGIN = 1.15;

  /** Optics that follow a schedule are condensed again once this many stages have shared them. */
  private static final int SETTLED_STAGES = 10;

  private final Fineness fineness;
  private final Settings settings;
  private Problem problem;
  private List<Object> optics;
  private int stagesToWait;
  private RadiationExchange exchange;

  CondensedRadiation(Fineness fineness, Settings settings) {
    this.fineness = fineness;
    this.settings = settings;
  }

  /**
   * The exchange for a stage, whose grid has been built; null if it must be solved band by band.
   */
  RadiationExchange forStage(Problem now, NetworkState state) {
    if (state.grid().bands().count() == 1) {
      return null;
    }
    if (now != problem) {
      problem = now;
      List<Object> last = optics;
      optics = optics(now);
      if (last != null && !last.equals(optics)) {
        exchange = null;
        stagesToWait = SETTLED_STAGES;
      }
    }
    if (stagesToWait == 0) {
      state.use(null);
      exchange =
          RadiationExchange.of(
                  state,
                  fineness.coldest() / RANGE_MARGIN,
                  fineness.hottest() * RANGE_MARGIN,
                  EMISSION_SHARE * settings.tolerance().orElseThrow(),
                  settings)
              .orElse(null);
    }
    stagesToWait = Math.max(-1, stagesToWait - 1);
    return exchange;
  }

  /** Everything on which the exchange factors depend. */
  private static List<Object> optics(Problem problem) {
    List<Object> optics = new ArrayList<>();
    optics.add(problem.geometry());
    for (Layer layer : problem.layers()) {
      optics.add(layer.type());
      optics.add(layer.thickness());
      optics.addAll(SpectralCurves.radiative(layer));
      if (layer instanceof Medium medium) {
        optics.add(medium.attenuation().refractiveIndex());
      } else if (layer instanceof Blanket blanket) {
        optics.add(blanket.count());
      }
    }
    return optics;
  }
}
