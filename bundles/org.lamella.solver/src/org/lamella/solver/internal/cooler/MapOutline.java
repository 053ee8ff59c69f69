package org.lamella.solver.internal.cooler;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Axis;
import org.lamella.solver.Coefficient;

/**
 * The edge of a capacity map, and the cells that continue the map beyond it.
 *
 * <p>The edge has four sides, on each of which one stage is at its lowest or highest load. Beyond a
 * side only that stage's temperature changes, so the other stage has the cooling power that was
 * measured at its own temperature. The shortest distance in kelvin would not do: it jumps where the
 * edge is concave, and would let one stage cool to 0 K while the other is warm.
 */
final class MapOutline {
  /** Below the map, a stage's whole range of cooling power fades within this share of its T. */
  private static final double COLD_RAMP = 1e-3;

  /** An edge runs along a side if at least this share of its length does, in scaled loads. */
  private static final double LEAST_ADVANCE = 0.1;

  /** The sides, anticlockwise in the plane of the two loads. */
  private enum Side {
    SECOND_COLD(1, -1, 1),
    FIRST_WARM(0, 1, 1),
    SECOND_WARM(1, 1, -1),
    FIRST_COLD(0, -1, -1);

    /** The stage that is at its limit, and the sign of its change away from the map. */
    private final int stage;

    private final int outward;

    /** The sign of the other stage's change along the side. */
    private final int onward;

    Side(int stage, int outward, int onward) {
      this.stage = stage;
      this.outward = outward;
      this.onward = onward;
    }

    private Side next() {
      return values()[(ordinal() + 1) % values().length];
    }
  }

  private final MapPoint lowest;
  private final MapPoint range;

  /** The points of each side. The last of one side is the first of the next. */
  private final List<List<MapPoint>> sides = new ArrayList<>();

  /**
   * Divides the edge into its sides.
   *
   * @param outline the points of the edge, anticlockwise from that with the lowest loads
   * @param lowest the lowest value of each column
   * @param range the range of each column
   */
  MapOutline(List<MapPoint> outline, MapPoint lowest, MapPoint range) {
    this.lowest = lowest;
    this.range = range;
    int size = outline.size();
    int at = 0;
    for (Side side : Side.values()) {
      List<MapPoint> points = new ArrayList<>(List.of(outline.get(at % size)));
      while (at < size && runsAlong(side, outline.get((at + 1) % size).minus(outline.get(at)))) {
        points.add(outline.get(++at % size));
      }
      sides.add(points);
    }
    if (at < size) {
      throw Triangulation.notMonotonic(List.of(outline.get(at), outline.get((at + 1) % size)));
    }
  }

  private boolean runsAlong(Side side, MapPoint edge) {
    int other = 1 - side.stage;
    double length = Math.hypot(edge.q1() / range.q1(), edge.q2() / range.q2());
    return side.onward * edge.load(other) / range.load(other) > LEAST_ADVANCE * length
        && side.onward * edge.temperature(other) > 0;
  }

  /** A stage's cooling power against its temperature, with the lowest load on the other stage. */
  Coefficient curve(int stage) {
    List<MapPoint> points = sides.get((stage == 0 ? Side.SECOND_COLD : Side.FIRST_COLD).ordinal());
    if (points.size() < 2) {
      throw Triangulation.noArea();
    }
    return Coefficient.curve(
        Axis.TEMPERATURE,
        points.stream().mapToDouble(point -> point.temperature(stage)).sorted().toArray(),
        points.stream().mapToDouble(point -> point.load(stage)).sorted().toArray());
  }

  /**
   * The cells outside the map.
   *
   * @param rising whether the cooling power goes on rising above the map, at its mean slope. A
   *     steady solve then always finds a balance, which is checked against the map afterwards
   */
  List<MapCell> cells(boolean rising) {
    List<MapCell> cells = new ArrayList<>();
    for (Side side : Side.values()) {
      List<MapPoint> points = sides.get(side.ordinal());
      MapPoint away = away(side, rising);
      for (int i = 1; i < points.size(); i++) {
        MapPoint start = points.get(i - 1);
        cells.add(new MapCell(MapCell.Extent.STRIP, start, points.get(i).minus(start), away));
      }
      MapPoint corner = points.get(points.size() - 1);
      cells.add(new MapCell(MapCell.Extent.QUADRANT, corner, away, away(side.next(), rising)));
    }
    return cells;
  }

  private MapPoint away(Side side, boolean rising) {
    int stage = side.stage;
    return side.outward < 0
        ? MapPoint.along(stage, -range.load(stage), -COLD_RAMP * lowest.temperature(stage))
        : MapPoint.along(stage, rising ? range.load(stage) : 0, range.temperature(stage));
  }
}
