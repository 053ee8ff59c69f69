package org.lamella.io.internal.export.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;

/** A rectangular mesh over the inner and outer temperatures in K, with adaptive refinement. */
record TemperatureMesh(double[] inner, double[] outer) {
  /** The largest relative difference allowed between an export and the solver. */
  static final double ACCURACY = 1e-3;

  private static final int INITIAL_NODES = 6;
  private static final int RANDOM_PAIRS = 400;

  /**
   * An interval narrower than this fraction of its temperature is not split, because any remaining
   * error must come from a discontinuity.
   */
  private static final double MIN_RELATIVE_WIDTH = 1e-6;

  /** An interpolation on a mesh. */
  interface Interpolation {
    /** Its relative error at each pair. */
    double[] errors(List<TemperaturePair> pairs);
  }

  /** An interpolation and the largest relative error that was found in it. */
  record Refined<T>(T interpolation, double error) {}

  static TemperatureMesh initial(DesignToExport design) {
    return new TemperatureMesh(
        design.inner().points(INITIAL_NODES), design.outer().points(INITIAL_NODES));
  }

  /** The number of nodes on the axis that has more. */
  int size() {
    return Math.max(inner.length, outer.length);
  }

  /**
   * Bisects intervals until the error is within the limit at the middle of every edge and cell,
   * along the line of equal temperatures, and at random points.
   *
   * @throws NoAnswerException if the heat flow is discontinuous, or an axis needs too many nodes
   */
  <T extends Interpolation> Refined<T> refine(
      DesignToExport design,
      double limit,
      int maxNodes,
      Function<TemperatureMesh, T> interpolator) {
    TemperatureMesh mesh = this;
    while (true) {
      design.settings().checkCancelled();
      T interpolation = interpolator.apply(mesh);
      RefinementRound round = new RefinementRound(mesh, limit);
      round.check(interpolation, pairs(middles(mesh.inner), mesh.outer), true, false);
      round.check(interpolation, pairs(mesh.inner, middles(mesh.outer)), false, true);
      if (round.worst <= limit) {
        List<TemperaturePair> rest = pairs(middles(mesh.inner), middles(mesh.outer));
        rest.addAll(mesh.diagonal(design));
        rest.addAll(randomPairs(design));
        round.check(interpolation, rest, true, true);
      }
      if (round.worst <= limit) {
        return new Refined<>(interpolation, round.worst);
      }
      mesh = round.finer(maxNodes);
    }
  }

  /** All combinations of an inner and an outer temperature. The outer one varies fastest. */
  static List<TemperaturePair> pairs(double[] inner, double[] outer) {
    List<TemperaturePair> pairs = new ArrayList<>();
    for (double one : inner) {
      for (double other : outer) {
        pairs.add(new TemperaturePair(one, other));
      }
    }
    return pairs;
  }

  /**
   * Random check points from a fixed seed. They are denser at low temperatures, where properties
   * change fastest.
   */
  static List<TemperaturePair> randomPairs(DesignToExport design) {
    Random random = new Random(1);
    List<TemperaturePair> pairs = new ArrayList<>(List.of(design.start()));
    while (pairs.size() < RANDOM_PAIRS) {
      pairs.add(new TemperaturePair(draw(design.inner(), random), draw(design.outer(), random)));
    }
    return pairs;
  }

  private static double draw(BoundaryRange range, Random random) {
    return range.low() + (range.high() - range.low()) * Math.pow(random.nextDouble(), 2);
  }

  /**
   * Check points with equal temperatures. There the conductance depends on k at a single
   * temperature, so kinks in a material's curve are not averaged out.
   */
  private List<TemperaturePair> diagonal(DesignToExport design) {
    List<TemperaturePair> pairs = new ArrayList<>();
    for (double[] nodes : List.of(inner, outer)) {
      for (int i = 1; i < nodes.length; i++) {
        for (double point : new BoundaryRange(nodes[i - 1], nodes[i]).points(9)) {
          if (design.overlap().filter(both -> both.clamp(point) == point).isPresent()) {
            pairs.add(new TemperaturePair(point, point));
          }
        }
      }
    }
    return pairs;
  }

  private static double[] middles(double[] nodes) {
    double[] middles = new double[nodes.length - 1];
    Arrays.setAll(middles, i -> (nodes[i] + nodes[i + 1]) / 2);
    return middles;
  }

  /** The index of the interval that contains the temperature, which must be within the range. */
  static int cell(double[] nodes, double temperature) {
    int found = Arrays.binarySearch(nodes, temperature);
    return Math.min(nodes.length - 2, found >= 0 ? found : -found - 2);
  }

  /** One round of refinement: it checks the error and collects the nodes of the next mesh. */
  private static final class RefinementRound {
    private final TemperatureMesh mesh;
    private final double limit;
    private final TreeSet<Double> inner = new TreeSet<>();
    private final TreeSet<Double> outer = new TreeSet<>();
    private double worst;
    private TemperaturePair where;

    RefinementRound(TemperatureMesh mesh, double limit) {
      this.mesh = mesh;
      this.limit = limit;
      Arrays.stream(mesh.inner).forEach(inner::add);
      Arrays.stream(mesh.outer).forEach(outer::add);
    }

    void check(
        Interpolation interpolation,
        List<TemperaturePair> pairs,
        boolean splitInner,
        boolean splitOuter) {
      double[] errors = interpolation.errors(pairs);
      for (int i = 0; i < errors.length; i++) {
        double error = Double.isNaN(errors[i]) ? Double.POSITIVE_INFINITY : errors[i];
        if (error > worst) {
          worst = error;
          where = pairs.get(i);
        }
        if (error > limit && splitInner) {
          split(mesh.inner, pairs.get(i).inner(), inner);
        }
        if (error > limit && splitOuter) {
          split(mesh.outer, pairs.get(i).outer(), outer);
        }
      }
    }

    private static void split(double[] nodes, double temperature, TreeSet<Double> into) {
      int cell = cell(nodes, temperature);
      if (nodes[cell + 1] - nodes[cell] > MIN_RELATIVE_WIDTH * Math.max(1, temperature)) {
        into.add((nodes[cell] + nodes[cell + 1]) / 2);
      }
    }

    TemperatureMesh finer(int maxNodes) {
      boolean stuck = inner.size() == mesh.inner.length && outer.size() == mesh.outer.length;
      if (stuck || Math.max(inner.size(), outer.size()) > maxNodes) {
        throw new NoAnswerException(
            Place.NOWHERE,
            "The export cannot be made accurate to "
                + percent(ACCURACY)
                + ", because the heat flow changes too sharply near "
                + where
                + ".",
            "Choose ranges that exclude these temperatures. Natural convection and current leads need ranges that do not overlap.");
      }
      return new TemperatureMesh(array(inner), array(outer));
    }

    private static double[] array(TreeSet<Double> nodes) {
      return nodes.stream().mapToDouble(Double::doubleValue).toArray();
    }
  }

  static String percent(double share) {
    return (share < 1e-5 ? "0.001" : Numbers.brief(100 * share, share < 1 ? 2 : 4)) + " %";
  }
}
