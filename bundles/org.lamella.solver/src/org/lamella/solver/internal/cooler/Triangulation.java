package org.lamella.solver.internal.cooler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Joins the points of a capacity map into triangles in the plane of the two loads, each scaled by
 * its range. Edges are added from the shortest up, unless they cross (the greedy triangulation), so
 * a grid keeps its lines. Commons Math has no triangulation.
 *
 * <p>The map can be inverted if every triangle keeps its orientation in the plane of the two
 * temperatures.
 */
final class Triangulation {
  /**
   * Three points count as a line if the cosine of their angle is below this (170°). Measured loads
   * scatter about their grid, which would otherwise leave slivers along the map's edge.
   */
  private static final double STRAIGHT = -0.985;

  /** A smaller area, as a share of the whole map or of its terms, is rounding. */
  private static final double NO_AREA = 1e-12;

  private record Edge(int from, int to) {}

  private final List<MapPoint> points;
  private final double[] x;
  private final double[] y;

  /** The third corner of the triangle on the left of each directed edge. */
  private final Map<Edge, Integer> apexes = new HashMap<>();

  /** Triangulates points whose loads differ, given the range of each load in W. */
  Triangulation(List<MapPoint> points, double firstRange, double secondRange) {
    this.points = points;
    x = points.stream().mapToDouble(point -> point.q1() / firstRange).toArray();
    y = points.stream().mapToDouble(point -> point.q2() / secondRange).toArray();
    findTriangles(shortestEdges());
    for (int[] corners : triangles()) {
      untangle(corners);
    }
    for (int[] corners : triangles()) {
      if (!keepsOrientation(corners[0], corners[1], corners[2])) {
        throw notMonotonic(
            List.of(points.get(corners[0]), points.get(corners[1]), points.get(corners[2])));
      }
    }
  }

  static InputException notMonotonic(List<MapPoint> points) {
    return new InputException(
        Place.NOWHERE,
        "The capacity map is not monotonic between its points at "
            + points.stream().map(MapPoint::describe).collect(Collectors.joining("; "))
            + ", so the cooling power does not follow from the temperatures there.",
        "Each stage must get warmer as its own load rises. Correct or remove one of these points.");
  }

  static InputException noArea() {
    return new InputException(
        Place.NOWHERE,
        "The points of the capacity map do not cover an area of loads.",
        "Give a grid of at least two loads on each stage.");
  }

  /** The corners of each triangle, anticlockwise. */
  List<int[]> triangles() {
    return apexes.entrySet().stream()
        .map(entry -> new int[] {entry.getKey().from(), entry.getKey().to(), entry.getValue()})
        .filter(corners -> corners[0] < corners[1] && corners[0] < corners[2])
        .sorted(Comparator.<int[]>comparingInt(c -> c[0]).thenComparingInt(c -> c[1]))
        .toList();
  }

  /** The points on the edge of the map, anticlockwise from that with the lowest loads. */
  int[] outline() {
    List<Edge> outer =
        apexes.keySet().stream()
            .filter(edge -> !apexes.containsKey(new Edge(edge.to(), edge.from())))
            .toList();
    Map<Integer, Integer> next = new HashMap<>();
    outer.forEach(edge -> next.put(edge.from(), edge.to()));
    int at =
        next.keySet().stream()
            .min(Comparator.comparingDouble(point -> x[point] + y[point]))
            .orElseThrow(Triangulation::noArea);
    int[] outline = new int[outer.size()];
    for (int i = 0; i < outline.length; i++) {
      if (!next.containsKey(at)) {
        throw noArea();
      }
      outline[i] = at;
      at = next.remove(at);
    }
    return outline;
  }

  private List<Edge> shortestEdges() {
    List<Edge> candidates = new ArrayList<>();
    for (int a = 0; a < x.length; a++) {
      for (int b = a + 1; b < x.length; b++) {
        candidates.add(new Edge(a, b));
      }
    }
    // Single precision makes the two diagonals of a grid cell tie, whatever the unit of the loads.
    candidates.sort(Comparator.comparingDouble(edge -> (float) length(edge.from(), edge.to())));
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : candidates) {
      if (!crossesAny(edge, edges) && !passesPoint(edge.from(), edge.to())) {
        edges.add(edge);
      }
    }
    return edges;
  }

  private boolean crossesAny(Edge edge, List<Edge> others) {
    for (Edge other : others) {
      if (separates(edge, other) && separates(other, edge)) {
        return true;
      }
    }
    return false;
  }

  private boolean separates(Edge line, Edge ends) {
    double one = area(line.from(), line.to(), ends.from());
    double other = area(line.from(), line.to(), ends.to());
    return Math.min(one, other) < -NO_AREA && Math.max(one, other) > NO_AREA;
  }

  private boolean passesPoint(int a, int b) {
    for (int p = 0; p < x.length; p++) {
      double dot = (x[a] - x[p]) * (x[b] - x[p]) + (y[a] - y[p]) * (y[b] - y[p]);
      if (dot < 0 && dot < STRAIGHT * length(p, a) * length(p, b)) {
        return true;
      }
    }
    return false;
  }

  private void findTriangles(List<Edge> edges) {
    boolean[][] joined = new boolean[x.length][x.length];
    for (Edge edge : edges) {
      joined[edge.from()][edge.to()] = true;
    }
    for (Edge edge : edges) {
      int a = edge.from();
      int b = edge.to();
      for (int c = b + 1; c < x.length; c++) {
        if (joined[a][c] && joined[b][c]) {
          boolean anticlockwise = area(a, b, c) > 0;
          addIfEmpty(a, anticlockwise ? b : c, anticlockwise ? c : b);
        }
      }
    }
  }

  private void addIfEmpty(int a, int b, int c) {
    for (int p = 0; p < x.length; p++) {
      if (area(a, b, p) > NO_AREA && area(b, c, p) > NO_AREA && area(c, a, p) > NO_AREA) {
        return;
      }
    }
    add(a, b, c);
  }

  private void add(int a, int b, int c) {
    apexes.put(new Edge(a, b), c);
    apexes.put(new Edge(b, c), a);
    apexes.put(new Edge(c, a), b);
  }

  /**
   * If a triangle is folded over, takes the other diagonal of it and a neighbour where that helps.
   */
  private void untangle(int[] corners) {
    for (int i = 0; i < corners.length; i++) {
      int a = corners[i];
      int b = corners[(i + 1) % corners.length];
      Integer c = apexes.get(new Edge(a, b));
      Integer d = apexes.get(new Edge(b, a));
      if (c != null
          && d != null
          && !keepsOrientation(a, b, c)
          && keepsOrientation(a, d, c)
          && keepsOrientation(d, b, c)) {
        apexes.remove(new Edge(a, b));
        apexes.remove(new Edge(b, a));
        add(a, d, c);
        add(d, b, c);
      }
    }
  }

  private boolean keepsOrientation(int a, int b, int c) {
    MapPoint u = points.get(b).minus(points.get(a));
    MapPoint v = points.get(c).minus(points.get(a));
    double forward = u.t1() * v.t2();
    return area(a, b, c) > NO_AREA && forward - u.t2() * v.t1() > NO_AREA * Math.abs(forward);
  }

  /** Twice the area of a triangle; positive if its corners run anticlockwise. */
  private double area(int a, int b, int c) {
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }

  private double length(int a, int b) {
    return Math.sqrt((x[b] - x[a]) * (x[b] - x[a]) + (y[b] - y[a]) * (y[b] - y[a]));
  }
}
