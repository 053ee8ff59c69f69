package org.lamella.io.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lamella.solver.Blanket;
import org.lamella.solver.Contact;
import org.lamella.solver.Gap;
import org.lamella.solver.Geometry;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.Layer;
import org.lamella.solver.Optics;
import org.lamella.solver.Problem;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.ScreenResult;
import org.lamella.solver.Solution;
import org.lamella.solver.Wall;

/** Solutions of a known shape, for tests of drawing alone. */
final class Sketches {
  private Sketches() {}

  static Blanket blanket(int count, double thickness) {
    return new Blanket(count, thickness, Optics.grey(0.03, 0), Contact.NONE, Optional.empty());
  }

  /** The layers between 77 K and 300 K, with T⁴ linear in position and none in an empty gap. */
  static Solution between(List<? extends Layer> inside) {
    List<Layer> layers = new ArrayList<>(inside);
    layers.add(0, Wall.at(77, 0.1));
    layers.add(Wall.at(300, 0.1));
    Problem problem = new Problem(Geometry.PLANE, layers);
    Solution.Builder solution = Solution.builder("sketch", problem, 1);
    double total = problem.thickness();
    double start = 0;
    for (int row = 2; row < layers.size(); row++) {
      Layer layer = layers.get(row - 1);
      int steps = layer instanceof Blanket blanket ? blanket.count() + 1 : 8;
      for (int i = 0; i <= steps; i++) {
        double position = start + layer.thickness() * i / steps;
        double share = position / total;
        double kelvin = Math.pow(Math.pow(77, 4) * (1 - share) + Math.pow(300, 4) * share, 0.25);
        double material = layer instanceof Gap ? Double.NaN : kelvin;
        HeatSplit heat = new HeatSplit(0.8 * share, 0.9 - 0.8 * share, 0.1);
        solution.add(new ProfilePoint(position, row, material, 0.9 * kelvin + 25, heat));
        if (layer instanceof Blanket && i > 0 && i < steps) {
          solution.add(new ScreenResult(row, i, position, kelvin, 0.9 * kelvin + 25, 0.03));
        }
      }
      start += layer.thickness();
    }
    return solution.build();
  }
}
