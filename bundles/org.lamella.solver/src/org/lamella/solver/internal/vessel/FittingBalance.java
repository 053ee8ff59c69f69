package org.lamella.solver.internal.vessel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lamella.solver.Bridge;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Fittings;
import org.lamella.solver.HeatFlows;
import org.lamella.solver.Problem;
import org.lamella.solver.internal.cooler.MapBalance;

/**
 * The heat in W that bridges and vapour bring to the rows that they touch, with its derivatives.
 * Those rows and the two boundaries are called <em>terminals</em>, and are numbered from the inside
 * out. A terminal that a fitting touches and whose temperature is not fixed is a <em>port</em>. The
 * only input from the insulation is its heat into the inner wall, which sets the boil-off.
 */
public final class FittingBalance {
  /** A derivative is at least this share of the mean, so that no bridge drops out of a step. */
  private static final double LEAST_SLOPE = 1e-6;

  /**
   * In a simulation, a seam's leak is multiplied by tanh(ΔT / this), in K, so that it does not
   * reverse at every step.
   */
  private static final double SEAM_FADE = 0.1;

  private final boolean inTime;
  private final Fittings fittings;
  private final Terminals terminals;
  private final Cooler[] coolers;
  private final List<MapBalance> maps = new ArrayList<>();
  private final VapourPath vapour;
  private final double[] bridgeHeat;
  private CurrentLead leadLaw = CurrentLead.OPTIMISED;

  /**
   * The direction of each seam on a free row: 1 inward, −1 outward, 0 not yet known. It is NaN for
   * other bridges. Newton's method cannot follow a heat flow that jumps with the sign of ΔT, so the
   * direction stays fixed during each solve.
   */
  private final double[] direction;

  /**
   * Creates the balance of a problem's fittings, starting from the previous case, which may be
   * null.
   */
  public FittingBalance(Problem problem, FittingBalance before) {
    this(problem, before, false);
  }

  private FittingBalance(Problem problem, FittingBalance before, boolean inTime) {
    this.inTime = inTime;
    fittings = problem.fittings();
    terminals = new Terminals(problem);
    coolers = new Cooler[terminals.size()];
    for (Map.Entry<Integer, Coefficient> cooler : fittings.coolers().entrySet()) {
      coolers[terminals.of(cooler.getKey())] =
          new Cooler(inTime ? extendedFlat(cooler.getValue()) : cooler.getValue());
    }
    for (Fittings.TwoStageCooler cooler : fittings.twoStageCoolers()) {
      maps.add(new MapBalance(cooler, inTime));
      coolers[terminals.of(cooler.firstStageRow())] = null;
      coolers[terminals.of(cooler.secondStageRow())] = null;
    }
    bridgeHeat = new double[fittings.bridges().size()];
    direction = new double[bridgeHeat.length];
    for (int i = 0; i < direction.length; i++) {
      Bridge bridge = fittings.bridges().get(i);
      boolean turns = bridge.kind() == Bridge.Kind.SEAM && bridge.size() > 0 && isOnPort(bridge);
      direction[i] = turns ? 0 : Double.NaN;
    }
    vapour =
        MethodRequirements.coolsByVapour(fittings)
            ? new VapourPath(fittings, terminals, before == null ? null : before.vapour)
            : null;
  }

  /** Creates the balance for a time step, in which a cooler may be above the end of its curve. */
  public static FittingBalance inTime(Problem problem, FittingBalance before) {
    return new FittingBalance(problem, before, true);
  }

  /** Extends a cooler's curve so that its last cooling power applies at all higher temperatures. */
  private static Coefficient extendedFlat(Coefficient curve) {
    double[] temperatures = new double[curve.size() + 1];
    double[] lifts = new double[temperatures.length];
    for (int i = 0; i < temperatures.length; i++) {
      temperatures[i] = i < curve.size() ? curve.x(i) : Float.MAX_VALUE;
      lifts[i] = curve.y(Math.min(i, curve.size() - 1));
    }
    return Coefficient.curve(curve.axis(), temperatures, lifts);
  }

  /** Widens the corner in the heat of the current leads by a fraction; 0 gives the true leads. */
  public void soften(double fraction) {
    leadLaw = fraction == 0 ? CurrentLead.OPTIMISED : new CurrentLead(fraction);
  }

  /** Whether it is for a time step. */
  public boolean isInTime() {
    return inTime;
  }

  /** The fittings of the problem. */
  public Fittings fittings() {
    return fittings;
  }

  /** The number of terminals. The first is the inner wall, and the last the outer boundary. */
  public int size() {
    return terminals.size();
  }

  /** The row of a terminal, from 1. */
  public int row(int terminal) {
    return terminals.row(terminal);
  }

  /** Whether the fittings affect a terminal's temperature. */
  public boolean isPort(int terminal) {
    return terminals.isPort(terminal);
  }

  /** Whether the fittings affect any temperature. */
  public boolean hasPorts() {
    for (int i = 0; i < size(); i++) {
      if (isPort(i)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a terminal has a cooler. {@link #heat} does not include its cooling power. */
  public boolean hasCooler(int terminal) {
    return fittings.coolers().containsKey(row(terminal));
  }

  /** The two-stage coolers. */
  public List<MapBalance> maps() {
    return maps;
  }

  /** The cooler of a terminal if it has a curve of its own; otherwise null. */
  public Cooler cooler(int terminal) {
    return coolers[terminal];
  }

  /** The lowest temperature that a cooler or a bridge's end gives, in K; infinite if none. */
  public double lowestTemperature() {
    double lowest = Double.POSITIVE_INFINITY;
    for (Cooler cooler : coolers) {
      lowest = cooler == null ? lowest : Math.min(lowest, cooler.noLoadTemperature());
    }
    for (MapBalance map : maps) {
      lowest = Math.min(lowest, map.lowestTemperature());
    }
    for (Bridge bridge : fittings.bridges()) {
      lowest = bridge.outerTemperature() < lowest ? bridge.outerTemperature() : lowest;
    }
    return lowest;
  }

  /** The highest temperature that a bridge's end gives, in K; 0 if none. */
  public double highestTemperature() {
    double highest = 0;
    for (Bridge bridge : fittings.bridges()) {
      highest = bridge.outerTemperature() > highest ? bridge.outerTemperature() : highest;
    }
    return highest;
  }

  /** The sum of the magnitudes of all fixed heat flows into or out of ports, in W. */
  public double fixedPower() {
    double sum = 0;
    for (int i = 0; i < direction.length; i++) {
      Bridge bridge = fittings.bridges().get(i);
      boolean acts = BridgeLaw.isFixedPower(bridge) && isOnPort(bridge) && direction[i] != 0;
      sum += acts ? Math.abs(bridge.size()) : 0;
    }
    return sum;
  }

  /**
   * The fixed heat flow in W that one bridge brings to a row; 0 if its heat depends on temperature.
   */
  public double fixedPower(int bridge, int row) {
    Bridge one = fittings.bridges().get(bridge);
    int side = one.innerRow() == row ? 1 : one.outerRow() == row ? -1 : 0;
    return BridgeLaw.isFixedPower(one) ? side * bridgeHeat[bridge] : 0;
  }

  /**
   * Calculates the heat into every terminal.
   *
   * @param offsets each terminal's temperature minus the reference, in K
   * @param insulation the heat that the insulation brings to the inner wall, in W
   * @param floor the lowest temperature at which slopes are evaluated, in K
   */
  public void evaluate(double reference, double[] offsets, double insulation, double floor) {
    terminals.reset(reference, offsets);
    for (int i = 0; i < bridgeHeat.length; i++) {
      Bridge bridge = fittings.bridges().get(i);
      if (bridge.kind() != Bridge.Kind.NECK) {
        add(i, bridge, floor);
      }
    }
    if (vapour != null) {
      vapour.addTo(insulation + terminals.heat(0), floor);
    }
  }

  private void add(int index, Bridge bridge, double floor) {
    int inner = terminals.of(bridge.innerRow());
    int outer = terminals.of(bridge.outerRow());
    double temperature = terminals.temperature(inner);
    double rise = terminals.rise(bridge);
    boolean fades = inTime && bridge.kind() == Bridge.Kind.SEAM;
    double sign = fades ? Math.tanh(rise / SEAM_FADE) : direction[index];
    double heat =
        Double.isNaN(sign) ? BridgeLaw.heat(bridge, temperature, rise) : sign * bridge.size();
    if (leadLaw != CurrentLead.OPTIMISED && bridge.kind() == Bridge.Kind.LEAD) {
      heat = bridge.size() * leadLaw.heat(temperature, rise);
    }
    bridgeHeat[index] = heat;
    terminals.add(inner, heat, 0);
    terminals.add(outer, -BridgeLaw.outerHeat(bridge, heat), 0);
    if (bridge.kind() == Bridge.Kind.LEAD) {
      terminals.addSlope(inner, inner, bridge.size() * leadLaw.byInner(temperature, rise));
      terminals.addSlope(inner, outer, bridge.size() * leadLaw.byOuter(temperature, rise));
    } else if (fades || !BridgeLaw.isFixedPower(bridge)) {
      double least = rise == 0 ? 0 : LEAST_SLOPE * heat / rise;
      least = fades ? bridge.size() * (1 - sign * sign) / SEAM_FADE : least;
      double byInner = Math.max(least, BridgeLaw.slope(bridge, Math.max(temperature, floor)));
      double byOuter =
          Math.max(least, BridgeLaw.slope(bridge, Math.max(temperature + rise, floor)));
      terminals.addSlope(inner, inner, -byInner);
      terminals.addSlope(outer, inner, byInner);
      terminals.addSlope(inner, outer, byOuter);
      terminals.addSlope(outer, outer, -byOuter);
    }
  }

  /**
   * How far the leads' heat departs from its tangent, in W, if the terminals' temperatures change
   * by so many K from those last evaluated. Rounding is left out.
   */
  public double leadError(double[] changes) {
    double error = 0;
    for (int i = 0; i < bridgeHeat.length; i++) {
      Bridge lead = fittings.bridges().get(i);
      if (lead.kind() == Bridge.Kind.LEAD) {
        int inner = terminals.of(lead.innerRow());
        int outer = terminals.of(lead.outerRow());
        double byOuter = outer < 0 ? 0 : changes[outer];
        double temperature = terminals.temperature(inner);
        error +=
            lead.size()
                * leadLaw.tangentError(temperature, terminals.rise(lead), changes[inner], byOuter);
      }
    }
    return error;
  }

  /** The heat into a terminal. */
  public double heat(int terminal) {
    return terminals.heat(terminal);
  }

  /**
   * The derivative of that heat by a terminal's temperature in W/K, at constant insulation heat.
   */
  public double slope(int into, int by) {
    return terminals.slope(into, by) + byInsulation(into) * terminals.slope(0, by);
  }

  /** Its derivative by the insulation's heat into the inner wall, which acts through the vapour. */
  public double byInsulation(int terminal) {
    return vapour == null ? 0 : terminals.byVent(terminal) * vapour.byWallHeat();
  }

  /**
   * Directs each seam from its warmer end to its colder. Returns a seam that changed, if any did.
   */
  public Optional<Bridge> updateSeamDirections() {
    Bridge turned = null;
    for (int i = 0; i < direction.length; i++) {
      if (!Double.isNaN(direction[i])) {
        Bridge seam = fittings.bridges().get(i);
        double wanted = Math.signum(BridgeLaw.heat(seam, 0, terminals.rise(seam)));
        turned = wanted == direction[i] ? turned : seam;
        direction[i] = wanted;
      }
    }
    return Optional.ofNullable(turned);
  }

  /** The ends of every bridge, as last evaluated. */
  public List<HeatFlows.Ends> ends() {
    List<HeatFlows.Ends> ends = new ArrayList<>(bridgeHeat.length);
    for (int i = 0; i < bridgeHeat.length; i++) {
      Bridge bridge = fittings.bridges().get(i);
      int outer = terminals.of(bridge.outerRow());
      Neck neck = vapour == null ? null : vapour.neck(i);
      ends.add(
          new Flows.BridgeHeat(
              terminals.temperature(terminals.of(bridge.innerRow())),
              outer < 0 ? bridge.outerTemperature() : terminals.temperature(outer),
              neck == null ? bridgeHeat[i] : neck.deliveredHeat(),
              neck == null ? BridgeLaw.outerHeat(bridge, bridgeHeat[i]) : neck.outerHeat()));
    }
    return ends;
  }

  private boolean isOnPort(Bridge bridge) {
    return isPort(terminals.of(bridge.innerRow()))
        || bridge.outerRow() != Bridge.NO_ROW && isPort(terminals.of(bridge.outerRow()));
  }
}
