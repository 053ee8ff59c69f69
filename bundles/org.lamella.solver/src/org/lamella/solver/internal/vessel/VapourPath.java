package org.lamella.solver.internal.vessel;

import java.util.Map;
import org.lamella.solver.Bridge;
import org.lamella.solver.Fittings;
import org.lamella.solver.Vapour;

/**
 * The vented vapour on its way out, through necks or past shields. The mass flow is m = c (Q +
 * q(m)) in kg/s. Here c is the mass vented per joule, q(m) the heat in W that the first neck brings
 * to the inner wall, and Q all other heat into that wall.
 */
final class VapourPath {
  /**
   * The iteration stops at this relative step in the flow. The remaining error is about its square.
   */
  private static final double LAST_STEP = 1e-6;

  private static final int MAX_STEPS = 100;

  private final Fittings fittings;
  private final Vapour vapour;
  private final Terminals terminals;

  /** Indexed as the bridges; null for one that is no neck. */
  private final Neck[] necks;

  /** The neck that starts on the inner wall; or null. */
  private Neck first;

  private double vented;
  private double byWallHeat;

  /** Starts from the flow of the previous case, which may be null, and reuses its arrays. */
  VapourPath(Fittings fittings, Terminals terminals, VapourPath before) {
    this.fittings = fittings;
    this.terminals = terminals;
    vapour = fittings.vapour().orElseThrow();
    vented = before == null ? 0 : before.vented;
    necks = new Neck[fittings.bridges().size()];
    for (int i = 0; i < necks.length; i++) {
      Bridge bridge = fittings.bridges().get(i);
      if (bridge.kind() == Bridge.Kind.NECK) {
        boolean known = before != null && i < before.necks.length && before.necks[i] != null;
        necks[i] = known ? before.necks[i] : new Neck();
        first = bridge.innerRow() == 1 ? necks[i] : first;
      }
    }
  }

  /** The neck of a bridge. */
  Neck neck(int bridge) {
    return necks[bridge];
  }

  /** The derivative of the flow by all other heat into the inner wall, in kg/J. */
  double byWallHeat() {
    return byWallHeat;
  }

  /**
   * Finds the flow for Q in W, and adds the heat of the necks and of the vapour to the terminals.
   */
  void addTo(double wallHeat, double floor) {
    for (int i = 0; i < necks.length; i++) {
      if (necks[i] != null) {
        Bridge bridge = fittings.bridges().get(i);
        double inner = terminals.temperature(terminals.of(bridge.innerRow()));
        necks[i].span(bridge, vapour.enthalpy(), inner, terminals.rise(bridge), floor);
      }
    }
    findFlow(wallHeat);
    for (int i = 0; i < necks.length; i++) {
      if (necks[i] != null) {
        if (necks[i] != first) {
          necks[i].solve(vented);
        }
        Bridge bridge = fittings.bridges().get(i);
        necks[i].addTo(terminals, terminals.of(bridge.innerRow()), terminals.of(bridge.outerRow()));
      }
    }
    if (!fittings.vapourCooled().isEmpty()) {
      addScreens();
    }
  }

  /** Solves m = c (wallHeat + q(m)). Nothing is vented while the wall loses heat. */
  private void findFlow(double wallHeat) {
    double perJoule = vapour.massPerJoule();
    if (first == null) {
      vented = perJoule * Math.max(0, wallHeat);
      byWallHeat = vented > 0 ? perJoule : 0;
      return;
    }
    vented = vented > 0 && Double.isFinite(vented) ? vented : 0;
    double low = -1;
    double high = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MAX_STEPS; i++) {
      first.solve(vented);
      double residual = perJoule * (wallHeat + first.innerHeat()) - vented;
      // If the neck carries heat away from the wall, this derivative can be 0 or less, so 1 is used
      // instead.
      double damping = 1 - perJoule * first.innerByVent();
      damping = damping > 0 ? damping : 1;
      low = residual > 0 ? vented : low;
      high = residual > 0 ? high : vented;
      double next = Math.max(0, vented + residual / damping);
      if (Math.abs(next - vented) <= LAST_STEP * next) {
        vented = next;
        first.follow(vented);
        byWallHeat = vented > 0 ? perJoule / damping : 0;
        return;
      }
      vented = next > low && next < high ? next : (Math.max(0, low) + high) / 2;
    }
    vented = Double.NaN;
  }

  /**
   * Each shield gives the vapour m η (h(T) − h_in) in W, where η is its effectiveness and h_in the
   * enthalpy of the arriving vapour. The warmed vapour then flows to the next shield.
   */
  private void addScreens() {
    double arriving = vapour.saturatedEnthalpy();
    double[] arrivingBy = new double[terminals.size()];
    for (Map.Entry<Integer, Double> screen : fittings.vapourCooled().entrySet()) {
      int at = terminals.of(screen.getKey());
      double effectiveness = screen.getValue();
      double temperature = terminals.temperature(at);
      CurveCursor enthalpy = new CurveCursor(vapour.enthalpy(), true, temperature);
      double gain = effectiveness * (enthalpy.at(temperature) - arriving);
      terminals.add(at, -vented * gain, -gain);
      for (int by = 0; by <= at; by++) {
        double gainBy = effectiveness * (by == at ? enthalpy.slope() : -arrivingBy[by]);
        terminals.addSlope(at, by, -vented * gainBy);
        arrivingBy[by] += gainBy;
      }
      arriving += gain;
    }
  }
}
