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
  /** The rounding error of a cell's coordinates, and of a cooling power as a share of its range. */
  private static final double ROUNDING = 1e-11;

  private final TwoStageCooler cooler;
  private final TriangulatedMap map;
  private final List<MapCell> cells;
  private final double[] temperature = new double[2];
  private final double[] load = new double[2];
  private final double[][] drop = new double[2][2];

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

  /** Sets a stage's temperature in K, its load in W, and the load's drop per kelvin of each stage. */
  public void setLoad(int stage, double kelvin, double watts, double byFirst, double bySecond) {
    temperature[stage] = kelvin;
    load[stage] = watts;
    drop[stage][0] = byFirst;
    drop[stage][1] = bySecond;
    idle[stage] = false;
  }

  /** Fixes a stage's temperature, in K: its equation becomes ΔT = 0. */
  public void hold(int stage, double kelvin) {
    setLoad(stage, kelvin, 0, 1 - stage, stage);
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
    boolean heats = !idle[stage] && cell().load(stage, s, t) < -ROUNDING * map.range().load(stage);
    idle[stage] |= heats;
    return heats;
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

  /** Sets s and t to the balance on a cell's plane, and returns how far that is outside the cell. */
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

  /** How much a stage's cooling power gains on its load along a direction, in W. */
  private double change(int stage, MapPoint along) {
    return (idle[stage] ? 0 : along.load(stage))
        + drop[stage][0] * along.t1()
        + drop[stage][1] * along.t2();
  }

  /** A stage's load minus its cooling power at a point, in W. */
  private double excess(int stage, MapPoint at) {
    return load[stage]
        - (idle[stage] ? 0 : at.load(stage))
        - drop[stage][0] * (at.t1() - temperature[0])
        - drop[stage][1] * (at.t2() - temperature[1]);
  }
}
