package org.lamella.solver.internal.cooler;

import java.util.List;
import org.lamella.solver.Fittings.TwoStageCooler;

/**
 * Finds the cell of a capacity map in which a two-stage cooler balances its linearised loads. With
 * the cell at the current temperatures instead, Newton's method could cycle between cells.
 *
 * <p>Stage 0 is the first stage, and stage 1 the second. Each has the equation
 *
 * <pre>
 * Q_i(T + ΔT) = L_i − Σ_j G_ij ΔT_j
 * </pre>
 *
 * <p>where Q is the cooling power and L the load in W, and G the drop of the load in W/K. In one
 * cell that is a linear system for the cell's coordinates s and t.
 */
public final class MapBalance {
  /** The rounding error of a cell's coordinates. */
  private static final double ROUNDING = 1e-11;

  private final TwoStageCooler cooler;
  private final TriangulatedMap map;
  private final List<MapCell> cells;
  private final double[] temperature = new double[2];
  private final double[] load = new double[2];
  private final double[] toOther = new double[2];
  private final double[] toRest = new double[2];

  /** Whether a stage's cooling power is left out, because it is held or colder than the map. */
  private final boolean[] idle = new boolean[2];

  private int found;
  private double s;
  private double t;

  /** Creates the balance. In time, the cooling power above the map is that of its edge. */
  public MapBalance(TwoStageCooler cooler, boolean inTime) {
    this.cooler = cooler;
    map = (TriangulatedMap) cooler.map();
    cells = map.cells(inTime);
  }

  /** The row of a stage, from 1. */
  public int row(int stage) {
    return stage == 0 ? cooler.firstStageRow() : cooler.secondStageRow();
  }

  /** The lowest temperature of the map, in K. */
  public double lowestTemperature() {
    return Math.min(map.lowest().t1(), map.lowest().t2());
  }

  /**
   * Sets a stage's temperature in K and its load in W.
   *
   * @param gained the W/K that the other stage's load gains as this stage warms
   * @param lost the W/K that the two loads together then lose
   */
  public void setLoad(int stage, double kelvin, double watts, double gained, double lost) {
    temperature[stage] = kelvin;
    load[stage] = watts;
    toOther[stage] = gained;
    toRest[stage] = lost;
    idle[stage] = false;
  }

  /** Fixes a stage's temperature in K, so that its equation is ΔT = 0. */
  public void hold(int stage, double kelvin) {
    setLoad(stage, kelvin, 0, 0, 1);
    idle[stage] = true;
  }

  /** Finds the balance. A stage that would have to heat its row removes no heat instead. */
  public void solve() {
    search();
    while (stopsHeating(0) || stopsHeating(1)) {
      search();
    }
  }

  private boolean stopsHeating(int stage) {
    double rounding =
        ROUNDING * (Math.abs(cell().u().load(stage)) + Math.abs(cell().v().load(stage)));
    boolean heats = !idle[stage] && cell().load(stage, s, t) < rounding && balancedLoad(stage) < 0;
    idle[stage] |= heats;
    return heats;
  }

  /**
   * The load at the balance in W. Unlike the cooling power, a small load is not lost in rounding.
   */
  private double balancedLoad(int stage) {
    // An idle stage has no load, so adding its equation only removes the heat between the stages.
    boolean summed = idle[1 - stage] && toOther[1 - stage] > toRest[1 - stage];
    double watts = summed ? load[0] + load[1] : load[stage];
    for (int by = 0; by < 2; by++) {
      double perKelvin = summed ? toRest[by] : drop(stage, by);
      watts -= perKelvin * (cell().temperature(by, s, t) - temperature[by]);
    }
    return watts;
  }

  /** A stage's cooling power in W at the current temperatures, by the cell that was found. */
  public double coolingPower(int stage) {
    MapPoint origin = cell().origin();
    return idle[stage]
        ? 0
        : origin.load(stage)
            + slope(stage, 0) * (temperature[0] - origin.t1())
            + slope(stage, 1) * (temperature[1] - origin.t2());
  }

  /** The derivative of that cooling power by a stage's temperature, in W/K. */
  public double slope(int stage, int by) {
    return idle[stage] ? 0 : cell().slope(stage, by);
  }

  /** The balance if it is inside the map, and otherwise the point of the edge that it uses. */
  MapPoint withinMap() {
    return cell().withinMap(s, t);
  }

  /** A stage's cooling power in W at the balance, with the map continued beyond its edge. */
  double continuedPower(int stage) {
    return cell().load(stage, s, t);
  }

  private MapCell cell() {
    return cells.get(found);
  }

  /** Tries the cells in turn, starting with the last one found, which usually still holds. */
  private void search() {
    int best = found;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < cells.size() && least > ROUNDING; i++) {
      int index = (found + i) % cells.size();
      double distance = solveIn(cells.get(index));
      if (distance < least) {
        least = distance;
        best = index;
      }
    }
    found = best;
    solveIn(cell());
  }

  /**
   * Sets s and t to the balance on a cell's plane, and returns how far that is outside the cell.
   */
  private double solveIn(MapCell cell) {
    double a = change(0, cell.u());
    double b = change(0, cell.v());
    double c = change(1, cell.u());
    double d = change(1, cell.v());
    double first = excess(0, cell.origin());
    double second = excess(1, cell.origin());
    double determinant = a * d - b * c;
    s = (first * d - second * b) / determinant;
    t = (second * a - first * c) / determinant;
    return Double.isFinite(s + t) ? cell.distanceOutside(s, t) : Double.POSITIVE_INFINITY;
  }

  /** How much the cooling power in an equation gains on its load along a direction, in W. */
  private double change(int stage, MapPoint along) {
    return isSum(stage)
        ? power(0, along) + power(1, along) + toRest[0] * along.t1() + toRest[1] * along.t2()
        : power(stage, along) + drop(stage, 0) * along.t1() + drop(stage, 1) * along.t2();
  }

  /** The load minus the cooling power in an equation at a point, in W. */
  private double excess(int stage, MapPoint at) {
    MapPoint step =
        new MapPoint(at.q1(), at.q2(), at.t1() - temperature[0], at.t2() - temperature[1]);
    return (isSum(stage) ? load[0] + load[1] : load[stage]) - change(stage, step);
  }

  /**
   * If the stages are closely linked, the first equation is replaced by the sum of both. The heat
   * between them then drops out with no rounding error.
   */
  private boolean isSum(int stage) {
    return stage == 0 && toOther[1] > toRest[1];
  }

  private double power(int stage, MapPoint at) {
    return idle[stage] ? 0 : at.load(stage);
  }

  /** G_ij, in W/K. */
  private double drop(int stage, int by) {
    return stage == by ? toOther[by] + toRest[by] : -toOther[by];
  }
}
