package org.lamella.core.internal.study.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lamella.core.study.Spread;
import org.lamella.solver.Layer;
import org.lamella.solver.LayerResult;
import org.lamella.solver.Medium;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.Solid;
import org.lamella.solver.Solution;

/**
 * The uncertainty band of the temperature profile. Each point (station) is placed at a fraction of
 * its row's thickness, so that it stays in that row when thicknesses vary.
 */
final class ProfileBand {
  private static final int MOST_STATIONS = 300;

  private final Solution nominal;
  private final List<ProfilePoint> stations;

  ProfileBand(Solution nominal) {
    this.nominal = nominal;
    List<ProfilePoint> all = defined(nominal);
    int count = Math.min(MOST_STATIONS, all.size());
    stations =
        IntStream.range(0, count)
            .mapToObj(
                i -> all.get((int) Math.round(i * (all.size() - 1.0) / Math.max(1, count - 1))))
            .toList();
  }

  private static List<ProfilePoint> defined(Solution solution) {
    return solution.profile().stream().filter(point -> !Double.isNaN(point.temperature())).toList();
  }

  boolean isEmpty() {
    return stations.isEmpty();
  }

  /** The temperature of one sample at each station. */
  double[] temperatures(Solution sample) {
    List<ProfilePoint> points = defined(sample);
    double[] temperatures = new double[stations.size()];
    int next = 0;
    for (int i = 0; i < temperatures.length; i++) {
      ProfilePoint station = stations.get(i);
      LayerResult from = nominal.layer(station.row());
      LayerResult to = sample.layer(station.row());
      double width = from.outerPosition() - from.innerPosition();
      if (width == 0) {
        temperatures[i] = to.temperature();
        continue;
      }
      double position =
          to.innerPosition()
              + (station.position() - from.innerPosition())
                  / width
                  * (to.outerPosition() - to.innerPosition());
      while (next < points.size() && isBefore(points.get(next), station.row(), position)) {
        next++;
      }
      temperatures[i] = between(sample, points, next, station.row(), position);
    }
    return temperatures;
  }

  private static boolean isBefore(ProfilePoint point, int row, double position) {
    return point.row() < row || point.row() == row && point.position() < position;
  }

  private static double between(
      Solution sample, List<ProfilePoint> points, int next, int row, double position) {
    if (points.isEmpty()) {
      return Double.NaN;
    }
    ProfilePoint before = points.get(Math.max(0, next - 1));
    ProfilePoint after = points.get(Math.min(points.size() - 1, next));
    Layer layer = sample.problem().layers().get(row - 1);
    // The temperature may jump at the face of a slab, so its neighbours say nothing about it.
    if ((layer instanceof Medium || layer instanceof Solid)
        && (before.row() != row || after.row() != row)) {
      return before.row() == row
          ? before.temperature()
          : after.row() == row ? after.temperature() : Double.NaN;
    }
    double width = after.position() - before.position();
    return width > 0
        ? before.temperature()
            + (after.temperature() - before.temperature()) * (position - before.position()) / width
        : after.temperature();
  }

  /** The band from the {@link #temperatures} of many samples. */
  List<Spread.Station> of(List<double[]> samples) {
    List<Spread.Station> band = new ArrayList<>();
    for (ProfilePoint station : stations) {
      int column = band.size();
      double[] sorted =
          samples.stream()
              .mapToDouble(row -> row[column])
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      band.add(
          new Spread.Station(
              station.position(),
              station.row(),
              station.temperature(),
              SampleStatistics.percentile(sorted, sorted.length, 0.05),
              SampleStatistics.percentile(sorted, sorted.length, 0.95)));
    }
    return List.copyOf(band);
  }
}
