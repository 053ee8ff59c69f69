package org.lamella.solver.internal.published;

import java.util.List;
import java.util.stream.IntStream;
import org.lamella.solver.Ambient;
import org.lamella.solver.Blanket;
import org.lamella.solver.Condition;
import org.lamella.solver.Figure;
import org.lamella.solver.Gap;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.Layer;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Optics;
import org.lamella.solver.Place;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.Screen;
import org.lamella.solver.ScreenResult;
import org.lamella.solver.Solution;
import org.lamella.solver.internal.published.ManuilovChain.ChainNode;
import org.lamella.solver.internal.results.OuterFace;
import org.lamella.solver.published.Manuilov;

/** Turns a solved {@link ResistanceLadder} into the temperatures, heat and warnings of each row. */
final class ManuilovResults {
  private static final int MAX_WARNINGS = 20;

  private final ApplicabilityCheck check;
  private final Problem problem;
  private final List<ChainNode> surfaces;
  private final ResistanceLadder ladder;
  private final double[] temperatures;
  private final int last;

  /** The node at which the insulation ends. */
  private final int face;

  private int warnings;

  ManuilovResults(ApplicabilityCheck check, List<ChainNode> surfaces, ResistanceLadder ladder) {
    this.check = check;
    this.surfaces = surfaces;
    this.ladder = ladder;
    problem = check.problem();
    last = surfaces.size() - 1;
    face = OuterFace.row(problem) == problem.layers().size() ? last : last - 1;
    temperatures = new double[last + 1];
    for (int i = 0; i <= last; i++) {
      Condition condition = surfaces.get(i).condition();
      double emission = ladder.emission(i);
      if (condition.heatInput() != 0 && !(emission >= 0 && Double.isFinite(emission))) {
        throw new NoAnswerException(
            Place.ofRow(surfaces.get(i).row()).withField("heat_input"),
            "No temperature balances this heat input.",
            "Enter a smaller heat input, or a fixed temperature.");
      }
      temperatures[i] =
          condition.isFixed() ? condition.temperature() : Planck.temperature(emission);
    }
  }

  Solution solution() {
    Solution.Builder solution = Solution.builder(check.method(), problem, ladder.flux(0));
    int end = 0;
    double position = 0;
    for (int row = 1; row <= problem.layers().size(); row++) {
      int first = end;
      while (end <= last && surfaces.get(end).row() == row) {
        end++;
      }
      Layer layer = problem.layers().get(row - 1);
      solution.layer(row).heat(heat(Math.max(0, first - 1)));
      if (isGapOrBlanket(row)) {
        addGapOrBlanket(solution, row, position, first, end);
      } else {
        addSurface(solution, first);
        solution
            .layer(row)
            .temperature(temperatures[first])
            .brightnessTemperature(brightnessAround(first));
      }
      if (layer instanceof Screen screen && screen.condition().isFixed()) {
        solution.layer(row).heatRemoved(ladder.flux(first) - ladder.flux(first - 1));
      }
      if (end > first && surfaces.get(first).number() > 0) {
        solution
            .layer(row)
            .greyBodyParameter(
                IntStream.range(first, end).mapToDouble(this::parameter).average().orElseThrow());
      }
      position += layer.thickness();
    }
    double resistance = 0;
    for (int i = 0; i < last; i++) {
      resistance += ladder.link(i);
    }
    solution.add(new Figure("radiationResistance", "Radiation resistance", resistance, ""));
    double inner = temperatures[0];
    double outer = temperatures[last];
    if (inner == outer && ladder.flux(0) == 0) {
      double within = face == last ? resistance : resistance - ladder.link(face);
      solution.conductance(4 * Planck.SIGMA * inner * inner * inner / within);
    }
    if (!Double.isNaN(inner + outer)) {
      double bare = Manuilov.brightnessTemperature(inner, emissivity(0), outer, emissivity(last));
      solution.add(
          new Figure(
              "unscreenedBrightnessTemperature",
              "Brightness temperature with no shields",
              bare,
              "K"));
    }
    return solution.build();
  }

  private void addSurface(Solution.Builder solution, int node) {
    ChainNode surface = surfaces.get(node);
    if (node > 0) {
      solution.add(point(surface.position(), surface.row(), temperatures[node], node - 1));
    }
    if (node < last) {
      solution.add(point(surface.position(), surface.row(), temperatures[node], node));
    }
    if (surface.number() > 0) {
      solution.add(
          new ScreenResult(
              surface.row(),
              surface.number(),
              surface.position(),
              temperatures[node],
              brightnessAround(node),
              parameter(node)));
    }
    if (surface.number() <= 1) {
      warn(solution, node);
    }
  }

  private boolean isGapOrBlanket(int row) {
    Layer layer = problem.layers().get(row - 1);
    return layer instanceof Gap || layer instanceof Blanket;
  }

  /** A gap or blanket, whose screens are the nodes from first up to, but not including, end. */
  private void addGapOrBlanket(
      Solution.Builder solution, int row, double position, int first, int end) {
    double inner = isGapOrBlanket(row - 1) ? Double.NaN : temperatures[first - 1];
    boolean bare = isGapOrBlanket(row + 1) || problem.layers().get(row) instanceof Ambient;
    double outer = bare ? Double.NaN : temperatures[end];
    solution.add(point(position, row, inner, first - 1));
    for (int node = first; node < end; node++) {
      addSurface(solution, node);
    }
    solution.add(point(position + problem.layers().get(row - 1).thickness(), row, outer, end - 1));
    int middle = (first + end - 1) / 2;
    boolean onScreen = (end - first) % 2 == 1;
    double temperature =
        end == first ? Double.NaN : (temperatures[middle] + temperatures[(first + end) / 2]) / 2;
    solution
        .layer(row)
        .temperatures(inner, temperature, outer)
        .brightnessTemperature(
            onScreen ? brightnessAround(middle) : Planck.temperature(ladder.brightness(middle)))
        .dropShare(
            ((end > face ? temperatures[face] : outer) - inner)
                / (temperatures[face] - temperatures[0]));
  }

  private void warn(Solution.Builder solution, int node) {
    ChainNode surface = surfaces.get(node);
    double passed = surface.optics().transmittance().at(curveTemperature(node));
    if (passed > 0 && emissivity(node) + passed < 1 - 1e-9 && warnings++ < MAX_WARNINGS) {
      solution.add(
          ApplicabilityCheck.warning(
              surface.row(),
              "transmittance",
              "The formula overstates the resistance of a shield that both reflects and passes radiation.",
              ApplicabilityCheck.USE_CHAIN));
    }
    if (Double.isNaN(temperatures[node]) && warnings++ < MAX_WARNINGS) {
      solution.add(
          ApplicabilityCheck.warning(
              surface.row(),
              "emissivity",
              "The temperature is undefined, because no heat reaches or leaves this row.",
              "Give it and its neighbours an emissivity above 0."));
    }
  }

  private ProfilePoint point(double position, int row, double temperature, int link) {
    return new ProfilePoint(
        position, row, temperature, Planck.temperature(ladder.brightness(link)), heat(link));
  }

  private HeatSplit heat(int link) {
    return new HeatSplit(ladder.flux(link), 0, 0);
  }

  private double brightnessAround(int node) {
    return Planck.temperature(
        (ladder.brightness(Math.max(0, node - 1)) + ladder.brightness(Math.min(node, last - 1)))
            / 2);
  }

  private double parameter(int node) {
    return Manuilov.antisymmetricParameter(
        emissivity(node), surfaces.get(node).optics().transmittance().at(curveTemperature(node)));
  }

  private double emissivity(int node) {
    Optics optics = surfaces.get(node).optics();
    return (optics.innerEmissivity().at(curveTemperature(node))
            + optics.outerEmissivity().at(curveTemperature(node)))
        / 2;
  }

  /** The temperature at which to read a curve; 0 K if the node's temperature is undefined. */
  private double curveTemperature(int node) {
    return Double.isNaN(temperatures[node]) ? 0 : temperatures[node];
  }
}
